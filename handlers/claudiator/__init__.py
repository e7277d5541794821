"""The Claudiator surface: machines report hook events, and apps poll for sessions and notifications."""
