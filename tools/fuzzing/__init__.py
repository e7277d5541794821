"""Schemathesis against the running server, with every check on."""
