from mockop.api.kit.call import Call
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.people.access import find_group

routes = Routes()


@routes.get("/groups/{id}")
def read_group(call: Call, id: int) -> Json:
    return call.represent_alone(find_group(call.actor, id))
