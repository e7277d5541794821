"""The Status surface: who is working on what, as one snapshot."""
