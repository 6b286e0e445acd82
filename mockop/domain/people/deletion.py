"""Deleting users and groups."""

from mockop.domain.actor import Actor
from mockop.model.records.people import User


def may_delete(actor: Actor, user: User) -> bool:
    settings = actor.world.settings
    if user.id == actor.id:
        return settings.users_deletable_by_self and not actor.is_visitor
    return actor.is_admin and settings.users_deletable_by_admins
