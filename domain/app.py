"""The whole product, put together from what it is given."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from adapters.blobs import Blobs
from domain.approvals import Approvals
from domain.attachments import Attachments
from domain.bridges.driver import BridgeDriver
from domain.bridges.lines import Lines
from domain.bridges.replies import Replies
from domain.credentials import Credentials
from domain.events import Events
from domain.feed import Feed
from domain.hooks import HookDriver, Hooks
from domain.machines import Machines
from domain.notifications import Notifications
from domain.pairing import Pairings
from domain.rules import Rules
from domain.sessions import Sessions
from domain.steering import Steering
from domain.throttles import Throttles
from domain.timeline import Timeline
from domain.upkeep import Upkeep
from storage.database import Database


@dataclass(frozen=True)
class Policy:
    """The choices that the owner has over how the product behaves."""

    rate_limits: bool = True
    approval_seconds: int = 300
    idle_seconds: int = 1800
    end_seconds: int = 86_400


@dataclass(frozen=True)
class Chore:
    """Work that the passing of time calls for. Doing it early, late or twice does no harm."""

    run: Callable[[], None]
    every_seconds: float


class App:
    def __init__(self, database: Database, *, data_dir: Path, owner_key: str, version: str, policy: Policy) -> None:
        self.version = version
        self.clock = database.clock
        self.feed = Feed(database)
        self.credentials = Credentials(database, owner_key)
        self.throttles = Throttles(database, enforced=policy.rate_limits)
        self.machines = Machines(database)
        self.sessions = Sessions(database)
        self.events = Events(database)
        self.timeline = Timeline(database)
        self.notifications = Notifications(database)
        self.approvals = Approvals(database, self.feed)
        self.rules = Rules(database)
        self.attachments = Attachments(database, Blobs(data_dir / "attachments"), owner_key)
        self.hooks = Hooks(database, policy.approval_seconds)
        self.pairings = Pairings(database, self.feed)
        self.replies = Replies(database, policy.approval_seconds)
        self.lines = Lines(database)
        self.steering = Steering(database, {"hooks": HookDriver(), "bridge": BridgeDriver()})
        upkeep = Upkeep(database, policy.idle_seconds, policy.end_seconds)
        self.chores = [
            Chore(self.approvals.expire, 1),
            Chore(upkeep.mark_silence, min(30, policy.idle_seconds / 2)),
            Chore(self.lines.sweep, 30),
            Chore(self.throttles.sweep, 60),
            Chore(self.pairings.sweep, 60),
            Chore(self.notifications.sweep, 300),
            Chore(self.feed.sweep, 300),
            Chore(upkeep.purge, 300),
            Chore(self.attachments.sweep, 300),
        ]

    def stop(self) -> None:
        """End every stream and wait, so that their clients come back to another server."""
        self.feed.stop()
