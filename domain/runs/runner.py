"""Takes prompts off the queue and sees each to its end. A prompt is claimed once, and never run a second time."""

import logging
import secrets
import threading
import time
from collections.abc import Callable

from adapters.agents import Finished
from domain import credentials, events, outages, turns
from domain.errors import DatabaseUnavailable, Refusal
from domain.feed import Feed
from domain.host import Host
from domain.reports import Report
from domain.runs import queue
from domain.runs.execution import Claim, Execution
from domain.text import clip
from storage.channels import CHANNELS
from storage.database import Database, Transaction
from storage.entries import ENTRIES
from storage.log import LOG
from storage.runs import RUNS, Run
from storage.sessions import SESSIONS
from storage.turns import TURNS

logger = logging.getLogger(__name__)

_SUMMARY_BYTES = 500


class Runner:
    def __init__(
        self, database: Database, feed: Feed, host: Host, prepare: Callable[[Claim], Execution], max_runs: int
    ) -> None:
        self._database = database
        self._feed = feed
        self._host = host
        self._prepare = prepare
        self._max_runs = max_runs

    def recover(self) -> None:
        """What was in hand when the server died may have acted, so it is not run again. Its guardian has ended it."""
        with self._database.write() as tx:
            for run in RUNS.claimed(tx):
                if run.server_id == self._host.server_id:
                    _conclude(tx, run, Finished("", "The server restarted during this run"), {})

    def serve(self) -> None:
        with self._feed.watch("run") as watch:
            while not watch.ended:
                if claim := self._claim():
                    threading.Thread(target=self._see_through, args=[claim], daemon=True).start()
                else:
                    watch.wait()

    def _claim(self) -> Claim | None:
        with self._database.read() as tx:
            if self._next(tx) is None:
                return None
        return outages.write(self._database, self._take_next)

    def _take_next(self, tx: Transaction) -> Claim | None:
        if (run := self._next(tx)) is None:
            return None
        run = RUNS.update(tx, run, server_id=self._host.server_id)
        channel, message, turn = CHANNELS.get(tx, run.channel_id), ENTRIES.get(tx, run.position), TURNS.get(tx, run.id)
        assert channel and message and turn
        turns.move(tx, turn, "running")
        token = secrets.token_hex(32)
        credentials.issue(tx, run.id, "run", channel.name, token)
        started = {"id": run.id, "message_id": message.id, "text": turn.title, "parent_id": channel.parent_id}
        LOG.append(tx, "run.started", started | {"trigger": run.options.get("trigger")}, channel.id)
        return Claim(run, channel, message, token)

    def _next(self, tx: Transaction) -> Run | None:
        in_hand = sum(run.server_id == self._host.server_id for run in RUNS.claimed(tx))
        return RUNS.next_on(tx, self._host.machine.id) if in_hand < self._max_runs else None

    def _see_through(self, claim: Claim) -> None:
        started, execution = time.monotonic(), None
        try:
            execution = self._prepare(claim)
            finished = execution.carry_out()
        except (Refusal, OSError, DatabaseUnavailable) as error:
            finished = Finished("", str(error))
        except Exception:
            logger.exception("The run %s failed", claim.run.id)
            finished = Finished("", "The server failed; its log says why")
        facts: dict[str, object] = {
            "duration_ms": round((time.monotonic() - started) * 1000),
            "model": execution.model if execution else "",
        }
        outages.write(self._database, lambda tx: _conclude(tx, claim.run, finished, facts))


def _conclude(tx: Transaction, run: Run, finished: Finished, facts: dict[str, object]) -> None:
    credentials.revoke(tx, run.id)
    turn, session, channel = TURNS.get(tx, run.id), SESSIONS.get(tx, run.channel_id), CHANNELS.get(tx, run.channel_id)
    if not (turn and session and channel):
        return
    queue.withdraw_requests(tx, run)
    if turn.is_open:
        turn = turns.move(tx, turn, "failed" if finished.error else "completed", finished.error)
        if not TURNS.open_in(tx, session.id) and run.options.get("trigger") != "workflow":
            words = clip(finished.error or finished.text, _SUMMARY_BYTES) or None
            events.record(tx, session, Report(session.id, "StopFailure" if finished.error else "Stop", message=words))
    outcome = {"status": turn.status, "error": turn.error, "turns": finished.turns, "stop_reason": finished.stop_reason}
    queue.retire(tx, run, facts | outcome | {"parent_id": channel.parent_id, "trigger": run.options.get("trigger")})
