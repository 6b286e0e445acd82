"""Emoji reactions to comments."""

from collections.abc import Iterable

from mockop.domain.activities.access import project_of
from mockop.domain.actor import Actor
from mockop.domain.errors import bad_request
from mockop.domain.texts import Text
from mockop.model.records.activities import Activity, Reaction, ReactionName
from mockop.model.world import World

EMOJIS: dict[ReactionName, str] = {
    "thumbs_up": "👍",
    "thumbs_down": "👎",
    "grinning_face_with_smiling_eyes": "😄",
    "confused_face": "😕",
    "heart": "\N{HEAVY BLACK HEART}\N{VARIATION SELECTOR-16}",
    "party_popper": "🎉",
    "rocket": "🚀",
    "eyes": "👀",
}


def grouped(world: World, activities: Iterable[Activity]) -> list[list[Reaction]]:
    """One group for each activity and emoji. Groups, and the reactions in each, come oldest first."""
    reactions = [each for activity in activities for each in world.reactions.where("activity", activity.id)]
    groups: dict[tuple[int, ReactionName], list[Reaction]] = {}
    for reaction in sorted(reactions, key=lambda each: (each.created_at, each.id)):
        groups.setdefault((reaction.activity, reaction.reaction), []).append(reaction)
    return list(groups.values())


def toggle(actor: Actor, activity: Activity, name: ReactionName) -> None:
    """Add the user's reaction, or take it back. Only adding takes a permission."""
    world = actor.world
    if not activity.text:
        raise bad_request(Text("This activity type does not support emoji reactions."))
    for reaction in world.reactions.where("activity", activity.id):
        if (reaction.user, reaction.reaction) == (actor.id, name):
            world.delete(reaction)
            return
    actor.require(project_of(world, activity), "add_work_package_comments")
    id = world.next_id("reactions")
    world.put(Reaction(id=id, activity=activity.id, user=actor.id, reaction=name, created_at=actor.now))
