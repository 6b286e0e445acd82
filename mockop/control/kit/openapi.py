"""The control API in OpenAPI 3.1, derived from the declarations of its routes."""

import inspect
import re
from collections.abc import Sequence
from typing import Any, get_type_hints

import msgspec

from mockop.api.kit.reply import Json, Reply
from mockop.api.kit.request import JSON
from mockop.control.kit.routes import SANDBOX_HEADER, ControlRoute
from mockop.model.fields import Size
from mockop.model.record import Value
from mockop.model.references import references_of

SCHEMAS = "#/components/schemas/"
SCENARIO_TYPES = ("application/yaml", JSON)
SANDBOX = {
    "name": SANDBOX_HEADER,
    "in": "header",
    "description": "The sandbox to work on. It is made on first use.",
    "schema": {"type": "string"},
}


class Refusal(msgspec.Struct):
    """The request changed nothing. `problems` lists what is wrong with a scenario or a part of one."""

    error: str
    problems: list[str] = []


class Description:
    def __init__(self) -> None:
        self.schemas: Json = {}

    def schema(self, shape: object) -> Json:
        (schema,), components = msgspec.json.schema_components([shape], ref_template=SCHEMAS + "{name}")
        if isinstance(shape, type) and issubclass(shape, Value):
            _as_in_a_scenario(shape, components[shape.__name__])
        self.schemas |= components
        return schema

    def content(self, shape: object) -> Json:
        """A Reply, in either direction, stands for a scenario."""
        if shape is Reply:
            return {"content": {media_type: {"schema": {"type": "object"}} for media_type in SCENARIO_TYPES}}
        return {"content": {JSON: {"schema": self.schema(shape)}}}

    def operation(self, route: ControlRoute) -> Json:
        hints = get_type_hints(route.handler)
        if hints["return"] is type(None):
            success: Json = {"204": {"description": "Done."}}
        elif route.is_open and hints["return"] is Reply:
            success = {"200": {"description": "A page, an image or a file.", "content": {"*/*": {}}}}
        else:
            success = {str(route.status): {"description": "Done.", **self.content(hints["return"])}}
        operation: Json = {
            "operationId": route.handler.__name__,
            "summary": inspect.getdoc(route.handler),
            "parameters": [*self.parameters(route, hints), {"$ref": "#/components/parameters/Sandbox"}],
            "responses": success | {"4XX": {"description": "Refused.", **self.content(Refusal)}},
        }
        if route.body:
            operation["requestBody"] = {"required": True, **self.content(route.body)}
        if route.is_open:
            operation["security"] = []
        return operation

    def parameters(self, route: ControlRoute, hints: dict[str, Any]) -> list[Json]:
        in_path = [
            {"name": name, "in": "path", "required": True, "schema": self.schema(hints[name])}
            for name in re.findall(r"{(\w+)}", route.path)
        ]
        fields = msgspec.structs.fields(route.query) if route.query else ()
        return in_path + [
            {"name": each.name, "in": "query", "schema": self.schema(each.type)} for each in fields
        ]


def _as_in_a_scenario(shape: Any, schema: Json) -> None:
    """Every field may be left out, a reference may be a name, and a size may have a unit."""
    schema["required"] = []
    sizes = [name for name, hint in get_type_hints(shape, include_extras=True).items() if hint == Size]
    for name in [*sizes, *(reference.field for reference in references_of(shape))]:
        schema["properties"][name] = {"anyOf": [schema["properties"][name], {"type": "string"}]}


def describe(routes: Sequence[ControlRoute]) -> Json:
    description = Description()
    paths: Json = {}
    for route in routes:
        paths.setdefault(route.path, {})[route.method.lower()] = description.operation(route)
    return {
        "openapi": "3.1.0",
        "info": {"title": "mockop control API", "version": "1"},
        "paths": paths,
        # A token is needed only where the server was started with one.
        "security": [{}, {"controlToken": []}],
        "components": {
            "schemas": description.schemas,
            "parameters": {"Sandbox": SANDBOX},
            "securitySchemes": {"controlToken": {"type": "http", "scheme": "bearer"}},
        },
    }
