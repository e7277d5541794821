"""Running git in one directory."""

import os
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from adapters import processes
from adapters.processes import Completed, Environment

MAX_OUTPUT_BYTES = 32 * 1024 * 1024
MAX_TEXT_BYTES = 5 * 1024 * 1024
"""A larger file counts as binary."""

_CHANGE_SECONDS = 600
_SETTINGS = {"core.fsmonitor": "false", "core.hooksPath": os.devnull, "core.quotePath": "false"}
# These would point git at another repository, as when the server is started from a git hook.
_REDIRECTS = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_OBJECT_DIRECTORY")


class GitError(Exception):
    """Git refused. The message is its own."""


class GitMissing(GitError):
    pass


class TooMuchOutput(GitError):
    pass


def git_environment(inherited: Environment, settings: Mapping[str, str] | None = None) -> dict[str, str]:
    """Settings go here and not in `-c`, which cannot carry a name that holds `=`."""
    environment = {name: value for name, value in inherited.items() if name not in _REDIRECTS}
    count = int(environment.get("GIT_CONFIG_COUNT") or 0)
    for key, value in {**_SETTINGS, **(settings or {})}.items():
        environment |= {f"GIT_CONFIG_KEY_{count}": key, f"GIT_CONFIG_VALUE_{count}": value}
        count += 1
    return environment | {"GIT_CONFIG_COUNT": str(count), "GIT_TERMINAL_PROMPT": "0", "GIT_OPTIONAL_LOCKS": "0"}


class Git:
    """Make one for each piece of work: it remembers what it has read of the config."""

    def __init__(self, directory: str, environment: Environment) -> None:
        self.directory = directory
        self._environment = environment

    def at(self, directory: str) -> "Git":
        return Git(directory, self._environment)

    def read(self, *arguments: str) -> bytes:
        """For commands that look at no file's content in the working tree."""
        return _output(self._read(arguments, {}))

    def read_files(self, *arguments: str) -> bytes:
        """For those that do, and so would pass it through the repository's filters."""
        return _output(self._read(arguments, {"core.bigFileThreshold": str(MAX_TEXT_BYTES), **self._no_filters}))

    def ask(self, *arguments: str) -> str | None:
        """One answer, or None if git has none."""
        done = self._read(arguments, {})
        return os.fsdecode(done.output.removesuffix(b"\n")) if done.status == 0 else None

    def change(self, *arguments: str) -> None:
        _output(self._run(arguments, git_environment(self._environment), _CHANGE_SECONDS))

    def change_unfiltered(self, *arguments: str) -> None:
        """For a stranger's files, whose attributes could call up any filter, the user's own included."""
        _output(self._run(arguments, git_environment(self._environment, self._filters_off()), _CHANGE_SECONDS))

    def inert_variables(self) -> dict[str, str]:
        """With these, the git that another program starts here runs no hook and no filter."""
        return git_environment({}, self._filters_off())

    @cached_property
    def _no_filters(self) -> dict[str, str]:
        """The user's own, such as Git LFS, stay."""
        return self._filters_off(b"global", b"system")

    def _filters_off(self, *spared_scopes: bytes) -> dict[str, str]:
        fields = self.read("config", "--list", "-z", "--show-scope", "--name-only").split(b"\0")
        return {
            f"{os.fsdecode(key.rpartition(b'.')[0])}.{setting}": value
            for scope, key in zip(fields[::2], fields[1::2], strict=False)
            if key.startswith(b"filter.") and scope not in spared_scopes
            for setting, value in (("clean", ""), ("smudge", ""), ("process", ""), ("required", "false"))
        }

    def _read(self, arguments: tuple[str, ...], settings: Mapping[str, str]) -> Completed:
        # A partial clone would fetch what it lacks, through a command of its config's choosing.
        offline = {"GIT_ALLOW_PROTOCOL": "none"}
        return self._run(arguments, git_environment(self._environment, settings) | offline, 60)

    def _run(self, arguments: tuple[str, ...], environment: Environment, seconds: float) -> Completed:
        try:
            return processes.run(
                ["git", *arguments], Path(self.directory), environment, seconds=seconds, max_bytes=MAX_OUTPUT_BYTES
            )
        except OSError as error:
            if isinstance(error, FileNotFoundError) and os.path.isdir(self.directory):
                raise GitMissing("git is not installed; install it on the server's machine") from error
            return Completed(1, b"", f"cannot run git in {self.directory}: {error.strerror}")


def _output(done: Completed) -> bytes:
    if done.cut_short:
        raise TooMuchOutput() if len(done.output) == MAX_OUTPUT_BYTES else GitError("git took too long")
    if done.status:
        raise GitError(done.errors or f"git ended with status {done.status}")
    return done.output
