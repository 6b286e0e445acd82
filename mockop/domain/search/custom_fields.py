"""Filtering and sorting by the custom fields of any kind of record."""

from collections.abc import Sequence
from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.attributes import as_ids
from mockop.domain.custom_fields import TARGETS, attribute_of
from mockop.domain.search.collation import alphabetical
from mockop.domain.search.date_filters import DateFilter
from mockop.domain.search.filters import BooleanFilter, Filter, FloatFilter, IntegerFilter, Test, WordsFilter
from mockop.domain.search.orders import SortKey, by_last_name
from mockop.domain.search.record_filters import ManyRecordsFilter
from mockop.model.records.custom_fields import CustomField
from mockop.model.world import World


class StringFilter(WordsFilter[Any]):
    operators = ("=", "~", "!", "!~")


class CustomFloatFilter(FloatFilter[Any]):
    # OpenProject 16.1 lacks the text for this.
    complaint = "Translation missing: en.activerecord.errors.messages.not_a_float"

    def comparison(self, actor: Actor, symbol: str, values: Sequence[str]) -> Test[Any]:
        """`=` compares the stored text, so that 2.50 is not 2.5."""
        if symbol == "=":
            return lambda value: value is not None and str(float(value)) in values
        return super().comparison(actor, symbol, values)


FILTER_TYPES: dict[str, type[Filter[Any]]] = {
    "string": StringFilter,
    "link": StringFilter,
    "text": WordsFilter,
    "int": IntegerFilter,
    "float": CustomFloatFilter,
    "bool": BooleanFilter,
    "date": DateFilter,
}


def custom_field_filter(
    actor: Actor, field: CustomField, *, among: Test[Any] | None = None, admits: Test[Any] | None = None
) -> Filter[Any]:
    """`among` says which records have the field, and `admits` which users or versions may be asked for."""
    attribute = attribute_of(field)
    if field.format in FILTER_TYPES:
        return FILTER_TYPES[field.format](attribute.name, field.name, attribute.of, among=among)
    return ManyRecordsFilter(
        actor,
        attribute.name,
        field.name,
        lambda record: as_ids(attribute.of(record)),
        targets=TARGETS[field.format],
        admits=(lambda option: option.custom_field == field.id) if field.format == "list" else admits,
        among=among,
    )


def custom_value_order(world: World, field: CustomField) -> SortKey[Any]:
    """The sort key of one value of a field, which is not missing."""
    match field.format:
        case "string" | "link" | "text":
            return alphabetical
        case "list":
            return _by_each(world.custom_options.get, lambda option: option.position)
        case "user":
            return _by_each(world.principal, by_last_name)
        case "version":
            return _by_each(world.versions.get, lambda version: alphabetical(version.name))
        case _:
            return lambda value: value


def custom_field_order(world: World, field: CustomField) -> SortKey[Any]:
    """The sort key of a record. Unlike elsewhere, a missing value is the smallest."""
    order = custom_value_order(world, field)
    return lambda record: (order(record.custom_fields[field.id]),) if field.id in record.custom_fields else ()


def _by_each(find: SortKey[int], key: SortKey[Any]) -> SortKey[Any]:
    return lambda value: tuple(sorted(key(record) for record in map(find, as_ids(value)) if record))
