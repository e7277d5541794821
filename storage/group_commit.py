"""Small writes that arrive together share one transaction, because a commit costs more than they do."""

import time
from collections import deque
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any, Generic, TypeVar, cast

from storage.errors import DatabaseUnavailable
from storage.transaction import Transaction

T = TypeVar("T")
_LONGEST_SECONDS = 0.02  # After this a group takes no more members, so that other writers get their turn.


@dataclass
class _Member(Generic[T]):
    work: Callable[[Transaction], T]
    done: bool = False
    result: T | None = None
    error: Exception | None = None


class GroupCommit:
    def __init__(
        self, turn: AbstractContextManager[Any], begin: Callable[[], AbstractContextManager[Transaction]]
    ) -> None:
        self._turn, self._begin = turn, begin
        self._waiting: deque[_Member[Any]] = deque()

    def run(self, work: Callable[[Transaction], T]) -> T:
        self._waiting.append(member := _Member(work))
        time.sleep(0)  # The requests that are ready join it. A lone one waits for nothing.
        while not member.done:
            with self._turn:
                if not member.done:
                    self._commit_group()
        if member.error:
            raise member.error
        return cast(T, member.result)

    def _commit_group(self) -> None:
        group = [self._waiting.popleft()]
        try:
            with self._begin() as tx:
                deadline = time.monotonic() + _LONGEST_SECONDS
                for member in group:
                    member.result = member.work(tx)
                    if self._waiting and time.monotonic() < deadline:
                        group.append(self._waiting.popleft())
        except DatabaseUnavailable as error:
            # Those that have waited through an outage should not each wait for one of their own.
            group += [self._waiting.popleft() for _ in range(len(self._waiting))]
            _settle(group, error)
        except Exception as error:  # noqa: BLE001 - its member raises it.
            if len(group) == 1:
                _settle(group, error)
            else:
                self._commit_apart(group)
        else:
            _settle(group, None)
        finally:
            if abandoned := [member for member in group if not member.done]:
                _settle(abandoned, DatabaseUnavailable("The write was interrupted"))

    def _commit_apart(self, group: list[_Member[Any]]) -> None:
        """So that each fails only for its own fault."""
        for member in group:
            try:
                with self._begin() as tx:
                    member.result = member.work(tx)
            except Exception as error:  # noqa: BLE001 - its member raises it.
                _settle([member], error)
            else:
                _settle([member], None)


def _settle(members: list[_Member[Any]], error: Exception | None) -> None:
    for member in members:
        member.error, member.done = error, True
