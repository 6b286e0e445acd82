from mockop.api.kit.call import Call
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.resources.work_package_lists.baselines import represent_as_requested
from mockop.domain.work_packages.access import find_visible

routes = Routes()


@routes.get("/work_packages/{id}")
def read_work_package(call: Call, id: int) -> Json:
    return represent_as_requested(call, find_visible(call.actor, id))
