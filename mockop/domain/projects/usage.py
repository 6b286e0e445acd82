"""How lately and how much a project is used."""

from datetime import datetime

from mockop.model.records.projects import Project
from mockop.model.world import World


def latest_activity(world: World, project: Project) -> datetime:
    tables = (world.work_packages, world.news, world.wiki_pages, world.posts, world.time_entries)
    times = [record.updated_at for table in tables for record in table.where("project", project.id)]
    return max([project.updated_at, *times])


def disk_space(world: World, project: Project) -> int:
    """The bytes that are attached to its work packages and wiki pages."""
    tables = (world.work_packages, world.wiki_pages)
    containers = [record.address for table in tables for record in table.where("project", project.id)]
    return sum(
        len(each.content) for address in containers for each in world.attachments.where("container", address)
    )
