"""What is particular to each kind of record in a scenario. A kind that is not listed here still works."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from msgspec import NODEFAULT

from mockop.model.world import RECORD_TYPES
from mockop.scenario.format import defaults, shorthands
from mockop.scenario.shapes import links
from mockop.scenario.shapes.structs import Key, keys_of


class Nest(NamedTuple):
    """Records that are listed inside another one."""

    kind: str
    # Their field that points back at it.
    link: str
    # The field that a bare value in the list stands for.
    short: str | None = None


class Kind:
    def __init__(
        self,
        name: str,
        *,
        noun: str | None = None,
        key: str | None = None,
        aliases: tuple[str, ...] = (),
        scope: str | None = None,
        identity: tuple[str, ...] = (),
        unique: tuple[str, ...] = (),
        one_of: tuple[str, ...] = (),
        nests: Mapping[str, Nest] | None = None,
        shorthand: shorthands.Shorthand | None = None,
    ) -> None:
        self.name = name
        self.record_type = RECORD_TYPES[name]
        self.noun = noun or name.removesuffix("s").replace("_", " ")
        # References use the natural key, or an alias where that is unambiguous.
        self.key = key
        self.aliases = aliases
        # The field that a bare value in the top-level list stands for.
        self.short = one_of[0] if key and one_of else key
        # The field whose value divides these records into lists of their own.
        self.scope = scope
        # The fields that no two records share all of.
        self.identity = identity or tuple(field for field in (key, scope) if key and field)
        self.unique = unique
        self._one_of = one_of
        self.nests = nests or {}
        self.shorthand = shorthand or shorthands.Shorthand()

    @cached_property
    def fields(self) -> dict[str, Key]:
        """The record's fields, by their key. The id and the name come first."""
        keys = keys_of(self.record_type, may_dangle=False) | {"id": Key("id", links.ID)}
        first = [name for name in ("id", self.key, *self.aliases) if name]
        last = [name for name in ("created_at", "updated_at") if name in keys]
        return {name: keys[name] for name in [*first, *(name for name in keys if name not in last), *last]}

    @cached_property
    def keys(self) -> dict[str, Key]:
        return self.fields | self.shorthand.keys

    @cached_property
    def defaults(self) -> defaults.Defaults:
        common = {field: default for field, default in defaults.COMMON.items() if field in self.required}
        return common | defaults.BY_KIND.get(self.name, {})

    @cached_property
    def key_of(self) -> dict[str, str]:
        return {key.field: name for name, key in self.fields.items()}

    @cached_property
    def required(self) -> set[str]:
        """The fields that the record's class has no default for."""
        return {key.field for key in self.fields.values() if key.default is NODEFAULT}

    @cached_property
    def needs(self) -> list[tuple[str, ...]]:
        """Of each of these groups of fields, a scenario must give one."""
        alone: list[tuple[str, ...]] = [(field,) for field in sorted(self.required - {"id", *self.defaults})]
        return [*alone, self._one_of] if self._one_of else alone


ATTACHMENTS = {"attachments": Nest("attachments", "container", short="file")}
GLOBAL_ROLES = {"global_roles": Nest("memberships", "principal")}

_PARTICULAR = [
    Kind("roles", key="name", unique=("builtin",)),
    Kind("statuses", noun="status", key="name"),
    Kind("types", key="name"),
    Kind("priorities", noun="priority", key="name"),
    Kind("time_entry_activities", noun="time entry activity", key="name"),
    Kind("project_phase_definitions", key="name"),
    Kind("non_working_days", identity=("date",)),
    Kind(
        "custom_fields",
        key="name",
        scope="applies_to",
        nests={"options": Nest("custom_options", "custom_field", short="value")},
    ),
    Kind("custom_options", noun="option", key="value", scope="custom_field"),
    Kind(
        "users",
        key="login",
        aliases=("email",),
        unique=("api_key", "builtin"),
        one_of=("login", "builtin"),
        nests=GLOBAL_ROLES,
    ),
    Kind("groups", key="name", nests=GLOBAL_ROLES),
    Kind(
        "projects",
        key="identifier",
        aliases=("name",),
        one_of=("name", "identifier"),
        nests={
            "members": Nest("memberships", "project"),
            "categories": Nest("categories", "project", short="name"),
            "versions": Nest("versions", "project", short="name"),
        },
    ),
    Kind("memberships", identity=("principal", "project")),
    Kind("categories", noun="category", key="name", scope="project"),
    Kind("versions", key="name", scope="project"),
    Kind("storages", key="name", nests={"projects": Nest("project_storages", "storage", short="project")}),
    Kind("project_storages", identity=("storage", "project")),
    Kind(
        "work_packages",
        aliases=("subject",),
        scope="project",
        nests={
            **ATTACHMENTS,
            "file_links": Nest("file_links", "work_package", short="name"),
            "history": Nest("activities", "work_package"),
            "comments": Nest("activities", "work_package", short="text"),
        },
        shorthand=shorthands.Schedule(),
    ),
    Kind("relations", identity=("source", "target"), shorthand=shorthands.Direction()),
    Kind(
        "activities",
        noun="activity",
        scope="work_package",
        nests={**ATTACHMENTS, "reactions": Nest("reactions", "activity", short="reaction")},
        shorthand=shorthands.PastState(),
    ),
    Kind("reactions", identity=("activity", "user", "reaction")),
    Kind("attachments", shorthand=shorthands.FileContent()),
    Kind("time_entries", noun="time entry", one_of=("project", "work_package")),
    Kind("queries", noun="query", aliases=("name",), nests={"views": Nest("views", "query", short="type")}),
    Kind("news", noun="news item"),
    Kind("wiki_pages", aliases=("title",), nests=ATTACHMENTS),
    Kind("documents", aliases=("title",), nests=ATTACHMENTS),
    Kind("posts", aliases=("subject",), nests=ATTACHMENTS),
    Kind("grids", nests={"widgets": Nest("widgets", "grid"), **ATTACHMENTS}),
    Kind(
        "oauth_applications",
        noun="OAuth application",
        key="name",
        aliases=("client_id",),
        unique=("client_id",),
        one_of=("name", "client_id"),
    ),
    Kind("webhooks", key="name"),
    Kind("permissions", noun="switch"),
]

KINDS = {name: Kind(name) for name in RECORD_TYPES} | {kind.name: kind for kind in _PARTICULAR}


def noun_of(kind: str) -> str:
    return KINDS[kind].noun
