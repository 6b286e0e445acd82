"""Changing a user's preferences."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

import msgspec

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Changes, Format
from mockop.domain.errors import forbidden
from mockop.domain.people import time_zones
from mockop.domain.violations import BLANK, DOES_NOT_EXIST, INVALID, NOT_ALLOWED, Violations, sentence
from mockop.model.records.people import User
from mockop.model.records.preferences import DailyReminders, NotificationSetting, PauseReminders, Preferences
from mockop.model.world import World

TIME_ZONE = Attribute("timeZone", "Time zone", field="time_zone")
WARN_ON_LEAVING = Attribute(
    "warnOnLeavingUnsaved", "Warn on leaving unsaved", Format.BOOLEAN, "warn_on_leaving_unsaved"
)
AUTO_HIDE_POPUPS = Attribute("autoHidePopups", "Auto hide popups", Format.BOOLEAN, "auto_hide_popups")
WORKDAYS = Attribute("workdays", "Working days", field="workdays")
DAILY_REMINDERS = Attribute("dailyReminders", "Daily reminders", field="daily_reminders")
IMMEDIATE_REMINDERS = Attribute("immediateReminders", "Immediate reminders", field="immediate_reminders")
PAUSE_REMINDERS = Attribute("pauseReminders", "Pause reminders", field="pause_reminders")
NOTIFICATIONS = Attribute("notificationSettings", "Notification settings", field="notifications")

SIMPLE = [TIME_ZONE, WARN_ON_LEAVING, AUTO_HIDE_POPUPS]
STRUCTURED = [IMMEDIATE_REMINDERS, DAILY_REMINDERS, WORKDAYS, PAUSE_REMINDERS]
REQUIRED_PARTS = {
    DAILY_REMINDERS: ("enabled", "times"),
    IMMEDIATE_REMINDERS: ("mentioned",),
    PAUSE_REMINDERS: ("enabled",),
}
# These are sent by mail only, and a single project cannot have its own choice of them.
GLOBAL_FLAGS = (
    "news_added",
    "news_commented",
    "document_added",
    "forum_messages",
    "wiki_page_added",
    "wiki_page_updated",
    "membership_added",
    "membership_updated",
)
FULL_HOUR = r"([01][0-9]|2[0-3]):00(:00\+00:00)?"


def require_access(actor: Actor, user: User) -> None:
    if user.id != actor.id:
        actor.require_globally("manage_user")


def update(actor: Actor, user: User, changes: Changes) -> User:
    """Each value is plain data, with the names that a scenario would use."""
    if user.builtin:
        raise forbidden(f"{user.name} is built in")
    violations = Violations()
    fields: dict[str, Any] = {}
    for attribute, data in changes.items():
        value = _converted(attribute, data)
        if part := _missing_part(attribute, data):
            violations.add(attribute, "needs to have the property '{name}' set.", name=part)
        elif value is None:
            violations.add(attribute, INVALID)
        else:
            fields[str(attribute.field)] = _checked(actor.world, attribute, value, violations)
    violations.raise_any()
    return actor.world.put(user.replace(preferences=user.preferences.replace(**fields)))


def _missing_part(attribute: Attribute, data: Any) -> str | None:
    required = REQUIRED_PARTS.get(attribute, ()) if isinstance(data, Mapping) else ()
    return next((part for part in required if part not in data), None)


def _converted(attribute: Attribute, data: Any) -> Any:
    """None for data of the wrong shape. No data at all gives the default."""
    if data in (None, ""):
        return attribute.of(Preferences())
    if attribute == IMMEDIATE_REMINDERS and isinstance(data, Mapping):
        # What is left out is gone, and does not take its default.
        data = {"personal_reminder": None, **data}
    try:
        return attribute.of(msgspec.convert({attribute.field: data}, Preferences))
    except msgspec.ValidationError:
        return None


def _checked(world: World, attribute: Attribute, value: Any, violations: Violations) -> Any:
    """The value as it is stored."""
    if attribute == DAILY_REMINDERS:
        return _checked_times(value, violations)
    if attribute == PAUSE_REMINDERS:
        return _checked_pause(value, violations)
    if attribute == TIME_ZONE and not time_zones.is_offered(value):
        violations.add(TIME_ZONE, NOT_ALLOWED)
    if attribute == WORKDAYS and _has_duplicates(value):
        violations.add(WORKDAYS, INVALID)
    if attribute == NOTIFICATIONS:
        _check_notifications(world, value, violations)
    return value


def _checked_times(reminders: DailyReminders, violations: Violations) -> DailyReminders:
    if not all(re.fullmatch(FULL_HOUR, time) for time in reminders.times):
        violations.add(DAILY_REMINDERS, "can only be configured to be delivered at a full hour.")
    return reminders.replace(times=tuple(time[: len("08:00")] for time in reminders.times))


def _checked_pause(pause: PauseReminders, violations: Violations) -> PauseReminders:
    first, last = pause.first_day, pause.last_day or pause.first_day
    if pause.enabled:
        if first is None or last is None:
            violations.add(PAUSE_REMINDERS, BLANK)
        elif last < first:
            violations.add(PAUSE_REMINDERS, "can only be a valid date range.")
    return pause.replace(last_day=last)


def _check_notifications(
    world: World, settings: tuple[NotificationSetting, ...], violations: Violations
) -> None:
    of_projects = [setting for setting in settings if setting.project is not None]
    if len(settings) - len(of_projects) > 1:
        violations.add_message(NOTIFICATIONS.name, "There must only be one global notification setting.")
    if any(getattr(setting, flag) for setting in of_projects for flag in GLOBAL_FLAGS):
        violations.add_message(
            NOTIFICATIONS.name, "The email notification settings can only be set globally."
        )
    if _has_duplicates(setting.project for setting in of_projects):
        violations.add(NOTIFICATIONS, INVALID)
    if any(setting.project not in world.projects for setting in of_projects):
        violations.add_message(NOTIFICATIONS.name, sentence("Project", DOES_NOT_EXIST))


def _has_duplicates(values: Iterable[object]) -> bool:
    listed = list(values)
    return len(set(listed)) < len(listed)
