"""Projects, with their types, categories, versions and storages."""

from collections import defaultdict
from functools import partial

from mockop.scenario.importing import custom_fields
from mockop.scenario.importing.harvest import BY_ID, Harvest
from mockop.scenario.importing.remote import CopyError
from mockop.scenario.importing.resource import Resource
from mockop.scenario.problems import quote, suggest
from mockop.scenario.shapes.base import Values

# The API names no modules, but a work package's schema gives these away.
SIGNS_OF_MODULES = {"costs": {"overallCosts", "spentTime"}, "backlogs": {"storyPoints", "position"}}


async def read_projects(harvest: Harvest) -> None:
    projects = _chosen(await harvest.list("/projects", "projects", sortBy=BY_ID), harvest)
    for project in projects:
        harvest.add("projects", _entry(harvest, project))
    active = [project for project in projects if project["active"]]
    harvest.miss("the contents of archived projects", len(projects) - len(active))
    await harvest.for_each(active, partial(_read_parts, harvest), "projects")
    await _read_versions(harvest, active)
    for project in projects:
        entry = harvest.tables["projects"][project.id]
        entry["parent"] = harvest.known("projects", project.link("parent"))
        entry["custom_fields"] = custom_fields.values_of(harvest, project)
        custom_fields.enable_shown(harvest, project)
    await _read_storages(harvest)


def _chosen(projects: list[Resource], harvest: Harvest) -> list[Resource]:
    by_name = {str(project.id): project for project in projects}
    by_name |= {project["identifier"].lower(): project for project in projects}
    for name in harvest.wishes.projects:
        if name.lower() not in by_name:
            hint = suggest(name, (project["identifier"] for project in projects))
            raise CopyError(f"the key sees no project {quote(name)}{hint}")
    ids = {by_name[name.lower()].id for name in harvest.wishes.projects}
    return [project for project in projects if project.id in ids or not ids]


def tracks_work(project: Values) -> bool:
    return not project["archived"] and "work_package_tracking" in project["modules"]


def _entry(harvest: Harvest, project: Resource) -> Values:
    modules = list(harvest.settings["default_modules"])
    # Only of an administrator does a missing link prove that the module is off.
    if harvest.me.get("admin") and project["active"] and not project.offers("workPackages"):
        modules.remove("work_package_tracking")
    return project.dated("identifier", "name", "public") | {
        "archived": not project["active"],
        "description": project.text("description"),
        "status": next((href.rpartition("/")[2] for href in project.hrefs("status")), None),
        "status_explanation": project.text("statusExplanation"),
        "modules": modules,
    }


async def _read_parts(harvest: Harvest, project: Resource) -> None:
    path = f"/projects/{project.id}"
    for category in await harvest.list(f"{path}/categories", "the categories of projects"):
        assignee = harvest.person(category.link("defaultAssignee"))
        entry = category.pick("id", "name") | {"project": project.id, "default_assignee": assignee}
        harvest.add("categories", entry)
    types = await harvest.list(f"{path}/types", "the types of projects")
    if ids := [type.id for type in types if type.id in harvest.tables["types"]]:
        harvest.tables["projects"][project.id]["types"] = ids
        await _read_schemas(harvest, project.id, ids)


async def _read_schemas(harvest: Harvest, project: int, types: list[int]) -> None:
    described: set[str] = set()
    for type in types:
        schema = await harvest.remote.get(f"/work_packages/schemas/{project}-{type}") or Resource()
        described.update(schema)
        if "storyPoints" in schema:
            harvest.tables["types"][type]["backlogs"] = "story"
        for field in custom_fields.declare(harvest, schema, "work_package"):
            field["projects"].add(project)
            field["types"].add(type)
    for module, signs in SIGNS_OF_MODULES.items():
        if described and described.isdisjoint(signs):
            harvest.tables["projects"][project]["modules"].remove(module)


async def _read_versions(harvest: Harvest, projects: list[Resource]) -> None:
    """A version that is shared from outside the copy moves into it."""
    seen_from = defaultdict(list)
    versions = {}
    for project in projects:
        for version in await harvest.list(f"/projects/{project.id}/versions", "the versions of projects"):
            versions[version.id] = version
            seen_from[version.id].append(project.id)
    for id, version in versions.items():
        entry = version.dated("name", "status", "sharing", start_date="startDate", end_date="endDate")
        entry |= {"description": version.text("description"), "project": version.id_of("definingProject")}
        if entry["project"] not in harvest.tables["projects"]:
            harvest.miss("the projects that own shared versions, which moved to a project that uses them")
            entry["project"] = seen_from[id][0]
            if len(seen_from[id]) > 1:
                entry["sharing"] = "system"
        if entry.get("end_date", "9999") < entry.get("start_date", ""):
            del entry["start_date"]
            harvest.miss("start dates that lie after the finish")
        harvest.add("versions", entry)


async def _read_storages(harvest: Harvest) -> None:
    for use in await harvest.list("/project_storages", "storages"):
        link = use.link("storage")
        if link is None or use.id_of("project") not in harvest.tables["projects"]:
            continue
        if link.id not in harvest.tables["storages"]:
            storage = await harvest.remote.get(f"/storages/{link.id}")
            harvest.add("storages", _storage(harvest, storage or Resource(id=link.id, name=link.title)))
        entry = use.dated(project_folder_mode="projectFolderMode")
        entry |= {"storage": link.id, "project": use.id_of("project")}
        harvest.add("project_storages", entry | {"creator": harvest.person(use.link("creator"))})


def _storage(harvest: Harvest, storage: Resource) -> Values:
    is_connected = any(href.endswith(":Connected") for href in storage.hrefs("authorizationState"))
    host = next(iter(storage.hrefs("origin")), None)
    return storage.dated("name") | {"host": host, "connected": [harvest.me.id] if is_connected else []}
