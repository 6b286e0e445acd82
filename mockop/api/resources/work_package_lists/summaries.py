"""The groups and sums of a list."""

from collections.abc import Sequence
from typing import Any

from mockop.api.kit.call import Call
from mockop.api.kit.forms import schema
from mockop.api.kit.hal import href, href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import linked_record, show_value
from mockop.api.resources.queries.parts import group_by_link
from mockop.domain.attributes import Attribute, Format
from mockop.domain.work_package_search.finder import Results
from mockop.domain.work_package_search.search import Search
from mockop.domain.work_package_search.sums import COSTS, summed_attributes, sums_of
from mockop.domain.work_packages.attributes import NO_COSTS, PERCENT_COMPLETE, WORK
from mockop.model.records.work_packages import WorkPackage

routes = Routes()

SUMS_SCHEMA = href("/work_packages/schemas/sums")


@routes.get("/work_packages/schemas/sums")
def read_sums_schema(call: Call) -> Json:
    call.actor.require_anywhere("view_work_packages")
    summed = [each.replace(required=False, writable=False) for each in summed_attributes(call.world)]
    json = schema(call, summed, self_href=SUMS_SCHEMA)
    for attribute in summed:
        json[attribute.name]["options"] = {}
    return json


def represent_summaries(call: Call, search: Search, results: Results) -> Json:
    """They count all matches, not only those of the page."""
    json: Json = {}
    if results.groups is not None:
        json["groups"] = [_group(call, search, value, rows) for value, rows in results.groups.items()]
    if search.query.sums:
        json["totalSums"] = _sums(call, results.rows, without_values=0)
    return json


def _group(call: Call, search: Search, value: Any, rows: Sequence[WorkPackage]) -> Json:
    assert search.grouping
    shown, links = _group_value(call, search.grouping.attribute, value)
    json = {"value": shown, "count": len(rows)}
    if search.query.sums:
        json["sums"] = _sums(call, rows, without_values=None)
    return json | {"_links": {"valueLink": links, "groupBy": group_by_link(call, search.grouping)}}


def _group_value(call: Call, attribute: Attribute, value: Any) -> tuple[object, list[Json]]:
    if attribute.many:
        records = list(filter(None, (linked_record(call.world, attribute, id) for id in value or ())))
        names = sorted(record.display_name or "" for record in records)
        return ", ".join(names) or None, [link_to(record) for record in records]
    if attribute.format is Format.LINK and (record := linked_record(call.world, attribute, value)):
        return record.display_name, [link(href_of(record))]
    if value is not None and not isinstance(value, bool):
        value = f"{value}%" if attribute is PERCENT_COMPLETE else str(value)
    return value, [link(None)]


def _sums(call: Call, rows: Sequence[WorkPackage], without_values: int | None) -> Json:
    """`without_values` is the sum of a custom field that no row has."""
    json: Json = {}
    for attribute, total in sums_of(call.world, rows).items():
        if total is None and attribute.is_custom:
            json[attribute.name] = without_values
        elif total is not None or attribute is not WORK:
            json[attribute.name] = show_value(call, attribute, total)
    return json | {attribute.name: call.translate(NO_COSTS) for attribute in COSTS}
