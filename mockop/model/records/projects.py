from datetime import date
from typing import Annotated, Literal

from mockop.model.fields import OWNER, CustomValues, ModuleName, PrincipalId, ProjectId, TypeId, UserId
from mockop.model.record import Named, NamedAndDated, Record

ProjectStatus = Literal["on_track", "at_risk", "off_track", "not_started", "finished", "discontinued"]
VersionStatus = Literal["open", "locked", "closed"]
Sharing = Literal["none", "descendants", "hierarchy", "tree", "system"]


class Project(NamedAndDated, frozen=True, kw_only=True):
    kind = "projects"

    identifier: str
    parent: Annotated[ProjectId | None, OWNER] = None
    description: str = ""
    public: bool = False
    archived: bool = False
    status: ProjectStatus | None = None
    status_explanation: str = ""
    internal_comments: bool = False
    modules: tuple[ModuleName, ...]
    types: tuple[TypeId, ...]
    custom_fields: CustomValues = {}

    @property
    def active(self) -> bool:
        return not self.archived


class Category(Named, frozen=True, kw_only=True):
    kind = "categories"

    project: ProjectId
    default_assignee: PrincipalId | None = None


class Version(NamedAndDated, frozen=True, kw_only=True):
    kind = "versions"

    project: ProjectId
    description: str = ""
    start_date: date | None = None
    end_date: date | None = None
    status: VersionStatus = "open"
    sharing: Sharing = "none"


class Job(Record, frozen=True, kw_only=True):
    """The finished copying of a project."""

    kind = "jobs"

    uuid: str
    user: UserId
    project: ProjectId
