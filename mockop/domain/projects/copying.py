"""Copying a project. OpenProject leaves this to a job; here the job is done before it is announced."""

import hashlib
from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from mockop.domain.actor import Actor
from mockop.domain.attributes import Changes
from mockop.domain.errors import found, not_found
from mockop.domain.projects import access, writing
from mockop.domain.projects.copier import Copier
from mockop.domain.violations import Draft
from mockop.model.record import Record
from mockop.model.records.projects import Job, Project
from mockop.model.world import World


class Part(NamedTuple):
    """Something in a project that a copy takes along or leaves behind."""

    flag: str
    label: str
    size: Callable[[World, Project], int]


def _in_table(kind: str) -> Callable[[World, Project], int]:
    return lambda world, project: len(world.tables[kind].where("project", project.id))


def _attachments_on(kind: str) -> Callable[[World, Project], int]:
    def count(world: World, project: Project) -> int:
        containers: Iterable[Record] = world.tables[kind].where("project", project.id)
        return sum(len(world.attachments.where("container", each.address)) for each in containers)

    return count


def _file_links(world: World, project: Project) -> int:
    work_packages = world.work_packages.where("project", project.id)
    return sum(len(world.file_links.where("work_package", each.id)) for each in work_packages)


def _forums(world: World, project: Project) -> int:
    """All posts of a project count as one forum."""
    return 1 if world.posts.first("project", project.id) else 0


def _none(world: World, project: Project) -> int:
    return 0


PARTS = (
    Part("copyMembers", "Project members", _in_table("memberships")),
    Part("copyVersions", "Versions", _in_table("versions")),
    Part("copyCategories", "Work packages: categories", _in_table("categories")),
    Part("copyWorkPackages", "Work packages", _in_table("work_packages")),
    Part("copyWorkPackageAttachments", "Work packages: attachments", _attachments_on("work_packages")),
    Part("copyWorkPackageShares", "Work packages: shares", _none),
    Part("copyWiki", "Wiki pages", _in_table("wiki_pages")),
    Part("copyWikiPageAttachments", "Wiki pages: attachments", _attachments_on("wiki_pages")),
    Part("copyForums", "Forums", _forums),
    Part("copyQueries", "Work packages: saved views", _in_table("queries")),
    Part("copyBoards", "Boards", _none),
    Part("copyOverview", "Project overview", _in_table("grids")),
    Part("copyPhases", "Project life cycle", _none),
    Part("copyStorages", "File storages", _in_table("project_storages")),
    Part("copyStorageProjectFolders", "File storages: Project folders", _in_table("project_storages")),
    Part("copyFileLinks", "Work packages: file links", _file_links),
)


def find_source(actor: Actor, key: str) -> Project:
    source = access.find_visible(actor, key)
    actor.require(source.id, "copy_projects")
    return source


def draft(actor: Actor, source: Project, changes: Changes) -> Draft[Project]:
    keeps_parent = source.parent is not None and actor.may(source.parent, "add_subprojects")
    template = source.replace(
        id=actor.world.next_id("projects"),
        name="",
        identifier="",
        parent=source.parent if keeps_parent else None,
        created_at=actor.now,
        updated_at=actor.now,
    )
    return writing.draft_new(actor, template, changes)


def copy(actor: Actor, source: Project, changes: Changes, flags: Collection[str]) -> Job:
    """Copy the project with the parts that the flags name."""
    world = actor.world
    field_ids = [field.id for field in world.custom_fields.where("projects", source.id)]
    project = writing.add(actor, draft(actor, source, changes).valid(), field_ids)
    Copier(actor, source, project, flags).copy()
    id = world.next_id("jobs")
    return world.put(Job(id=id, uuid=_uuid(f"{id} {project.identifier}"), user=actor.id, project=project.id))


def _uuid(seed: str) -> str:
    """It looks random, but the same requests give the same one."""
    from uuid import UUID

    return str(UUID(bytes=hashlib.sha256(seed.encode()).digest()[:16], version=4))


def find_job(actor: Actor, uuid: str) -> Job:
    job = found(actor.world.jobs.first("uuid", uuid), f"job {uuid}")
    if job.user != actor.id:
        raise not_found("only the user who started a job can read it")
    return job
