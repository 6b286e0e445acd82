"""Users and groups. Of other users, most keys see the name and nothing else."""

from functools import partial

from mockop.model.records.people import BUILTIN_NAMES
from mockop.scenario.distinct import Distinct, login_of
from mockop.scenario.importing import custom_fields
from mockop.scenario.importing.harvest import Harvest
from mockop.scenario.importing.resource import Link, Resource
from mockop.scenario.shapes.base import Values

Directory = dict[int, Resource]

BUILTINS = {name: builtin for builtin, name in BUILTIN_NAMES.items()}


async def read_directory(harvest: Harvest) -> Directory:
    """The users and groups that the key can list."""
    principals = await harvest.list("/principals", "users and groups")
    users = await harvest.list("/users", "the full list of users")
    return {each.id: each for each in (*principals, *users, harvest.me)}


async def read_people(harvest: Harvest, directory: Directory) -> None:
    """With chosen projects, only those whom the copy refers to."""
    if not harvest.wishes.projects:
        for principal in directory.values():
            harvest.person(principal.link("self"))
    done: set[int] = set()
    # A group's members and a user's custom fields may bring up further people.
    while waiting := [link for id, link in harvest.mentioned.items() if id not in done]:
        done.update(link.id for link in waiting)
        await harvest.for_each(waiting, partial(_read_principal, harvest, directory), "users")
    _make_up_logins(harvest)


async def _read_principal(harvest: Harvest, directory: Directory, link: Link) -> None:
    principal = directory.get(link.id)
    if principal is None and link.kind in ("users", "groups"):
        principal = await harvest.remote.get(f"/{link.kind}/{link.id}")
    principal = principal or Resource(id=link.id, name=link.title)
    if link.kind == "groups" or principal.get("_type") == "Group":
        harvest.miss("the members of groups", not principal.offers("members"))
        members = [harvest.person(member) for member in principal.links("members")]
        name = principal.text("name") or f"Group {link.id}"
        harvest.add("groups", principal.dated() | {"name": name, "members": members})
    elif builtin := _builtin(principal, directory):
        harvest.add("users", principal.dated() | {"builtin": builtin})
    else:
        harvest.add("users", _user(harvest, principal, link))


def _builtin(user: Resource, directory: Directory) -> str | None:
    """No list has them, and they have no login."""
    return None if user.id in directory or user.get("login") else BUILTINS.get(user.text("name"))


def _user(harvest: Harvest, user: Resource, link: Link) -> Values:
    first, _, last = user.text("name").strip().partition(" ")
    entry: Values = {"first_name": first or "User", "last_name": last or str(user.id)}
    if link.kind == "placeholder_users":
        # Like a placeholder, an invited user can be assigned work and cannot sign in.
        entry["status"] = "invited"
    elif user.offers("self") and not user.offers("showUser"):
        entry["status"] = "locked"
    shown = user.dated(
        "login", "email", "admin", "status", "language", first_name="firstName", last_name="lastName"
    )
    entry |= {key: value for key, value in shown.items() if value != ""}
    return entry | {"custom_fields": custom_fields.values_of(harvest, user)}


def _make_up_logins(harvest: Harvest) -> None:
    users = [user for _, user in sorted(harvest.tables["users"].items()) if "builtin" not in user]
    distinct = Distinct(["admin", *(user["login"] for user in users if "login" in user)], separator="")
    for user in users:
        if "login" not in user:
            user["login"] = distinct(login_of(f"{user['first_name']} {user['last_name']}"))
            harvest.miss("the logins and addresses of users, which are made up from their names")
