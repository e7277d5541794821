"""The Loom surface: the whole fleet at a glance."""
