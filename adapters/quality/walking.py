"""Finds a project's source files."""

import os
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from pathspec import GitIgnoreSpec

from adapters.quality.facts import TooManyFiles
from adapters.quality.grammars import grammar_of
from adapters.text_files import plain, read_bytes

_EXCLUDED_FOLDERS = {".git", "node_modules", "dist", "build", "target", "vendor"}
_EXCLUDED_ENDINGS = (".min.js", ".generated.go")
_MAX_IGNORE_BYTES = 1 << 20

_Rules = tuple[tuple[str, GitIgnoreSpec], ...]  # Each with the folder that it speaks of, the one that wins first.


@dataclass
class Listing:
    sources: list[str] = field(default_factory=list)
    go_modules: list[str] = field(default_factory=list)
    unreadable_folders: list[str] = field(default_factory=list)


def walk(root: Path, exclude: Sequence[str], max_files: int) -> Listing:
    """Follows no symlink. Raises TooManyFiles, and OSError if the root itself cannot be listed."""
    listing = Listing()
    excluded = (("", _patterns(exclude)),) if exclude else ()
    pending: list[tuple[str, _Rules]] = [("", ())]
    while pending:
        folder, ignored = pending.pop()
        try:
            entries = list(os.scandir(root / folder))
        except OSError:
            if not folder:
                raise
            listing.unreadable_folders.append(folder)
            continue
        files = {entry.name for entry in entries if entry.is_file(follow_symlinks=False)}
        # A worktree, a submodule or a virtual environment holds code that is not this project's.
        if folder and files & {".git", "pyvenv.cfg"}:
            continue
        if ".gitignore" in files:
            with suppress(OSError):
                lines = plain(read_bytes(root / folder / ".gitignore", _MAX_IGNORE_BYTES)).split("\n")
                ignored = ((folder, _patterns(lines)), *ignored)
        if "go.mod" in files:
            listing.go_modules.append(f"{folder}go.mod")
        for entry in entries:
            path = folder + entry.name
            if entry.name in files:
                wanted = bool(grammar_of(entry.name)) and not entry.name.lower().endswith(_EXCLUDED_ENDINGS)
                if wanted and not _matches(excluded, path) and not _matches(ignored, path):
                    listing.sources.append(path)
            elif entry.is_dir(follow_symlinks=False):
                wanted = entry.name not in _EXCLUDED_FOLDERS
                if wanted and not _matches(excluded, f"{path}/") and not _matches(ignored, f"{path}/"):
                    pending.append((f"{path}/", ignored))
        if len(listing.sources) > max_files:
            raise TooManyFiles(max_files)
    listing.sources.sort()
    return listing


def _patterns(lines: Iterable[str]) -> GitIgnoreSpec:
    """As in git, a malformed pattern matches nothing and the others still hold."""
    return GitIgnoreSpec.from_lines(filter(_well_formed, lines))


def _well_formed(line: str) -> bool:
    try:
        GitIgnoreSpec.from_lines([line])
    except (ValueError, re.error):
        return False
    return True


def _matches(rules: _Rules, path: str) -> bool:
    for folder, patterns in rules:
        if (verdict := patterns.check_file(path[len(folder) :]).include) is not None:
            return verdict
    return False
