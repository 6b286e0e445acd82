"""A write to one work package, while it is being worked out and checked."""

from typing import Any, Self

import msgspec

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, changed
from mockop.model.records.projects import Project
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World


class Edit(msgspec.Struct, frozen=True, kw_only=True):
    """Until it is checked, `after` may hold what its types do not allow, such as a link to nowhere."""

    actor: Actor
    # For a new work package, one with nothing but defaults.
    before: WorkPackage
    after: WorkPackage
    # What the request names, even as null. Only the rest is derived.
    sent: frozenset[Attribute]
    is_new: bool

    @property
    def world(self) -> World:
        return self.actor.world

    @property
    def project(self) -> Project | None:
        return self.world.projects.get(self.after.project)

    def changes(self, *attributes: Attribute) -> bool:
        """Whether any of these gets another value."""
        return bool(changed(self.before, self.after, attributes))

    def setting(self, **fields: Any) -> Self:
        return msgspec.structs.replace(self, after=self.after.replace(**fields))
