"""What a record has where a scenario says nothing.

A default that is a constant stands in the record's class. Those here depend on something else. They are
worked out in the order listed, and see the records of the kinds that were built before.
"""

import hashlib
import re
from collections.abc import Callable, Iterable
from datetime import date, datetime
from functools import cached_property, lru_cache
from typing import Any

from mockop.domain.attachments import content_types
from mockop.domain.projects.naming import derive_identifier
from mockop.model.record import Address
from mockop.model.records.activities import FileNote
from mockop.model.records.people import BUILTIN_NAMES
from mockop.model.world import World
from mockop.scenario.format.derived import Derived
from mockop.scenario.shapes.names import Names


class Facts:
    """What defaults know of the whole scenario."""

    def __init__(self, world: World, names: Names, created_at: datetime) -> None:
        self.world = world
        self.names = names
        self.created_at = created_at
        # The time of each work package's last activity.
        self.last_activity: dict[int, datetime] = {}

    @cached_property
    def derived(self) -> Derived:
        return Derived(self.world)

    @cached_property
    def admin(self) -> int:
        return first_admin(self.world)


def first_admin(world: World) -> int:
    """Who acts where a scenario names nobody."""
    admin = world.users.find(lambda user: user.admin and not user.builtin)
    return (admin or world.builtin_user("system")).id


class Draft(dict[str, Any]):
    """The fields of a record so far. A default raises LookupError if there is nothing to fall back on."""

    __slots__ = ("facts", "number", "world")

    def __init__(self, values: dict[str, Any], facts: Facts, number: int) -> None:
        super().__init__(values)
        self.facts = facts
        self.world = facts.world
        # Its place in its list, from 1.
        self.number = number

    def at(self, kind: str, field: str) -> Any:
        return self.world.tables[kind][self[field]]

    def all_of(self, kind: str) -> tuple[int, ...]:
        return tuple(sorted(self.facts.names.directory(kind).by_id))


Defaults = dict[str, Callable[[Draft], Any]]


@lru_cache(maxsize=256)
def slug(name: str) -> str:
    """The identifier that the API would give a first project of this name, but never digits alone."""
    identifier = derive_identifier(World(), name)
    return f"project-{identifier}" if identifier.isdigit() else identifier


def _admin(draft: Draft) -> int:
    return draft.facts.admin


def _marked_default(kind: str) -> Callable[[Draft], int]:
    def default(draft: Draft) -> int:
        table = draft.world.tables[kind]
        return int((table.where("default", True) or list(table))[0].id)

    return default


def _login_words(user: Draft) -> list[str]:
    words = re.split(r"[\s._-]+", user["login"].partition("@")[0])
    return [word[0].upper() + word[1:] for word in words if word] or ["User"]


def _last_name(user: Draft) -> str:
    if builtin := user.get("builtin"):
        return "" if builtin == "deleted" else BUILTIN_NAMES[builtin]
    return " ".join(_login_words(user)[1:]) or "User"


def _email(user: Draft) -> str:
    login = "-".join(user["login"].split())
    return login if not login or "@" in login else f"{login}@example.com"


def _builtin_login(user: Draft) -> str:
    if not user.get("builtin"):
        raise KeyError("login")
    return ""


def _first_type(work_package: Draft) -> int:
    enabled = work_package.at("projects", "project").types
    return int((enabled or work_package.all_of("types"))[0])


def _default_types(project: Draft) -> tuple[int, ...]:
    marked = tuple(type.id for type in project.world.types.where("default", True))
    return marked or project.all_of("types")


def _last_change(work_package: Draft) -> datetime:
    created_at: datetime = work_package["created_at"]
    return max(created_at, work_package.facts.last_activity.get(work_package["id"], created_at))


def _activity_time(activity: Draft) -> datetime:
    created_at: datetime = activity.at("work_packages", "work_package").created_at
    return created_at if activity.number == 1 else max(created_at, activity.facts.created_at)


def _attached(activity: Draft) -> tuple[FileNote, ...]:
    files = activity.world.attachments.where("container", Address("work_packages", activity["work_package"]))
    return tuple([FileNote(id=file.id, name=file.name) for file in files])


def _linked(activity: Draft) -> tuple[FileNote, ...]:
    world = activity.world
    links = world.file_links.where("work_package", activity["work_package"])
    return tuple(
        FileNote(id=link.id, name=link.name, storage=world.storages[link.storage].name) for link in links
    )


