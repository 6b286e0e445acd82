"""What a work package may have in one project, by the rules that the API keeps."""

import re
from collections import defaultdict
from datetime import date
from typing import Literal, NamedTuple

from mockop.domain import custom_fields
from mockop.domain.permissions.resolution import permissions_of
from mockop.domain.work_packages import choices
from mockop.model.records.catalogue import WorkPackageType
from mockop.model.records.projects import Project
from mockop.model.world import World
from mockop.scenario.generating.writer import Topic

# Each is also a kind of phrase.
Genre = Literal["summary", "story", "task", "bug", "milestone"]

GENRE_NAMES: dict[Genre, re.Pattern[str]] = {
    "bug": re.compile("bug|defect|incident|fehler|anomalie|error"),
    "summary": re.compile("summary|epic|phase|sammel"),
    "story": re.compile("story|feature"),
}


class Stages(NamedTuple):
    """The statuses of one type. Where it lacks some, those of the stage before stand in."""

    new: int
    begun: list[int]
    done: list[int]


class Workplace:
    def __init__(self, world: World, project: Project, topic: Topic, admin: int) -> None:
        self.project = project
        self.topic = topic
        types = choices.types(world, project)
        self._types: dict[Genre, list[WorkPackageType]] = defaultdict(list)
        for type in types:
            self._types[_genre_of(type)].append(type)
        self._plain_types = [type for type in types if not type.milestone]
        self.has_parents = bool(self._plain_types)
        self.fields = {type.id: custom_fields.of_work_package(world, project.id, type.id) for type in types}
        self.categories = [category.id for category in choices.categories(world, project)]
        own = [version for version in world.versions.where("project", project.id) if version.status == "open"]
        self._versions = sorted((version.end_date or date.max, version.id) for version in own)
        self.versions = [version.id for version in own]

        held = {
            user.id: permissions_of(world, user.id, project.id)
            for membership in world.memberships.where("project", project.id)
            if (user := world.users.get(membership.principal)) and user.status == "active"
        }

        def allowed(*permissions: str) -> list[int]:
            return [id for id, own in held.items() if not own.isdisjoint(permissions)]

        self.members = list(held)
        self.readers = allowed("view_work_packages")
        self.assignees = allowed("work_package_assigned")
        self.timekeepers = allowed("log_own_time", "log_time")
        self.authors = allowed("add_work_packages") or [admin]
        self.editors = allowed("edit_work_packages") or [admin]
        self.commenters = allowed("add_work_package_comments") or [admin]

    def types_for(self, genre: Genre) -> tuple[Genre, list[WorkPackageType]]:
        """The genre that it comes to in this project, and its types."""
        if not self.has_parents:
            return "milestone", self._types["milestone"]
        if self._types[genre]:
            return genre, self._types[genre]
        return "task" if genre == "milestone" else genre, self._types["task"] or self._plain_types

    def version_for(self, due: date) -> int | None:
        return next((id for end, id in self._versions if due <= end), None)


def _genre_of(type: WorkPackageType) -> Genre:
    if type.milestone:
        return "milestone"
    return next((genre for genre, names in GENRE_NAMES.items() if names.search(type.name.lower())), "task")


def stages_of(world: World, type: WorkPackageType) -> Stages:
    new = (world.statuses.first("default", True) or next(iter(world.statuses))).id
    later = [world.statuses[id] for id in type.statuses if id != new]
    begun = [status.id for status in later if not status.closed] or [new]
    # Most work ends in the first closed status, and little in one such as Rejected.
    closed = [status.id for status in later if status.closed]
    return Stages(new, begun, closed[:1] * 8 + closed[1:] or begun)
