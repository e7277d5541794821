"""Scans and their snapshots. A scan is under way while its row exists, and whoever deletes that tells of its end."""

import json
import logging
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, cast
from uuid import uuid4

from adapters.git import refs
from adapters.git.command import Git, GitError
from adapters.processes import Child
from domain import outages
from domain.channels import Channels, existing_directory
from domain.config.layers import Configs
from domain.config.values import Quality
from domain.errors import DatabaseUnavailable, NotFound
from domain.host import Host
from domain.quality import scanner
from domain.quality.report import Report, Verdicts
from domain.quality.rules import judge
from storage.channels import Channel
from storage.database import Database, Transaction
from storage.log import LOG
from storage.quality import SCANS, SNAPSHOTS, Scan, Snapshot

log = logging.getLogger(__name__)

_AT_ONCE = 2


@dataclass(frozen=True)
class Finding:
    directory: str
    branch: str
    current_branch: str
    scanned_at: int
    report: Report


class Scans:
    def __init__(self, database: Database, host: Host, channels: Channels, configs: Configs) -> None:
        self._database = database
        self._host = host
        self._channels = channels
        self._configs = configs
        self._children: dict[str, Child] = {}
        self._turns = threading.Semaphore(_AT_ONCE)

    def start(self, channel_id: str) -> bool:
        """False if the channel is being scanned already."""
        channel = self._channels.here(channel_id)
        scanner.require_extra()
        settings = self._configs.of(channel).quality
        directory = existing_directory(channel.directory)
        scan = Scan(channel.id, uuid4().hex, self._host.server_id, directory, self._branch(channel))
        conductor = threading.Thread(target=self._conduct, args=[scan, settings], daemon=True)
        try:
            with self._database.write() as tx:
                if SCANS.get(tx, channel.id):
                    return False
                SCANS.insert(tx, scan)
                _tell(tx, scan, "session_started")
        except DatabaseUnavailable:
            conductor.start()  # The scan may have been stored all the same. If it was not, this ends at once.
            raise
        conductor.start()
        return True

    def cancel(self, channel_id: str) -> None:
        channel = self._channels.get(channel_id)
        with self._database.write() as tx:
            if (scan := SCANS.get(tx, channel.id)) is None:
                raise NotFound("No scan of this channel is running")
            _tell(tx, scan, "scan_cancelled")
            _end(tx, scan, "The scan was cancelled")
        # Another server's child is stopped by that server, when it next has progress to report.
        if child := self._children.get(scan.id):
            child.stop()

    def latest(self, channel_id: str) -> Finding:
        channel = self._channels.here(channel_id)
        branch = self._branch(channel)
        found = self._snapshot(channel, branch)
        return Finding(found.directory, found.branch, branch, found.scanned_at, found.report)

    def reassessed(self, channel_id: str) -> Report:
        """The latest report, with its complexity and clones under the thresholds as they are now."""
        channel = self._channels.here(channel_id)
        found = self._snapshot(channel, self._branch(channel))
        thresholds = scanner.thresholds_of(self._configs.of(channel).quality)
        if thresholds == found.thresholds:
            return cast(Report, found.report)
        with self._turns:
            return cast(Report, found.report | scanner.reassess(self._host, found.functions, thresholds))

    def verdicts(self, channel_id: str) -> Verdicts:
        return judge(self.reassessed(channel_id), self._configs.of(self._channels.here(channel_id)).quality.rules)

    def recover(self) -> None:
        with self._database.write() as tx:
            for scan in SCANS.of_server(tx, self._host.server_id):
                _end(tx, scan, "The server stopped during the scan")

    def sweep(self) -> None:
        scanner.drop_old_caches(self._host)

    def _branch(self, channel: Channel) -> str:
        try:
            return refs.current_branch(Git(channel.directory, self._host.environment))
        except GitError:
            return ""

    def _snapshot(self, channel: Channel, branch: str) -> Snapshot:
        with self._database.read() as tx:
            if found := SNAPSHOTS.nearest(tx, channel.id, branch):
                return found
        raise NotFound("This channel has not been scanned; run a scan first")

    def _conduct(self, scan: Scan, settings: Quality) -> None:
        try:
            with self._turns:
                if self._still_stands(scan):
                    self._follow(scan, settings)
        except Exception as error:
            log.exception("A scan failed")
            self._fail(scan, f"The scan failed: {error}")

    def _follow(self, scan: Scan, settings: Quality) -> None:
        child = self._children[scan.id] = scanner.start(self._host, scan.directory, settings)
        said: dict[str, str] = {}
        try:
            if not self._still_stands(scan):  # It may have been cancelled while its process started.
                child.stop()
            for word, value in scanner.hear(child.output()):
                said[word] = value
                if word == "progress" and not self._advance(scan, json.loads(value)):
                    child.stop()
        except BaseException:
            child.stop()
            raise
        finally:
            status, errors = child.wait()
            del self._children[scan.id]
        if status == 0 and "report" in said:
            self._keep(scan, settings, json.loads(said["report"]), said["functions"])
        elif "too_large" in said:
            self._fail(scan, json.loads(said["too_large"]), too_large=True)
        else:
            self._fail(scan, scanner.failure(status, errors))

    def _still_stands(self, scan: Scan) -> bool:
        return self._if_wanted(scan, lambda _: None)

    def _if_wanted(self, scan: Scan, step: Callable[[Transaction], None]) -> bool:
        def attempt(tx: Transaction) -> bool:
            current = SCANS.get(tx, scan.channel_id)
            if wanted := current is not None and current.id == scan.id:
                step(tx)
            return wanted

        return outages.write(self._database, attempt)

    def _advance(self, scan: Scan, progress: dict[str, int]) -> bool:
        return self._if_wanted(scan, lambda tx: _tell(tx, scan, "scan_progress", **progress))

    def _fail(self, scan: Scan, error: str, *, too_large: bool = False) -> None:
        self._if_wanted(scan, lambda tx: _end(tx, scan, error, too_large=too_large))

    def _keep(self, scan: Scan, settings: Quality, report: Report, functions: str) -> None:
        verdicts = judge(report, settings.rules)
        summary = {name: value for name, value in report.items() if name not in ("cycles", "complexity", "clones")}

        def keep(tx: Transaction) -> None:
            SNAPSHOTS.keep(tx, scan, scanner.thresholds_of(settings), report, functions)
            _tell(tx, scan, "scanned", report=summary, rules=verdicts)
            if verdicts["failed"]:
                _tell(tx, scan, "rules_violated", rules=verdicts)
            _end(tx, scan, None)

        self._if_wanted(scan, keep)


def _end(tx: Transaction, scan: Scan, error: str | None, *, too_large: bool = False) -> None:
    SCANS.delete(tx, scan.channel_id)
    _tell(tx, scan, "session_ended", error=error, too_large=too_large)


def _tell(tx: Transaction, scan: Scan, verb: str, **details: Any) -> None:
    about = {"channel_id": scan.channel_id, "directory": scan.directory, "branch": scan.branch}
    LOG.append(tx, f"quality.{verb}", about | details)
