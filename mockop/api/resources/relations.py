from mockop.api.kit.call import Call
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.work_packages.relation_types import TYPES
from mockop.model.records.work_packages import Relation

routes = Routes()


@routes.represents(Relation)
def represent_relation(call: Call, relation: Relation) -> Json:
    own = href_of(relation)
    source, target = call.world.work_packages[relation.source], call.world.work_packages[relation.target]
    links = {"self": link(own), "from": link_to(source), "to": link_to(target)}
    if call.actor.may(source.project, "manage_work_package_relations"):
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
