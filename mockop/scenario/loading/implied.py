"""Records that a scenario has without listing them."""

from mockop.model.records.people import BUILTIN_NAMES
from mockop.scenario.format.kinds import KINDS
from mockop.scenario.loading.rows import NUMBERED_LAST, Row, Rows
from mockop.scenario.problems import Place
from mockop.scenario.shapes.scalars import TRUTH
from mockop.scenario.text.nodes import each_item, entry_of


def add_implied(rows: Rows, place: Place) -> None:
    _add_users(rows, place)
    _add_memberships_through_groups(rows)
    _add_first_activities(rows)
    _add_views(rows)
    rows.number(*NUMBERED_LAST)


def _add_users(rows: Rows, place: Place) -> None:
    users = rows.of["users"]
    listed = {(row.text("builtin") or "").lower() for row in users}
    missing = [name for name in BUILTIN_NAMES if name not in listed]
    for name, id in zip(missing, rows.free_ids("users"), strict=False):
        users.append(Row(KINDS["users"], entry_of(place, id=id, builtin=name)))

    # A scenario that lists even the built-in users, as a dump does, has said it all.
    if missing and not any(TRUTH.get((row.text("admin") or "").lower()) for row in users):
        admin = next((row for row in users if (row.key or "").lower() == "admin"), None)
        if admin is None:
            users.append(Row(KINDS["users"], entry_of(place, login="admin", admin=True)))
            rows.number("users")
        else:
            admin.entry = entry_of(place, admin=True).overlaid(admin.entry)


def _add_memberships_through_groups(rows: Rows) -> None:
    """Also puts the memberships in the order of their ids: global ones, then project by project."""
    names = rows.names()
    members = {}
    for group in rows.of["groups"]:
        listed = each_item(group.entry.get("members"), group.entry.place)
        members[group.id] = [id for node, _ in listed if (id := names.get(("users",), node))]

    pairs = {
        row: (row.peek("principal", names), row.peek("project", names)) for row in rows.of["memberships"]
    }
    held = set(pairs.values())
    rank: dict[object, int] = {None: -1} | {row.id: rank for rank, row in enumerate(rows.of["projects"])}
    rows.of["memberships"] = []
    for row, (principal, project) in sorted(pairs.items(), key=lambda pair: rank.get(pair[1][1], 0)):
        rows.of["memberships"].append(row)
        if not isinstance(principal, int) or project not in rank:
            continue
        for user in members.get(principal, []):
            if (user, project) not in held:
                held.add((user, project))
                entry = entry_of(row.entry.place, principal=user, project=project)
                rows.of["memberships"].append(Row(row.kind, entry))


def _add_first_activities(rows: Rows) -> None:
    """Also puts each work package's activities in the order of their versions."""
    ordered = []
    for owner in rows.of["work_packages"]:
        history = [row for row in owner.nested if row.via == "history" and not row.replaced]
        ordered += history or [Row(KINDS["activities"], entry_of(owner.entry.place), owner, "history")]
        ordered += [row for row in owner.nested if row.via == "comments" and not row.replaced]
    rows.of["activities"] = list(dict.fromkeys([*ordered, *rows.of["activities"]]))


def _add_views(rows: Rows) -> None:
    names = rows.names()
    shown = {row.peek("query", names) for row in rows.of["views"]}
    for owner in sorted(rows.of["queries"], key=lambda row: row.id):
        if "views" not in owner.entry and owner.id not in shown:
            rows.of["views"].append(Row(KINDS["views"], entry_of(owner.entry.place), owner, "views"))
