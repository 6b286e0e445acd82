"""How a work package looks. The record may be a past state, whose links need not lead anywhere today."""

from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import empty_link, href_of, link_to
from mockop.api.kit.remembering import remembered
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import embed_linked, show
from mockop.api.resources.attachments.representation import attachment_collection, attachment_links
from mockop.api.resources.work_packages.links import action_links
from mockop.domain.iso import format_hours
from mockop.domain.time_entries.access import TO_SEE_COSTS, TO_SEE_TIME
from mockop.domain.work_packages import access, attributes
from mockop.domain.work_packages.attributes import NO_COSTS, PARENT, REMAINING_WORK
from mockop.domain.work_packages.hierarchy import span_below
from mockop.domain.work_packages.spent_time import spent_time
from mockop.model.records.work_packages import WorkPackage

routes = Routes()


@routes.represents(WorkPackage)
def represent_work_package(call: Call, work_package: WorkPackage) -> Json:
    json = dict(remembered(call, work_package, _on_its_own))
    if not attributes.is_milestone(call.world, work_package.type):
        json["derivedStartDate"], json["derivedDueDate"] = span_below(call.world, work_package)
    json |= _spending(call, work_package)
    json["_links"] = json.pop("_links") | _family_links(call, work_package)
    json["_links"] |= {"projectPhaseDefinition": empty_link(), "customActions": []}
    return json


def _on_its_own(call: Call, work_package: WorkPackage) -> Json:
    """All that no other work package has a part in, once `_family_links` has replaced its parent."""
    links = action_links(call, work_package) | attachment_links(call, work_package)
    stored = attributes.stored(call.world, work_package.project, work_package.type)
    json: Json = {"_type": "WorkPackage", **show(call, work_package, stored, links)}
    if work_package.remaining_work is None:
        del json[REMAINING_WORK.name]
    return json


@routes.embeds(WorkPackage)
def embed_in_work_package(call: Call, work_package: WorkPackage) -> Json:
    actor, own = call.actor, href_of(work_package)
    relations = access.visible_relations(actor, work_package)
    embedded = {
        "attachments": attachment_collection(call, work_package),
        "relations": collection(f"{own}/relations", call.represent_all(relations)),
        **remembered(call, work_package, _embed_linked_but_parent),
        **call.embed(parent=access.get_visible(actor, work_package.parent)),
        "customActions": [],
    }
    if actor.may(work_package.project, *TO_SEE_COSTS):
        embedded["costsByType"] = collection(f"{own}/summarized_costs_by_type", [])
    return embedded


def _embed_linked_but_parent(call: Call, work_package: WorkPackage) -> Json:
    stored = attributes.stored(call.world, work_package.project, work_package.type)
    return embed_linked(call, work_package, [each for each in stored if each.targets and each is not PARENT])


def parent_link(call: Call, work_package: WorkPackage) -> Json:
    parent = access.get_visible(call.actor, work_package.parent)
    return link_to(parent) if parent else empty_link()


def _spending(call: Call, work_package: WorkPackage) -> Json:
    held = call.actor.permissions(work_package.project)
    json = {}
    costs = []
    if not held.isdisjoint(TO_SEE_TIME):
        json["spentTime"] = format_hours(spent_time(call.actor, work_package))
        if not held.isdisjoint(("view_hourly_rates", "view_own_hourly_rate")):
            costs += ["laborCosts", "overallCosts"]
    if "view_cost_rates" in held and not held.isdisjoint(TO_SEE_COSTS):
        costs += ["materialCosts", "overallCosts"]
    return json | dict.fromkeys(costs, call.translate(NO_COSTS))


def _family_links(call: Call, work_package: WorkPackage) -> Json:
    links: Json = {"parent": parent_link(call, work_package), "ancestors": _ancestors(call, work_package)}
    if children := access.visible_children(call.actor, work_package):
        links["children"] = [link_to(child) for child in children]
    return links


def _ancestors(call: Call, work_package: WorkPackage) -> list[Json]:
    """From the root down. The elements of a list share their walks up the hierarchy."""
    if work_package.parent is None:
        return []
    world = call.world
    # For each work package, a chain of links, and how many of them lead down to it.
    chains: dict[int, tuple[list[Json], int]]
    chains = world.broad_memo("ancestor links").setdefault(call.actor.id, {})
    unknown = []
    above: int | None = work_package.parent
    while above not in chains and (ancestor := world.work_packages.get(above)):
        unknown.append(ancestor)
        above = ancestor.parent
    known, length = chains.get(above or 0, ([], 0))
    chain = known[:length]
    for ancestor in reversed(unknown):
        if access.is_visible(call.actor, ancestor):
            chain.append(link_to(ancestor))
        chains[ancestor.id] = chain, len(chain)
    return list(chain)
