"""Writing and editing comments."""

from mockop.domain.activities import journal
from mockop.domain.activities.access import permissions_to_edit, project_of
from mockop.domain.actor import Actor
from mockop.domain.attachments.claims import claim_shown
from mockop.domain.attributes import Attribute, Format
from mockop.domain.violations import Violations, is_blank
from mockop.model.records.activities import Activity
from mockop.model.records.work_packages import WorkPackage

COMMENT = Attribute("journalNotes", "Comment", Format.MARKDOWN)
INTERNAL = Attribute("journalInternal", "Internal Journal", Format.BOOLEAN)


def add(actor: Actor, work_package: WorkPackage, text: str, *, internal: bool = False) -> Activity:
    """The activity that holds the comment, which may be an older one that it has joined."""
    actor.require_to_see(work_package.project, "add_work_package_comments")
    violations = Violations()
    violations.check_present(COMMENT, text)
    if internal:
        _check_internal(actor, work_package, violations)
    violations.raise_any()
    return _with_its_files(actor, journal.record(actor, work_package, comment=text, internal=internal))


def edit(actor: Actor, activity: Activity, text: str) -> Activity:
    """Any activity takes a comment. A blank text removes it, and leaves its files alone."""
    actor.require(project_of(actor.world, activity), *permissions_to_edit(actor, activity))
    text = "" if is_blank(text) else text
    if text != activity.text:
        activity = actor.touch(activity.replace(text=text))
    return _with_its_files(actor, activity) if text else activity


def _check_internal(actor: Actor, work_package: WorkPackage, violations: Violations) -> None:
    project = actor.world.projects[work_package.project]
    if not actor.world.settings.enterprise:
        violations.add(INTERNAL, "requires at least the Professional enterprise plan.")
    elif not project.internal_comments:
        violations.add(INTERNAL, "is disabled for this project.")
    if not actor.may(project.id, "add_internal_comments"):
        violations.add(INTERNAL, "may not be accessed.")


def _with_its_files(actor: Actor, activity: Activity) -> Activity:
    claim_shown(actor, activity)
    return actor.world.activities[activity.id]
