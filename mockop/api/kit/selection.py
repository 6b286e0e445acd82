"""The `select` parameter: an answer that holds only what it names."""

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from mockop.api.kit.call import Call
from mockop.api.kit.reply import Json
from mockop.domain.errors import ApiError
from mockop.domain.texts import Text


class Selectable(NamedTuple):
    """What `select` offers of an element. `represent` is for elements that then look different."""

    links: Sequence[str]
    properties: Sequence[str]
    represent: Callable[[Call, Any], Json] | None = None


COLLECTION = Selectable(
    links=("self", "jumpTo", "changeSize", "previousByOffset", "nextByOffset"),
    properties=("_type", "count", "total", "pageSize", "offset"),
)


class Selection:
    def __init__(self, text: str, elements: Selectable) -> None:
        self.paths = re.findall(r'[^\s,"\[\]]+', text)
        self._elements = elements
        inner = [path.removeprefix("elements/") for path in self.paths if path.startswith("elements/")]
        outer = [path for path in self.paths if not path.startswith("elements/")]
        self._of_collection = _checked(outer, COLLECTION)
        self._of_elements = _checked(inner, elements)

    def __str__(self) -> str:
        return ",".join(self.paths)

    def element(self, call: Call, record: Any) -> Json:
        represent = self._elements.represent or Call.represent
        return _project(represent(call, record), self._of_elements, self._elements)

    def collection(self, whole: Json) -> Json:
        json = _project(whole, self._of_collection, COLLECTION)
        if self._of_elements:
            json["_embedded"] = {"elements": whole["_embedded"]["elements"]}
        return json


def requested_selection(call: Call, elements: Selectable | None) -> Selection | None:
    text = call.param("select")
    return Selection(text, elements) if text and elements else None


def _checked(names: list[str], offer: Selectable) -> list[str]:
    offered = [*offer.links, *offer.properties]
    if unknown := [name for name in names if name not in (*offered, "*")]:
        template = "The requested select of {unknown} is not supported. Supported selects are {offered}."
        message = Text(template, unknown=", ".join(unknown), offered=", ".join([*offered, "*"]))
        raise ApiError(400, "InvalidSignal", message)
    return offered if "*" in names else names


def _project(whole: Json, names: list[str], offer: Selectable) -> Json:
    json = {name: whole[name] for name in offer.properties if name in names and name in whole}
    links = whole["_links"]
    if selected := {name: links[name] for name in offer.links if name in names and name in links}:
        json["_links"] = selected
    return json
