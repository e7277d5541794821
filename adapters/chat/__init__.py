"""Discord and Slack. Each runs in a child process, because their libraries need asyncio."""