def _state(activity: Draft) -> Any:
    work_package = activity.at("work_packages", "work_package")
    return work_package.replace(**activity["changes"]) if "changes" in activity else work_package


def _container(attachment: Draft) -> Any:
    return attachment.world.at(attachment["container"]) if attachment.get("container") else None


def _attachment_time(attachment: Draft) -> datetime:
    container = _container(attachment)
    follows_container = container and container.kind in ("work_packages", "activities")
    return container.created_at if follows_container else attachment.facts.created_at


def _of_work_package(field: str, otherwise: Callable[[Draft], Any]) -> Callable[[Draft], Any]:
    def default(draft: Draft) -> Any:
        work_package = draft.world.work_packages.get(draft.get("work_package"))
        return getattr(work_package, field) if work_package else otherwise(draft)

    return default


def _all_for(kind: str, targets: Iterable[str]) -> Callable[[Draft], tuple[int, ...]]:
    return lambda field: field.all_of(kind) if field.get("applies_to", "work_package") in targets else ()


def _derived(name: str) -> Callable[[Draft], Any]:
    derive = getattr(Derived, name)
    return lambda work_package: derive(work_package.facts.derived, work_package)


def _day(draft: Draft) -> date:
    created_at: datetime = draft["created_at"]
    return created_at.date()


# For every kind whose class requires such a field.
COMMON: Defaults = {
    "position": lambda draft: draft.number,
    "author": _admin,
    "creator": _admin,
    "created_at": lambda draft: draft.facts.created_at,
    "updated_at": lambda draft: draft["created_at"],
}

BY_KIND: dict[str, Defaults] = {
    "types": {"statuses": lambda type: type.all_of("statuses")},
    "non_working_days": {"name": lambda _: "Holiday"},
    "custom_fields": {
        "types": _all_for("types", ["work_package"]),
        "projects": _all_for("projects", ["work_package", "project"]),
    },
    "users": {
        "login": _builtin_login,
        "first_name": lambda user: "" if user.get("builtin") else _login_words(user)[0],
        "last_name": _last_name,
        "email": _email,
        "status": lambda user: "locked" if user.get("builtin") == "deleted" else "active",
        "language": lambda user: "" if user.get("builtin") else "en",
        "api_key": lambda user: None if user.get("builtin") else f"{user['login']}-key",
        "password": lambda user: None if user.get("builtin") else f"{user['login']}-password",
    },
    "projects": {
        "name": lambda project: re.sub("[-_]", " ", project["identifier"]).capitalize(),
        "identifier": lambda project: slug(project["name"]),
        "modules": lambda project: project.world.settings.default_modules,
        "types": _default_types,
    },
    "storages": {"host": lambda storage: f"http://storage-{storage['id']}.invalid/"},
    "work_packages": {
        "updated_at": _last_change,
        "type": _first_type,
        "status": _marked_default("statuses"),
        "priority": _marked_default("priorities"),
        **{field: _derived(field) for field in Derived.FIELDS},
    },
    "activities": {
        "version": lambda activity: activity.number,
        "author": lambda activity: activity.at("work_packages", "work_package").author,
        "created_at": _activity_time,
        "state": _state,
        "attached": _attached,
        "linked": _linked,
    },
    "reactions": {
        "user": _admin,
        "created_at": lambda reaction: reaction.at("activities", "activity").created_at,
    },
    "attachments": {
        "author": lambda attachment: getattr(_container(attachment), "author", attachment.facts.admin),
        "created_at": _attachment_time,
        "content": lambda _: b"",
        "content_type": lambda attachment: content_types.detect(attachment["content"], attachment["name"]),
        "digest": lambda attachment: hashlib.md5(attachment["content"], usedforsecurity=False).hexdigest(),
    },
    "file_links": {
        "storage": lambda link: link.all_of("storages")[0],
        "created_at": _of_work_package("created_at", COMMON["created_at"]),
        "origin_id": lambda link: str(link["id"]),
    },
    "time_entries": {
        "project": _of_work_package("project", lambda entry: entry["project"]),
        "user": _admin,
        "spent_on": _day,
    },
    "queries": {"user": _admin},
    "grids": {"rows": lambda _: 2, "columns": lambda _: 2},
    "oauth_applications": {
        "name": lambda application: application["client_id"],
        "client_id": lambda application: slug(application["name"]),
        "client_secret": lambda app: f"{app['client_id']}-secret" if app.get("confidential", True) else None,
    },
    "webhooks": {"name": lambda webhook: f"Webhook {webhook['id']}"},
}
