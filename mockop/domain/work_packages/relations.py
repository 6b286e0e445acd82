"""Relations between work packages."""

from collections.abc import Sequence
from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Changes, Format, apply
from mockop.domain.errors import found, not_found, read_only
from mockop.domain.identifiers import parse_id
from mockop.domain.search.filters import ChoiceFilter, Filter, IntegerFilter, all_parse
from mockop.domain.search.orders import Orders, by_fields
from mockop.domain.violations import (
    NOT_A_NUMBER,
    NOT_ALLOWED,
    NOT_AN_INTEGER,
    TAKEN,
    Violations,
    about,
)
from mockop.domain.work_packages import access, predecessors, relatable
from mockop.domain.work_packages.hierarchy import has_children
from mockop.domain.work_packages.relation_types import STORED_AS, TYPES, is_reverse
from mockop.domain.work_packages.scheduling import reschedule
from mockop.model.records.queries import Condition
from mockop.model.records.work_packages import Relation, WorkPackage
from mockop.model.world import World

FROM = Attribute("from", "Related work package", Format.LINK, "source", targets=("work_packages",))
TO = Attribute("to", "Related work package", Format.LINK, "target", targets=("work_packages",))
TYPE = Attribute("type", "Relation type")
LAG = Attribute("lag", "Lag", Format.INTEGER)
DESCRIPTION = Attribute("description", "Description")
ATTRIBUTES = (FROM, TO, TYPE, LAG, DESCRIPTION)

MANAGE = "manage_work_package_relations"
MAX_LAG = 2000


class EndFilter(ChoiceFilter[Relation]):
    def value_faults(self, symbol: str, values: Sequence[str]) -> list[str]:
        return [] if symbol not in self.operators or all_parse(int, values) else [NOT_AN_INTEGER]


FILTERS: Sequence[Filter[Relation]] = (
    IntegerFilter("id", "ID", lambda relation: relation.id),
    EndFilter("from", FROM.label, lambda relation: relation.source),
    EndFilter("to", TO.label, lambda relation: relation.target),
    EndFilter("involved", "Involved", lambda each: (each.source, each.target)),
    ChoiceFilter(
        "type", "Type", lambda each: (each.type, TYPES[each.type].reverse_type), allows=STORED_AS.__contains__
    ),
)
ORDERS: Orders[Relation] = by_fields("id")
# For each filter that names an end: the field that it looks at, and that of the other end.
ENDS = {
    "from": [("source", "target")],
    "to": [("target", "source")],
    "involved": [("source", "target"), ("target", "source")],
}


def find_visible(actor: Actor, id: int) -> Relation:
    relation = found(actor.world.relations.get(id), f"relation {id}")
    if not access.is_relation_visible(actor, relation):
        raise not_found(f"an end of relation {id} is hidden from {actor.user.login or actor.user.name}")
    return relation


def candidates(actor: Actor, conditions: Sequence[Condition]) -> list[Relation]:
    """Those with both ends visible. But where a filter names an end, only the other has to be."""
    relations = actor.world.relations
    naming = [each for each in conditions if each.name in ENDS and each.operator == "="]
    if not naming:
        return [relation for relation in relations if access.is_relation_visible(actor, relation)]
    found_by_each = [
        {
            relation
            for id in filter(None, map(parse_id, condition.values))
            for named, other in ENDS[condition.name]
            for relation in relations.where(named, id)
            if access.get_visible(actor, getattr(relation, other))
        }
        for condition in naming
    ]
    return list(set.intersection(*found_by_each))


def create(actor: Actor, source: WorkPackage, changes: Changes) -> Relation:
    blank = Relation(id=actor.world.next_id("relations"), source=source.id, target=source.id)
    relation = _as_stored(apply(blank, {TO: None, TYPE: None, **changes, FROM: source.id}))
    _require_managing(actor, relation)
    _check(actor, None, relation).raise_any()
    return _save(actor, relation, is_new=True)


def update(actor: Actor, current: Relation, changes: Changes) -> Relation:
    relation = _as_stored(apply(current, changes | {FROM: current.source, TO: current.target}))
    _require_managing(actor, relation)
    # While it is away, it does not stand in its own way.
    actor.world.remove(current)
    violations = _check(actor, current, relation)
    for end in (FROM, TO):
        if changes.get(end, end.of(current)) != end.of(current):
            violations.append(read_only(end.name, about(end, "cannot be changed for existing relations.")))
    violations.raise_any()
    return _save(actor, relation, is_new=False)


def delete(actor: Actor, relation: Relation) -> None:
    _require_managing(actor, relation)
    actor.world.delete(relation)
    if relation.type == "follows":
        reschedule(actor, [relation.source])


def _as_stored(relation: Relation) -> Relation:
    if is_reverse(relation.type):
        relation = relation.replace(
            type=STORED_AS[relation.type], source=relation.target, target=relation.source
        )
    lag: Any = relation.lag if relation.type == "follows" else None
    return relation.replace(lag=int(lag) if isinstance(lag, float) else lag)


def _require_managing(actor: Actor, relation: Relation) -> None:
    """Without both ends there is nothing to permit, and validation says what is missing."""
    source = actor.world.work_packages.get(relation.source)
    if source and TO.of(relation) is not None:
        actor.require(source.project, MANAGE)


def _check(actor: Actor, former: Relation | None, relation: Relation) -> Violations:
    world = actor.world
    violations = Violations()
    _check_lag(LAG.of(relation), violations)
    if any(other.target == relation.target for other in world.relations.where("source", relation.source)):
        violations.add(TO, TAKEN)
    for end in (FROM, TO):
        if not access.get_visible(actor, end.of(relation)):
            violations.add(end, "not found or not visible.")
    has_ends = relation.source in world.work_packages and TO.of(relation) is not None
    if has_ends and not _is_relatable(world, former, relation):
        violations.add_message("base", "This relation would create a circular dependency.")
    if relation.type not in TYPES:
        violations.add(TYPE, NOT_ALLOWED)
    return violations


def _check_lag(lag: int | str | None, violations: Violations) -> None:
    if isinstance(lag, str):
        violations.add(LAG, NOT_A_NUMBER)
    elif lag and lag > MAX_LAG:
        violations.add(LAG, "must be less than or equal to {count}.", count=MAX_LAG)
    elif lag and lag < -MAX_LAG:
        violations.add(LAG, "must be greater than or equal to {count}.", count=-MAX_LAG)


def _is_relatable(world: World, former: Relation | None, relation: Relation) -> bool:
    source = world.work_packages[relation.source]
    target = world.work_packages.get(relation.target)
    if former is None or former.source != relation.source:
        return target is not None and relatable.relatable_to(world, source, relation.type)(target)
    # OpenProject does not check a change of type alone, and so lets a cycle in.
    if former.type == relation.type:
        return True
    return relation.target not in relatable.excluded_ids(world, source, relation.type)


def _save(actor: Actor, relation: Relation, *, is_new: bool) -> Relation:
    """Only a new relation makes its successor automatic, and one that stops being `follows` moves nothing."""
    world, successor = actor.world, actor.world.work_packages[relation.source]
    world.put(relation)
    if relation.type == "follows":
        is_first = is_new and len(predecessors.own(world, successor.id)) == 1
        is_automated = is_first and not has_children(world, successor)
        reschedule(actor, [successor.id], automating=successor.id if is_automated else None)
    return relation
