"""The attributes of a work package."""

from mockop.domain import custom_fields
from mockop.domain.attributes import CREATED_AT, ID, PRINCIPAL_TARGETS, UPDATED_AT, Attribute, Format
from mockop.model.world import World

LOCK_VERSION = Attribute(
    "lockVersion", "Lock version", Format.INTEGER, "lock_version", required=True, writable=False
)
SUBJECT = Attribute("subject", "Subject", required=True, min_length=1, max_length=255)
DESCRIPTION = Attribute("description", "Description", Format.MARKDOWN)

DURATION = Attribute("duration", "Duration", Format.DAYS)
SCHEDULE_MANUALLY = Attribute(
    "scheduleManually", "Manual scheduling", Format.BOOLEAN, "schedule_manually", has_default=True
)
IGNORE_NON_WORKING_DAYS = Attribute(
    "ignoreNonWorkingDays", "Ignore non working days", Format.BOOLEAN, "ignore_non_working_days"
)
START_DATE = Attribute("startDate", "Start date", Format.DATE, "start_date")
DUE_DATE = Attribute("dueDate", "Finish date", Format.DATE, "due_date")
# A milestone's one date. Writing it sets both of the above.
DATE = Attribute("date", "Date", Format.DATE, "due_date")

WORK = Attribute("estimatedTime", "Work", Format.HOURS, "work")
REMAINING_WORK = Attribute("remainingTime", "Remaining work", Format.HOURS, "remaining_work")
PERCENT_COMPLETE = Attribute("percentageDone", "% Complete", Format.INTEGER, "percent_complete")
TOTAL_WORK = Attribute("derivedEstimatedTime", "Total work", Format.HOURS, "total_work", writable=False)
TOTAL_REMAINING_WORK = Attribute(
    "derivedRemainingTime", "Total remaining work", Format.HOURS, "total_remaining_work", writable=False
)
TOTAL_PERCENT_COMPLETE = Attribute(
    "derivedPercentageDone", "Total % complete", Format.INTEGER, "total_percent_complete", writable=False
)

AUTHOR = Attribute("author", "Author", Format.LINK, targets=("users",), required=True, writable=False)
PROJECT = Attribute("project", "Project", Format.LINK, targets=("projects",), required=True)
PARENT = Attribute("parent", "Parent", Format.LINK, targets=("work_packages",))
ASSIGNEE = Attribute("assignee", "Assignee", Format.LINK, targets=PRINCIPAL_TARGETS, schema_type="User")
RESPONSIBLE = Attribute(
    "responsible", "Accountable", Format.LINK, targets=PRINCIPAL_TARGETS, schema_type="User"
)
TYPE = Attribute("type", "Type", Format.LINK, targets=("types",), required=True, schema_type="Type")
STATUS = Attribute("status", "Status", Format.LINK, targets=("statuses",), required=True, has_default=True)
CATEGORY = Attribute("category", "Category", Format.LINK, targets=("categories",))
VERSION = Attribute("version", "Version", Format.LINK, targets=("versions",))
PRIORITY = Attribute(
    "priority", "Priority", Format.LINK, targets=("priorities",), required=True, has_default=True
)

# These belong to the backlogs module.
STORY_POINTS = Attribute("storyPoints", "Story Points", Format.INTEGER, "story_points")
POSITION = Attribute("position", "Position", Format.INTEGER, writable=False)

# These are worked out when they are read, and no field of the record holds them.
DERIVED_START_DATE = Attribute("derivedStartDate", "Derived start date", Format.DATE, writable=False)
DERIVED_DUE_DATE = Attribute("derivedDueDate", "Derived finish date", Format.DATE, writable=False)
SPENT_TIME = Attribute("spentTime", "Spent time", Format.HOURS, writable=False)
OVERALL_COSTS = Attribute("overallCosts", "Overall costs", writable=False)
LABOR_COSTS = Attribute("laborCosts", "Labor costs", writable=False)
MATERIAL_COSTS = Attribute("materialCosts", "Unit costs", writable=False)
COSTS_BY_TYPE = Attribute("costsByType", "Spent units", writable=False, schema_type="Collection")
# mockop has no rates and no cost entries, so all costs are zero.
NO_COSTS = "0.00 EUR"

_BEFORE_DATES = (ID, LOCK_VERSION, SUBJECT, DESCRIPTION, SCHEDULE_MANUALLY, IGNORE_NON_WORKING_DAYS)
_AFTER_DATES = (
    WORK,
    TOTAL_WORK,
    REMAINING_WORK,
    TOTAL_REMAINING_WORK,
    PERCENT_COMPLETE,
    TOTAL_PERCENT_COMPLETE,
    CREATED_AT,
    UPDATED_AT,
    AUTHOR,
    PROJECT,
    PARENT,
    ASSIGNEE,
    RESPONSIBLE,
    TYPE,
    STATUS,
    CATEGORY,
    VERSION,
    PRIORITY,
)


def stored(world: World, project_id: int | None, type_id: int | None) -> list[Attribute]:
    """What a work package of this type holds in this project, custom fields included."""
    memo: dict[tuple[int | None, int | None], list[Attribute]] = world.memo(
        "stored attributes", world.projects, world.types, world.custom_fields
    )
    if (project_id, type_id) not in memo:
        memo[project_id, type_id] = _stored(world, project_id, type_id)
    return list(memo[project_id, type_id])


def _stored(world: World, project_id: int | None, type_id: int | None) -> list[Attribute]:
    dates = [DATE] if is_milestone(world, type_id) else [START_DATE, DUE_DATE, DURATION]
    backlogs = [STORY_POINTS, POSITION] if is_story(world, project_id, type_id) else []
    custom = custom_fields.attributes_of(custom_fields.of_work_package(world, project_id, type_id))
    return [*_BEFORE_DATES, *dates, *_AFTER_DATES, *backlogs, *custom]


def is_milestone(world: World, type_id: int | None) -> bool:
    type = world.types.get(type_id)
    return type is not None and type.milestone


def is_story(world: World, project_id: int | None, type_id: int | None) -> bool:
    project, type = world.projects.get(project_id), world.types.get(type_id)
    return bool(project and type and "backlogs" in project.modules and type.backlogs == "story")
