from typing import Any

import msgspec

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, href_of, link, link_to
from mockop.api.kit.parsing import read_changes
from mockop.api.kit.reply import Json, Reply, redirect
from mockop.api.kit.routes import Routes
from mockop.domain.attributes import PROJECT, Changes
from mockop.domain.people import preferences
from mockop.domain.people.access import find_user
from mockop.domain.search.names import camel_case, snake_case
from mockop.model.record import Value
from mockop.model.records.people import User
from mockop.model.records.preferences import NotificationSetting

routes = Routes()


@routes.get("/my_preferences")
@routes.patch("/my_preferences")
def redirect_to_own(call: Call) -> Reply:
    target = href("/users/me/preferences")
    status = 308 if call.request.method == "PATCH" else 301
    return redirect(status, target, f"This resource has been moved permanently to {target}.")


@routes.get("/users/{user}/preferences")
def read_preferences(call: Call, key: str) -> Json:
    return represent_preferences(call, _find_owner(call, key))


@routes.patch("/users/{user}/preferences")
def update_preferences(call: Call, key: str) -> Json:
    user = _find_owner(call, key)
    return represent_preferences(call, preferences.update(call.actor, user, _sent(call.body)))


def _find_owner(call: Call, key: str) -> User:
    user = find_user(call.actor, key)
    preferences.require_access(call.actor, user)
    return user


def _sent(body: Json) -> Changes:
    changes = read_changes(body, preferences.SIMPLE)
    changes |= {each: _as_fields(body[each.name]) for each in preferences.STRUCTURED if each.name in body}
    if (settings := body.get("notifications")) is not None:
        changes[preferences.NOTIFICATIONS] = (
            [_as_setting(each) for each in settings] if isinstance(settings, list) else settings
        )
    return changes


def _as_fields(value: Any) -> Any:
    """An object under the model's names, without its empty values. Anything else stays as it is."""
    if not isinstance(value, dict):
        return value
    return {snake_case(name): part for name, part in value.items() if part not in (None, "")}


def _as_setting(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    return _as_fields(value) | {"project": read_changes(value, [PROJECT]).get(PROJECT)}


def represent_preferences(call: Call, user: User) -> Json:
    own = f"{href_of(user)}/preferences"
    settings = () if user.builtin else user.preferences.notifications
    return {
        "_type": "UserPreferences",
        **_properties(user.preferences),
        "commentSortDescending": False,
        "notifications": [_represent_setting(call, setting) for setting in settings],
        "_links": {"self": link(own), "user": link_to(user), "updateImmediately": link(own, method="patch")},
    }


def _represent_setting(call: Call, setting: NotificationSetting) -> Json:
    project = call.world.projects.get(setting.project)
    flags = {name: value for name, value in _properties(setting).items() if name != "project"}
    return flags | {"_links": {"project": link_to(project)}}


def _properties(value: Value) -> Json:
    """The fields that are set, under the API's names."""
    return {
        camel_case(name): _properties(field) if isinstance(field, Value) else field
        for name, field in msgspec.structs.asdict(value).items()
        if field is not None
    }
