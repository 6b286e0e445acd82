"""Deleting users and groups. What they leave behind goes to the built-in "Deleted user"."""

from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.errors import forbidden
from mockop.domain.people.inheritance import following, places_of
from mockop.model.record import Record
from mockop.model.records.people import Group, Principal, User
from mockop.model.records.work_packages import WorkPackage
from mockop.model.references import references_of
from mockop.model.table import R
from mockop.model.world import CUSTOMIZED, RECORD_TYPES, World

# What nobody inherits, by table and field. `World.delete` removes or unlinks it.
PERSONAL = {
    ("categories", "default_assignee"),
    ("faults", "user"),
    ("grids", "user"),
    ("jobs", "user"),
    ("memberships", "principal"),
    ("notifications", "recipient"),
    ("oauth_applications", "user"),
    ("oauth_codes", "user"),
    ("oauth_tokens", "user"),
    ("permissions", "user"),
    ("reactions", "user"),
    ("reminders", "creator"),
    ("sessions", "user"),
}


def may_delete(actor: Actor, user: User) -> bool:
    settings = actor.world.settings
    if user.id == actor.id:
        return settings.users_deletable_by_self and not actor.is_visitor
    return actor.is_admin and settings.users_deletable_by_admins


def delete_user(actor: Actor, user: User) -> None:
    if not may_delete(actor, user):
        if user.id == actor.id:
            raise forbidden("the setting users_deletable_by_self is off")
        actor.require_admin()
        raise forbidden("the setting users_deletable_by_admins is off")
    if user.builtin:
        return
    for query in actor.world.queries.where("user", user.id):
        if not query.public:
            actor.world.delete(query)
    _delete(actor.world, user)


def delete_group(actor: Actor, group: Group) -> None:
    actor.require_admin()
    with following(actor, group.members, places_of(actor.world, group)):
        _delete(actor.world, group)


def _delete(world: World, principal: Principal) -> None:
    succession = Succession(world, principal)
    succession.in_references()
    succession.in_custom_values()
    succession.in_history()
    world.delete(principal)


class Succession:
    """Puts "Deleted user" in the place of a user or group. No `updated_at` moves."""

    def __init__(self, world: World, principal: Principal) -> None:
        self.world = world
        self.leaver = principal
        self.heir_id = world.builtin_user("deleted").id
        self.custom_fields = world.custom_fields.where("format", "user")

    def in_references(self) -> None:
        for kind, record_type in RECORD_TYPES.items():
            for field in self._inherited_fields(record_type):
                for record in self.world.tables[kind].where(field, self.leaver.id):
                    if isinstance(record, WorkPackage):
                        record = record.replace(lock_version=record.lock_version + 1)
                    self.world.put(record.replace(**{field: self.heir_id}))

    def in_custom_values(self) -> None:
        for target in sorted({field.applies_to for field in self.custom_fields}):
            for record in self.world.tables[CUSTOMIZED[target]]:
                if (changed := self._with_custom_values(record)) != record:
                    self.world.put(changed)

    def in_history(self) -> None:
        fields = self._inherited_fields(WorkPackage)
        for activity in self.world.activities:
            state = self._with_custom_values(activity.state)
            if held := [field for field in fields if getattr(state, field) == self.leaver.id]:
                state = state.replace(**dict.fromkeys(held, self.heir_id))
            if self.leaver.id in state.watchers:
                state = state.replace(watchers=tuple(id for id in state.watchers if id != self.leaver.id))
            if state is not activity.state:
                self.world.put(activity.replace(state=state))

    def _inherited_fields(self, record_type: type[Record]) -> list[str]:
        return [
            reference.field
            for reference in references_of(record_type)
            if self.leaver.kind in reference.targets
            and not reference.many
            and (record_type.kind, reference.field) not in PERSONAL
        ]

    def _with_custom_values(self, record: R) -> R:
        values = getattr(record, "custom_fields", {})
        changed = {
            field.id: self._inherited(values[field.id]) for field in self.custom_fields if field.id in values
        }
        return record if changed.items() <= values.items() else record.replace(custom_fields=values | changed)

    def _inherited(self, value: Any) -> Any:
        if isinstance(value, tuple):
            return tuple(dict.fromkeys(map(self._inherited, value)))
        return self.heir_id if value == self.leaver.id else value
