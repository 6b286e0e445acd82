"""The phases that a project's life cycle can have."""

from mockop.api.kit.call import Call
from mockop.api.kit.collections import paged_collection, requested_page
from mockop.api.kit.hal import href, link_to
from mockop.api.kit.listing import Listing
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show_times
from mockop.domain.errors import found
from mockop.model.records.catalogue import PhaseDefinition

routes = Routes()

TO_READ = ("view_project_phases", "select_project_phases")


@routes.get("/project_phase_definitions")
def list_definitions(call: Call) -> Json:
    call.actor.require_anywhere(*TO_READ)
    definitions = sorted(call.world.project_phase_definitions, key=lambda definition: definition.position)
    path = href("/project_phase_definitions")
    parameters = Listing[PhaseDefinition](call).parameters
    return paged_collection(path, definitions, requested_page(call), call.represent, parameters)


@routes.get("/project_phase_definitions/{id}")
def read_definition(call: Call, id: int) -> Json:
    call.actor.require_anywhere(*TO_READ)
    return call.represent(found(call.world.project_phase_definitions.get(id), f"phase definition {id}"))


@routes.represents(PhaseDefinition)
def represent_definition(call: Call, definition: PhaseDefinition) -> Json:
    return {
        "_type": "ProjectPhaseDefinition",
        "id": definition.id,
        "name": definition.name,
        "startGate": definition.start_gate is not None,
        "startGateName": definition.start_gate,
        "finishGate": definition.finish_gate is not None,
        "finishGateName": definition.finish_gate,
        **show_times(definition),
        "_links": {"self": link_to(definition)},
    }
