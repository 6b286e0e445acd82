"""What an administrator could set. The defaults are those of a new installation."""

from typing import Annotated, Literal

from msgspec import Meta

from mockop.model.fields import ModuleName, RoleId, Size
from mockop.model.record import Value

DialectName = Literal["openproject-16", "reference", "draft-2014"]
Positive = Annotated[int, Meta(ge=1)]
Weekday = Annotated[int, Meta(ge=1, le=7)]


class Settings(Value, frozen=True, kw_only=True):
    instance_name: str = "OpenProject"
    dialect: DialectName = "openproject-16"
    enterprise: bool = False
    login_required: bool = True
    attachment_max_size: Size = 5 * 1024 * 1024
    attachment_allowlist: tuple[str, ...] = ()
    # mockop's own: how many bytes of text and files writes may add to a world.
    max_stored_size: Size = 256 * 1024 * 1024
    max_page_size: Positive = 1000
    per_page_options: Annotated[tuple[Positive, ...], Meta(min_length=1)] = (20, 100)
    journal_aggregation_minutes: Annotated[int, Meta(ge=0, le=525_600)] = 5
    working_days: Annotated[tuple[Weekday, ...], Meta(min_length=1)] = (1, 2, 3, 4, 5)
    hours_per_day: Annotated[int, Meta(ge=1, le=24)] = 8
    cross_project_relations: bool = True
    users_deletable_by_admins: bool = False
    users_deletable_by_self: bool = False
    track_start_and_end_times: bool = False
    cors_origins: tuple[str, ...] = ()
    gravatar: bool = True
    # Whether avatars and links into storages lead to pages of this server.
    stand_ins: bool = False
    new_project_role: RoleId | None = None
    default_modules: tuple[ModuleName, ...] = ()
