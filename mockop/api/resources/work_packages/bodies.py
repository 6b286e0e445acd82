"""Reads the changes to a work package from a body."""

from mockop.api.kit.call import Call
from mockop.api.kit.parsing import read_changes
from mockop.api.resources.attachments.bodies import claimed_attachments
from mockop.domain.attachments.claims import ATTACHMENTS
from mockop.domain.attributes import Changes
from mockop.domain.file_links.claims import FILE_LINKS
from mockop.domain.projects import access as projects
from mockop.domain.work_packages import drafts
from mockop.domain.work_packages.attributes import LOCK_VERSION, PROJECT
from mockop.model.records.work_packages import WorkPackage


def read_creation(call: Call, project_key: str | None) -> Changes:
    """The project in the path beats the one in the body."""
    in_path = {PROJECT: projects.find_visible(call.actor, project_key).id} if project_key else {}
    return _with_the_rest(call, None, read_changes(call.body, [*drafts.ACCEPTED, FILE_LINKS]) | in_path)


def read_update(call: Call, current: WorkPackage) -> Changes:
    """Only a request without any body needs no `lockVersion`."""
    if call.json is None:
        return {LOCK_VERSION: current.lock_version}
    return _with_the_rest(call, current, read_changes(call.body, drafts.ACCEPTED))


def _with_the_rest(call: Call, current: WorkPackage | None, changes: Changes) -> Changes:
    rest = read_changes(call.body, drafts.also_accepted(call.world, current, changes))
    attachments = claimed_attachments(call.body)
    return changes | rest | ({} if attachments is None else {ATTACHMENTS: attachments})
