"""Routes that OpenProject has and mockop does not serve. They answer 501, never a believable 404."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href
from mockop.api.kit.reply import Reply
from mockop.api.kit.routes import Route, Routes
from mockop.domain.errors import ApiError

routes = Routes()

UNSERVED = {
    "/backups": "POST",
    "/bcf_xml_api/projects/{project}/bcf_xml": "GET POST",
    "/budgets/{id}/attachments": "GET POST",
    "/budgets/{id}/attachments/prepare": "POST",
    "/cost_entries/{id}": "GET",
    "/cost_types/{id}": "GET",
    "/custom_field_items/{id}": "GET",
    "/custom_field_items/{id}/branch": "GET",
    "/custom_fields/{id}/items": "GET",
    "/github_pull_requests/{id}": "GET",
    "/help_texts/{id}/attachments": "GET POST",
    "/help_texts/{id}/attachments/prepare": "POST",
    "/meeting_contents/{id}": "GET",
    "/meetings": "GET",
    "/meetings/{id}": "GET",
    "/meetings/{id}/attachments": "GET POST",
    "/meetings/{id}/attachments/prepare": "POST",
    "/oauth_applications/{id}": "GET",
    "/oauth_client_credentials/{id}": "GET",
    "/openapi.json": "GET",
    "/queries/{id}/ical_url": "POST",
    "/queries/{id}/order": "GET PATCH",
    "/revisions/{id}": "GET",
    "/shares": "GET",
    "/shares/{id}": "GET",
    "/spec.json": "GET",
    "/spec.yml": "GET",
    "/storages": "POST",
    "/storages/{id}": "DELETE PATCH",
    "/storages/{id}/files": "GET",
    "/storages/{id}/files/prepare_upload": "POST",
    "/storages/{id}/files/{file}": "GET",
    "/storages/{id}/folders": "POST",
    "/storages/{id}/oauth_client_credentials": "POST",
    "/string_objects": "GET",
    "/values/schemas/{property}": "GET",
}


def refuse_unserved(call: Call, *arguments: object) -> Reply:
    route = f"{call.request.method} {call.request.path}"
    message = f"OpenProject serves {route}, but mockop does not."
    raise ApiError(501, "NotImplemented", message, reason=f"mockop does not serve {route}")


routes.fallbacks += [
    Route(method, href(path), refuse_unserved, accepts=())
    for path, methods in UNSERVED.items()
    for method in methods.split()
]
