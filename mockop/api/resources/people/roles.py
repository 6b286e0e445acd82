from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, link_to
from mockop.api.kit.listing import Listing
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.errors import found
from mockop.domain.people import access, roles
from mockop.model.records.access import Role

routes = Routes()


@routes.get("/roles")
def list_roles(call: Call) -> Json:
    access.require_members_anywhere(call.actor)
    return Listing(call, roles.filters()).whole(href("/roles"), call.world.roles)


@routes.get("/roles/{id}")
def read_role(call: Call, id: int) -> Json:
    access.require_members_anywhere(call.actor)
    return call.represent(found(call.world.roles.get(id), f"role {id}"))


@routes.represents(Role)
def represent_role(call: Call, role: Role) -> Json:
    return {"_type": "Role", "id": role.id, "name": role.name, "_links": {"self": link_to(role)}}
