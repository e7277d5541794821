"""The several ways in which Loom's clients spell a status, a tier or a level."""

from collections.abc import Mapping

from domain.knowledge.model import Level, Page, Tier, WorkStatus
from handlers.loom.windows import window

TASK_STATUSES: Mapping[str, WorkStatus] = {
    "pending": "pending",
    "in_progress": "in_progress",
    "active": "in_progress",
    "blocked": "blocked",
    "completed": "completed",
    "done": "completed",
}
RUN_STATUSES = {
    "active": "running",
    "waiting_approval": "paused",
    "pending_approval": "paused",
    "succeeded": "completed",
    "success": "completed",
    "error": "failed",
    "canceled": "cancelled",
}
CHAIN_STATUSES = {
    "in_progress": "active",
    "running": "active",
    "done": "completed",
    "failed": "abandoned",
    "cancelled": "abandoned",
    "canceled": "abandoned",
}
_LEVELS: Mapping[str, Level] = {"low": "low", "high": "high", "critical": "critical"}
_TIERS: Mapping[str, Tier] = {"short": "short_term", "long": "long_term"}


def trimmed(text: str | None) -> str:
    return (text or "").strip()


def status_named(text: str | None, aliases: Mapping[str, str]) -> str:
    name = trimmed(text).lower()
    return aliases.get(name, name)


def level_named(text: str | None) -> Level:
    return _LEVELS.get(trimmed(text).lower(), "medium")


def tier_named(text: str | None) -> Tier:
    return _TIERS.get(trimmed(text).partition("_")[0], "working")


def page_of(limit: int, per_page: int | None, page: int) -> Page:
    rows = window(limit, per_page, page)
    return Page(rows.stop - rows.start, rows.start)
