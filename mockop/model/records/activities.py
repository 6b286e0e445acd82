from datetime import datetime
from typing import Literal

import msgspec

from mockop.model.fields import ActivityId, UserId, WorkPackageId
from mockop.model.record import Dated, Record, Value
from mockop.model.records.work_packages import WorkPackage

ReactionName = Literal[
    "thumbs_up",
    "thumbs_down",
    "grinning_face_with_smiling_eyes",
    "confused_face",
    "heart",
    "party_popper",
    "rocket",
    "eyes",
]


class FileNote(Value, frozen=True, kw_only=True):
    """What history keeps of an attachment or a file link, which may be gone by now."""

    id: int
    name: str
    storage: str | None = None


class Place(msgspec.Struct, frozen=True):
    """Where an activity stands in history. A work package's versions count up from 1 without a gap."""

    work_package: int
    version: int


class Activity(Dated, frozen=True, kw_only=True):
    """One version of a work package. Its details are what differs from the version before."""

    kind = "activities"

    work_package: WorkPackageId
    version: int
    author: UserId
    text: str = ""
    internal: bool = False
    # The id of the work package whose change moved this one's dates, or for which the system closed it.
    # History outlives it.
    cause: int | None = None
    state: WorkPackage
    attached: tuple[FileNote, ...] = ()
    linked: tuple[FileNote, ...] = ()

    @property
    def place(self) -> Place:
        return Place(self.work_package, self.version)


class Reaction(Record, frozen=True, kw_only=True):
    kind = "reactions"

    activity: ActivityId
    user: UserId
    reaction: ReactionName
    created_at: datetime
