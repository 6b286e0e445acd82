"""Who sees which work packages and relations."""

from mockop.domain import trees
from mockop.domain.actor import Actor
from mockop.domain.errors import found, not_found
from mockop.model.records.work_packages import Relation, WorkPackage
from mockop.model.world import World

NOT_FOUND = "The work package you are looking for cannot be found or has been deleted."


def is_visible(actor: Actor, work_package: WorkPackage) -> bool:
    return actor.may(work_package.project, "view_work_packages")


def get_visible(actor: Actor, id: int | None) -> WorkPackage | None:
    work_package = actor.world.work_packages.get(id)
    return work_package if work_package and is_visible(actor, work_package) else None


def find_visible(actor: Actor, id: int) -> WorkPackage:
    work_package = found(actor.world.work_packages.get(id), f"work package {id}", NOT_FOUND)
    if not is_visible(actor, work_package):
        raise not_found(actor.lacks(work_package.project, "view_work_packages"), NOT_FOUND)
    return work_package


def visible_children(actor: Actor, work_package: WorkPackage) -> list[WorkPackage]:
    children = trees.children(actor.world.work_packages, work_package)
    return [child for child in children if is_visible(actor, child)]


def relations_of(world: World, work_package_id: int) -> list[Relation]:
    """In either direction, by id, whoever may see them."""
    relations = world.relations
    both = relations.where("source", work_package_id) + relations.where("target", work_package_id)
    return sorted(both, key=lambda relation: relation.id)


def is_relation_visible(actor: Actor, relation: Relation) -> bool:
    return bool(get_visible(actor, relation.source) and get_visible(actor, relation.target))


def visible_relations(actor: Actor, work_package: WorkPackage) -> list[Relation]:
    return [each for each in relations_of(actor.world, work_package.id) if is_relation_visible(actor, each)]
