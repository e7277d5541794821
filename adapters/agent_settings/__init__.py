"""Adds a hook command to an agent's JSON settings, and takes it out again, leaving every other byte alone."""
