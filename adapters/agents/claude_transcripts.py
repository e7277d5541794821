"""The files in which Claude Code keeps its conversations, a folder for each directory."""

import json
import os
import re
import shutil
from contextlib import suppress
from pathlib import Path

from adapters.agents import Transcript
from adapters.processes import Environment

_TAIL_BYTES = 32 * 1024
_MAX_NAME = 200


class Transcripts:
    def __init__(self, environment: Environment) -> None:
        home = Path(environment.get("HOME", "/nonexistent"))
        self._projects = Path(environment.get("CLAUDE_CONFIG_DIR") or home / ".claude") / "projects"

    def of(self, directory: Path) -> list[Transcript]:
        found = []
        for file in filter(_is_plain, self.folder(directory).glob("*.jsonl")):
            with suppress(OSError):
                found.append(Transcript(file.stem, file.stat().st_mtime_ns // 1_000_000, _last_message(file)))
        return sorted(found, key=lambda each: -each.modified_at)

    def bring(self, conversation: str, directory: Path) -> None:
        target = self.folder(directory) / f"{conversation}.jsonl"
        if re.fullmatch(r"[\w-]{1,100}", conversation) and not os.path.lexists(target):
            with suppress(OSError, ValueError):
                newest = max(filter(_is_plain, self._projects.glob(f"*/{target.name}")), key=os.path.getmtime)
                target.parent.mkdir(mode=0o700, exist_ok=True)
                shutil.copy(newest, target)

    def folder(self, directory: Path) -> Path:
        name = re.sub(r"[^A-Za-z0-9]", "-", os.path.realpath(directory))
        if len(name) > _MAX_NAME:  # The agent cuts it and adds a hash of its own making.
            return next(self._projects.glob(f"{name[:_MAX_NAME]}*"), self._projects / name[:_MAX_NAME])
        return self._projects / name


def text_of(content: object) -> str:
    """A message's content is text, or blocks of which some are."""
    if isinstance(content, list):
        return "\n".join(str(block["text"]) for block in content if isinstance(block, dict) and "text" in block)
    return content if isinstance(content, str) else ""


def _is_plain(file: Path) -> bool:
    """A container writes in these folders, and a link or a pipe of its making must not be opened on the host."""
    return not file.is_symlink() and file.is_file()


def _last_message(file: Path) -> str:
    with file.open("rb") as stream:
        stream.seek(max(0, file.stat().st_size - _TAIL_BYTES))
        tail = stream.read()
    for line in reversed(tail.splitlines()):
        with suppress(ValueError, RecursionError):
            match json.loads(line):
                case {"type": "assistant" | "user", "message": {"content": content}} if text_of(content).strip():
                    return text_of(content).strip()
    return ""
