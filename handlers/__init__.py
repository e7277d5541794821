"""A package per surface, a module per resource, a function per operationId."""
