"""The attributes of a project."""

from mockop.domain import custom_fields
from mockop.domain.actor import Actor
from mockop.domain.attributes import CREATED_AT, ID, UPDATED_AT, Attribute, Format
from mockop.model.records.custom_fields import CustomField
from mockop.model.records.projects import Project

NAME = Attribute("name", "Name", required=True, min_length=1, max_length=255)
IDENTIFIER = Attribute(
    "identifier", "Identifier", required=True, has_default=True, min_length=1, max_length=100
)
DESCRIPTION = Attribute("description", "Description", Format.MARKDOWN)
PUBLIC = Attribute("public", "Public", Format.BOOLEAN)
ACTIVE = Attribute("active", "Active", Format.BOOLEAN)
STATUS = Attribute(
    "status", "Project status", Format.LINK, targets=("project_statuses",), schema_type="ProjectStatus"
)
STATUS_EXPLANATION = Attribute(
    "statusExplanation", "Project status description", Format.MARKDOWN, "status_explanation"
)
PARENT = Attribute("parent", "Subproject of", Format.LINK, targets=("projects",))

ATTRIBUTES = (
    ID,
    NAME,
    IDENTIFIER,
    DESCRIPTION,
    PUBLIC,
    ACTIVE,
    STATUS,
    STATUS_EXPLANATION,
    PARENT,
    CREATED_AT,
    UPDATED_AT,
)

# In the order of the codes that filters use.
STATUS_NAMES = {
    "on_track": "On track",
    "at_risk": "At risk",
    "off_track": "Off track",
    "not_started": "Not started",
    "finished": "Finished",
    "discontinued": "Discontinued",
}


def known_fields(actor: Actor) -> list[CustomField]:
    """The project custom fields that the user can see in some project, or could enable."""
    fields = custom_fields.applying_to(actor.world, "project")
    if not fields or _sees_all_fields(actor):
        return fields
    readable = {project.id for project in actor.projects_with("view_project_attributes")}
    return [
        field for field in fields if readable.intersection(readable if field.required else field.projects)
    ]


def shown_fields(actor: Actor, project: Project) -> list[CustomField]:
    """Those that the project shows to the user."""
    enabled = [
        field for field in custom_fields.applying_to(actor.world, "project") if is_enabled(field, project)
    ]
    if enabled and (actor.may(project.id, "view_project_attributes") or _sees_all_fields(actor)):
        return enabled
    return []


def is_enabled(field: CustomField, project: Project) -> bool:
    return field.required or project.id in field.projects


def _sees_all_fields(actor: Actor) -> bool:
    return actor.may_globally("add_project") or actor.may_anywhere("select_project_custom_fields")
