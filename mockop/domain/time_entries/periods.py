"""When the work of an entry began and ended. An entry stores minutes since midnight."""

from datetime import UTC, date, datetime, time, timedelta, tzinfo

from mockop.domain.errors import violation
from mockop.domain.texts import Text
from mockop.model.records.time_entries import TimeEntry
from mockop.model.world import World

OTHER_DAY = "Date part of startTime ({start}) must be the same as the spentOn ({spent_on}) date."


def start_of(entry: TimeEntry) -> datetime | None:
    if entry.start_minute is None or not entry.spent_on:
        return None
    midnight = datetime.combine(entry.spent_on, time(), _zone(entry.time_zone))
    return _later(midnight, hours=entry.start_minute / 60)


def end_of(entry: TimeEntry, now: datetime) -> datetime | None:
    """A timer has run since it was created."""
    start = start_of(entry)
    hours = round((now - entry.created_at) / timedelta(hours=1), 2) if entry.ongoing else entry.hours
    return _later(start, hours) if start and hours is not None else None


def starting_at(world: World, entry: TimeEntry, start: datetime | None) -> TimeEntry:
    """The entry with this start, in the time zone of its user."""
    if start is None:
        return entry.replace(start_minute=None, time_zone=None)
    zone_name = _zone_name(world, entry)
    local = _local(start, zone_name)
    return entry.replace(start_minute=local.hour * 60 + local.minute, time_zone=zone_name)


def require_same_day(world: World, entry: TimeEntry, start: datetime, spent_on: date | None) -> None:
    day = _local(start, _zone_name(world, entry)).date()
    if day != spent_on:
        raise violation("start_time", Text(OTHER_DAY, start=day, spent_on=spent_on or ""))


def _zone_name(world: World, entry: TimeEntry) -> str | None:
    user = world.users.get(entry.user)
    return user.preferences.time_zone if user else None


def _zone(name: str | None) -> tzinfo:
    from zoneinfo import ZoneInfo

    try:
        return ZoneInfo(name) if name else UTC
    except (KeyError, ValueError, OSError):
        return UTC


def _local(moment: datetime, zone_name: str | None) -> datetime:
    try:
        return moment.astimezone(_zone(zone_name))
    except OverflowError:
        return moment


def _later(moment: datetime, hours: float) -> datetime | None:
    """In UTC. None beyond the ends of the calendar."""
    try:
        return (moment + timedelta(seconds=round(hours * 3600))).astimezone(UTC)
    except OverflowError:
        return None
