"""A valid address for every route that reads, with the filters and sort keys that it takes."""

import re
from itertools import product
from typing import NamedTuple
from unittest.mock import patch
from urllib.parse import unquote

from mockop.api.kit.listing import Listing
from mockop.dialects import api_of

GUESSES = ["1", "5", "2", "9", "8", "1-1", "id", "id-asc", "=", "on_track", "2030-01-01", "users/read"]


class Read(NamedTuple):
    route: str
    path: str
    # The operators of each filter.
    filters: dict
    orders: list


def fill(route, values):
    values = iter(values)
    return re.sub("{.*?}", lambda _: next(values), route)


def find_reads(probe, dialect):
    """In the world that the probe is in. A route that answers no guess keeps the last."""
    client, reads = probe.pages_as("admin"), []
    for route in api_of(dialect).router.routes:
        if route.method != "GET" or route.handler.__module__.endswith("unserved"):
            continue
        with patch.object(Listing, "__init__", autospec=True, side_effect=Listing.__init__) as listed:
            for values in product(GUESSES, repeat=min(route.path.count("{"), 1)):
                path = fill(route.path, values * 2)
                if (answer := client.get(path)).status != 404:
                    break
        filters, orders = (
            _offered(*listed.call_args.args[2:], **listed.call_args.kwargs) if listed.called else ({}, [])
        )
        if route.path.endswith("/work_packages") and answer.status == 200:
            filters, orders = _offered_for_work_packages(probe.admin)
        reads.append(Read(route.path, path, filters, orders))
    return reads


def _offered(filters=(), orders=()):
    return {each.name: each.operators for each in filters}, list(orders or ())


def _offered_for_work_packages(api):
    def names(links):
        return [unquote(each["href"].rpartition("/")[2]) for each in links]

    filters = {}
    for schema in api.get("/projects/1/queries/filter_instance_schemas").elements:
        [name] = names([schema["_links"]["self"]])
        filters[name] = names({"href": href} for href in schema["_dependencies"][0]["dependencies"])
    sort_bys = names(api.post("/queries/form").embedded["schema"]["sortBy"]["_links"]["allowedValues"])
    return filters, [name.removesuffix("-asc") for name in sort_bys if name.endswith("-asc")]


def read_everything(client, reads, records):
    """These records, and the lists of their kinds in every order."""
    for kind, id in {(record.kind, record.id) for record in records}:
        for read in reads:
            if read.route.startswith(f"/api/v3/{kind}/{{") and not read.filters:
                client.get(fill(read.route, [str(id)] * 2))
    for read in reads:
        if read.route.removeprefix("/api/v3/") in {record.kind for record in records}:
            for start in range(0, len(read.orders) or 1, 3):
                keys = [[name, "asc"] for name in read.orders[start : start + 3]]
                client.get(read.path, sortBy=keys, filters=[], showSums=True)
