"""The state of each channel's checkout, for lists and for those who watch. What is kept here is only a cache."""

import threading
import time
from collections.abc import Iterable, Sequence
from dataclasses import replace

from adapters.git import heads
from adapters.git.command import Git
from adapters.git.heads import RepositoryState as RepositoryState
from adapters.pacing import paced
from domain.feed import Feed
from domain.host import Host
from storage.channels import CHANNELS, Channel
from storage.database import Database
from storage.log import LOG

POLL_SECONDS = 5
_FEW = 8
_PATIENCE_SECONDS = 5


class Repositories:
    def __init__(self, database: Database, feed: Feed, host: Host) -> None:
        self._database = database
        self._feed = feed
        self._host = host
        self._known: dict[str, RepositoryState] = {}
        self._surveying = threading.Lock()

    def states(self, channels: Sequence[Channel]) -> list[RepositoryState]:
        """A few directories are measured now. With more, line counts are the last known, and catch up afterwards."""
        directories = self._directories(channels)
        if len(directories) <= _FEW:
            self._measure_together(directories)
        else:
            for directory in paced(directories):
                self._glance(directory)
            self._start_survey(directories)
        nothing = RepositoryState()
        return [self._known.get(each.directory, nothing) if self._host.holds(each) else nothing for each in channels]

    def poll(self) -> None:
        if self._feed.is_watched("repository"):
            with self._database.read() as tx:
                directories = self._directories(CHANNELS.oldest_first(tx))
            self._start_survey(directories)

    def _directories(self, channels: Iterable[Channel]) -> list[str]:
        return list({channel.directory: None for channel in channels if self._host.holds(channel)})

    def _measure_together(self, directories: Sequence[str]) -> None:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        threads = [threading.Thread(target=self._measure, args=[each], daemon=True) for each in directories]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join(max(deadline - time.monotonic(), 0))

    def _start_survey(self, directories: Sequence[str]) -> None:
        """One at a time, and one git at a time within it, since nobody waits for it."""

        def survey() -> None:
            try:
                for directory in directories:
                    self._measure(directory)
            finally:
                self._surveying.release()

        if self._surveying.acquire(blocking=False):
            threading.Thread(target=survey, daemon=True).start()

    def _glance(self, directory: str) -> None:
        seen, known = heads.glance(directory), self._known.get(directory)
        if seen and not known:
            self._known[directory] = seen
        elif seen and known:
            self._note(directory, replace(known, branch=seen.branch) if known.commit.startswith(seen.commit) else seen)

    def _measure(self, directory: str) -> None:
        self._note(directory, heads.measure(Git(directory, self._host.environment)))

    def _note(self, directory: str, state: RepositoryState) -> None:
        before, self._known[directory] = self._known.get(directory, RepositoryState()), state
        if state != before and self._feed.is_watched("repository"):
            with self._database.write() as tx:
                for channel in CHANNELS.in_directory(tx, self._host.machine.id, directory):
                    LOG.append(tx, "repository.changed", {"id": channel.id, **vars(state)})
