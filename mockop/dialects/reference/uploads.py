from mockop.api.kit.bodies import NOT_JSON
from mockop.api.kit.call import Call
from mockop.api.kit.differences import Differences
from mockop.api.kit.hal import href_of, link
from mockop.api.kit.multipart import FILE
from mockop.api.kit.reply import Json
from mockop.api.kit.request import MULTIPART
from mockop.api.resources.attachments.bodies import METADATA, read_upload
from mockop.dialects.reference.attachments import MAY_NOT_DELETE, NO_WORK_PACKAGE
from mockop.domain.activities import access as activities
from mockop.domain.attachments import containers, content_types, writing
from mockop.domain.errors import ApiError, invalid_body
from mockop.domain.work_packages import access as work_packages
from mockop.model.records.activities import Activity
from mockop.model.records.work_packages import WorkPackage

differences = Differences()

TO_WORK_PACKAGE = "POST /work_packages/{id}/attachments"
TO_ACTIVITY = "POST /activities/{id}/attachments"

# The reference does print the message of a deletion for this 403.
differences.reword(TO_WORK_PACKAGE, NotFound=NO_WORK_PACKAGE, MissingPermission=MAY_NOT_DELETE)
differences.reword(TO_ACTIVITY, MissingPermission="You are not allowed to add attachments to this activity.")


@differences.post("/work_packages/{id}/attachments", accepts=(MULTIPART,))
def upload_to_work_package(call: Call, id: int) -> Json:
    """The name is stored as it is sent, and that of the file part plays no role."""
    work_package = work_packages.find_visible(call.actor, id)
    containers.require(call.actor, work_package, *_permissions_to_upload(work_package))
    if [part.name for part in call.request.parts] != [METADATA, FILE]:
        raise _not_understood(f"the parts must be exactly {METADATA} and {FILE}, in that order")
    upload = _read_whole_upload(call)
    file = upload.file
    if file:
        file = file._replace(content_type=content_types.detect(file.content, upload.name))
    return call.represent_alone(writing.store_as_named(call.actor, work_package, upload._replace(file=file)))


@differences.post("/activities/{id}/attachments", accepts=(MULTIPART,))
def upload_to_activity(call: Call, id: int) -> Json:
    activity = activities.find_visible(call.actor, id)
    containers.require(call.actor, activity, *_permissions_to_upload(activity))
    return call.represent_alone(writing.store(call.actor, activity, _read_whole_upload(call)))


def _read_whole_upload(call: Call) -> writing.Upload:
    if not {METADATA, FILE} <= {part.name for part in call.request.parts}:
        raise _not_understood(f"an upload needs the parts {METADATA} and {FILE}")
    try:
        return read_upload(call)
    except ApiError as error:
        raise _not_understood(str(error.message)) from error


def _not_understood(reason: str) -> ApiError:
    """The reference has this one message for every malformed upload."""
    return invalid_body(NOT_JSON).replace(reason=reason)


def _permissions_to_upload(container: WorkPackage | Activity) -> tuple[str, ...]:
    if isinstance(container, WorkPackage):
        return "edit_work_packages", "add_work_packages"
    return ("add_internal_comments" if container.internal else "add_work_package_comments",)


@differences.reshapes(WorkPackage, Activity)
def offer_upload(call: Call, container: WorkPackage | Activity, json: Json) -> None:
    json["_links"].pop("addAttachment", None)
    if containers.may(call.actor, container, *_permissions_to_upload(container)):
        json["_links"]["addAttachment"] = link(f"{href_of(container)}/attachments", method="post")
