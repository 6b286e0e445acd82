from mockop.api.kit.call import Call
from mockop.api.kit.parsing import read_changes
from mockop.api.kit.reply import Json, Reply, created, no_content
from mockop.api.kit.routes import Routes
from mockop.api.resources.attachments import claimed_attachments
from mockop.domain.attachments.claims import ATTACHMENTS
from mockop.domain.attributes import Changes
from mockop.domain.file_links.claims import FILE_LINKS
from mockop.domain.projects import access as projects
from mockop.domain.work_packages import drafts, writes
from mockop.domain.work_packages.access import find_visible, get_visible
from mockop.domain.work_packages.attributes import LOCK_VERSION, PARENT, PROJECT
from mockop.model.records.work_packages import WorkPackage

routes = Routes()


@routes.post("/work_packages")
@routes.post("/projects/{project}/work_packages")
def create_work_package(call: Call, project_key: str | None = None) -> Reply:
    changes = read_creation(call, project_key)
    parent = get_visible(call.actor, changes.get(PARENT))
    json = call.represent_alone(writes.create(call.actor, changes))
    # OpenProject embeds the parent as it was before, so the `lockVersion` there may be stale.
    json["_embedded"] |= call.embed(parent=parent)
    return created(json)


@routes.patch("/work_packages/{id}")
def update_work_package(call: Call, id: int) -> Json:
    current = find_visible(call.actor, id)
    return call.represent_alone(writes.update(call.actor, current, read_update(call, current)))


@routes.delete("/work_packages/{id}")
def delete_work_package(call: Call, id: int) -> Reply:
    writes.delete(call.actor, find_visible(call.actor, id))
    return no_content()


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
