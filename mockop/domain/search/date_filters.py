"""Filters over dates and times. Every operator stands for a range, with both ends included."""

import re
from collections.abc import Sequence
from datetime import UTC, date, datetime, timedelta
from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.iso import parse_time
from mockop.domain.search.filters import Filter, T, Test, all_parse
from mockop.domain.violations import NOT_AN_INTEGER
from mockop.model.records.queries import Condition

ABSOLUTE = ("=d", "<>d")


class DateFilter(Filter[T]):
    operators: Sequence[str] = ("<t+", ">t+", "t+", "t", "w", ">t-", "<t-", "t-", "=d", "<>d", "!*")
    value_type = "Date"
    complaint = "is not a valid date."

    def value_faults(self, symbol: str, values: Sequence[str]) -> list[str]:
        if symbol not in self.operators:
            return []
        if symbol in ABSOLUTE:
            return [] if all_parse(_as_written, values) else [self.complaint]
        return [] if all_parse(int, values) else [NOT_AN_INTEGER]

    def blank_faults(self, condition: Condition) -> list[str]:
        symbol = condition.operator
        return [] if symbol in ABSOLUTE else self.value_faults(symbol, condition.values)

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        if symbol in ABSOLUTE:
            first, last = date_range(symbol, values)
            return lambda day: _within(day, first, last)
        today = actor.now.date()
        start, end = _days_from_today(actor, symbol, values)
        return lambda day: day is not None and _within((day - today).days, start, end)


class TimeFilter(DateFilter[T]):
    operators = (">t-", "<t-", "t-", "t", "w", "=d", "<>d")
    value_type = "DateTime"
    complaint = "is not a valid date time."

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        if symbol not in ABSOLUTE:
            on_day = super().comparison(actor, symbol, values)
            return lambda moment: on_day(moment.date())
        first, last = _ends(symbol, values)
        if symbol == "=d":
            return lambda moment: timedelta() <= moment - first <= timedelta(days=1)
        return lambda moment: _within(moment, first, last)


def date_range(symbol: str, values: Sequence[str]) -> tuple[date | None, date | None]:
    first, last = _ends(symbol, values)
    return first and first.date(), last and last.date()


def _ends(symbol: str, values: Sequence[str]) -> tuple[datetime | None, datetime | None]:
    moments = [_as_written(value) if value.strip() else None for value in (*values, "")]
    if symbol == "=d":
        moment = next(filter(None, moments))
        return moment, moment
    return moments[0], moments[1]


def _as_written(text: str) -> datetime:
    """It keeps its offset, so that its date is the one in the text. The day may also come first."""
    text = text.strip()
    if match := re.fullmatch(r"([0-9]{1,2})[./-]([0-9]{1,2})[./-]([0-9]{4})", text):
        return datetime(int(match[3]), int(match[2]), int(match[1]), tzinfo=UTC)
    if match := re.fullmatch(r"([0-9]{4})[./-]([0-9]{1,2})[./-]([0-9]{1,2})", text):
        return datetime(int(match[1]), int(match[2]), int(match[3]), tzinfo=UTC)
    return parse_time(text).astimezone(datetime.fromisoformat(text).tzinfo or UTC)


def _days_from_today(actor: Actor, symbol: str, values: Sequence[str]) -> tuple[int | None, int | None]:
    if symbol == "w":
        into_week = _days_into_week(actor.now.date(), actor.user.language)
        return -into_week, 7 - into_week
    days = 0 if symbol == "t" else int(next(value for value in values if value.strip()))
    ranges = {
        "t": (0, 0),
        "t+": (days, days),
        "<t+": (0, days),
        ">t+": (days, None),
        "t-": (-days, -days),
        ">t-": (-days, 0),
        "<t-": (None, -days),
    }
    return ranges[symbol]


def _days_into_week(day: date, language: str) -> int:
    return day.weekday() if language == "de" else day.isoweekday() % 7


def _within(value: Any, first: Any, last: Any) -> bool:
    return value is not None and (first is None or first <= value) and (last is None or value <= last)
