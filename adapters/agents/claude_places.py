"""What Claude Code needs in order to run in a terminal or a container."""

from pathlib import Path

from adapters.agents.claude_transcripts import Transcripts
from adapters.container_engine import HOME, Mount
from adapters.processes import Environment

_VARIABLES = ("ANTHROPIC_", "CLAUDE_CODE_")


def interactive_command(program: str, model: str, conversation: str | None) -> list[str]:
    """It forks the conversation, which a run may be adding to."""
    resume = [f"--resume={conversation}", "--fork-session"] if conversation else []
    return [program, *([f"--model={model}"] if model else []), *resume]


def own_variables(environment: Environment) -> dict[str, str]:
    return {name: value for name, value in environment.items() if name.startswith(_VARIABLES)}


def conversations_mount(environment: Environment, directory: Path) -> Mount:
    """This directory's alone. The rest of the agent's folder holds hooks, which the host would run."""
    folder = Transcripts(environment).folder(directory)
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return Mount(folder, HOME / ".claude" / "projects" / folder.name)
