"""The agents that can be connected: where each keeps its settings, and which of its events we ask for."""

import os
import shutil
import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path

from adapters.agent_settings.file import SettingsFile
from pilothouse import profile

_HOOK = "pilothouse-hook"
_BACKUPS = "backups"


@dataclass(frozen=True)
class Agent:
    title: str
    folder_variable: str
    default_folder: str
    file_name: str
    events: tuple[str, ...]

    def settings(self) -> SettingsFile:
        folder = Path(os.environ.get(self.folder_variable) or self.default_folder).expanduser().absolute()
        return SettingsFile(folder / self.file_name, hook_executable(), self.events, Path(profile.path(_BACKUPS)))


AGENTS = {
    "claude": Agent(
        title="Claude Code",
        folder_variable="CLAUDE_CONFIG_DIR",
        default_folder="~/.claude",
        file_name="settings.json",
        events=(
            "SessionStart",
            "UserPromptSubmit",
            "PreToolUse",
            "PermissionRequest",
            "PostToolUse",
            "PostToolUseFailure",
            "Notification",
            "SubagentStart",
            "SubagentStop",
            "TeammateIdle",
            "TaskCompleted",
            "Stop",
            "StopFailure",
            "SessionEnd",
        ),
    )
}


def hook_executable() -> Path:
    """The hook that was installed with this program, by a path that works whatever the agent's PATH is."""
    scripts = sysconfig.get_path("scripts")
    found = shutil.which(_HOOK, path=os.pathsep.join([scripts, os.path.dirname(os.path.abspath(sys.argv[0]))]))
    return Path(found) if found else Path(scripts, _HOOK)


def any_connected() -> bool:
    """Each connected settings file has a backup, in whichever folder the agent was set to keep it."""
    return any(Path(profile.path(_BACKUPS)).glob("*"))
