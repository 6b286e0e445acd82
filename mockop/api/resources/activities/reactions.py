from collections.abc import Iterable

from mockop.api.kit.bodies import require_json_if_typed
from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href_of, link_to
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.activities import access, reactions
from mockop.domain.errors import bad_request
from mockop.domain.iso import format_time
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.activities import Activity, Reaction

routes = Routes()


@routes.get("/activities/{id}/emoji_reactions")
def list_reactions(call: Call, id: int) -> Json:
    return reaction_collection(call, access.find_visible(call.actor, id))


@routes.patch("/activities/{id}/emoji_reactions", accepts=())
def toggle_reaction(call: Call, id: int) -> Json:
    require_json_if_typed(call.request)
    name = next((name for name in reactions.EMOJIS if name == call.body.get("reaction")), None)
    if name is None:
        missing = "" if "reaction" in call.body else "reaction is missing, "
        raise bad_request(f"{missing}reaction does not have a valid value")
    activity = access.find_visible(call.actor, id)
    reactions.toggle(call.actor, activity, name)
    return reaction_collection(call, activity)


@routes.get("/work_packages/{id}/activities_emoji_reactions")
def list_work_package_reactions(call: Call, id: int) -> Json:
    work_package = work_packages.find_visible(call.actor, id)
    activities = access.listed(call.actor, work_package)
    return _collection(call, f"{href_of(work_package)}/activities_emoji_reactions", activities)


def reactions_href(activity: Activity) -> str:
    return f"{href_of(activity)}/emoji_reactions"


def reaction_collection(call: Call, activity: Activity) -> Json:
    return _collection(call, reactions_href(activity), [activity])


def _collection(call: Call, self_href: str, activities: Iterable[Activity]) -> Json:
    groups = reactions.grouped(call.world, activities)
    return collection(self_href, [_represent_group(call, group) for group in groups])


def _represent_group(call: Call, group: list[Reaction]) -> Json:
    first = group[0]
    return {
        "_type": "EmojiReaction",
        "id": f"{first.activity}-{first.reaction}",
        "reaction": first.reaction,
        "emoji": reactions.EMOJIS[first.reaction],
        "reactionsCount": len(group),
        "firstReactionAt": format_time(first.created_at),
        "_links": {
            "reactingUsers": [link_to(call.world.users[reaction.user]) for reaction in group],
            "reactable": link_to(call.world.activities[first.activity]),
        },
    }
