"""The pages that all lists of projects are made of."""

from collections.abc import Iterable, Mapping, Sequence

from mockop.api.kit.call import Call
from mockop.api.kit.collections import FIXED_PAGE, paged_collection, requested_page
from mockop.api.kit.hal import href, link, with_query
from mockop.api.kit.listing import Listing
from mockop.api.kit.reply import Json
from mockop.api.kit.selection import Selectable
from mockop.domain.projects import search
from mockop.model.records.projects import Project

PROJECTS = href("/projects")
SELECTABLE = Selectable(
    links=("self", "ancestors"), properties=("_type", "id", "name", "identifier", "active", "public")
)
EXPORTS = {"csv": "text/csv", "xls": "application/vnd.ms-excel"}


def project_page(
    call: Call, projects: Iterable[Project], path: str = PROJECTS, *, selects: bool = True
) -> Json:
    """These projects as the request filters, sorts, pages and selects them. The links lead to `path`."""
    listing = Listing(call, search.filters(call.actor), search.orders(call.actor))
    exports = _export_links(listing.parameters | requested_page(call).parameters)
    return listing.page(path, projects, selectable=SELECTABLE if selects else None, links=exports)


def fixed_project_page(call: Call, projects: Sequence[Project], path: str) -> Json:
    """For the lists that heed no parameter: they are always the first page of 30."""
    json = paged_collection(path, projects, FIXED_PAGE, call.represent)
    json["_links"] |= _export_links(FIXED_PAGE.parameters)
    return json


def _export_links(parameters: Mapping[str, object]) -> Json:
    exports = [
        link(with_query(f"/projects.{name}", parameters), identifier=name, type=type, title=name.upper())
        for name, type in EXPORTS.items()
    ]
    return {"representations": exports}
