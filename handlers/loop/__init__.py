"""The Loop surface: chat with an agent that this server runs, and work with its files, git and terminals."""
