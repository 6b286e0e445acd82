from mockop.api.kit.call import Call
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.work_packages.access import find_visible

routes = Routes()


@routes.get("/work_packages/{id}")
def read_work_package(call: Call, id: int) -> Json:
    return call.represent_alone(find_visible(call.actor, id))
