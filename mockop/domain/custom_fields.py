"""Custom fields are attributes that are declared at run time."""

from mockop.domain.attributes import Attribute, Format
from mockop.domain.violations import Violations
from mockop.model.record import Record
from mockop.model.records.custom_fields import CustomField, CustomFormat, CustomTarget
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
    "user": ("users", "groups"),
    "version": ("versions",),
}


def applying_to(world: World, target: CustomTarget) -> list[CustomField]:
    return world.custom_fields.where("applies_to", target)


def of_project(world: World, project_id: int) -> list[CustomField]:
    """The project fields that are enabled in this project."""
    return [field for field in applying_to(world, "project") if project_id in field.projects]


def of_work_package(world: World, project_id: int | None, type_id: int | None) -> list[CustomField]:
    fields = applying_to(world, "work_package")
    return [field for field in fields if project_id in field.projects and type_id in field.types]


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
    )


def attributes_of(fields: list[CustomField]) -> list[Attribute]:
    return [attribute_of(field) for field in fields]


def check(
    world: World, record: Record, fields: list[CustomField], project_id: int | None, violations: Violations
) -> None:
    """Check the record's values. The project says which users and versions are allowed."""
    for attribute in attributes_of(fields):
        value = attribute.of(record)
        if attribute.required:
            violations.check_present(attribute, value)
        if isinstance(value, str):
            violations.check_length(attribute, value)
