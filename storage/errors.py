class DatabaseUnavailable(Exception):
    """The database cannot be opened, read or written. A write is lost, unless it was the commit's answer that was."""
