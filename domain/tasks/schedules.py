"""When a task is next due."""

from datetime import UTC, datetime, tzinfo
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from cronsim import CronSim, CronSimError

from domain.durations import parse_duration
from domain.errors import invalid
from domain.times import SECOND, from_rfc3339
from storage.tasks import Task

_YEARS = range(1971, 9999)  # At any offset, these can be written back in UTC.


def next_time(task: Task, now: int) -> int:
    """Raises Invalid, which says what is wrong with the schedule."""
    zone, schedule = _zone(task.timezone), task.schedule.strip()
    try:
        match task.type:
            case "cron":
                return _next_slot(schedule, datetime.fromtimestamp(now // SECOND, zone))
            case "interval":
                return now + _interval(schedule)
            case "once":
                return _instant(schedule)
    except ValueError as error:
        raise invalid("schedule", str(error)) from error
    raise invalid("type", "must be cron, interval or once")


def _zone(name: str) -> tzinfo:
    try:
        return ZoneInfo(name) if name else UTC
    except (ZoneInfoNotFoundError, ValueError, OSError, TypeError) as error:
        raise invalid("timezone", "must be the name of a time zone, such as Europe/Paris") from error


def _next_slot(expression: str, after: datetime) -> int:
    if len(expression.split()) != 5:
        raise ValueError("must have five fields: minute, hour, day of month, month and day of week")
    try:
        return round(next(CronSim(expression, after)).timestamp()) * SECOND
    except CronSimError as error:
        raise ValueError(f"{str(error).lower()} in the cron expression") from error
    except StopIteration:
        raise ValueError("names a day that never comes") from None


def _interval(text: str) -> int:
    if (length := parse_duration(text)) < SECOND:
        raise ValueError("must be at least 1s")
    return length


def _instant(text: str) -> int:
    try:
        instant, year = from_rfc3339(text), datetime.fromisoformat(text.upper()).year
    except ValueError as error:
        raise ValueError("must be a time with an offset, such as 2030-01-02T09:00:00+01:00") from error
    if year not in _YEARS:
        raise ValueError(f"must be in a year from {_YEARS[0]} to {_YEARS[-1]}")
    return instant
