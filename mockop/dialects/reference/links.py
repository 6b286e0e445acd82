"""A link to what the reader may not see is `undisclosed`, never empty or left out. Colours are lower case."""

from collections.abc import Callable

from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.hal import UNDISCLOSED, link, link_to
from mockop.api.kit.parsing import sent_link
from mockop.api.kit.reply import Json
from mockop.domain import trees
from mockop.domain.projects import access as projects
from mockop.domain.work_packages import access as work_packages
from mockop.model.record import Record
from mockop.model.records.catalogue import Priority, Status, WorkPackageType
from mockop.model.records.projects import Version
from mockop.model.records.time_entries import TimeEntry
from mockop.model.records.work_packages import Relation, WorkPackage

differences = Differences()


@differences.reshapes(Status, WorkPackageType, Priority)
def lower_color(call: Call, record: Record, json: Json) -> None:
    json["color"] = json["color"] and json["color"].lower()


@differences.reshapes(WorkPackage)
def link_whole_family(call: Call, work_package: WorkPackage, json: Json) -> None:
    table, links = call.world.work_packages, json["_links"]
    _conceal(call, links, parent=work_package.parent)
    if work_package.parent in table:
        ancestors = reversed(trees.ancestors(table, work_package))
        links["ancestors"] = [_link_if_visible(call, ancestor) for ancestor in ancestors]
    if children := trees.children(table, work_package):
        links["children"] = [_link_if_visible(call, child) for child in children]


@differences.reshapes(Relation)
def conceal_ends(call: Call, relation: Relation, json: Json) -> None:
    _conceal(call, json["_links"], **{"from": relation.source, "to": relation.target})


@differences.reshapes(TimeEntry)
def conceal_work_package(call: Call, entry: TimeEntry, json: Json) -> None:
    _conceal(call, json["_links"], workPackage=entry.work_package)


@differences.reshapes(Version)
def conceal_project(call: Call, version: Version, json: Json) -> None:
    if not projects.get_visible(call.actor, version.project):
        json["_links"]["definingProject"] = link(UNDISCLOSED)


@differences.wraps("POST /work_packages/{id}/form")
def keep_hidden_parent(call: Call, original: Callable[..., Json], id: int) -> Json:
    """An empty link in the payload would remove the parent."""
    form = original(call, id)
    links = form["_embedded"]["payload"]["_links"]
    if "parent" in links and sent_href(call, "parent", UNDISCLOSED) == UNDISCLOSED:
        _conceal(call, links, parent=call.world.work_packages[id].parent)
    return form


def sent_href(call: Call, name: str, default: object) -> object:
    """Where the body's link of this name leads."""
    sent = sent_link(call.body, name)
    return sent.get("href") if isinstance(sent, dict) else default


def _conceal(call: Call, links: Json, **work_package_ids: int | None) -> None:
    for name, id in work_package_ids.items():
        if id in call.world.work_packages and not work_packages.get_visible(call.actor, id):
            links[name] = link(UNDISCLOSED)


def _link_if_visible(call: Call, work_package: WorkPackage) -> Json:
    return link_to(work_package) if work_packages.is_visible(call.actor, work_package) else link(UNDISCLOSED)
