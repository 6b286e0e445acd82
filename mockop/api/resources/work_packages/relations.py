from mockop.api.kit.call import Call
from mockop.api.kit.hal import filtered, href, href_of, link, link_to
from mockop.api.kit.listing import Listing
from mockop.api.kit.parsing import read_changes
from mockop.api.kit.reply import Json, Reply, created, no_content, redirect
from mockop.api.kit.routes import Routes
from mockop.domain.work_packages import access, relations
from mockop.domain.work_packages.relation_types import TYPES
from mockop.model.records.work_packages import Relation

routes = Routes()

RELATIONS = href("/relations")


@routes.get("/relations")
def list_relations(call: Call) -> Json:
    listing = Listing(call, relations.FILTERS, relations.ORDERS)
    return listing.page(RELATIONS, relations.candidates(call.actor, listing.conditions))


@routes.get("/work_packages/{id}/relations")
def redirect_to_relations(call: Call, id: int) -> Reply:
    work_package = access.find_visible(call.actor, id)
    target = filtered(RELATIONS, ("involved", "=", [str(work_package.id)]))
    return redirect(308, target, f"The requested resource is deprecated and permanently moved to {target}")


@routes.post("/work_packages/{id}/relations")
def create_relation(call: Call, id: int) -> Reply:
    source = access.find_visible(call.actor, id)
    relation = relations.create(call.actor, source, read_changes(call.body, relations.ATTRIBUTES))
    return created(call.represent_alone(relation))


@routes.get("/relations/{id}")
def read_relation(call: Call, id: int) -> Json:
    return call.represent_alone(relations.find_visible(call.actor, id))


@routes.patch("/relations/{id}")
def update_relation(call: Call, id: int) -> Json:
    current = relations.find_visible(call.actor, id)
    relation = relations.update(call.actor, current, read_changes(call.body, relations.ATTRIBUTES))
    return call.represent_alone(relation)


@routes.delete("/relations/{id}")
def delete_relation(call: Call, id: int) -> Reply:
    relations.delete(call.actor, relations.find_visible(call.actor, id))
    return no_content()


@routes.represents(Relation)
def represent_relation(call: Call, relation: Relation) -> Json:
    own = href_of(relation)
    source, target = call.world.work_packages[relation.source], call.world.work_packages[relation.target]
    links = {"self": link(own), "from": link_to(source), "to": link_to(target)}
    if call.actor.may(source.project, relations.MANAGE):
        links["updateImmediately"] = link(own, method="patch")
        links["delete"] = link(own, method="delete", title="Remove relation")
    wording = TYPES[relation.type]
    return {
        "_type": "Relation",
        "id": relation.id,
        "name": call.translate(wording.name),
        "type": relation.type,
        "reverseType": wording.reverse_type,
        **({"lag": relation.lag} if relation.type == "follows" else {}),
        "description": relation.description,
        "_links": links,
    }


@routes.embeds(Relation)
def embed_in_relation(call: Call, relation: Relation) -> Json:
    work_packages = call.world.work_packages
    return call.embed(**{"from": work_packages[relation.source], "to": work_packages[relation.target]})
