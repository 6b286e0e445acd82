"""Sizes, durations and times as people write them. A parser raises ValueError for what it cannot read."""

import re
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

from mockop.domain import iso
from mockop.scenario.problems import quote

AMOUNT = r"([0-9]{1,18}(?:\.[0-9]{1,30})?)"
BYTES_PER_UNIT = {"GiB": 2**30, "MiB": 2**20, "KiB": 2**10, "GB": 10**9, "MB": 10**6, "kB": 10**3, "B": 1}
SECONDS_PER_UNIT = {"w": 7 * 86400, "d": 86400, "h": 3600, "min": 60, "m": 60, "s": 1}
SPAN_PART = re.compile(rf"{AMOUNT} ?({'|'.join(SECONDS_PER_UNIT)}) *")
SPACE_BEFORE_OFFSET = re.compile(r"(?<=\d) (?=Z$|[-+]\d)")
NAMED_DAYS = {"now": 0, "today": 0, "yesterday": -1, "tomorrow": 1}


def parse_size(text: str) -> int:
    units = {unit.lower(): size for unit, size in BYTES_PER_UNIT.items()} | {"": 1, "bytes": 1}
    match = re.fullmatch(rf"{AMOUNT}\s*([a-z]*)", text.strip().lower().replace("_", ""))
    if not match or match[2] not in units or ("." in match[1] and units[match[2]] == 1):
        raise ValueError(f"expected a size such as 1024, 500 kB or 5 MiB, not {quote(text)}")
    return int(Decimal(match[1]) * units[match[2]])


def format_size(size: int) -> str | int:
    for unit, factor in BYTES_PER_UNIT.items():
        if size and factor > 1 and size % factor == 0:
            return f"{size // factor} {unit}"
    return size


def parse_duration(text: str) -> timedelta:
    """ISO 8601, or amounts with units such as `1d 4h`. A day has 24 hours in both."""
    sign, span = re.findall(r"^([-+]?) *(.*)", text.strip().lower(), re.DOTALL)[0]
    try:
        if span.startswith("p") and span[-1] not in "pt":
            length = iso.parse_duration(span.upper())
        elif span and len(span) < 100 and not SPAN_PART.sub("", span):
            parts = SPAN_PART.findall(span)
            length = timedelta(seconds=sum(float(amount) * SECONDS_PER_UNIT[unit] for amount, unit in parts))
        else:
            raise ValueError(text)
        return -length if sign == "-" else length
    except (ValueError, OverflowError):
        raise ValueError(f"expected a duration such as 2h, 1d 4h or PT2H30M, not {quote(text)}") from None


def parse_moment(text: str, now: datetime) -> datetime:
    """ISO 8601, or a time relative to `now` such as `-3d`."""
    try:
        return _relative(text, now) or iso.parse_time(SPACE_BEFORE_OFFSET.sub("", text.strip().upper()))
    except (ValueError, OverflowError):
        raise ValueError(f"expected a time such as 2026-12-20T09:00:00Z or -3d, not {quote(text)}") from None


def parse_day(text: str, now: datetime) -> date:
    try:
        moment = _relative(text, now)
        return moment.date() if moment else iso.parse_date(text.strip())
    except (ValueError, OverflowError):
        raise ValueError(f"expected a date such as 2026-12-20 or +5d, not {quote(text)}") from None


def format_moment(moment: datetime) -> str:
    digits = "milliseconds" if moment.microsecond else "seconds"
    if moment.microsecond % 1000:
        digits = "microseconds"
    return moment.astimezone(UTC).isoformat(timespec=digits).replace("+00:00", "Z")


def _relative(text: str, now: datetime) -> datetime | None:
    text = text.strip().lower()
    if text in NAMED_DAYS:
        return now + timedelta(days=NAMED_DAYS[text])
    if not text.startswith(("-", "+")):
        return None
    if match := re.fullmatch(r"([-+][0-9]{1,7}) ?wd", text):
        return _after_weekdays(now, int(match[1]))
    return now + parse_duration(text)


def _after_weekdays(moment: datetime, count: int) -> datetime:
    """Counts Monday to Friday. A weekend counts as the Monday after it."""
    weeks, weekday = divmod(min(moment.weekday(), 5) + count, 5)
    return moment + timedelta(weeks=weeks, days=weekday - moment.weekday())
