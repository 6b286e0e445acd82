"""Users, and their roles in a project."""

from collections.abc import Sequence

from mockop.domain.custom_fields import applying_to
from mockop.model.records.access import Membership, Role
from mockop.model.records.people import User
from mockop.model.world import World
from mockop.scenario.distinct import Distinct, login_of
from mockop.scenario.generating.studio import Studio

# Of a team's members, the first leads it, and every sixth only reads.
READER_EVERY = 6


def add_users(studio: Studio, count: int) -> list[User]:
    world, writer = studio.world, studio.writer
    # The address and the key follow from the login, and must be free as well.
    taken = [name for user in world.users for name in _logins_barred_by(user)]
    distinct = Distinct(taken, separator="")
    fields, topic = applying_to(world, "user"), writer.topic(0)
    users = []
    for _ in range(count):
        first, last = writer.person()
        login = distinct(login_of(f"{first} {last}"))
        user = User(
            id=world.next_id("users"),
            login=login,
            first_name=first,
            last_name=last,
            email=f"{login}@example.com",
            language=writer.language,
            api_key=f"{login}-key",
            password=f"{login}-password",
            custom_fields=studio.custom_values.make(fields, topic, [studio.admin]),
            created_at=studio.timeline.founding,
            updated_at=studio.timeline.founding,
        )
        users.append(world.put(user))
    return users


def _logins_barred_by(user: User) -> list[str]:
    return [user.login, user.email.partition("@")[0], (user.api_key or "").removesuffix("-key")]


def add_members(studio: Studio, project: int, team: Sequence[User]) -> None:
    world, founding = studio.world, studio.timeline.founding
    roles = _roles_by_power(world)
    if not roles:
        return
    worker = _weakest(roles, "edit_work_packages", "work_package_assigned")
    reader = _weakest(roles, "view_work_packages")
    for place, user in enumerate(team):
        follower = reader if (place + 1) % READER_EVERY == 0 else worker
        role = roles[-1] if place == 0 else follower
        membership = Membership(
            id=world.next_id("memberships"),
            principal=user.id,
            project=project,
            roles=(role.id,),
            created_at=founding,
            updated_at=founding,
        )
        world.put(membership)


def _roles_by_power(world: World) -> list[Role]:
    grantable = (role for role in world.roles if not role.builtin and not role.is_global)
    return sorted(grantable, key=lambda role: len(role.permissions))


def _weakest(roles: list[Role], *needed: str) -> Role:
    return next((role for role in roles if set(needed) <= set(role.permissions)), roles[-1])
