"""Works out what a write would make of a work package, and what is wrong with that.

A draft claims the files that the request names, so a form makes it in a transaction that it does not commit.
"""

from mockop.domain import custom_fields
from mockop.domain.actor import Actor
from mockop.domain.attachments import claims as attachment_claims
from mockop.domain.attachments.claims import ATTACHMENTS
from mockop.domain.attributes import CREATED_AT, ID, UPDATED_AT, Attribute, Changes, apply
from mockop.domain.errors import conflict, read_only
from mockop.domain.file_links import claims as link_claims
from mockop.domain.file_links.claims import FILE_LINKS
from mockop.domain.violations import READ_ONLY, Draft, Violations
from mockop.domain.work_packages import attributes as declared
from mockop.domain.work_packages import dates, defaults, progress, validation, writability
from mockop.domain.work_packages.edit import Edit
from mockop.domain.work_packages.hierarchy import is_automatic_parent
from mockop.model.records.work_packages import WorkPackage
from mockop.model.world import World

# What any request may name, in the order in which OpenProject reports those that are read-only.
ACCEPTED = (
    ID,
    declared.TYPE,
    declared.PROJECT,
    declared.SUBJECT,
    declared.DESCRIPTION,
    declared.DATE,
    declared.DUE_DATE,
    declared.CATEGORY,
    declared.STATUS,
    declared.ASSIGNEE,
    declared.PRIORITY,
    declared.VERSION,
    declared.AUTHOR,
    declared.LOCK_VERSION,
    declared.PERCENT_COMPLETE,
    declared.WORK,
    CREATED_AT,
    UPDATED_AT,
    declared.START_DATE,
    declared.RESPONSIBLE,
    declared.TOTAL_WORK,
    declared.SCHEDULE_MANUALLY,
    declared.PARENT,
    declared.DURATION,
    declared.IGNORE_NON_WORKING_DAYS,
    declared.REMAINING_WORK,
    declared.TOTAL_PERCENT_COMPLETE,
)
FROZEN = "The work package is in a readonly status so its attributes cannot be changed."


class WorkPackageDraft(Draft[WorkPackage]):
    def __init__(self, edit: Edit, violations: Violations, *, has_other_files: bool) -> None:
        super().__init__(edit.after, violations)
        self.edit = edit
        self.has_other_files = has_other_files


def also_accepted(world: World, current: WorkPackage | None, changes: Changes) -> list[Attribute]:
    """The attributes that depend on the project and the type that these changes lead to."""
    project_id = changes.get(declared.PROJECT, current and current.project)
    type_id = changes.get(declared.TYPE, current and current.type)
    if current is None:
        type_id = defaults.type_of_new(world, project_id, type_id)
    custom = custom_fields.attributes_of(custom_fields.of_work_package(world, project_id, type_id))
    return [declared.STORY_POINTS, *custom] if declared.is_story(world, project_id, type_id) else custom


def draft_new(actor: Actor, changes: Changes) -> WorkPackageDraft:
    if changes.get(declared.PROJECT) in actor.world.projects:
        actor.require(changes[declared.PROJECT], writability.ADD)
    else:
        actor.require_anywhere(writability.ADD)
    draft = _draft(actor, defaults.blank(actor), changes, is_new=True)
    link_claims.claim(actor, draft.record, changes.get(FILE_LINKS, ()), draft.violations)
    return draft


def draft_change(actor: Actor, current: WorkPackage, changes: Changes) -> WorkPackageDraft:
    actor.require(current.project, *writability.UPDATING)
    if (sent := changes.get(declared.LOCK_VERSION)) != current.lock_version:
        got = "none" if sent is None else sent
        raise conflict(f"lockVersion is {current.lock_version}, and the request has {got}")
    return _draft(actor, current, changes, is_new=False)


def _draft(actor: Actor, before: WorkPackage, changes: Changes, *, is_new: bool) -> WorkPackageDraft:
    values = _values(actor.world, before, changes)
    after = apply(before, values)
    edit = Edit(actor=actor, before=before, after=after, sent=frozenset(values), is_new=is_new)
    edit = dates.derive(progress.derive(defaults.fill_in(edit)))
    edit = edit.setting(subject=edit.after.subject or "")

    violations = Violations()
    validation.check_values(edit, violations)
    writable = writability.in_edit(edit, [*values, ATTACHMENTS])
    _check_writable(edit, values, writable, violations)
    validation.check_consistency(edit, violations)

    has_other_files = False
    if ATTACHMENTS in changes:
        has_other_files = attachment_claims.claim(actor, edit.after, changes[ATTACHMENTS], violations)
    if has_other_files and ATTACHMENTS not in writable:
        violations.add_read_only(ATTACHMENTS)
    return WorkPackageDraft(edit, violations, has_other_files=has_other_files)


def _values(world: World, before: WorkPackage, changes: Changes) -> Changes:
    """The changes to the record's own fields, without those that OpenProject passes over."""
    values = dict(changes)
    if declared.DATE in values:
        values |= dict.fromkeys((declared.START_DATE, declared.DUE_DATE), values[declared.DATE])
    ignored = [declared.DATE, declared.LOCK_VERSION, ATTACHMENTS, FILE_LINKS]
    never_null = (declared.SCHEDULE_MANUALLY, declared.IGNORE_NON_WORKING_DAYS, ID, CREATED_AT, UPDATED_AT)
    ignored += [attribute for attribute in never_null if values.get(attribute) is None]
    is_manual = values.get(declared.SCHEDULE_MANUALLY)
    in_new_mode = before if is_manual is None else before.replace(schedule_manually=is_manual)
    if is_automatic_parent(world, in_new_mode):
        ignored += dates.DERIVABLE
    return {attribute: value for attribute, value in values.items() if attribute not in ignored}


def _check_writable(edit: Edit, values: Changes, writable: set[Attribute], violations: Violations) -> None:
    """Only a value that differs is refused, so that a whole resource can be sent back."""
    refused = [each for each, value in values.items() if each not in writable and _differs(edit, each, value)]
    for attribute in refused:
        if attribute is ID:
            violations.append(read_only(ID.name, READ_ONLY))
        elif attribute is declared.TOTAL_WORK:
            violations.add_read_only(attribute.replace(name="derivedEstimatedHours"))
        else:
            violations.add_read_only(attribute)
    if refused and writability.is_frozen(edit):
        violations.add_message("base", FROZEN)


def _differs(edit: Edit, attribute: Attribute, value: object) -> bool:
    if attribute is declared.TOTAL_WORK and isinstance(value, float):
        value = progress.rounded(value)
    if attribute is ID and edit.is_new:
        return True
    return value != attribute.of(edit.before) and (not attribute.writable or edit.changes(attribute))
