"""Schemas and forms, derived from the declared attributes."""

from collections.abc import Iterable, Mapping, Sequence

from mockop.api.kit.call import Call
from mockop.api.kit.hal import filtered, href, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.showing import show
from mockop.domain import custom_fields
from mockop.domain.attributes import Attribute, Format
from mockop.domain.errors import combined
from mockop.domain.people.search import PRINCIPAL_TYPES, STATUS_NUMBERS
from mockop.domain.violations import Violations
from mockop.domain.work_packages.choices import open_versions
from mockop.model.record import Record
from mockop.model.records.custom_fields import CustomField
from mockop.model.world import RECORD_TYPES

# The address of a list, the records themselves, or their finished representations.
AllowedValues = str | Sequence[Record] | Sequence[Json]

TYPE_NAMES = {
    Format.STRING: "String",
    Format.INTEGER: "Integer",
    Format.FLOAT: "Float",
    Format.BOOLEAN: "Boolean",
    Format.DATE: "Date",
    Format.DATE_TIME: "DateTime",
    Format.HOURS: "Duration",
    Format.DAYS: "Duration",
    Format.MARKDOWN: "Formattable",
    Format.PLAIN: "Formattable",
}

# Conditions in the addresses from which forms offer users and groups.
NOT_LOCKED = ("status", "!", [STATUS_NUMBERS["locked"]])
OF_ANY_TYPE = ("type", "=", PRINCIPAL_TYPES)


def schema(
    call: Call,
    attributes: Iterable[Attribute],
    *,
    self_href: str | None = None,
    allowed: Mapping[str, AllowedValues] | None = None,
) -> Json:
    """A form's schema has the `allowed` values by attribute name, and no address of its own."""
    allowed = allowed or {}
    described = {each.name: describe(call, each, allowed.get(each.name)) for each in attributes}
    links = {"self": link(self_href)} if self_href else {}
    return {"_type": "Schema", "_dependencies": [], **described, "_links": links}


def describe(call: Call, attribute: Attribute, allowed: AllowedValues | None = None) -> Json:
    json: Json = {
        "type": _type_name(attribute),
        "name": attribute.label_in(call.language),
        "required": attribute.required,
        "hasDefault": attribute.has_default,
        "writable": attribute.writable,
    }
    lengths = {"minLength": attribute.min_length, "maxLength": attribute.max_length}
    json |= {name: length for name, length in lengths.items() if length}
    if attribute.format is not Format.LINK:
        return json | {"options": {"rtl": None} if attribute.is_custom else {}}
    json |= {"location": "_links", "_links": {}}
    if allowed is not None:
        json |= _allowed_values(call, allowed)
    return json if attribute.writable else json | {"_links": {}}


def _type_name(attribute: Attribute) -> str:
    name = (
        attribute.schema_type
        or TYPE_NAMES.get(attribute.format)
        or RECORD_TYPES[attribute.targets[0]].__name__
    )
    return f"[]{name}" if attribute.many else name


def _allowed_values(call: Call, allowed: AllowedValues) -> Json:
    if isinstance(allowed, str):
        return {"_links": {"allowedValues": link(allowed)}}
    links = [link_to(each) if isinstance(each, Record) else each["_links"]["self"] for each in allowed]
    embedded = [call.represent(each) if isinstance(each, Record) else each for each in allowed]
    return {"_embedded": {"allowedValues": embedded}, "_links": {"allowedValues": links}}


def custom_field_choices(
    call: Call, fields: Iterable[CustomField], project_id: int | None
) -> dict[str, AllowedValues]:
    """The `allowed` values of these fields. The project says which users and versions they are."""
    world = call.world
    allowed: dict[str, AllowedValues] = {}
    for field in fields:
        name = custom_fields.attribute_of(field).name
        match field.format:
            case "list":
                allowed[name] = custom_fields.options_of(world, field)
            case "version":
                allowed[name] = open_versions(world, world.projects.get(project_id))
            case "user":
                allowed[name] = _members_href(project_id)
    return allowed


def _members_href(project_id: int | None) -> str:
    member = ("member", "=", [str(project_id)]) if project_id else ("member", "*", [])
    return unpaged(filtered(href("/principals"), NOT_LOCKED, OF_ANY_TYPE, member))


def unpaged(address: str) -> str:
    """The address of a list, which has a query already, with as much on one page as is allowed."""
    return f"{address}&pageSize=-1"


def payload(call: Call, record: Record, attributes: Iterable[Attribute]) -> Json:
    """The writable attributes, in a shape that can be sent back as it is."""
    return show(call, record, [attribute for attribute in attributes if attribute.writable])


def form(
    call: Call,
    target: str,
    method: str,
    *,
    payload: Json,
    schema: Json,
    violations: Violations,
    may_commit: bool = True,
) -> Json:
    """The form for a write that goes to `target` with `method`."""
    own = link(f"{target}/form", method="post")
    links: Json = {"self": own, "validate": own}
    if may_commit and not violations:
        links["commit"] = link(target, method=method)
    errors = {name: call.represent_error(combined(each)) for name, each in violations.by_attribute.items()}
    embedded = {"payload": payload, "schema": schema, "validationErrors": errors}
    return {"_type": "Form", "_embedded": embedded, "_links": links}


def update_links(target: str) -> Json:
    """The two ways to change a resource: through its form, and directly."""
    return {
        "update": link(f"{target}/form", method="post"),
        "updateImmediately": link(target, method="patch"),
    }
