"""Collections, whole or in pages."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from mockop.api.kit.call import Call
from mockop.api.kit.hal import link, with_query
from mockop.api.kit.reply import Json
from mockop.domain.errors import server_error

T = TypeVar("T")


def collection(self_href: str, elements: Sequence[Json]) -> Json:
    """One that is not paged."""
    return {
        "_type": "Collection",
        "total": len(elements),
        "count": len(elements),
        "_embedded": {"elements": elements},
        "_links": {"self": link(self_href)},
    }


class Page(NamedTuple):
    """`offset` is the number of the page, from 1."""

    offset: int
    size: int

    def of(self, records: Sequence[T]) -> Sequence[T]:
        return records[(self.offset - 1) * self.size : self.offset * self.size]

    @property
    def parameters(self) -> dict[str, object]:
        return {"offset": self.offset, "pageSize": self.size}


# Some lists ignore the settings and take this size. A few heed no parameter, and are always this page.
FIXED_PAGE = Page(offset=1, size=30)


def requested_page(call: Call, default_size: int | None = None, *, capped: bool = True) -> Page:
    settings = call.world.settings
    asked = call.param("pageSize")
    size = (default_size or min(settings.per_page_options)) if asked is None else leading_integer(asked)
    if size < -1:
        raise server_error("PG::InvalidRowCountInLimitClause: ERROR:  LIMIT must not be negative\n")
    if size == -1 or (capped and size > settings.max_page_size):
        size = settings.max_page_size
    return Page(max(leading_integer(call.param("offset") or ""), 1), size)


def leading_integer(text: str) -> int:
    digits = re.match(r"\s*([-+]?[0-9]{1,18})", text)
    return int(digits[1]) if digits else 0


def paged_collection(
    path: str,
    records: Sequence[T],
    page: Page,
    represent: Callable[[T], Json],
    parameters: Mapping[str, object] | None = None,
) -> Json:
    """Only the records of the page are represented. Its links repeat `parameters`."""
    elements = [represent(record) for record in page.of(records)]
    return {
        "_type": "Collection",
        "total": len(records),
        "count": len(elements),
        "pageSize": page.size,
        "offset": page.offset,
        "_embedded": {"elements": elements},
        "_links": _page_links(path, page, len(records), parameters or {}),
    }


def _page_links(path: str, page: Page, total: int, parameters: Mapping[str, object]) -> Json:
    def address(**changes: object) -> str:
        return with_query(path, {**parameters, **page.parameters, **changes})

    links = {
        "self": link(address()),
        "jumpTo": link(address(offset="{offset}"), templated=True),
        "changeSize": link(address(pageSize="{size}"), templated=True),
    }
    if page.offset > 1:
        links["previousByOffset"] = link(address(offset=page.offset - 1))
    if page.offset * page.size < total:
        links["nextByOffset"] = link(address(offset=page.offset + 1))
    return links
