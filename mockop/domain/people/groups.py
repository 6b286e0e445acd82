"""Creating and changing groups."""

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Changes, Format, apply
from mockop.domain.people.inheritance import following, places_of
from mockop.domain.violations import BLANK, TAKEN, Violations, sentence
from mockop.model.records.people import Group
from mockop.model.world import World

NAME = Attribute("name", "Name", required=True, max_length=256)
MEMBERS = Attribute("members", "Members", Format.LINK, targets=("users",), many=True)
ATTRIBUTES = [NAME, MEMBERS]


def create(actor: Actor, changes: Changes) -> Group:
    blank = Group(id=actor.world.next_id("groups"), name="", created_at=actor.now, updated_at=actor.now)
    return actor.world.put(_checked(actor.world, apply(blank, changes)))


def update(actor: Actor, before: Group, changes: Changes) -> Group:
    group = _checked(actor.world, apply(before, changes))
    come_or_gone = sorted(set(before.members) ^ set(group.members))
    if group.name == before.name and not come_or_gone:
        return before
    with following(actor, come_or_gone, places_of(actor.world, group)):
        return actor.touch(group)


def _checked(world: World, group: Group) -> Group:
    violations = Violations()
    violations.check_present(NAME, group.name)
    violations.check_length(NAME, group.name)
    if any(other.id != group.id for other in world.groups.where("name", group.name)):
        violations.add(NAME, TAKEN)
    if len(set(group.members)) < len(group.members):
        violations.add_message("groupUsers", sentence("Group users", TAKEN))
    if any(id not in world.users or world.users[id].builtin for id in group.members):
        violations.add_message("user", sentence("User", BLANK))
    violations.raise_any()
    return group
