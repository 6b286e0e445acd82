"""The attributes of a time entry."""

from mockop.domain import custom_fields
from mockop.domain.actor import Actor
from mockop.domain.attributes import CREATED_AT, ID, PROJECT, UPDATED_AT, Attribute, Format
from mockop.model.world import World

SPENT_ON = Attribute("spentOn", "Date", Format.DATE, "spent_on", required=True)
HOURS = Attribute("hours", "Hours", Format.HOURS, required=True)
COMMENT = Attribute("comment", "Comment", Format.PLAIN)
ONGOING = Attribute("ongoing", "Ongoing", Format.BOOLEAN)
USER = Attribute("user", "User", Format.LINK, targets=("users",), required=True)
WORK_PACKAGE = Attribute(
    "workPackage", "Work package", Format.LINK, "work_package", targets=("work_packages",)
)
ACTIVITY = Attribute(
    "activity",
    "Activity",
    Format.LINK,
    targets=("time_entry_activities",),
    has_default=True,
    schema_type="TimeEntriesActivity",
)
# These two are worked out from the date, the minute of the start and the hours.
START_TIME = Attribute("startTime", "Start time", Format.DATE_TIME)
END_TIME = Attribute("endTime", "Finish time", Format.DATE_TIME, required=True, writable=False)

STORED = (
    ID,
    CREATED_AT,
    UPDATED_AT,
    SPENT_ON,
    HOURS,
    COMMENT,
    ONGOING,
    USER,
    WORK_PACKAGE,
    PROJECT,
    ACTIVITY,
)


def stored_attributes(world: World) -> list[Attribute]:
    return [*STORED, *custom_fields.attributes_of(custom_fields.applying_to(world, "time_entry"))]


def may_choose_user(actor: Actor, project_id: int | None) -> bool:
    if project_id is None or project_id not in actor.world.projects:
        return actor.may_anywhere("log_time")
    return actor.may(project_id, "log_time")
