from mockop.api.kit.call import Call
from mockop.api.kit.hal import href
from mockop.api.kit.listing import Listing
from mockop.api.kit.parsing import read_changes
from mockop.api.kit.reply import Json, Reply, created, json_reply
from mockop.api.kit.routes import Routes
from mockop.api.resources.people.representation import SELECTABLE
from mockop.domain.people import access, deletion, groups, search

routes = Routes()


@routes.get("/groups")
def list_groups(call: Call) -> Json:
    visible = access.visible_groups(call.actor)
    return Listing(call, orders=search.GROUP_ORDERS).page(href("/groups"), visible, selectable=SELECTABLE)


@routes.get("/groups/{id}")
def read_group(call: Call, id: int) -> Json:
    return call.represent_alone(access.find_group(call.actor, id))


@routes.post("/groups")
def create_group(call: Call) -> Reply:
    access.require_members_anywhere(call.actor)
    call.actor.require_admin()
    group = groups.create(call.actor, read_changes(call.body, groups.ATTRIBUTES))
    return created(call.represent_alone(group))


@routes.patch("/groups/{id}")
def update_group(call: Call, id: int) -> Json:
    group = access.find_group(call.actor, id)
    call.actor.require_admin()
    return call.represent_alone(groups.update(call.actor, group, read_changes(call.body, groups.ATTRIBUTES)))


@routes.delete("/groups/{id}")
def delete_group(call: Call, id: int) -> Reply:
    deletion.delete_group(call.actor, access.find_group(call.actor, id))
    return json_reply(None, 202)
