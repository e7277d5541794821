"""GitHub, through its own command line."""

import json
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from adapters import processes
from adapters.git.command import git_environment
from adapters.processes import Environment

_FIELDS = "number,url,baseRefName,headRefName,state,title,isDraft"
_SECONDS = 20


class GhError(Exception):
    pass


@dataclass(frozen=True)
class PullRequest:
    number: int
    url: str
    base_ref: str
    head_ref: str
    state: str
    title: str
    is_draft: bool


class Gh:
    """Acts in one directory as `user`, or as gh's active account if that is empty. Methods raise GhError."""

    def __init__(self, directory: str, environment: Environment, user: str) -> None:
        self._directory = Path(directory)
        self._environment = git_environment(environment) | {"GH_PROMPT_DISABLED": "1", "GH_NO_UPDATE_NOTIFIER": "1"}
        self._user = user

    def open_pull_request(self, branch: str) -> PullRequest | None:
        """For the branch that is checked out."""
        try:
            viewed = _to_pull_request(self.json("pr", "view", "--json", _FIELDS))
            if viewed.state == "OPEN":
                return viewed
        except GhError as error:
            if "no pull requests found" not in str(error).lower().replace("open ", ""):
                raise
        listed = self.json("pr", "list", f"--head={branch}", "--state=open", "--limit=1", "--json", _FIELDS)
        return _to_pull_request(listed[0]) if isinstance(listed, list) and listed else None

    def json(self, *arguments: str) -> Any:
        try:
            return json.loads(self._run(arguments, self._environment | self._account))
        except ValueError as error:
            raise GhError("gh did not answer in JSON") from error

    @cached_property
    def _account(self) -> dict[str, str]:
        """A token for these calls alone: `gh auth switch` would change the account in the user's terminals too."""
        if not self._user:
            return {}
        return {"GH_TOKEN": self._run(("auth", "token", f"--user={self._user}"), self._environment).decode().strip()}

    def _run(self, arguments: tuple[str, ...], environment: Environment) -> bytes:
        try:
            done = processes.run(["gh", *arguments], self._directory, environment, seconds=_SECONDS)
        except (OSError, ValueError) as error:
            raise GhError(f"cannot run gh: {error}") from error
        if done.status:
            raise GhError(done.errors or f"gh ended with status {done.status}")
        return done.output


def _to_pull_request(found: Any) -> PullRequest:
    try:
        return PullRequest(*(found[name] for name in _FIELDS.split(",")))
    except (KeyError, TypeError) as error:
        raise GhError("gh's answer is not a pull request") from error
