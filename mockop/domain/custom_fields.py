"""Custom fields are attributes that are declared at run time."""

from urllib.parse import urlsplit

from mockop.domain.actor import Actor
from mockop.domain.attributes import PRINCIPAL_TARGETS, Attribute, Format, as_ids
from mockop.domain.errors import found, not_found
from mockop.domain.permissions.roles import member_roles
from mockop.domain.projects.sharing import is_available
from mockop.domain.violations import (
    NOT_A_NUMBER,
    NOT_ALLOWED,
    NOT_AN_INTEGER,
    TOO_SHORT,
    Violations,
    is_blank,
)
from mockop.model.record import Record
from mockop.model.records.custom_fields import CustomField, CustomFormat, CustomOption, CustomTarget
from mockop.model.world import World

FORMATS: dict[CustomFormat, Format] = {
    "string": Format.STRING,
    "link": Format.STRING,
    "text": Format.MARKDOWN,
    "int": Format.INTEGER,
    "float": Format.FLOAT,
    "bool": Format.BOOLEAN,
    "date": Format.DATE,
}
TARGETS: dict[CustomFormat, tuple[str, ...]] = {
    "list": ("custom_options",),
    "user": PRINCIPAL_TARGETS,
    "version": ("versions",),
}
SCHEMA_TYPES: dict[CustomFormat, str] = {"link": "Link", "user": "User"}


def applying_to(world: World, target: CustomTarget) -> list[CustomField]:
    return world.custom_fields.where("applies_to", target)


def of_project(world: World, project_id: int) -> list[CustomField]:
    """The project fields that are enabled in this project."""
    return [field for field in applying_to(world, "project") if project_id in field.projects]


def of_work_package(world: World, project_id: int | None, type_id: int | None) -> list[CustomField]:
    fields = world.custom_fields.where("types", type_id)
    return [field for field in fields if field.applies_to == "work_package" and project_id in field.projects]


def attribute_of(field: CustomField) -> Attribute:
    return Attribute(
        f"customField{field.id}",
        field.name,
        FORMATS.get(field.format, Format.LINK),
        field.id,
        targets=TARGETS.get(field.format, ()),
        many=field.multiple,
        required=field.required,
        min_length=field.min_length,
        max_length=field.max_length,
        is_url=field.format == "link",
        schema_type=SCHEMA_TYPES.get(field.format),
    )


def attributes_of(fields: list[CustomField]) -> list[Attribute]:
    return [attribute_of(field) for field in fields]


def options_of(world: World, field: CustomField) -> list[CustomOption]:
    return sorted(world.custom_options.where("custom_field", field.id), key=lambda option: option.position)


def find_visible_option(actor: Actor, id: int) -> CustomOption:
    world = actor.world
    option = found(world.custom_options.get(id), f"custom option {id}")
    field = world.custom_fields[option.custom_field]
    if not _meets(actor, field):
        raise not_found(f"{actor.user.login} can use the field {field.name} nowhere")
    return option


def _meets(actor: Actor, field: CustomField) -> bool:
    match field.applies_to:
        case "work_package":
            return any(
                actor.may(id, "view_work_packages") and actor.world.work_packages.first("project", id)
                for id in field.projects
            )
        case "project":
            return actor.may_anywhere("view_project")
        case "time_entry":
            return actor.may_anywhere("log_time", "log_own_time")
        case _:
            return True


def check(
    world: World, record: Record, fields: list[CustomField], project_id: int | None, violations: Violations
) -> None:
    """Check the record's values. The project says which users and versions are allowed."""
    for field in fields:
        attribute = attribute_of(field)
        value = attribute.of(record)
        if is_blank(value):
            if field.required:
                violations.check_present(attribute, value)
        elif attribute.format is Format.LINK:
            if not all(_is_allowed(world, field, project_id, id) for id in as_ids(value)):
                violations.add(attribute, NOT_ALLOWED)
        elif complaint := _malformation(field, value):
            violations.add(attribute, complaint)
        elif field.format not in ("bool", "date"):
            _check_length(attribute, str(value), violations)


def _is_allowed(world: World, field: CustomField, project_id: int | None, id: int) -> bool:
    project = world.projects.get(project_id)
    if field.format == "list":
        option = world.custom_options.get(id)
        return option is not None and option.custom_field == field.id
    if field.format == "version":
        version = world.versions.get(id)
        if version is None:
            return False
        return is_available(world, version, project) if project else version.sharing == "system"
    user = world.users.get(id)
    if project:
        return bool(member_roles(world, id, project.id)) and not (user and user.status == "locked")
    return not user.builtin if user else id in world.groups


def _malformation(field: CustomField, value: object) -> str | None:
    match field.format:
        case "int" if not isinstance(value, int):
            return NOT_AN_INTEGER
        case "float" if not isinstance(value, int | float):
            return NOT_A_NUMBER
        case "link" if not _is_url(str(value)):
            return "is not a valid URL."
    return None


def _is_url(text: str) -> bool:
    try:
        parts = urlsplit(text)
    except ValueError:
        return False
    has_target = parts.hostname if parts.scheme in ("http", "https") else parts.netloc or parts.path
    return bool(parts.scheme and has_target) and not any(map(str.isspace, text))


def _check_length(attribute: Attribute, text: str, violations: Violations) -> None:
    if attribute.min_length and len(text) < attribute.min_length:
        violations.add(attribute, TOO_SHORT, count=attribute.min_length)
    violations.check_length(attribute, text)
