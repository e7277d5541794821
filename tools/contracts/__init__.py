"""Holding the specs to their own standards, and to what has been released."""
