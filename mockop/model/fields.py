"""Field types that say more than their Python type. Scenarios and deletions are driven by them."""

from datetime import date
from typing import Annotated

import msgspec


class Ref(msgspec.Struct, frozen=True):
    """Marks an id as that of a record in one of these tables."""

    kinds: tuple[str, ...]


class Mark(msgspec.Struct, frozen=True):
    name: str


# On an optional reference: the record is deleted with its target, not merely unlinked.
OWNER = Mark("owner")

Hours = Annotated[float, Mark("hours")]
Size = Annotated[int, Mark("size")]
PermissionName = Annotated[str, Mark("permission")]
ModuleName = Annotated[str, Mark("module")]

ActivityId = Annotated[int, Ref(("activities",))]
CategoryId = Annotated[int, Ref(("categories",))]
CustomFieldId = Annotated[int, Ref(("custom_fields",))]
OAuthApplicationId = Annotated[int, Ref(("oauth_applications",))]
PrincipalId = Annotated[int, Ref(("users", "groups"))]
PriorityId = Annotated[int, Ref(("priorities",))]
ProjectId = Annotated[int, Ref(("projects",))]
QueryId = Annotated[int, Ref(("queries",))]
ReminderId = Annotated[int, Ref(("reminders",))]
RoleId = Annotated[int, Ref(("roles",))]
StatusId = Annotated[int, Ref(("statuses",))]
StorageId = Annotated[int, Ref(("storages",))]
TimeEntryActivityId = Annotated[int, Ref(("time_entry_activities",))]
TypeId = Annotated[int, Ref(("types",))]
UserId = Annotated[int, Ref(("users",))]
VersionId = Annotated[int, Ref(("versions",))]
WorkPackageId = Annotated[int, Ref(("work_packages",))]

# An option, user or version is held as its id, and several as a tuple. An unset field has no entry.
CustomValue = str | int | float | bool | date | tuple[int, ...]
CustomValues = Annotated[dict[int, CustomValue], Mark("custom values")]
