"""Whole hook events, as our own hook sends them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from domain import events
from domain.events import Delivery
from domain.reports import Report
from domain.text import clip
from storage.database import Database

_SUMMARY_BYTES = 500


class Hooks:
    def __init__(self, database: Database) -> None:
        self._database = database

    def report(self, event: Mapping[str, Any], delivery: Delivery) -> None:
        with self._database.write() as tx:
            events.receive(tx, _report(event), delivery)


def _report(event: Mapping[str, Any]) -> Report:
    """The report, with the agent's last words as the message of a turn's end."""
    report = Report.from_hook(event)
    last_words = event.get("last_assistant_message") or event.get("error")
    if report.notification == "stop" and not report.message and isinstance(last_words, str):
        return replace(report, message=clip(last_words, _SUMMARY_BYTES))
    return report
