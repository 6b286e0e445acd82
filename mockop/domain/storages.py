"""File storages, and the projects that use them. No storage is ever contacted."""

from collections.abc import Sequence
from operator import attrgetter
from typing import Any
from urllib.parse import quote, unquote

from mockop.domain.actor import Actor
from mockop.domain.errors import found, not_found
from mockop.domain.identifiers import parse_id
from mockop.domain.projects import access as projects
from mockop.domain.search.filters import ChoiceFilter, Filter, Test
from mockop.model.records.files import ProjectStorage, Storage
from mockop.model.world import World

# The Nextcloud app that talks to OpenProject.
INTEGRATION = "integration_openproject"


def project_ids(world: World, storage_id: int) -> list[int]:
    """The projects that use a storage. Their subprojects do not inherit it."""
    return sorted(use.project for use in world.project_storages.where("storage", storage_id))


def with_host(world: World, host: str) -> Storage | None:
    return world.storages.find(lambda storage: storage.host.rstrip("/") == host.rstrip("/"))


def url(storage: Storage, *segments: str) -> str:
    """The address of a page of the Nextcloud."""
    return "/".join([storage.host.rstrip("/"), "index.php", *(quote(each, safe="") for each in segments)])


def is_connected(actor: Actor, storage: Storage) -> bool:
    return actor.id in storage.connected


def is_visible(actor: Actor, storage: Storage) -> bool:
    is_used = any(actor.may(id, "view_file_links") for id in project_ids(actor.world, storage.id))
    return is_used or actor.may_anywhere("manage_files_in_project")


def find_visible(actor: Actor, id: int) -> Storage:
    storage = found(actor.world.storages.get(id), f"storage {id}")
    if not is_visible(actor, storage):
        raise not_found(f"{actor.lacks(None, 'view_file_links')} in every project that uses {storage.name}")
    return storage


def all_visible(actor: Actor) -> list[Storage]:
    return [storage for storage in actor.world.storages if is_visible(actor, storage)]


def find_visible_use(actor: Actor, id: int) -> ProjectStorage:
    use = found(actor.world.project_storages.get(id), f"project storage {id}")
    actor.require_to_see(use.project, "view_file_links")
    return use


def all_visible_uses(actor: Actor) -> list[ProjectStorage]:
    return [use for use in actor.world.project_storages if actor.may(use.project, "view_file_links")]


def storage_filter(world: World) -> Filter[Any]:
    """For file links. That of project storages takes any id."""
    return ChoiceFilter(
        "storage", "Storage", attrgetter("storage"), allows=lambda id: parse_id(id) in world.storages
    )


class HostFilter(ChoiceFilter[ProjectStorage]):
    """Over a storage's id, with hosts as its values."""

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        ids = {storage.id for host in values if (storage := with_host(actor.world, unquote(host)))}
        return lambda id: id in ids


def use_filters(actor: Actor) -> list[Filter[ProjectStorage]]:
    def is_visible_project(id: str) -> bool:
        project = actor.world.projects.get(parse_id(id))
        return project is not None and project.active and projects.is_visible(actor, project)

    return [
        ChoiceFilter("storage", "Storage", attrgetter("storage")),
        ChoiceFilter("project", "Project", attrgetter("project"), allows=is_visible_project),
        HostFilter("storageUrl", "Storage URL", attrgetter("storage")),
    ]
