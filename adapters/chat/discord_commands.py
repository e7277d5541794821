"""`/loop` as Discord declares a command, and the way back from its filled-in options to a command line."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

NAME = "loop"
_SUBCOMMAND, _TEXT, _NUMBER, _USER = 1, 3, 4, 6


@dataclass(frozen=True)
class _Option:
    name: str
    description: str
    type: int = _TEXT
    required: bool = True
    choices: tuple[str, ...] = ()
    prefix: str = ""
    words: bool = False
    """The value is a piece of command line, with its own quotes, rather than one word."""

    def declaration(self) -> dict[str, object]:
        declared = {"name": self.name, "description": self.description, "type": self.type, "required": self.required}
        return declared | (
            {"choices": [{"name": each, "value": each} for each in self.choices]} if self.choices else {}
        )

    def written(self, value: str) -> str:
        # A command line has no escapes, so a double quote goes inside single ones.
        return value if self.words else self.prefix + '"' + value.replace('"', '"\'"\'"') + '"'


_TASK = _Option("task_id", "The task's number", _NUMBER)
_TARGET = _Option("user", "Whose role to change", _USER)

_COMMANDS: dict[str, tuple[str, tuple[_Option, ...]]] = {
    "tasks": ("List this channel's tasks", ()),
    "status": ("Show what the agent is doing", ()),
    "readme": ("Show the README", ()),
    "template-list": ("List the task templates", ()),
    "iamtheowner": ("Claim a channel that has no owner", ()),
    "task": ("Show a task", (_TASK,)),
    "cancel": ("Delete a task", (_TASK,)),
    "toggle": ("Turn a task on or off", (_TASK,)),
    "stop": ("Stop the current run", (_Option("channel_id", "Another channel than this one", required=False),)),
    "template-add": ("Schedule a task from a template", (_Option("name", "The template's name"),)),
    "schedule": (
        "Schedule a task",
        (
            _Option("type", "The kind of schedule: cron, interval or once", prefix="type="),
            _Option("schedule", "A cron expression, a duration or a time", prefix="schedule="),
            _Option("prompt", "What the agent is to do", prefix="prompt="),
            _Option("settings", "More settings, as key=value", required=False, words=True),
        ),
    ),
    "edit": ("Change a task", (_TASK, _Option("settings", "What to change, as key=value", words=True))),
    "allow_user": (
        "Give someone a role in this channel",
        (_TARGET, _Option("role", "Member unless given", required=False, choices=("owner", "member"))),
    ),
    "deny_user": ("Take someone's role in this channel away", (_TARGET,)),
}


def declaration() -> Any:
    subcommands = [
        {"name": name, "description": about, "type": _SUBCOMMAND, "options": [each.declaration() for each in options]}
        for name, (about, options) in _COMMANDS.items()
    ]
    return {"name": NAME, "description": "Steer the coding agent", "options": subcommands}


def line(data: Mapping[str, Any]) -> str:
    """Options arrive in the order in which they were typed. One that is no longer declared is left out."""
    [subcommand] = data["options"]
    given = {option["name"]: str(option["value"]) for option in subcommand.get("options", ())}
    _, options = _COMMANDS.get(subcommand["name"], ("", ()))
    return " ".join([subcommand["name"], *(each.written(given[each.name]) for each in options if each.name in given)])
