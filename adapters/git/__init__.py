"""The real git. An agent can write a repository's config, so reading one never runs a program that it names."""
