"""One program's entries in settings shaped `{"hooks": {EVENT: [{"hooks": [HANDLER]}]}}`, edited as text."""

import shlex
from collections.abc import Iterator, Sequence
from pathlib import PurePath

from adapters.agent_settings import jsonc
from adapters.agent_settings.jsonc import Node

_TIMEOUT_SECONDS = 5


def find(text: str, program: str) -> dict[str, str]:
    """For each event that runs `program`, the path that it is run by."""
    return {str(trail[2].key): _executable(trail[-1]) for trail in _trails(text, program)}


def add(text: str, executable: str, events: Sequence[str]) -> str:
    """Run `executable` on these events, in place of any other copy of the same program."""
    program = PurePath(executable).name
    if find(text, program) == dict.fromkeys(events, executable):
        return text
    text = remove(text, program)
    # With no matcher, a group applies to every tool.
    group = {"hooks": [{"type": "command", "command": shlex.quote(executable), "timeout": _TIMEOUT_SECONDS}]}
    for event in events:
        root = _root(text)
        if not (table := root.get("hooks")):
            text = jsonc.append(text, root, {event: [group]}, key="hooks")
        elif table.kind != "object":
            raise ValueError('"hooks" must be an object')
        elif not (groups := table.get(event)):
            text = jsonc.append(text, table, [group], key=event)
        elif groups.kind != "array":
            raise ValueError(f'"hooks.{event}" must be a list')
        else:
            text = jsonc.append(text, groups, group)
    return text


def remove(text: str, program: str) -> str:
    """Take out every handler that runs `program`, and whatever was there only to hold it."""
    while trail := next(_trails(text, program), None):
        root, table, groups, group, handlers, handler = trail
        if not jsonc.holds_only(text, handlers, handler):
            text = jsonc.remove(text, handlers, handler)
        elif not jsonc.holds_only(text, groups, group):
            text = jsonc.remove(text, groups, group)
        elif not jsonc.holds_only(text, table, groups):
            text = jsonc.remove(text, table, groups)
        else:
            text = jsonc.remove(text, root, table)
    return text


def are_disabled(text: str) -> bool:
    switch = _root(text).get("disableAllHooks")
    return switch is not None and switch.scalar is True


def _trails(text: str, program: str) -> Iterator[tuple[Node, ...]]:
    """The nodes from the root down to each handler that runs `program`."""
    root = _root(text)
    if not (table := root.get("hooks")):
        return
    for groups in table.children:
        for group in groups.children:
            if handlers := group.get("hooks"):
                for handler in handlers.children:
                    if PurePath(_executable(handler)).name == program:
                        yield root, table, groups, group, handlers, handler


def _executable(handler: Node) -> str:
    command = handler.get("command")
    try:
        return shlex.split(command.scalar)[0] if command and isinstance(command.scalar, str) else ""
    except (ValueError, IndexError):
        return ""


def _root(text: str) -> Node:
    root = jsonc.parse(text)
    if root.kind != "object":
        raise ValueError("the settings must be a JSON object")
    return root
