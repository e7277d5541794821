"""The program. The hook imports this package on every agent event, so it must stay free of imports."""

__version__ = "0.1.0"
