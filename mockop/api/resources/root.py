"""The entry point of the API, and the configuration."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.resources.people.preferences import represent_preferences
from mockop.domain.people.access import TO_SEE_MEMBERS

routes = Routes()

CORE_VERSION = "16.1.1"


@routes.get("")
def read_root(call: Call) -> Json:
    actor = call.actor
    names = ["configuration", "priorities", "relations", "statuses", "time_entries", "types"]
    if actor.may_anywhere(*TO_SEE_MEMBERS):
        names.append("memberships")
    links = {
        "self": link(href("")),
        **{name: link(href(f"/{name}")) for name in names},
        "userPreferences": link(f"{href_of(actor.user)}/preferences"),
        "workPackages": link(href("/work_packages")),
    }
    if not actor.is_visitor:
        links["user"] = link_to(actor.user)
    version = {"coreVersion": CORE_VERSION} if actor.is_admin else {}
    return {"_type": "Root", "instanceName": call.world.settings.instance_name, **version, "_links": links}


@routes.get("/configuration", needs_login=False)
def read_configuration(call: Call) -> Json:
    settings = call.world.settings
    return {
        "_type": "Configuration",
        "maximumAttachmentFileSize": settings.attachment_max_size,
        "perPageOptions": settings.per_page_options,
        "hoursPerDay": settings.hours_per_day,
        "daysPerMonth": 20,
        "dateFormat": None,
        "durationFormat": "hours_only",
        "timeFormat": None,
        "userDefaultTimezone": None,
        "startOfWeek": None,
        "hostName": call.request.origin.partition("://")[2],
        "activeFeatureFlags": ["stagesAndGates"],
        "availableFeatures": [],
        "allowedLinkProtocols": ["http", "https", "mailto"],
        "_embedded": {"userPreferences": represent_preferences(call, call.actor.user)},
        "_links": {
            "self": link(href("/configuration")),
            "userPreferences": link(f"{href_of(call.actor.user)}/preferences"),
        },
    }
