"""Tables that are made from the event log afterwards, so that storing an event does none of that work."""

import time
from collections.abc import Callable

from adapters.pacing import REST_SECONDS, give_way
from storage import counters
from storage.database import Database, Transaction
from storage.log import LOG, Change

_BATCH = 1000
_SESSIONS_IN_A_BATCH = 100  # Most of the work is for each session, however many changes it has.
_CHANGES_BEFORE_A_REQUEST = 2000


class Follower:
    def __init__(
        self, database: Database, counter: counters.Counter, apply: Callable[[Transaction, list[Change]], None]
    ) -> None:
        self._database, self._counter, self._apply = database, counter, apply

    def catch_up(self) -> None:
        """Before a request, which then sees all that was stored, unless this is thousands of changes behind."""
        self._follow(_CHANGES_BEFORE_A_REQUEST, lambda _worked: time.sleep(REST_SECONDS))

    def keep_up(self) -> None:
        """As far as the log went when it was called. In a rush of events it falls behind, and makes that up after."""
        self._follow(None, give_way)

    def _follow(self, most: int | None, rest: Callable[[float], None]) -> None:
        with self._database.read() as tx:
            position, head = self._position(tx), LOG.head(tx)
        goal = head if most is None else min(head, position + most)
        while position < goal:
            with self._database.write() as tx:
                began = time.monotonic()
                position = self._advance(tx) or goal
            if position < goal:
                rest(time.monotonic() - began)

    def _position(self, tx: Transaction) -> int:
        return max(counters.read(tx, self._counter), LOG.floor(tx))

    def _advance(self, tx: Transaction) -> int | None:
        """Take in a batch. Returns the new position, or None if there was nothing."""
        batch: list[Change] = []
        sessions: set[str | None] = set()
        for change in LOG.after(tx, self._position(tx), _BATCH):
            sessions.add(change.session_id)
            if len(sessions) > _SESSIONS_IN_A_BATCH:
                break
            batch.append(change)
        if not batch:
            return None
        self._apply(tx, batch)
        return counters.advance(tx, self._counter, batch[-1].id - counters.read(tx, self._counter))
