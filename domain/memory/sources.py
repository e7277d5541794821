"""Which files are a project's memory."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from adapters.pacing import paced


class Sources:
    """Every path is compared with its symlinks resolved, so that a link in a memory folder leads nowhere else."""

    def __init__(self, project: str, agents_folder: Path, entries: Sequence[str], home: Path) -> None:
        self._roots = {_real(agents_folder): False}
        self._excluded: list[Path] = []
        for entry in entries:
            name = entry.removeprefix("!")
            if not name or "\0" in name:
                continue
            path = home / name[2:] if name.startswith("~/") else Path(name)
            if entry.startswith("!"):
                self._excluded.append(_real(project / path))
            else:
                self._roots.setdefault(_real(project / path), path.is_absolute())

    def holds(self, real: Path) -> bool:
        inside = real.is_relative_to
        return real.suffix.lower() == ".md" and any(map(inside, self._roots)) and not any(map(inside, self._excluded))

    def files(self) -> dict[Path, bool]:
        """Each with whether it is shared, which it is if an absolute path names it."""
        found: dict[Path, bool] = {}
        for root, shared in self._roots.items():
            for path in paced(self._under(root)):
                if path.suffix.lower() == ".md" and self.holds(real := _real(path)):
                    found.setdefault(real, shared)
        return found

    def _under(self, root: Path) -> Iterator[Path]:
        if os.path.isfile(root):
            yield root
        for folder, folders, names in paced(os.walk(root)):
            folders[:] = [name for name in folders if name != ".git" and Path(folder, name) not in self._excluded]
            yield from (Path(folder, name) for name in names)


def _real(path: Path) -> Path:
    return Path(os.path.realpath(path))
