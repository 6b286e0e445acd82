"""Who may see and change which queries."""

from mockop.domain.actor import Actor
from mockop.domain.errors import forbidden, found, not_found
from mockop.domain.work_package_search.scope import Scope
from mockop.model.records.queries import Query


def scope_of(actor: Actor, query: Query) -> Scope:
    return Scope(actor, actor.world.projects.get(query.project))


def is_visible(actor: Actor, query: Query) -> bool:
    """Not even an administrator sees the private queries of others."""
    return (query.public or query.user == actor.id) and scope_of(actor, query).may("view_work_packages")


def all_visible(actor: Actor) -> list[Query]:
    return [query for query in actor.world.queries if is_visible(actor, query)]


def find_visible(actor: Actor, id: int) -> Query:
    query = found(actor.world.queries.get(id), f"query {id}")
    if not (query.public or query.user == actor.id):
        raise not_found(f"query {id} is private")
    if not is_visible(actor, query):
        raise not_found(actor.lacks(query.project, "view_work_packages"))
    return query


def may_save(actor: Actor, query: Query) -> bool:
    return not actor.is_visitor and scope_of(actor, query).may("save_queries")


def may_publish(actor: Actor, query: Query) -> bool:
    return scope_of(actor, query).may("manage_public_queries")


def may_delete(actor: Actor, query: Query) -> bool:
    """Links go by this rule too, although an owner may delete a public query that they may not change."""
    return (query.user == actor.id and may_save(actor, query)) or (query.public and may_publish(actor, query))


def permission_to_save(query: Query) -> str:
    return "manage_public_queries" if query.public else "save_queries"


def require_saving(actor: Actor, query: Query) -> None:
    scope_of(actor, query).require(permission_to_save(query))


def require_change(actor: Actor, before: Query, after: Query) -> None:
    """Whoever manages public queries may also make another's private. A move needs both projects."""
    if not before.public and after.user != actor.id:
        raise forbidden("a private query can only be its owner's")
    require_saving(actor, before)
    require_saving(actor, after.replace(public=before.public))
    if after.public:
        require_saving(actor, after)
