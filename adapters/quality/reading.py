"""Reads a source tree into the facts that the metrics are made of."""

import errno
import os
from collections.abc import Sequence
from pathlib import Path

from adapters.quality.facts import Progress, Skipped, SkipReason, SourceFile, Tree
from adapters.quality.grammars import Grammar, grammar_of
from adapters.quality.imports import Resolver
from adapters.quality.outline_cache import OutlineCache
from adapters.quality.syntax import Outline, outline
from adapters.quality.walking import walk
from adapters.text_files import plain, read_bytes

MAX_FILE_BYTES = 1 << 20


def read_tree(root: Path, cache_file: Path | None, exclude: Sequence[str], max_files: int, progress: Progress) -> Tree:
    """`exclude` holds patterns as in .gitignore. Raises TooManyFiles, and OSError if `root` cannot be listed."""
    listing = walk(root, exclude, max_files)
    cache = OutlineCache(cache_file)
    tree = Tree([], [Skipped(_printable(folder), "unreadable") for folder in listing.unreadable_folders], 0)
    progress(0, len(listing.sources))
    for done, path in enumerate(listing.sources, 1):
        grammar = grammar_of(path)
        assert grammar
        found, parsed = _read(root, path, grammar, cache)
        tree.parsed += parsed
        if isinstance(found, Outline):
            tree.files.append(
                SourceFile(path, grammar.language, found.loc, found.imports, found.calls, found.functions)
            )
        else:
            tree.skipped.append(Skipped(_printable(path), found))
        progress(done, len(listing.sources))
    cache.save()
    # Never cached: what an import means depends on which other files there are.
    resolver = Resolver(root, (file.path for file in tree.files), listing.go_modules)
    for file in tree.files:
        file.imports = resolver.resolve(file.path, file.language, file.imports)
    return tree


def _read(root: Path, path: str, grammar: Grammar, cache: OutlineCache) -> tuple[Outline | SkipReason, bool]:
    """Also tells whether the file had to be parsed."""
    if _printable(path) != path:
        return "unreadable", False  # Its name could be neither stored nor sent.
    try:
        raw = read_bytes(root / path, MAX_FILE_BYTES)
    except OSError as error:
        return "huge" if error.errno == errno.EFBIG else "unreadable", False
    key = cache.key(path, raw)
    if known := cache.get(key, path):
        return known, False
    text = plain(raw)
    found: Outline | SkipReason = "binary" if "\0" in text else outline(path, text, grammar)
    cache.put(key, found)
    return found, True


def _printable(path: str) -> str:
    return os.fsencode(path).decode(errors="replace")
