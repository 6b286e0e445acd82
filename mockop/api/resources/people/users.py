from mockop.api.kit.call import Call
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.people.access import find_user

routes = Routes()


@routes.get("/users/{user}")
def read_user(call: Call, key: str) -> Json:
    return call.represent_alone(find_user(call.actor, key))
