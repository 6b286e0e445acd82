from datetime import date

from mockop.model.fields import ProjectId
from mockop.model.record import Value
from mockop.model.settings import Weekday


class NotificationSetting(Value, frozen=True, kw_only=True):
    """What a user wants to hear of: in one project, or wherever they have no such entry."""

    project: ProjectId | None = None
    watched: bool = True
    assignee: bool = True
    responsible: bool = True
    mentioned: bool = True
    shared: bool = True
    work_package_created: bool = False
    work_package_commented: bool = False
    work_package_processed: bool = False
    work_package_prioritized: bool = False
    work_package_scheduled: bool = False
    news_added: bool = False
    news_commented: bool = False
    document_added: bool = False
    forum_messages: bool = False
    wiki_page_added: bool = False
    wiki_page_updated: bool = False
    membership_added: bool = False
    membership_updated: bool = False


class DailyReminders(Value, frozen=True, kw_only=True):
    enabled: bool = True
    times: tuple[str, ...] = ("08:00",)


class ImmediateReminders(Value, frozen=True, kw_only=True):
    mentioned: bool = True
    personal_reminder: bool | None = True


class PauseReminders(Value, frozen=True, kw_only=True):
    enabled: bool = False
    first_day: date | None = None
    last_day: date | None = None


class Preferences(Value, frozen=True, kw_only=True):
    time_zone: str = "Etc/UTC"
    warn_on_leaving_unsaved: bool = True
    auto_hide_popups: bool = True
    workdays: tuple[Weekday, ...] = (1, 2, 3, 4, 5)
    daily_reminders: DailyReminders = DailyReminders()
    immediate_reminders: ImmediateReminders = ImmediateReminders()
    pause_reminders: PauseReminders = PauseReminders()
    notifications: tuple[NotificationSetting, ...] = (NotificationSetting(),)
