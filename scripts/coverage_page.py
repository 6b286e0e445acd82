"""Prints docs/coverage.md from the router of the default dialect."""

from collections.abc import Iterable
from itertools import groupby

from mockop.api.kit.api import Api
from mockop.api.kit.request import API_ROOT
from mockop.api.kit.routes import Route
from mockop.api.resources import all_routes, empty, unserved

METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE")

INTRODUCTION = """\
# Coverage

In the default dialect, mockop serves {served} of the operations that OpenProject 16.1 has under `/api/v3`.
The other {unserved} answer 501 `NotImplemented`, so that a gap in mockop never looks like a real answer.
Any other path or method gets OpenProject's 404, also one that a later version has.

No scenario can hold placeholder users, or what the routes marked ° are about. These routes check permissions,
then give an empty list or 404.

`make docs/coverage.md` writes this page from the router.

| Resource | Served | Answers 501 |
|---|---|---|
"""


def page() -> str:
    routes = sorted((route for route in Api(all_routes()).router.routes if route.is_in_api), key=_segments)
    gaps = sum(map(_is_gap, routes))
    text = INTRODUCTION.format(served=len(routes) - gaps, unserved=gaps)
    for resource, group in groupby(routes, key=lambda route: _segments(route)[0]):
        own = list(group)
        served = _cell(route for route in own if not _is_gap(route))
        text += f"| `/{resource}` | {served} | {_cell(filter(_is_gap, own))} |\n"
    return text


def _segments(route: Route) -> list[str]:
    return route.path.removeprefix(API_ROOT).removeprefix("/").split("/")


def _is_gap(route: Route) -> bool:
    return route.handler is unserved.refuse_unserved


def _cell(routes: Iterable[Route]) -> str:
    lines = []
    for segments, group in groupby(routes, key=lambda route: _segments(route)[1:]):
        same_path = sorted(group, key=lambda route: METHODS.index(route.method))
        methods = " ".join(route.method for route in same_path)
        below = f" `/{'/'.join(segments)}`" if segments else ""
        mark = " °" if same_path[0].handler.__module__ == empty.__name__ else ""
        lines.append(methods + below + mark)
    return "<br>".join(lines)


if __name__ == "__main__":
    print(page(), end="")
