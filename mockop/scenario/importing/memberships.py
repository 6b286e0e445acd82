"""Roles and memberships. The API shows no role's permissions, so the stock roles stand in."""

from collections import defaultdict
from collections.abc import Sequence

from mockop.scenario.importing.harvest import BY_ID, Harvest
from mockop.scenario.importing.people import Directory
from mockop.scenario.importing.projects import tracks_work
from mockop.scenario.importing.resource import Resource
from mockop.scenario.shapes.base import Values

# The stock role that comes closest to someone who may do this. The first match counts.
STAND_INS = {
    "memberships/create": "Project admin",
    "work_packages/update": "Member",
    "work_packages/read": "Reader",
}


def _where(**values: object) -> list[Values]:
    return [{name: {"operator": "=", "values": [str(value)]}} for name, value in values.items()]


async def read_memberships(harvest: Harvest, directory: Directory) -> None:
    await _read_roles(harvest)
    memberships = await harvest.list("/memberships", "memberships", sortBy=BY_ID)
    # A scenario has one for each principal and project, so the oldest is kept.
    oldest = {(each.id_of("principal"), each.id_of("project")): each for each in reversed(memberships)}
    for (_, project), each in oldest.items():
        if project in harvest.tables["projects"] or (project is None and not harvest.wishes.projects):
            _add_membership(harvest, each, project)
    await _guess_permissions(harvest, directory)
    _drop_inherited_roles(harvest, directory)

    listed = {membership["project"] for membership in harvest.tables["memberships"].values()}
    for id, entry in harvest.tables["projects"].items():
        if id not in listed and not entry["archived"] and not harvest.me.get("admin"):
            await _guess_members(harvest, id)

    # Visitors and non-members need their roles, which a server may hide or call by other names.
    for role in harvest.stock["roles"]:
        if "builtin" in role or role["name"] == harvest.settings["new_project_role"]:
            _stock_role(harvest, role["name"])


async def _read_roles(harvest: Harvest) -> None:
    stock = {role["name"]: role for role in harvest.stock["roles"]}
    roles = await harvest.list("/roles", "roles")
    grantable = await harvest.remote.list("/roles", filters=_where(grantable="t")) or []
    global_ones = await harvest.remote.list("/roles", filters=_where(unit="system")) or []
    for role in roles:
        entry = role.pick("id", "name") | {"global": role.id in {each.id for each in global_ones}}
        namesake = stock.get(role["name"], {})
        is_builtin = role.id not in {each.id for each in grantable}
        if namesake and ("builtin" in namesake) == is_builtin:
            harvest.add("roles", namesake | entry)
        elif not is_builtin:
            harvest.add("roles", entry)


def _add_membership(harvest: Harvest, membership: Resource, project: int | None) -> None:
    roles = []
    for link in membership.links("roles"):
        entry = {"id": link.id, "name": link.title or f"Role {link.id}", "global": project is None}
        role = harvest.tables["roles"].setdefault(link.id, entry)
        if role["global"] == (project is None):
            roles.append(link.id)
    principal = harvest.person(membership.link("principal"))
    harvest.add(
        "memberships", membership.dated() | {"principal": principal, "project": project, "roles": roles}
    )


async def _guess_permissions(harvest: Harvest, directory: Directory) -> None:
    """A role of the server's own is judged by someone who holds no other."""
    holders = {
        membership["roles"][0]: membership
        for membership in harvest.tables["memberships"].values()
        if len(membership["roles"]) == 1 and _is_telling(harvest, membership, directory)
    }
    stock = {role["name"]: role for role in harvest.stock["roles"]}
    for id, role in harvest.tables["roles"].items():
        if "permissions" in role or "builtin" in role:
            continue
        harvest.miss("the permissions of roles that are not stock ones, which are guessed")
        if not role["global"]:
            holder = holders.get(id)
            name = await _stand_in(harvest, holder["principal"], holder["project"]) if holder else "Reader"
            role |= {key: stock[name].get(key) for key in ("permissions", "workflow")} if name else {}


def _is_telling(harvest: Harvest, membership: Values, directory: Directory) -> bool:
    """An administrator may do everything, and someone who is locked nothing."""
    project = harvest.tables["projects"].get(membership["project"])
    user = directory.get(membership["principal"], Resource())
    return project is not None and tracks_work(project) and user.offers("showUser") and not user.get("admin")


async def _stand_in(harvest: Harvest, principal: int, project: int) -> str | None:
    filters = _where(context=f"p{project}", principal=principal)
    capabilities = await harvest.remote.list("/capabilities", filters=filters) or []
    actions = {each["id"].rpartition("/")[0] for each in capabilities}
    return next((name for action, name in STAND_INS.items() if action in actions), None)


def _drop_inherited_roles(harvest: Harvest, directory: Directory) -> None:
    """A user's membership also shows the roles of their groups, which loading passes on anew."""
    inherited: dict[tuple[int, int | None], set[int]] = defaultdict(set)
    memberships = harvest.tables["memberships"].values()
    for membership in memberships:
        for member in directory.get(membership["principal"], Resource()).links("members"):
            inherited[member.id, membership["project"]].update(membership["roles"])
    for membership in memberships:
        passed_on = inherited[membership["principal"], membership["project"]]
        membership["roles"] = [role for role in membership["roles"] if role not in passed_on]


async def _guess_members(harvest: Harvest, project: int) -> None:
    """Whoever sees a project sees who is in it, and what they may do."""
    harvest.miss("the memberships of projects, whose members get the closest stock role")
    members: Sequence[Resource] = (
        await harvest.remote.list("/principals", filters=_where(member=project)) or []
    )
    for member in members:
        role = _stock_role(harvest, await _stand_in(harvest, member.id, project) or "Reader")
        id = max(harvest.tables["memberships"], default=0) + 1
        principal = harvest.person(member.link("self"))
        harvest.add("memberships", {"id": id, "principal": principal, "project": project, "roles": [role]})


def _stock_role(harvest: Harvest, name: str) -> int:
    """The id of the role of that name. It is added if the server showed none."""
    roles = harvest.tables["roles"]
    if known := [id for id, role in roles.items() if role["name"] == name]:
        return known[0]
    stock = next(role for role in harvest.stock["roles"] if role["name"] == name)
    id: int = max(roles) + 1 if stock["id"] in roles else stock["id"]
    harvest.add("roles", stock | {"id": id})
    return id
