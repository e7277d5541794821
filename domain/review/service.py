"""A channel's review: at most one pull request, checked out beside the user's own work."""

import logging
import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from adapters.gh import Gh, GhDeclined, GhError, GhMissing, NoPullRequest, PullRequest
from adapters.git import diffs, pulls
from domain import channels
from domain.checkouts import using_git
from domain.config.layers import Config, Configs
from domain.config.values import UNTRUSTED_SUFFIX
from domain.drivers import Prompt
from domain.errors import Conflict, Failed, Forbidden, NotFound, NotSetUp, Refusal, TooLarge
from domain.host import Host
from domain.review import posting, wording
from domain.review.passes import move
from domain.runs import queue
from domain.worktrees import Worktrees
from storage.channels import CHANNELS, Channel
from storage.database import Database, Transaction
from storage.reviews import COMMENTS, POSTINGS, REVIEW_DIFFS, REVIEWS, Comment, Review, ReviewDiff

MAX_DIFF_BYTES = 1024 * 1024

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class ReviewView:
    review: Review
    diff: str
    comments: list[tuple[Comment, int | None]]
    """Each with the time at which it was pushed."""


@dataclass(frozen=True)
class PushReport:
    pushed: int
    failures: dict[str, str]
    """By the comment's id."""


class Reviews:
    def __init__(
        self,
        database: Database,
        host: Host,
        configs: Configs,
        all_channels: channels.Channels,
        worktrees: Worktrees,
        delete_session: Callable[[Transaction, str], object],
    ) -> None:
        self._database = database
        self._host = host
        self._configs = configs
        self._channels = all_channels
        self._worktrees = worktrees
        self._delete_session = delete_session

    def all(self) -> list[Review]:
        with self._database.read() as tx:
            return [each for each in REVIEWS.all(tx) if CHANNELS.live(tx, each.id)]

    def open_pull_requests(self, channel: Channel) -> list[PullRequest]:
        with self._github(channel) as gh:
            return gh.open_pull_requests()

    def get(self, channel: Channel) -> ReviewView | None:
        self._config(channel)
        with self._database.read() as tx:
            review = REVIEWS.get(tx, channel.id)
            return _view(tx, review) if review else None

    def load(self, channel: Channel, number: int) -> ReviewView:
        """The review that it replaces stays until this one is whole."""
        return self._load(channel, number, None)

    def sync(self, channel: Channel) -> ReviewView:
        """Move to the pull request's present head, and keep the comments."""
        self._config(channel)
        with self._database.read() as tx:
            review = _at_rest(_find(tx, channel))
        return self._load(channel, review.pull_request["number"], review)

    def delete(self, channel: Channel) -> None:
        self._config(channel)
        self._close(channel)

    def run(self, channel: Channel) -> bool:
        """Whether a pass began. False if one is under way."""
        instructions = self._config(channel).review.instructions
        asked = instructions.prompt("review") if instructions else None
        with self._database.write() as tx:
            review = _find(tx, channel)
            if review.status == "reviewing":
                return False
            if review.status != "ready":
                raise Conflict(f"The last pass failed ({review.error}); sync or load the pull request again")
            self._dismiss_agent(tx, review)
            name = f"Review of #{review.pull_request['number']}"
            backstage = self._channels.add(tx, name, review.worktree, channels.BACKSTAGE, channel.project)
            prompt = Prompt(wording.prompt(asked, review.pull_request["title"], _view(tx, review).diff), {})
            message = queue.enqueue(tx, backstage, prompt, {"untrusted": True, "trigger": "review"})
            review = REVIEWS.update(
                tx, review, backstage_id=backstage.id, turn_id=message.turn_id, unread=message.position + 1
            )
            move(tx, review, "reviewing")
        return True

    def delete_comment(self, channel: Channel, comment_id: str) -> None:
        self._config(channel)
        with self._database.write() as tx:
            COMMENTS.delete(tx, _find_comment(tx, _find(tx, channel), comment_id).key)

    def push(self, channel: Channel, comment_id: str) -> bool:
        """Whether this call sent it. False if it was there already."""
        with self._github(channel) as gh:
            with self._database.read() as tx:
                review = _find(tx, channel)
                comment = _find_comment(tx, review, comment_id)
            return posting.push(self._database, gh, review, comment)

    def push_all(self, channel: Channel) -> PushReport:
        pushed, failures = 0, {}
        with self._github(channel) as gh:
            with self._database.read() as tx:
                review = _find(tx, channel)
                comments = COMMENTS.of_review(tx, review.id)
            for comment in comments:
                try:
                    pushed += posting.push(self._database, gh, review, comment)
                except (GhError, Conflict) as error:
                    failures[comment.id] = str(error)
        return PushReport(pushed, failures)

    def sweep(self) -> None:
        """Close the reviews of deleted channels."""
        with self._database.read() as tx:
            orphans = [CHANNELS.get(tx, each.id) for each in REVIEWS.all(tx) if not CHANNELS.live(tx, each.id)]
        for channel in orphans:
            if channel and self._host.holds(channel):
                self._close(channel)

    def _load(self, channel: Channel, number: int, continued: Review | None) -> ReviewView:
        with self._github(channel) as gh:
            found = gh.pull_request(number)
        with using_git(self._host, channel.directory) as git:
            fork, head = pulls.fetch(git, found.url, number, found.base_ref)
            patch = diffs.between(git, fork, head)
            if sum(map(len, patch.pieces)) > MAX_DIFF_BYTES:
                raise TooLarge(f"The pull request's diff exceeds {MAX_DIFF_BYTES >> 20} MiB")
            diff = "".join(patch.text())
            path = self._worktrees.place(channel, f"pr-{number}-{secrets.token_hex(4)}{UNTRUSTED_SUFFIX}")
            pulls.check_out(git, path, head)
        try:
            with self._database.write() as tx:
                old = REVIEWS.get(tx, channels.find(tx, channel.id).id)
                if continued and _at_rest(_find(tx, channel)).pull_request["url"] != found.url:
                    raise Conflict("Another pull request has been loaded meanwhile")
                if old:
                    self._dismiss_agent(tx, old)
                if not continued:
                    REVIEWS.delete(tx, channel.id)
                REVIEWS.put(tx, review := Review(channel.id, vars(found), head, path, "ready", tx.now))
                REVIEW_DIFFS.put(tx, ReviewDiff(review.id, diff))
                view = _view(tx, move(tx, review, "ready"))
        except Exception:
            self._remove_worktree(channel, path)
            raise
        if old:
            self._remove_worktree(channel, old.worktree)
        return view

    def _close(self, channel: Channel) -> None:
        with self._database.write() as tx:
            if (review := REVIEWS.get(tx, channel.id)) is None:
                return
            self._dismiss_agent(tx, review)
            REVIEWS.delete(tx, review.id)
        self._remove_worktree(channel, review.worktree)

    def _dismiss_agent(self, tx: Transaction, review: Review) -> None:
        if review.backstage_id and CHANNELS.live(tx, review.backstage_id):
            self._delete_session(tx, review.backstage_id)

    def _remove_worktree(self, channel: Channel, path: str) -> None:
        try:
            self._worktrees.remove(channel, path)
        except Refusal as refusal:
            logger.warning("A review's worktree was not removed from channel %s: %r", channel.id, refusal.message)

    def _config(self, channel: Channel) -> Config:
        config = self._configs.of(channel)
        if not config.review.enabled:
            raise Forbidden("Review is switched off here (review.enabled)")
        return config

    @contextmanager
    def _github(self, channel: Channel) -> Iterator[Gh]:
        try:
            yield Gh(channel.directory, self._host.environment, self._config(channel).gh_user)
        except GhMissing as error:
            raise NotSetUp(str(error)) from error
        except NoPullRequest as error:
            raise NotFound(str(error)) from error
        except GhDeclined as error:
            raise Conflict(str(error)) from error
        except GhError as error:
            raise Failed(str(error)) from error


def _find(tx: Transaction, channel: Channel) -> Review:
    if (review := REVIEWS.get(tx, channel.id)) is None:
        raise NotFound("no review session; load a pull request first")
    return review


def _find_comment(tx: Transaction, review: Review, comment_id: str) -> Comment:
    if (comment := COMMENTS.get(tx, f"{review.id}/{comment_id}")) is None:
        raise NotFound("comment not found")
    return comment


def _at_rest(review: Review) -> Review:
    if review.status == "reviewing":
        raise Conflict("The agent is reviewing this pull request; wait until it has finished")
    return review


def _view(tx: Transaction, review: Review) -> ReviewView:
    diff = REVIEW_DIFFS.get(tx, review.id)
    sent = [(each, POSTINGS.get(tx, posting.key_of(review, each))) for each in COMMENTS.of_review(tx, review.id)]
    return ReviewView(review, diff.text if diff else "", [(each, it.pushed_at if it else None) for each, it in sent])
