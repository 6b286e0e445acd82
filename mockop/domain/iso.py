"""Dates, times and durations in ISO 8601. A parser raises ValueError for what it cannot read."""

from datetime import UTC, date, datetime, time, timedelta
from functools import lru_cache

SECONDS_PER_DAY = 24 * 3600


@lru_cache(maxsize=1024)
def format_time(moment: datetime) -> str:
    return moment.astimezone(UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


@lru_cache(maxsize=256)
def format_hours(hours: float) -> str:
    """As OpenProject writes work: 40 hours are P1DT16H, and none PT0S."""
    days, seconds = divmod(round(abs(hours) * 3600), SECONDS_PER_DAY)
    amounts = {"H": seconds // 3600, "M": seconds // 60 % 60, "S": seconds % 60}
    clock = "".join(f"{amount}{unit}" for unit, amount in amounts.items() if amount)
    sign = "-" if hours < 0 else ""
    if not days:
        return f"{sign}PT{clock or '0S'}"
    return f"{sign}P{days}DT{clock}" if clock else f"{sign}P{days}D"


def parse_time(text: str) -> datetime:
    """A time without an offset is in UTC, and a date is its midnight."""
    moment = datetime.fromisoformat(text)
    try:
        return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    except OverflowError as error:
        raise ValueError(f"{text} is out of range") from error


def parse_date(text: str) -> date:
    """Of a date with a time, only midnight in UTC is taken."""
    moment = parse_time(text)
    if moment.time() != time():
        raise ValueError(f"{text} is more than a date")
    return moment.date()


def parse_duration(text: str) -> timedelta:
    """A day has 24 hours, a month 30 days and a year 365."""
    import isodate

    try:
        parts = isodate.parse_duration(text, as_timedelta_if_possible=False)
        span: timedelta = parts.tdelta + timedelta(days=float(parts.years * 365 + parts.months * 30))
    except ArithmeticError as error:
        raise ValueError(f"{text} is out of range") from error
    return span
