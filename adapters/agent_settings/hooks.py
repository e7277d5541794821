"""One program's entries in settings shaped `{"hooks": {EVENT: [{"hooks": [HANDLER]}]}}`, edited as text."""

import shlex
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import PurePath

from adapters import jsonc
from adapters.jsonc import Node


@dataclass(frozen=True)
class Hook:
    executable: str
    arguments: tuple[str, ...]
    timeouts: Mapping[str, int]  # The events to run on, each with the seconds that the agent allows it.

    @property
    def program(self) -> str:
        return PurePath(self.executable).name


def find(text: str, program: str) -> dict[str, str]:
    """For each event that runs `program`, the path that it is run by."""
    return {str(trail[2].key): _words(trail[-1])[0] for trail in _trails(text, program)}


def outdated(text: str, hook: Hook) -> list[str]:
    """The events for which the hook is missing, or has other arguments, or would be cut off too soon."""
    sound = set()
    for _, _, groups, _, _, handler in _trails(text, hook.program):
        timeout = node.scalar if (node := handler.get("timeout")) else None
        long_enough = isinstance(timeout, int | float) and timeout >= hook.timeouts.get(str(groups.key), 0)
        if long_enough and tuple(_words(handler)[1:]) == hook.arguments:
            sound.add(groups.key)
    return [event for event in hook.timeouts if event not in sound]


def add(text: str, hook: Hook) -> str:
    """Run the hook on its events, in place of any other copy of the same program."""
    if find(text, hook.program) == dict.fromkeys(hook.timeouts, hook.executable) and not outdated(text, hook):
        return text
    text = remove(text, hook.program)
    command = shlex.join([hook.executable, *hook.arguments])
    for event, timeout in hook.timeouts.items():
        # With no matcher, a group applies to every tool.
        group = {"hooks": [{"type": "command", "command": command, "timeout": timeout}]}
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
                    if (words := _words(handler)) and PurePath(words[0]).name == program:
                        yield root, table, groups, group, handlers, handler


def _words(handler: Node) -> list[str]:
    command = handler.get("command")
    try:
        return shlex.split(command.scalar) if command and isinstance(command.scalar, str) else []
    except ValueError:
        return []


def _root(text: str) -> Node:
    root = jsonc.parse(text)
    if root.kind != "object":
        raise ValueError("the settings must be a JSON object")
    return root
