from mockop.api.kit.bodies import require_accepted_type
from mockop.api.kit.call import Call
from mockop.api.kit.collections import leading_integer
from mockop.api.kit.differences import Differences
from mockop.api.kit.hal import href_of, link
from mockop.api.kit.parsing import as_text
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import JSON_TYPES
from mockop.dialects.draft_2014.shapes import show_user
from mockop.domain.errors import violation
from mockop.domain.identifiers import parse_id
from mockop.domain.violations import BLANK, NOT_AN_INTEGER, sentence
from mockop.domain.work_packages import watchers
from mockop.domain.work_packages.access import find_visible
from mockop.model.records.people import User
from mockop.model.records.work_packages import WorkPackage

differences = Differences()

LIMIT = 100


@differences.post("/work_packages/{id}/watchers", accepts=())
def add_watcher(call: Call, id: int) -> Json:
    """The user is named in the body or, as the link `addWatcher` has it, in the query."""
    if call.request.body:
        require_accepted_type(call.request, JSON_TYPES)
    work_package = find_visible(call.actor, id)
    sent = as_text(call.body.get("user_id")) or call.param("user_id")
    if (user_id := parse_id(sent or "")) is None:
        raise violation("user_id", sentence("User", NOT_AN_INTEGER if sent else BLANK))
    return show_user(call, watchers.add(call.actor, work_package, user_id))


@differences.get("/work_packages/{id}/available_watchers")
def list_available_watchers(call: Call, id: int) -> Json:
    work_package = find_visible(call.actor, id)
    available = reversed(watchers.available(call.actor, work_package))
    users = [user for user in available if _matches(user, call.param("query") or "")]
    offset = _amount(call, "offset", 0)
    limit = min(_amount(call, "limit", LIMIT), LIMIT)
    add = link(f"{href_of(work_package)}/watchers", method="post")
    shown = [show_user(call, user, addWatcher=add) for user in users[offset : offset + limit]]
    return {"_total": len(users), "_count": len(shown), "_embedded": {"availableWatchers": shown}}


def _matches(user: User, query: str) -> bool:
    return any(query.strip().casefold() in text.casefold() for text in (user.name, user.login, user.email))


def _amount(call: Call, name: str, default: int) -> int:
    text = call.param(name)
    return max(leading_integer(text), 0) if text else default


def show_watchers(call: Call, work_package: WorkPackage) -> list[Json]:
    """There is no link `unwatch`, so even those who may not see the others find themselves here."""
    actor = call.actor
    if actor.may(work_package.project, "view_work_package_watchers"):
        users = watchers.watching(actor, work_package)
    else:
        users = [actor.user] if actor.id in work_package.watchers else []
    return [show_user(call, user, **_removal(call, work_package, user)) for user in users]


def _removal(call: Call, work_package: WorkPackage, user: User) -> Json:
    if user.id != call.actor.id and not call.actor.may(work_package.project, "delete_work_package_watchers"):
        return {}
    address = f"{href_of(work_package)}/watchers/{user.id}"
    return {"removeWatcher": link(address, method="delete", title="Remove watcher")}
