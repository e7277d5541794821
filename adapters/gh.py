"""GitHub, through its own command line."""

import json
import os
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from adapters import processes
from adapters.git.command import git_environment
from adapters.processes import Environment

_FIELDS = "number,url,baseRefName,headRefName,state,title,isDraft"
_SECONDS = 20
_PAGE = 100
_DECLINED = re.compile(r"HTTP 4\d\d|gh auth login|not a git repository|no git remotes", re.IGNORECASE)


class GhError(Exception):
    pass


class GhMissing(GhError):
    pass


class GhDeclined(GhError):
    """It is certain that nothing was done, as it is not after a timeout or a fault of GitHub's."""


class NoPullRequest(GhError):
    pass


@dataclass(frozen=True)
class LineComment:
    path: str
    line: int
    body: str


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

    def open_pull_requests(self) -> list[PullRequest]:
        listed = self.json("pr", "list", "--state=open", f"--limit={_PAGE}", "--json", _FIELDS)
        return [_to_pull_request(each) for each in listed]

    def pull_request(self, number: int) -> PullRequest:
        try:
            return _to_pull_request(self.json("pr", "view", str(number), "--json", _FIELDS))
        except GhError as error:
            if re.search("could not resolve to a pullrequest|no pull requests found", str(error), re.IGNORECASE):
                raise NoPullRequest(f"there is no pull request {number}") from error
            raise

    def comment(self, url: str, comment: LineComment, side: str, commit: str) -> None:
        """On the pull request at this URL. The text goes as JSON, since `--field` would read `@name` as a file."""
        request = json.dumps(vars(comment) | {"side": side, "commit_id": commit}).encode()
        self.json("api", *_comments_of(url), "--method=POST", "--input=-", feed=request)

    def comments(self, url: str) -> set[LineComment]:
        """Each at the line on which it was made, whatever has been pushed since."""
        found, page = set[LineComment](), 1
        while True:
            listed = self.json("api", *_comments_of(url, f"?per_page={_PAGE}&page={page}"))
            found |= {LineComment(each["path"], each.get("original_line") or 0, each["body"]) for each in listed}
            if len(listed) < _PAGE:
                return found
            page += 1

    def json(self, *arguments: str, feed: bytes = b"") -> Any:
        try:
            return json.loads(self._run(arguments, self._environment | self._account, feed))
        except ValueError as error:
            raise GhError("gh did not answer in JSON") from error

    @cached_property
    def _account(self) -> dict[str, str]:
        """A token for these calls alone: `gh auth switch` would change the account in the user's terminals too."""
        if not self._user:
            return {}
        return {"GH_TOKEN": self._run(("auth", "token", f"--user={self._user}"), self._environment).decode().strip()}

    def _run(self, arguments: tuple[str, ...], environment: Environment, feed: bytes = b"") -> bytes:
        try:
            done = processes.run(["gh", *arguments], self._directory, environment, feed=feed, seconds=_SECONDS)
        except (OSError, ValueError) as error:
            if isinstance(error, FileNotFoundError) and os.path.isdir(self._directory):
                raise GhMissing("gh CLI not installed") from error
            raise GhError(f"cannot run gh: {error}") from error
        if done.status:
            kind = GhDeclined if _DECLINED.search(done.errors) else GhError
            raise kind(done.errors or f"gh ended with status {done.status}")
        return done.output


def _comments_of(url: str, query: str = "") -> tuple[str, str]:
    parts = urlsplit(url)
    repository, _, number = parts.path.rpartition("/pull/")
    return f"repos{repository}/pulls/{number}/comments{query}", f"--hostname={parts.hostname}"


def _to_pull_request(found: Any) -> PullRequest:
    try:
        return PullRequest(*(found[name] for name in _FIELDS.split(",")))
    except (KeyError, TypeError) as error:
        raise GhError("gh's answer is not a pull request") from error
