"""Measures a project's source code."""
