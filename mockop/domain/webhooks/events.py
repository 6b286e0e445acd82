"""The events in what a request has changed."""

from collections.abc import Iterator, Sequence
from datetime import timedelta
from typing import NamedTuple

from mockop.domain.actor import Actor
from mockop.domain.attachments import containers
from mockop.domain.notifications.delivery import written_activities
from mockop.model.record import Address, Record
from mockop.model.records.activities import Activity
from mockop.model.records.files import Attachment
from mockop.model.records.people import Principal
from mockop.model.records.projects import Project, Version
from mockop.model.records.time_entries import TimeEntry
from mockop.model.records.webhooks import Event, Webhook
from mockop.model.store import Change
from mockop.model.world import World


class Occurrence(NamedTuple):
    event: Event
    about: Address
    # With None, it concerns a webhook whichever projects that has chosen.
    project: int | None
    wait: timedelta = timedelta(0)

    def concerns(self, webhook: Webhook) -> bool:
        is_chosen = self.project is None or webhook.projects is None or self.project in webhook.projects
        return webhook.enabled and self.event in webhook.events and is_chosen


def occurrences(actor: Actor, changes: Sequence[Change]) -> list[Occurrence]:
    return [*_of_records(actor.world, changes), *_of_activities(actor, changes)]


def _of_records(world: World, changes: Sequence[Change]) -> Iterator[Occurrence]:
    # The files of a copied project are no uploads. Nor is it an update if a custom field loses its target.
    is_copy = any(before is None and isinstance(after, Project) for _, before, after in changes)
    is_cleanup = any(
        after is None and isinstance(before, Principal | Version) for _, before, after in changes
    )
    for address, before, after in changes:
        match before, after:
            case None, Project():
                yield Occurrence("project:created", address, None)
            case Project(), Project() if not is_cleanup:
                yield Occurrence("project:updated", address, address.id)
            case None, TimeEntry(project=project):
                yield Occurrence("time_entry:created", address, project)
            case None, Attachment() as attachment if not is_copy:
                container = containers.container_of(world, attachment)
                project_id = containers.project_of(world, container) if container else None
                yield Occurrence("attachment:created", address, project_id)


def _of_activities(actor: Actor, changes: Sequence[Change]) -> Iterator[Occurrence]:
    """Each waits for as long as a later change could join it."""
    wait = timedelta(minutes=actor.world.settings.journal_aggregation_minutes)
    earlier = {address: before for address, before, _ in changes}
    for activity in written_activities(changes):
        before = earlier[activity.address]
        was_told = isinstance(before, Activity) and actor.now - before.updated_at >= wait
        is_creation = activity.version == 1 and not was_told
        event: Event = "work_package:created" if is_creation else "work_package:updated"
        project = actor.world.work_packages[activity.work_package].project
        yield Occurrence(event, activity.address, project, wait)


def subject_of(world: World, about: Address) -> Record | None:
    """What the payload shows. None if it has been deleted since."""
    record = world.at(about) if about.kind in world.tables else None
    if isinstance(record, Activity):
        return world.work_packages[record.work_package]
    return record if isinstance(record, Project | TimeEntry | Attachment) else None
