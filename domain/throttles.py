"""Rate limits: quotas for keys, and lockouts for addresses that keep guessing."""

from dataclasses import dataclass

from domain.errors import RateLimited
from domain.times import SECOND
from storage.credentials import CREDENTIALS, Credential
from storage.database import Database, Transaction
from storage.throttles import THROTTLES, Throttle


@dataclass(frozen=True)
class Window:
    """So many in so many seconds, counted from the first of them."""

    allowance: int
    seconds: int


class Throttles:
    def __init__(self, database: Database, *, enforced: bool) -> None:
        self._database = database
        self._enforced = enforced

    def check_lockout(self, place: str, window: Window) -> None:
        with self._database.read() as tx:
            self._current(tx, f"logins:{place}", window, "Too many failed attempts to sign in")

    def count_failed_login(self, place: str, window: Window) -> None:
        with self._database.write() as tx:
            self._count(tx, f"logins:{place}", window, "Too many failed attempts to sign in")

    def count_request(self, key: Credential, default: Window) -> None:
        window = Window(key.rate_limit or default.allowance, default.seconds)
        with self._database.write() as tx:
            self._count(tx, f"quota:{key.id}", window, f"This key is over its quota of {window.allowance} requests")
            CREDENTIALS.update(tx, key, last_used_at=tx.now)

    def sweep(self) -> None:
        with self._database.write() as tx:
            THROTTLES.delete_lapsed(tx)

    def _count(self, tx: Transaction, key: str, window: Window, refusal: str) -> None:
        throttle = self._current(tx, key, window, refusal)
        THROTTLES.put(tx, Throttle(key, throttle.used + 1, throttle.resets_at))

    def _current(self, tx: Transaction, key: str, window: Window, refusal: str) -> Throttle:
        """The window that is open now. Raises if it is used up."""
        throttle = THROTTLES.get(tx, key)
        if throttle is None or throttle.resets_at <= tx.now:
            return Throttle(key, 0, tx.now + window.seconds * SECOND)
        if self._enforced and throttle.used >= window.allowance:
            raise RateLimited(refusal, throttle.resets_at - tx.now)
        return throttle
