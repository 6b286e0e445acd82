"""Routes that one dialect alone has. The others answer their usual 404, and say where to find the route."""

from functools import partial

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href
from mockop.api.kit.reply import Reply
from mockop.api.kit.routes import JSON_TYPES, Route, Routes
from mockop.domain.errors import not_found

routes = Routes()

HEADER = "X-Mockop-Hint"
# Listed here so that no dialect is imported for a hint. The types are those that 16.1 checks before its 404.
ONLY_IN = {
    "draft-2014": [
        ("POST", "/render/textile", ("text/plain",)),
        ("GET", "/work_packages/{id}/available_responsibles", JSON_TYPES),
        ("GET", "/work_packages/{id}/available_statuses", JSON_TYPES),
        ("DELETE", "/work_packages/{id}/relations/{relation_id}", JSON_TYPES),
    ],
}


def refuse_with_hint(dialect: str, call: Call, *path: object) -> Reply:
    hint = f"this route exists only in the dialect {dialect}, and this is {call.world.settings.dialect}"
    raise not_found(hint).replace(headers={HEADER: hint})


routes.fallbacks += [
    Route(method, href(path), partial(refuse_with_hint, dialect), accepts)
    for dialect, operations in ONLY_IN.items()
    for method, path, accepts in operations
]
