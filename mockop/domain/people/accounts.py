"""The attributes of a user, and who may write which."""

from mockop.domain import custom_fields
from mockop.domain.actor import Actor
from mockop.domain.attributes import CREATED_AT, ID, UPDATED_AT, Attribute, Format
from mockop.model.records.people import User


def _required_text(name: str, label: str, field: str = "") -> Attribute:
    return Attribute(name, label, field=field, required=True, min_length=1, max_length=255)


LOGIN = _required_text("login", "Username")
FIRST_NAME = _required_text("firstName", "First name", "first_name")
LAST_NAME = _required_text("lastName", "Last name", "last_name")
EMAIL = _required_text("email", "Email")
ADMIN = Attribute("admin", "Administrator", Format.BOOLEAN)
STATUS = Attribute("status", "Status")
IDENTITY_URL = Attribute("identityUrl", "Identity URL", field="identity_url")
LANGUAGE = Attribute("language", "Language")
PASSWORD = Attribute("password", "Password", schema_type="Password")
NAME = Attribute("name", "Name", writable=False)
AVATAR = Attribute("avatar", "Avatar", writable=False)

STORED = [
    ID,
    LOGIN,
    ADMIN,
    EMAIL,
    FIRST_NAME,
    LAST_NAME,
    STATUS,
    IDENTITY_URL,
    LANGUAGE,
    PASSWORD,
    CREATED_AT,
    UPDATED_AT,
]


def attributes(actor: Actor) -> list[Attribute]:
    """All that a request may name."""
    return [*STORED, *custom_fields.attributes_of(custom_fields.applying_to(actor.world, "user"))]


def manages_accounts(actor: Actor) -> bool:
    return actor.may_globally("manage_user", "create_user")


def may_write(actor: Actor, user: User, attribute: Attribute) -> bool:
    is_own = user.id == actor.id
    restricted = {
        LOGIN: manages_accounts(actor) and not is_own,
        ADMIN: actor.is_admin and not is_own,
        STATUS: manages_accounts(actor) or user.id not in actor.world.users,
        IDENTITY_URL: actor.is_admin,
        PASSWORD: actor.is_admin or is_own,
    }
    return restricted.get(attribute, attribute.writable)
