"""The whole product, put together from what it is given."""

from collections.abc import Callable
from dataclasses import dataclass

from domain.credentials import Credentials
from domain.events import Events
from domain.hooks import Hooks
from domain.machines import Machines
from domain.notifications import Notifications
from domain.sessions import Sessions
from domain.throttles import Throttles
from storage.database import Database


@dataclass(frozen=True)
class Policy:
    """The choices that the owner has over how the product behaves."""

    rate_limits: bool = True


@dataclass(frozen=True)
class Chore:
    """Work that the passing of time calls for. Doing it early, late or twice does no harm."""

    run: Callable[[], None]
    every_seconds: float


class App:
    def __init__(self, database: Database, *, owner_key: str, version: str, policy: Policy) -> None:
        self.version = version
        self.credentials = Credentials(database, owner_key)
        self.throttles = Throttles(database, enforced=policy.rate_limits)
        self.machines = Machines(database)
        self.sessions = Sessions(database)
        self.events = Events(database)
        self.hooks = Hooks(database)
        self.notifications = Notifications(database)
        self.chores = [Chore(self.notifications.sweep, 300), Chore(self.throttles.sweep, 60)]
