from typing import Literal

from mockop.model.fields import CustomValues, UserId
from mockop.model.record import Dated, NamedAndDated
from mockop.model.records.preferences import Preferences

BuiltinUser = Literal["system", "deleted", "anonymous"]
UserStatus = Literal["active", "registered", "locked", "invited"]

BUILTIN_NAMES: dict[BuiltinUser, str] = {
    "system": "System",
    "deleted": "Deleted user",
    "anonymous": "Anonymous",
}


class User(Dated, frozen=True, kw_only=True):
    kind = "users"

    login: str
    first_name: str
    last_name: str
    email: str
    admin: bool = False
    status: UserStatus = "active"
    language: str = "en"
    api_key: str | None
    password: str | None
    identity_url: str | None = None
    builtin: BuiltinUser | None = None
    custom_fields: CustomValues = {}
    preferences: Preferences = Preferences()

    @property
    def name(self) -> str:
        return BUILTIN_NAMES[self.builtin] if self.builtin else f"{self.first_name} {self.last_name}"

    @property
    def display_name(self) -> str:
        return self.name


class Group(NamedAndDated, frozen=True, kw_only=True):
    kind = "groups"

    members: tuple[UserId, ...] = ()


Principal = User | Group
