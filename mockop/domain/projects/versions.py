"""The rules of versions."""

import re
from operator import attrgetter
from typing import get_args

from mockop.domain import trees
from mockop.domain.actor import Actor
from mockop.domain.attributes import CREATED_AT, ID, UPDATED_AT, Attribute, Changes, Format, apply, differing
from mockop.domain.errors import found, not_found, violation
from mockop.domain.identifiers import UNKNOWN
from mockop.domain.projects import sharing
from mockop.domain.search.collation import alphabetical
from mockop.domain.search.filters import ChoiceFilter, Filter
from mockop.domain.search.orders import Orders
from mockop.domain.violations import BLANK, NOT_ALLOWED, TAKEN, Draft, Violations, is_blank
from mockop.model.records.projects import Sharing, Version, VersionStatus
from mockop.model.world import World

TO_READ = ("view_work_packages", "manage_versions")
STATUSES: tuple[str, ...] = get_args(VersionStatus)
SHARINGS: tuple[str, ...] = get_args(Sharing)

# The length is only what the schema says. It is not enforced.
NAME = Attribute("name", "Name", required=True, min_length=1, max_length=60)
DESCRIPTION = Attribute("description", "Description", Format.PLAIN)
START_DATE = Attribute("startDate", "Start date", Format.DATE, "start_date")
END_DATE = Attribute("endDate", "Finish date", Format.DATE, "end_date")
STATUS = Attribute("status", "Status", required=True)
SHARING = Attribute("sharing", "Sharing", required=True)
DEFINING_PROJECT = Attribute(
    "definingProject", "Project", Format.LINK, "project", targets=("projects",), required=True
)
ATTRIBUTES = (
    ID,
    NAME,
    DESCRIPTION,
    START_DATE,
    END_DATE,
    STATUS,
    SHARING,
    DEFINING_PROJECT,
    CREATED_AT,
    UPDATED_AT,
)

# Errors call two attributes by other names.
EFFECTIVE_DATE = END_DATE.replace(name="effectiveDate")
PROJECT = DEFINING_PROJECT.replace(name="project")


def _by_name(version: Version) -> tuple[str, str]:
    """Numbers count by their value, so that v9 comes before v10."""
    return alphabetical(re.sub(r"[0-9]+", lambda number: number[0].zfill(30), version.name.lower()))


FILTERS: list[Filter[Version]] = [
    ChoiceFilter("sharing", "Sharing", attrgetter("sharing"), allows=SHARINGS.__contains__)
]
ORDERS: Orders[Version] = {"id": attrgetter("id"), "name": _by_name, "semver_name": _by_name}


def listed(actor: Actor) -> list[Version]:
    """Fewer than the user can read: one that is merely shared with their project is left out."""
    return [version for version in actor.world.versions if is_listed(actor, version)]


def is_listed(actor: Actor, version: Version) -> bool:
    is_for_all = version.sharing == "system" and actor.world.projects[version.project].active
    return is_for_all or actor.may(version.project, "view_work_packages")


def find_visible(actor: Actor, id: int) -> Version:
    version = found(actor.world.versions.get(id), f"version {id}")
    if not any(actor.may(project.id, *TO_READ) for project in sharing.projects_using(actor.world, version)):
        raise not_found(actor.lacks(version.project, *TO_READ))
    return version


def attributes_of(world: World, version: Version) -> list[Attribute]:
    """Once a version is saved, it stays in its project."""
    is_new = version.id not in world.versions
    return [each.replace(writable=is_new) if each == DEFINING_PROJECT else each for each in ATTRIBUTES]


def allowed_sharings(actor: Actor, version: Version) -> list[str]:
    world = actor.world
    allowed = {"none", "descendants"}
    project = world.projects.get(version.project)
    above = trees.ancestors(world.projects, project) if project else []
    if not above or actor.may(above[-1].id, "manage_versions"):
        allowed |= {"hierarchy", "tree"}
    if actor.is_admin:
        allowed.add("system")
    if saved := world.versions.get(version.id):
        allowed.add(saved.sharing)
    return [choice for choice in SHARINGS if choice in allowed]


def draft_new(actor: Actor, changes: Changes) -> Draft[Version]:
    blank = Version(
        id=actor.world.next_id("versions"),
        name="",
        project=UNKNOWN,
        created_at=actor.now,
        updated_at=actor.now,
    )
    version = apply(blank, changes)
    if version.project in actor.world.projects:
        actor.require(version.project, "manage_versions")
    return _checked(actor, version, [each for each in changes if not each.writable])


def draft_change(actor: Actor, version: Version, changes: Changes) -> Draft[Version]:
    actor.require(version.project, "manage_versions")
    written = differing(version, changes)
    read_only = [each for each in written if not each.writable]
    if DEFINING_PROJECT in written:
        read_only.append(PROJECT)
    return _checked(actor, apply(version, changes).replace(project=version.project), read_only)


def _checked(actor: Actor, version: Version, read_only: list[Attribute]) -> Draft[Version]:
    violations = Violations()
    if is_blank(version.name):
        violations.add(NAME, BLANK)
    elif _is_name_taken(actor.world, version):
        violations.add(NAME, TAKEN)
    if version.status not in STATUSES:
        violations.add(STATUS, NOT_ALLOWED)
    if version.start_date and version.end_date and version.end_date < version.start_date:
        violations.add(EFFECTIVE_DATE, "must be greater than the start date.")
    for attribute in read_only:
        violations.add_read_only(attribute)
    if version.project not in actor.world.projects:
        violations.add(PROJECT, BLANK)
    if version.sharing not in allowed_sharings(actor, version):
        violations.add(SHARING, NOT_ALLOWED)
    return Draft(version, violations)


def _is_name_taken(world: World, version: Version) -> bool:
    siblings = world.versions.where("project", version.project)
    return any(other.id != version.id and other.name.lower() == version.name.lower() for other in siblings)


def save(actor: Actor, version: Version) -> Version:
    before = actor.world.versions.get(version.id)
    version = actor.save(version)
    if before and before.sharing != version.sharing:
        sharing.withdraw(actor, version)
    return version


def delete(actor: Actor, version: Version) -> None:
    actor.require(version.project, "manage_versions")
    if actor.world.work_packages.first("version", version.id):
        raise violation("base", "The version cannot be deleted as it has work packages attached to it.")
    actor.world.delete(version)
