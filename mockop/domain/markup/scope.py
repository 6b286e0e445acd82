"""What a text may refer to."""

from typing import Any

from mockop.domain.actor import Actor
from mockop.model.record import Record
from mockop.model.records.activities import Activity
from mockop.model.records.files import Attachment
from mockop.model.records.projects import Project
from mockop.model.table import Table
from mockop.model.world import World


class Scope:
    """The reader of a text, and the record that the text belongs to."""

    def __init__(self, actor: Actor, context: Record | None) -> None:
        self.actor = actor
        self.world = actor.world
        self.context = context
        self.subject = _subject_of(self.world, context)
        self.project = _project_of(self.world, self.subject)

    @property
    def key(self) -> object:
        """Scopes with one key render alike, until one of the `tables_read` changes."""
        return self.actor.id, self.context and self.context.address, self.project and self.project.id

    def attachment_named(self, name: str) -> Attachment | None:
        """The newest one, in any letter case."""
        containers = {record.address for record in (self.context, self.subject) if record}
        attachments = (
            each for address in containers for each in self.world.attachments.where("container", address)
        )
        named = [attachment for attachment in attachments if attachment.name.lower() == name.lower()]
        return max(named, key=lambda attachment: attachment.id, default=None)


def _subject_of(world: World, context: Record | None) -> Record | None:
    """A comment speaks of its work package."""
    return world.work_packages.get(context.work_package) if isinstance(context, Activity) else context


def _project_of(world: World, record: Record | None) -> Project | None:
    return record if isinstance(record, Project) else world.projects.get(getattr(record, "project", None))


def tables_read(world: World) -> tuple[Table[Any], ...]:
    access = world.users, world.groups, world.roles, world.memberships, world.permissions
    content = world.projects, world.versions, world.wiki_pages, world.posts, world.documents
    return (*access, *content, world.attachments)
