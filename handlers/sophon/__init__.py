"""The Sophon surface: bridges relay for agents, and apps follow and steer every session."""
