"""Conducting runs: starting each node when those that it depends on have ended."""

import logging
import threading
import time
from collections import deque

from domain import outages
from domain.feed import Watch
from domain.times import SECOND
from domain.workflows import progress
from domain.workflows.definitions import read_definition
from domain.workflows.nodes import Halted, NodeWork, Studio
from domain.workflows.service import workplace
from storage.database import Database, Transaction
from storage.workflow_nodes import NODE_RUNS, NodeRun
from storage.workflows import WORKFLOW_RUNS, WorkflowRun

logger = logging.getLogger(__name__)

_MAX_PARALLEL_NODES = 16
_HEARTBEAT_SECONDS = 10
_ENDED = ("success", "failed", "skipped")


class Engine:
    def __init__(self, studio: Studio) -> None:
        self._studio = studio
        self._conducted: set[str] = set()

    def serve(self) -> None:
        with self._studio.feed.watch("workflow") as watch:
            while not watch.ended:
                for run in self._claim():
                    self._conducted.add(run.id)
                    threading.Thread(target=self._conduct, args=[run], daemon=True).start()
                watch.wait()

    def _claim(self) -> list[WorkflowRun]:
        """Those that were ours before a restart, and as many new ones as may run. A paused run takes no room."""
        host, database = self._studio.host, self._studio.database
        with database.read() as tx:
            if all(run.id in self._conducted for run in self._here(tx)):
                return []
        most = self._studio.configs.of(None).workflow_concurrency.max_concurrent_runs
        with database.write() as tx:
            here = self._here(tx)
            ours = [run for run in here if run.server_id == host.server_id]
            room = max(0, most - sum(run.status == "running" for run in ours)) if most else None
            waiting = [run for run in here if run.server_id is None][:room]
            ours += [WORKFLOW_RUNS.update(tx, run, server_id=host.server_id) for run in waiting]
        return [run for run in ours if run.id not in self._conducted]

    def _here(self, tx: Transaction) -> list[WorkflowRun]:
        """The active runs of this machine that no other server on it has."""
        host = self._studio.host
        active = WORKFLOW_RUNS.active(tx)
        return [run for run in active if run.machine_id == host.machine.id and run.server_id in (None, host.server_id)]

    def _conduct(self, run: WorkflowRun) -> None:
        with self._studio.feed.watch(f"workflow:{run.id}") as watch:
            try:
                _Conductor(self._studio, run, watch).conduct()
            except Halted:
                pass
            except Exception as error:
                logger.exception("The workflow run %s failed", run.id)
                _end(self._studio.database, run.id, str(error))
            finally:
                self._conducted.discard(run.id)


def _end(database: Database, run_id: str, error: str | None) -> None:
    def conclude(tx: Transaction) -> None:
        if run := WORKFLOW_RUNS.get(tx, run_id):
            progress.conclude(tx, run, "failed" if error else "completed", error)

    outages.write(database, conclude)


class _Conductor:
    def __init__(self, studio: Studio, run: WorkflowRun, watch: Watch) -> None:
        self._studio, self._run, self._watch = studio, run, watch
        fields, states = outages.read(
            studio.database, lambda tx: (WORKFLOW_RUNS.definition(tx, run.id), NODE_RUNS.of(tx, run.id))
        )
        self._states = {state.node_id: state for state in states}
        self._definition = read_definition(fields)
        self._config = studio.configs.of(workplace(run))
        self._outputs = {name: state.output for name, state in self._states.items()}
        self._dependents: dict[str, list[str]] = {name: [] for name in self._states}
        self._unmet = dict.fromkeys(self._states, 0)
        for node in self._definition.nodes.values():
            for dependency in node.depends_on:
                self._dependents[dependency].append(node.id)
                self._unmet[node.id] += self._states[dependency].status not in _ENDED
        self._ready = deque(
            name for name, state in self._states.items() if state.status not in _ENDED and not self._unmet[name]
        )
        self._finished: deque[NodeRun] = deque()
        self._working: set[str] = set()

    def conduct(self) -> None:
        room = min(self._config.workflow_concurrency.max_concurrent_nodes or _MAX_PARALLEL_NODES, _MAX_PARALLEL_NODES)
        deadline = self._definition.timeout and self._run.started_at + self._definition.timeout
        beat_at = time.monotonic() + _HEARTBEAT_SECONDS
        while self._ready or self._working:
            while self._ready and sum(self._states[name].type != "approval" for name in self._working) < room:
                self._working.add(name := self._ready.popleft())
                threading.Thread(target=self._work, args=[name], daemon=True).start()
            left = (deadline - self._studio.database.clock()) / SECOND if deadline else _HEARTBEAT_SECONDS
            if left <= 0:
                return _end(self._studio.database, self._run.id, "workflow timeout exceeded")
            self._watch.wait(min(left, beat_at - time.monotonic()))
            self._studio.check_active(self._run.id, self._watch)
            while self._finished:
                self._take(self._finished.popleft())
            if time.monotonic() >= beat_at:
                beat_at = time.monotonic() + _HEARTBEAT_SECONDS
                outages.write(self._studio.database, lambda tx: NODE_RUNS.beat(tx, self._run.id))
        failures = (
            f"node {name} failed: {state.error}" for name, state in self._states.items() if state.status == "failed"
        )
        return _end(self._studio.database, self._run.id, next(failures, None))

    def _work(self, name: str) -> None:
        node = self._definition.nodes[name]
        triggered = node.may_start([self._states[each].status for each in node.depends_on])
        work = NodeWork(self._studio, self._run, self._config, node, self._states[name], self._outputs)
        try:
            self._finished.append(work.carry_out(triggered=triggered))
        except Halted:
            return
        except Exception:  # Not even its failure could be stored, and the run would wait for it for ever.
            logger.exception("A node of %s failed", self._run.id)
            _end(self._studio.database, self._run.id, f"node {name}: the server failed; its log says why")
        self._watch.set()

    def _take(self, state: NodeRun) -> None:
        self._working.remove(state.node_id)
        self._states[state.node_id], self._outputs[state.node_id] = state, state.output
        for dependent in self._dependents[state.node_id]:
            self._unmet[dependent] -= 1
            if not self._unmet[dependent]:
                self._ready.append(dependent)
