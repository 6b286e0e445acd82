"""Work packages, with their comments, watchers and relations."""

from functools import partial

from mockop.domain.iso import parse_duration
from mockop.scenario.importing import custom_fields
from mockop.scenario.importing.files import read_attachments, read_file_links
from mockop.scenario.importing.harvest import BY_ID, Harvest
from mockop.scenario.importing.projects import tracks_work
from mockop.scenario.importing.resource import Resource
from mockop.scenario.shapes.base import Values

# Given even where they are empty, so that loading derives nothing that the server does not show.
PLANNED = {
    "start_date": "startDate",
    "due_date": "dueDate",
    "duration": "duration",
    "work": "estimatedTime",
    "remaining_work": "remainingTime",
    "percent_complete": "percentageDone",
    "total_work": "derivedEstimatedTime",
    "total_remaining_work": "derivedRemainingTime",
    "total_percent_complete": "derivedPercentageDone",
}
# What the server says in place of an activity that has neither text nor changes.
RETRACTED = "_The changes were retracted._"
# A work package has each of these links only where that module is on.
LINKS_OF_MODULES = {"github": "github", "gitlab": "gitlab", "meetings": "meetings", "repository": "revisions"}


async def read_work_packages(harvest: Harvest) -> None:
    work_packages = []
    for id, project in harvest.tables["projects"].items():
        if tracks_work(project):
            # Without filters, the list would leave out what is closed.
            query = {"filters": [], "sortBy": BY_ID, "includeSubprojects": False}
            listed = await harvest.list(
                f"/projects/{id}/work_packages", "the work packages of projects", **query
            )
            work_packages += [each for each in listed if each.id_of("project") == id]
    for each in {each.id_of("project"): each for each in work_packages}.values():
        _note_modules(harvest, each)
    for each in work_packages:
        harvest.add("work_packages", _entry(harvest, each))
    await harvest.for_each(work_packages, partial(_read_parts, harvest), "comments, files and watchers")


def _note_modules(harvest: Harvest, work_package: Resource) -> None:
    """Only of an administrator does a missing link prove that the module is off."""
    modules = harvest.tables["projects"][work_package.id_of("project") or 0]["modules"]
    for module, link in LINKS_OF_MODULES.items():
        if work_package.offers(link) and module not in modules:
            modules.append(module)
        elif not work_package.offers(link) and module in modules and harvest.me.get("admin"):
            modules.remove(module)


def _entry(harvest: Harvest, work_package: Resource) -> Values:
    entry = work_package.dated(
        "subject",
        "position",
        lock_version="lockVersion",
        story_points="storyPoints",
        schedule_manually="scheduleManually",
        ignore_non_working_days="ignoreNonWorkingDays",
    )
    entry |= {name: work_package.id_of(name) for name in ("project", "type", "status", "priority")}
    entry |= {name: harvest.person(work_package.link(name)) for name in ("author", "assignee", "responsible")}
    category = harvest.known("categories", work_package.link("category"))
    if category and harvest.tables["categories"][category]["project"] == entry["project"]:
        entry["category"] = category
    return entry | {
        "description": work_package.text("description"),
        "version": harvest.known("versions", work_package.link("version")),
        "custom_fields": custom_fields.values_of(harvest, work_package),
        **_plan(harvest, work_package),
    }


def _plan(harvest: Harvest, work_package: Resource) -> Values:
    """Old records may break rules that came later, and which a scenario must keep."""
    plan = {key: work_package.get(name) for key, name in PLANNED.items()}
    if "date" in work_package:
        plan |= {"start_date": work_package["date"], "due_date": work_package["date"], "duration": 1}
    if plan["start_date"] and plan["due_date"] and plan["due_date"] < plan["start_date"]:
        plan |= {"start_date": None, "duration": None}
        harvest.miss("start dates that lie after the finish")
    work, remaining = plan["work"], plan["remaining_work"]
    if work and remaining and parse_duration(remaining) > parse_duration(work):
        plan["remaining_work"] = work
        harvest.miss("remaining work beyond the work itself")
    return plan


async def _read_parts(harvest: Harvest, work_package: Resource) -> None:
    entry, path = harvest.tables["work_packages"][work_package.id], f"/work_packages/{work_package.id}"
    entry["parent"] = harvest.known("work_packages", work_package.link("parent"))
    entry["attachments"] = await read_attachments(harvest, path)
    await _read_comments(harvest, path, entry)
    if work_package.offers("watchers"):
        watchers = await harvest.list(f"{path}/watchers", "the watchers of work packages")
        entry["watchers"] = sorted(filter(None, (harvest.person(each.link("self")) for each in watchers)))
    else:
        harvest.miss("the watchers of work packages")
        entry["watchers"] = [harvest.me.id] if work_package.offers("unwatch") else []
    if not work_package.offers("fileLinks"):
        harvest.miss("the file links of work packages")
    elif any(use["project"] == entry["project"] for use in harvest.tables["project_storages"].values()):
        entry["file_links"] = await read_file_links(harvest, path)


async def _read_comments(harvest: Harvest, path: str, work_package: Values) -> None:
    """The API tells of changes only in prose, so no activity is kept for them but the first."""
    for activity in await harvest.list(f"{path}/activities", "the comments of work packages"):
        text = activity.text("comment")
        text = "" if text == RETRACTED else text
        is_first = activity.get("version") == 1
        if not text and not is_first:
            continue
        entry = activity.dated("internal") | {"author": harvest.person(activity.link("user")), "text": text}
        if text and activity.offers("attachments"):
            entry["attachments"] = await read_attachments(harvest, f"/activities/{activity.id}")
        if entry.get("internal"):
            harvest.tables["projects"][work_package["project"]]["internal_comments"] = True
        work_package.setdefault("history" if is_first else "comments", []).append(entry)


async def read_relations(harvest: Harvest) -> None:
    if not harvest.tables["work_packages"]:
        return
    for relation in await harvest.list("/relations", "relations", sortBy=BY_ID):
        ends = {name: relation.id_of(name) for name in ("from", "to")}
        inside = sum(id in harvest.tables["work_packages"] for id in ends.values())
        if inside == len(ends):
            harvest.add("relations", relation.pick("id", "type", "lag", "description") | ends)
        elif inside:
            harvest.miss("relations to work packages that are not chosen")
