"""What people leave on a work package: files, history, comments and logged time."""

from datetime import datetime

from mockop.domain.custom_fields import applying_to
from mockop.model.records.activities import Activity, FileNote
from mockop.model.records.files import Attachment
from mockop.model.records.time_entries import TimeEntry
from mockop.model.records.work_packages import WorkPackage
from mockop.scenario.generating.files import make_files
from mockop.scenario.generating.plans import Plan
from mockop.scenario.generating.studio import Studio
from mockop.scenario.generating.workplace import Workplace
from mockop.scenario.generating.writer import Topic

COMMENT_COUNTS = (0, 0, 0, 0, 0, 0, 1, 1, 2, 3)
HOURS = (0.5, 1.0, 1.0, 1.5, 2.0, 2.0, 3.0, 4.0)
# In minutes. The shortest keeps a comment from being taken as part of the change before it.
MIN_PAUSE, MAX_PAUSE = 10, 7 * 24 * 60


class Traces:
    def __init__(self, studio: Studio) -> None:
        self._studio = studio
        self._world = world = studio.world
        self._dice = studio.dice
        self._activities = [activity.id for activity in world.time_entry_activities]
        self._time_fields = applying_to(world, "time_entry")
        # Attachments share a few contents, so that many of them take no memory.
        writer, settings = studio.writer, world.settings
        self._files = [
            file
            for number in range(1, 9)
            for file in make_files(writer, writer.topic(number), number)
            if len(file.content) <= settings.attachment_max_size
            and (not settings.attachment_allowlist or file.content_type in settings.attachment_allowlist)
        ]

    def save(
        self, work_package: WorkPackage, plan: Plan, place: Workplace, thing: str, age: int, new_status: int
    ) -> None:
        """Put a work package into the world, with its traces. It was made `age` minutes ago."""
        dice = self._dice
        times = self._comment_times(work_package, plan, age)
        if times:
            work_package = work_package.replace(updated_at=times[-1])
        self._world.put(work_package)

        # The first comment comes with the change of status, if there was one.
        has_moved = bool(times) and work_package.status != new_status
        first = Activity(
            id=self._world.next_id("activities"),
            work_package=work_package.id,
            version=1,
            author=work_package.author,
            state=work_package.replace(status=new_status) if has_moved else work_package,
            attached=self._attach(work_package),
            created_at=work_package.created_at,
            updated_at=work_package.created_at,
        )
        self._world.put(first)
        for number, time in enumerate(times, 1):
            author = dice.pick(place.editors if has_moved and number == 1 else place.commenters)
            comment = first.replace(
                id=first.id + number,
                version=1 + number,
                author=author,
                text=self._studio.writer.say("comment", self._topic_for(author, place), thing),
                state=work_package,
                created_at=time,
                updated_at=time,
            )
            self._world.put(comment)
        if work_package.work and plan.first < 0 and place.timekeepers and dice.chance(0.4):
            for _ in range(dice.between(1, 2)):
                self._log_time(work_package, dice.between(plan.first, min(plan.last, -1)), place, thing)

    def _comment_times(self, work_package: WorkPackage, plan: Plan, age: int) -> list[datetime]:
        dice, timeline = self._dice, self._studio.timeline
        if plan.first <= 0:
            # The talk starts once the work has reached its status.
            day = plan.last if self._world.statuses[work_package.status].closed else plan.first
            age = min(age, max(timeline.age_of(day + 2), 6 * MIN_PAUSE))
        times = []
        for _ in range(dice.pick(COMMENT_COUNTS)):
            age -= dice.between(MIN_PAUSE, max(min(age // 3, MAX_PAUSE), MIN_PAUSE))
            times.append(timeline.ago(age))
        return times

    def _topic_for(self, speaker: int, place: Workplace) -> Topic:
        """Nobody addresses themselves."""
        name = self._world.users[speaker].first_name
        others = [each for each in place.topic.people if each != name]
        return place.topic._replace(people=others) if others else place.topic

    def _attach(self, work_package: WorkPackage) -> tuple[FileNote, ...]:
        file = self._dice.maybe(0.12, self._files)
        if file is None:
            return ()
        attachment = Attachment(
            id=self._world.next_id("attachments"),
            container=work_package.address,
            author=work_package.author,
            created_at=work_package.created_at,
            **file._asdict(),
        )
        self._world.put(attachment)
        return (FileNote(id=attachment.id, name=attachment.name),)

    def _log_time(self, work_package: WorkPackage, day: int, place: Workplace, thing: str) -> None:
        studio, dice = self._studio, self._dice
        logged_at = studio.timeline.ago(studio.timeline.age_of(min(day + 3, 0)))
        assignee = work_package.assignee
        user = assignee if assignee in place.timekeepers else dice.pick(place.timekeepers)
        entry = TimeEntry(
            id=self._world.next_id("time_entries"),
            project=work_package.project,
            work_package=work_package.id,
            user=user,
            activity=dice.maybe(1, self._activities),
            hours=dice.pick(HOURS),
            spent_on=studio.timeline.dates[day],
            comment=studio.writer.say("effort", self._topic_for(user, place), thing),
            custom_fields=studio.custom_values.make(
                self._time_fields, place.topic, place.members, place.versions
            ),
            created_at=logged_at,
            updated_at=logged_at,
        )
        self._world.put(entry)
