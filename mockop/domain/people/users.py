"""Creating, changing and locking users."""

import re
import unicodedata
from typing import get_args

from mockop.domain import custom_fields
from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Changes, apply, differing
from mockop.domain.errors import ApiError, forbidden
from mockop.domain.people.accounts import (
    ADMIN,
    EMAIL,
    FIRST_NAME,
    LANGUAGE,
    LAST_NAME,
    LOGIN,
    PASSWORD,
    STATUS,
    may_write,
)
from mockop.domain.texts import shortened
from mockop.domain.violations import (
    BLANK,
    INVALID,
    NOT_ALLOWED,
    TAKEN,
    TOO_LONG,
    TOO_SHORT,
    Draft,
    Violations,
    is_blank,
)
from mockop.model.records.people import User, UserStatus
from mockop.model.world import World

MIN_PASSWORD_LENGTH = 10
# One more than the schema says.
MAX_TEXT_LENGTH = 256
MAX_DERIVED_NAME_LENGTH = 30
LAST_ADMIN = "Admin User cannot be locked/removed. At least one admin must be active."


def blank_user(actor: Actor) -> User:
    return User(
        id=actor.world.next_id("users"),
        login="",
        first_name="",
        last_name="",
        email="",
        api_key=None,
        password=None,
        created_at=actor.now,
        updated_at=actor.now,
    )


def draft_new(actor: Actor, changes: Changes) -> Draft[User]:
    blank, changes = blank_user(actor), _cleaned(changes)
    user = apply(blank, changes)
    if user.status == "invited" and _is_address(user.email):
        user = _named_after_address(user)
    violations = _check(actor, blank, user, changes)
    if user.status not in ("active", "invited"):
        violations.add(STATUS, "is not a valid status for new users.")
    if user.status == "active" and not (user.password or user.identity_url):
        violations.add(PASSWORD, BLANK)
    return Draft(user, violations)


def require_changeable(actor: Actor, user: User) -> None:
    if user.builtin:
        raise forbidden(f"{user.name} is built in")
    if user.id != actor.id:
        actor.require_globally("manage_user")
        if user.admin:
            actor.require_admin()


def draft_change(actor: Actor, before: User, changes: Changes) -> Draft[User]:
    changes = _cleaned(changes)
    user = apply(before, changes)
    violations = _check(actor, before, user, changes)
    if user.status not in get_args(UserStatus):
        violations.add(STATUS, NOT_ALLOWED)
    if not _is_active_admin(user) and _active_admins(actor.world) == [before]:
        violations.add_message("base", LAST_ADMIN)
    return Draft(user, violations)


def create(actor: Actor, user: User) -> User:
    """OpenProject gives a new user no API key. Here they get one, so that a test can act as them."""
    key = f"{user.login}-key"
    return actor.world.put(user.replace(api_key=None if actor.world.users.where("api_key", key) else key))


def set_lock(actor: Actor, user: User, *, locked: bool) -> User:
    actor.require_admin()
    if user.builtin or user.status not in ("active", "locked"):
        message = "The current user account status does not allow this operation."
        reason = f"{user.name} is {'built in' if user.builtin else user.status}"
        raise ApiError(400, "InvalidUserStatusTransition", message, reason=reason)
    return actor.save(user.replace(status="locked" if locked else "active"))


def _cleaned(changes: Changes) -> Changes:
    """With null as the empty value of each attribute. An empty password leaves the old one."""
    cleaned = dict(changes)
    for attribute, value in changes.items():
        if attribute in (LOGIN, EMAIL):
            cleaned[attribute] = (value or "").strip()
        elif attribute in (FIRST_NAME, LAST_NAME, LANGUAGE, STATUS):
            cleaned[attribute] = value or ""
        elif attribute == ADMIN:
            cleaned[attribute] = bool(value)
        elif attribute == PASSWORD and not value:
            del cleaned[attribute]
    return cleaned


def _named_after_address(user: User) -> User:
    local_part, at, domain = user.email.partition("@")
    return user.replace(
        login=user.login or user.email,
        first_name=user.first_name or shortened(local_part, MAX_DERIVED_NAME_LENGTH),
        last_name=user.last_name or at + shortened(domain, MAX_DERIVED_NAME_LENGTH),
    )


def _check(actor: Actor, before: User, user: User, changes: Changes) -> Violations:
    world = actor.world
    violations = Violations()
    for attribute in (LOGIN, FIRST_NAME, LAST_NAME, EMAIL):
        violations.check_present(attribute, attribute.of(user))
    for attribute in (LOGIN, EMAIL):
        if _is_taken(world, user, attribute):
            violations.add(attribute, TAKEN)
    _check_spelling(user, violations)
    if PASSWORD in changes and len(changes[PASSWORD]) < MIN_PASSWORD_LENGTH:
        violations.add(PASSWORD, TOO_SHORT, count=MIN_PASSWORD_LENGTH)
    sent = {attribute.field for attribute in changes}
    fields = [
        field for field in custom_fields.applying_to(world, "user") if field.required or field.id in sent
    ]
    custom_fields.check(world, user, fields, None, violations)

    # A password always counts as changed, or the answer would tell whether it was guessed.
    for attribute in differing(before.replace(password=None), changes):
        if not may_write(actor, before, attribute):
            violations.add_read_only(attribute)
    return violations


def _is_taken(world: World, user: User, attribute: Attribute) -> bool:
    wanted = attribute.of(user).lower()
    others = (other for other in world.users if other.id != user.id)
    return bool(wanted) and any(attribute.of(other).lower() == wanted for other in others)


def _check_spelling(user: User, violations: Violations) -> None:
    rules = [
        (LOGIN, _is_login, INVALID),
        (FIRST_NAME, _is_name, INVALID),
        (LAST_NAME, _is_name, INVALID),
        (EMAIL, _is_address, "is not a valid email address."),
    ]
    for attribute, is_well_formed, complaint in rules:
        text = attribute.of(user)
        if not (is_blank(text) or is_well_formed(text)):
            violations.add(attribute, complaint)
        if len(text) > MAX_TEXT_LENGTH:
            violations.add(attribute, TOO_LONG, count=MAX_TEXT_LENGTH)


def _is_login(text: str) -> bool:
    return text != "me" and all(sign.isalpha() or sign in "0123456789 _-@.+" for sign in text)


def _is_name(text: str) -> bool:
    """Letters, accents, digits and emoji, with a little punctuation."""
    return all(
        unicodedata.category(sign).startswith(("L", "M", "Nd", "So"))
        or sign.isspace()
        or sign in "'’´-–_.,@()+&*#"
        for sign in text
    )


def _is_address(text: str) -> bool:
    return re.fullmatch(r"[^\s@]+@[^\s@]+", text) is not None


def _active_admins(world: World) -> list[User]:
    return [user for user in world.users.where("admin", True) if _is_active_admin(user)]


def _is_active_admin(user: User) -> bool:
    return user.admin and user.status == "active" and not user.builtin
