"""Everything that one fake OpenProject holds."""

import copy
from typing import Self, get_args

from mockop.model.clock import Clock
from mockop.model.record import Record
from mockop.model.records.access import Membership, Role, Switch
from mockop.model.records.activities import Activity, Reaction
from mockop.model.records.catalogue import (
    NonWorkingDay,
    PhaseDefinition,
    Priority,
    Status,
    TimeEntryActivity,
    WorkPackageType,
)
from mockop.model.records.content import Document, News, Post, WikiPage
from mockop.model.records.credentials import OAuthApplication, OAuthCode, OAuthToken, Session
from mockop.model.records.custom_fields import CustomField, CustomOption
from mockop.model.records.faults import Fault
from mockop.model.records.files import Attachment, FileLink, ProjectStorage, Storage
from mockop.model.records.grids import Grid, Widget
from mockop.model.records.notifications import Notification, Reminder
from mockop.model.records.people import BuiltinUser, Group, Principal, User
from mockop.model.records.projects import Category, Job, Project, Version
from mockop.model.records.queries import Query, View
from mockop.model.records.time_entries import TimeEntry
from mockop.model.records.webhooks import Webhook
from mockop.model.records.work_packages import Relation, WorkPackage
from mockop.model.references import references_of
from mockop.model.settings import Settings
from mockop.model.store import Store
from mockop.model.table import Table

# The format of the custom fields that point into a table, and the tables that hold custom values.
CUSTOM_FORMATS = {"users": "user", "groups": "user", "versions": "version"}
CUSTOMIZED = {
    "work_package": "work_packages",
    "project": "projects",
    "user": "users",
    "time_entry": "time_entries",
}


class World(Store):
    roles: Table[Role]
    statuses: Table[Status]
    types: Table[WorkPackageType]
    priorities: Table[Priority]
    time_entry_activities: Table[TimeEntryActivity]
    project_phase_definitions: Table[PhaseDefinition]
    non_working_days: Table[NonWorkingDay]
    custom_fields: Table[CustomField]
    custom_options: Table[CustomOption]
    users: Table[User]
    groups: Table[Group]
    projects: Table[Project]
    memberships: Table[Membership]
    categories: Table[Category]
    versions: Table[Version]
    storages: Table[Storage]
    project_storages: Table[ProjectStorage]
    work_packages: Table[WorkPackage]
    relations: Table[Relation]
    activities: Table[Activity]
    reactions: Table[Reaction]
    attachments: Table[Attachment]
    file_links: Table[FileLink]
    time_entries: Table[TimeEntry]
    queries: Table[Query]
    views: Table[View]
    news: Table[News]
    wiki_pages: Table[WikiPage]
    documents: Table[Document]
    posts: Table[Post]
    grids: Table[Grid]
    widgets: Table[Widget]
    notifications: Table[Notification]
    reminders: Table[Reminder]
    jobs: Table[Job]
    sessions: Table[Session]
    oauth_applications: Table[OAuthApplication]
    oauth_codes: Table[OAuthCode]
    oauth_tokens: Table[OAuthToken]
    webhooks: Table[Webhook]
    permissions: Table[Switch]
    faults: Table[Fault]

    def __init__(self) -> None:
        super().__init__(RECORD_TYPES)
        self.settings = Settings()
        self.clock = Clock()
        # By how many bytes of text and files the API's writes have grown it.
        self.growth = 0

    def configure(self, settings: Settings) -> None:
        self.settings = settings
        self.revision += 1
        self.forget_memos()

    def fork(self) -> Self:
        twin = super().fork()
        twin.clock = copy.copy(self.clock)
        return twin

    def principal(self, id: int | None) -> Principal | None:
        return self.users.get(id) or self.groups.get(id)

    def builtin_user(self, name: BuiltinUser) -> User:
        return self.users.where("builtin", name)[0]

    def delete(self, record: Record) -> None:
        """Remove a record with all that cannot outlive it, and unlink whatever else refers to it."""
        doomed = [record]
        while doomed:
            record = doomed.pop()
            if self.at(record.address) is not None:
                self.remove(record)
                doomed += self.attachments.where("container", record.address)
                doomed += self._unlink(record)
                self._clear_custom_values(record)
                self._clear_notification_settings(record)

    def _unlink(self, target: Record) -> list[Record]:
        """Clear the optional references to a record, and return the records that need it."""
        owned: list[Record] = []
        for kind, record_type in RECORD_TYPES.items():
            for field, targets, many, is_owned in references_of(record_type):
                holders = self.tables[kind].where(field, target.id) if target.kind in targets else []
                if is_owned:
                    owned += holders
                    continue
                for holder in holders:
                    rest = tuple(id for id in getattr(holder, field) if id != target.id) if many else None
                    self.put(holder.replace(**{field: rest}))
        return owned

    def _clear_custom_values(self, target: Record) -> None:
        format = CUSTOM_FORMATS.get(target.kind)
        for field in self.custom_fields.where("format", format) if format else []:
            for holder in self.tables[CUSTOMIZED[field.applies_to]]:
                value = holder.custom_fields.get(field.id)
                ids = value if isinstance(value, tuple) else (value,)
                if target.id in ids:
                    values = holder.custom_fields | {field.id: tuple(id for id in ids if id != target.id)}
                    kept = {id: value for id, value in values.items() if value != ()}
                    self.put(holder.replace(custom_fields=kept))

    def _clear_notification_settings(self, target: Record) -> None:
        for user in self.users if isinstance(target, Project) else []:
            kept = tuple(entry for entry in user.preferences.notifications if entry.project != target.id)
            if kept != user.preferences.notifications:
                self.put(user.replace(preferences=user.preferences.replace(notifications=kept)))


RECORD_TYPES: dict[str, type[Record]] = {
    kind: get_args(table)[0] for kind, table in World.__annotations__.items()
}
