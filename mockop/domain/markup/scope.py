"""What a text may refer to."""

from typing import Any

from mockop.domain.actor import Actor
from mockop.domain.texts import Text, translate
from mockop.model.record import Record
from mockop.model.records.activities import Activity
from mockop.model.records.files import Attachment
from mockop.model.records.projects import Project
from mockop.model.table import Table
from mockop.model.world import World


class Scope:
    """The reader of a text, and its record. That supplies attached images and the project for names."""

    def __init__(self, actor: Actor, context: Record | None, language: str, origin: str) -> None:
        self.actor = actor
        self.world = actor.world
        self.context = context
        self.language = language
        self.origin = origin
        self.project = _project_of(self.world, context)

    @property
    def key(self) -> object:
        """Scopes with one key render alike, until one of the `tables_read` changes."""
        context, project = self.context, self.project
        return self.actor.id, self.language, context and context.address, project and project.id

    def translate(self, template: str, **values: object) -> str:
        return translate(Text(template, **values), self.language)

    def attachment_named(self, name: str) -> Attachment | None:
        """The newest one, in any letter case. A comment has only its own."""
        attachments = self.world.attachments.where("container", self.context.address) if self.context else []
        named = [attachment for attachment in attachments if attachment.name.lower() == name.lower()]
        return max(named, key=lambda attachment: attachment.id, default=None)


def _project_of(world: World, record: Record | None) -> Project | None:
    if isinstance(record, Activity):
        record = world.work_packages.get(record.work_package)
    return record if isinstance(record, Project) else world.projects.get(getattr(record, "project", None))


def tables_read(world: World) -> tuple[Table[Any], ...]:
    access = world.users, world.groups, world.roles, world.memberships, world.permissions
    content = world.projects, world.versions, world.wiki_pages, world.posts, world.documents
    return (*access, *content, world.attachments, world.queries, world.types)
