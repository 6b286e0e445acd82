from mockop.api.kit.call import Call
from mockop.api.kit.hal import link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.custom_fields import find_visible_option
from mockop.model.records.custom_fields import CustomOption

routes = Routes()


@routes.get("/custom_options/{id}")
def read_option(call: Call, id: int) -> Json:
    return call.represent(find_visible_option(call.actor, id))


@routes.represents(CustomOption)
def represent_option(call: Call, option: CustomOption) -> Json:
    return {
        "_type": "CustomOption",
        "id": option.id,
        "value": option.value,
        "_links": {"self": link_to(option)},
    }
