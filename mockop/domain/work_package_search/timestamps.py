"""The points in time at which work packages can be asked for."""

import calendar
import re
from collections.abc import Iterable, Sequence
from datetime import UTC, date, datetime, time, timedelta

from mockop.domain.actor import Actor
from mockop.domain.iso import parse_time
from mockop.domain.texts import Text
from mockop.domain.working_days import WorkingDays

NOW = "PT0S"
# OpenProject has no such limit. Here each timestamp is a search of its own.
MAX_TIMESTAMPS = 20
EARLIEST = datetime.min.replace(tzinfo=UTC)

_AMOUNT = r"([-+]?[0-9]{1,9}(?:\.[0-9]{1,9})?)"
_DAYS, _TIME = ("".join(f"(?:{_AMOUNT}{unit})?" for unit in units) for units in ("YMWD", "HMS"))
DURATION = f"([-+]?)P(?=.){_DAYS}(?:T(?=.){_TIME})?"
SHORTHAND = r"(?:[-+]?[0-9]{1,9}[ymwd])+"
_CLOCK = "(?:[01][0-9]|2[0-3]):[0-5][0-9]"
RELATIVE_DAY = f"(oneDayAgo|lastWorkingDay|oneWeekAgo|oneMonthAgo)@({_CLOCK}[-+]{_CLOCK})"


class TimestampError(ValueError):
    """Its text is the message for the client."""


def parse_all(texts: Iterable[str]) -> tuple[str, ...]:
    """The timestamps as they are shown. None at all mean now."""
    given = [text.strip() for text in texts if text.strip()]
    if len(given) > MAX_TIMESTAMPS:
        raise TimestampError(
            f"mockop takes at most {MAX_TIMESTAMPS} timestamps at once, but got {len(given)}."
        )
    return tuple(map(_parse, given)) or (NOW,)


def _parse(text: str) -> str:
    if text == "now":
        return NOW
    if re.fullmatch(SHORTHAND, text):
        sign = -1 if text.startswith("-") else 1
        amounts = {unit: sign * int(number) for number, unit in re.findall("([0-9]+)(.)", text)}
        return _format_duration([*(amounts.get(unit, 0) for unit in "ymwd"), 0, 0, 0])
    if (parts := _duration_parts(text)) is not None:
        return _format_duration(parts)
    try:
        if not re.fullmatch(RELATIVE_DAY, text):
            parse_time(text)
    except ValueError as error:
        raise TimestampError(f'The string "{text}" cannot be parsed to a Timestamp.') from error
    return text


def _duration_parts(text: str) -> list[float] | None:
    """Years, months, weeks, days, hours, minutes and seconds."""
    match = re.fullmatch(DURATION, text)
    return match and [float(amount or 0) * (-1 if match[1] == "-" else 1) for amount in match.groups()[1:]]


def _format_duration(parts: Sequence[float]) -> str:
    numbers = (f"{part:.9f}".rstrip("0").rstrip(".") for part in parts)
    written = [
        number + unit if float(number) else "" for number, unit in zip(numbers, "YMWDHMS", strict=True)
    ]
    days, clock = "".join(written[:4]), "".join(written[4:])
    return f"P{days}T{clock}".removesuffix("T") if days or clock else NOW


def are_historic(timestamps: Iterable[str]) -> bool:
    return any(timestamp != NOW for timestamp in timestamps)


def moment_of(actor: Actor, timestamp: str) -> datetime:
    """One that lies before the calendar, or that a scenario misspelt, is the earliest moment."""
    try:
        timestamp = _parse(timestamp)
        if (parts := _duration_parts(timestamp)) is not None:
            return _ago(actor.now, parts)
        if match := re.fullmatch(RELATIVE_DAY, timestamp):
            day = _relative_day(actor, match[1])
            return datetime.combine(day, time.fromisoformat(match[2])).astimezone(UTC)
    except (OverflowError, ValueError):
        return EARLIEST
    return parse_time(timestamp)


def _ago(now: datetime, parts: Sequence[float]) -> datetime:
    """A duration points back, whatever its sign."""
    years, months, weeks, days, hours, minutes, seconds = parts
    whole_months = int(12 * years + months)
    days += 7 * weeks + 30 * (12 * years + months - whole_months)
    rest = timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
    sign = 1 if timedelta(days=30 * whole_months) + rest >= timedelta() else -1
    return datetime.combine(_months_before(now.date(), sign * whole_months), now.timetz()) - sign * rest


def _months_before(day: date, months: int) -> date:
    year, month = divmod(12 * day.year + day.month - 1 - months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def _relative_day(actor: Actor, keyword: str) -> date:
    today = actor.now.date()
    if keyword == "oneMonthAgo":
        return _months_before(today, 1)
    day = today - timedelta(days=7 if keyword == "oneWeekAgo" else 1)
    if keyword == "lastWorkingDay":
        working_days = WorkingDays(actor.world)
        while day not in working_days:
            day -= timedelta(days=1)
    return day


def forbidden(actor: Actor, timestamps: Sequence[str]) -> list[str]:
    """Those that need the Enterprise edition: all before the start of yesterday."""
    if actor.world.settings.enterprise:
        return []
    in_doubt = (each for each in timestamps if each != NOW and not each.startswith("oneDayAgo"))
    return [each for each in in_doubt if (actor.now.date() - moment_of(actor, each).date()).days > 1]


def refusal(forbidden: Sequence[str]) -> Text:
    return Text("Timestamps contain forbidden values: {values}", values=", ".join(forbidden))
