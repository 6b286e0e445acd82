from mockop.api.kit import forms
from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, href_of
from mockop.api.kit.listing import Listing
from mockop.api.kit.outside_links import avatar_url
from mockop.api.kit.parsing import read_changes
from mockop.api.kit.reply import Json, Reply, created, json_reply, redirect
from mockop.api.kit.routes import Routes
from mockop.api.resources.people.representation import SELECTABLE
from mockop.domain import custom_fields
from mockop.domain.attributes import Attribute, Changes
from mockop.domain.errors import found, server_error
from mockop.domain.people import accounts, deletion, search, users
from mockop.domain.people.access import all_users, find_user
from mockop.domain.violations import Draft
from mockop.domain.work_packages import access as work_packages
from mockop.domain.work_packages import watchers
from mockop.model.records.people import User

routes = Routes()

USERS = href("/users")


@routes.get("/users")
def list_users(call: Call) -> Json:
    call.actor.require_globally("manage_user")
    return _page(call, all_users(call.world))


@routes.get("/work_packages/{id}/available_watchers")
def list_available_watchers(call: Call, id: int) -> Json:
    return _page(call, watchers.available(call.actor, work_packages.find_visible(call.actor, id)))


def _page(call: Call, listed: list[User]) -> Json:
    listing = Listing(call, search.user_filters(call.actor), search.USER_ORDERS)
    return listing.page(USERS, listed, selectable=SELECTABLE)


@routes.get("/users/{user}")
def read_user(call: Call, key: str) -> Json:
    return call.represent_alone(find_user(call.actor, key))


@routes.get("/users/{user}/avatar")
def read_avatar(call: Call, key: str) -> Reply:
    url = found(avatar_url(call, find_user(call.actor, key)) or None, f"avatar of {key}")
    return redirect(302, url, f"This resource has been moved temporarily to {url}.")


@routes.post("/users")
def create_user(call: Call) -> Reply:
    return created(call.represent_alone(users.create(call.actor, _draft_new(call).valid())))


@routes.patch("/users/{user}")
def update_user(call: Call, key: str) -> Json:
    return call.represent_alone(call.actor.save(_draft_change(call, key).valid()))


@routes.delete("/users/{user}")
def delete_user(call: Call, key: str) -> Reply:
    deletion.delete_user(call.actor, find_user(call.actor, key))
    return json_reply(None, 202)


@routes.post("/users/{user}/lock")
def lock_user(call: Call, key: str) -> Json:
    return call.represent_alone(users.set_lock(call.actor, find_user(call.actor, key), locked=True))


@routes.delete("/users/{user}/lock")
def unlock_user(call: Call, key: str) -> Json:
    return call.represent_alone(users.set_lock(call.actor, find_user(call.actor, key), locked=False))


@routes.get("/users/schema")
def read_schema(call: Call) -> Json:
    return forms.schema(call, _described(call, users.blank_user(call.actor)), self_href=f"{USERS}/schema")


@routes.post("/users/form")
def create_form(call: Call) -> Json:
    return _form(call, USERS, "post", _draft_new(call))


@routes.post("/users/{user}/form")
def update_form(call: Call, key: str) -> Json:
    user = find_user(call.actor, key)
    call.actor.require_globally("manage_user")
    return _form(call, href_of(user), "patch", _draft_change(call, key))


def _draft_new(call: Call) -> Draft[User]:
    call.actor.require_globally("create_user")
    return users.draft_new(call.actor, _sent(call))


def _draft_change(call: Call, key: str) -> Draft[User]:
    user = find_user(call.actor, key)
    users.require_changeable(call.actor, user)
    return users.draft_change(call.actor, user, _sent(call))


def _sent(call: Call) -> Changes:
    if accounts.NAME.name in call.body:
        raise server_error("An internal error has occurred.unknown attribute 'name' for User.")
    return read_changes(call.body, accounts.attributes(call.actor))


def _form(call: Call, target: str, method: str, draft: Draft[User]) -> Json:
    user = draft.record
    readable = [each for each in _attributes_for(call, user) if each.name != accounts.PASSWORD.name]
    payload = forms.payload(call, user, readable)
    choices = forms.custom_field_choices(call, custom_fields.applying_to(call.world, "user"), None)
    schema = forms.schema(call, _described(call, user), allowed=choices)
    return forms.form(call, target, method, payload=payload, schema=schema, violations=draft.violations)


def _described(call: Call, user: User) -> list[Attribute]:
    return [*_attributes_for(call, user), accounts.NAME, accounts.AVATAR]


def _attributes_for(call: Call, user: User) -> list[Attribute]:
    """Each as writable as it is for this caller."""
    actor = call.actor
    return [
        each.replace(writable=accounts.may_write(actor, user, each)) for each in accounts.attributes(actor)
    ]
