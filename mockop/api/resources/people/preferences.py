import msgspec

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.domain.search.names import camel_case
from mockop.model.record import Value
from mockop.model.records.people import User
from mockop.model.records.preferences import NotificationSetting


def represent_preferences(call: Call, user: User) -> Json:
    preferences, own = user.preferences, f"{href_of(user)}/preferences"
    settings = () if user.builtin else preferences.notifications
    return {
        "_type": "UserPreferences",
        **_properties(preferences),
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
