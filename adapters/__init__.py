"""The outside world: agents, git, files, processes, browsers and the services that the server talks to."""
