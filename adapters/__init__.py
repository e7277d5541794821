"""The outside world: agent command lines and their settings."""
