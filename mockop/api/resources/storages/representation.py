"""How storages and project storages look."""

from mockop.api.kit import outside_links
from mockop.api.kit.call import Call
from mockop.api.kit.hal import filtered, href, href_of, link, link_to, with_query
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show_times
from mockop.domain import storages
from mockop.model.records.files import ProjectStorage, Storage

routes = Routes()

URN = "urn:openproject-org:api:v3:storages"


@routes.represents(Storage)
def represent_storage(call: Call, storage: Storage) -> Json:
    links = {
        "self": link_to(storage),
        "type": link(f"{URN}:Nextcloud", title="Nextcloud"),
        "origin": link(storage.host),
        "authenticationMethod": link(f"{URN}:authenticationMethod:TwoWayOAuth2"),
        "prepareUpload": _upload_links(call, storage),
        "open": link(f"{href_of(storage)}/open"),
        **_authorization_links(call, storage),
        "projectStorages": link(filtered(href("/project_storages"), ("storageId", "=", [str(storage.id)]))),
        **{name: record["_links"]["self"] for name, record in embed_in_storage(call, storage).items()},
    }
    return {
        "_type": "Storage",
        "id": storage.id,
        "name": storage.name,
        "configured": True,
        "hasApplicationPassword": False,
        **show_times(storage),
        "_links": links,
    }


def _upload_links(call: Call, storage: Storage) -> list[Json]:
    return [
        link(
            f"{href_of(storage)}/files/prepare_upload",
            method="post",
            title="Upload file",
            payload={"projectId": project_id, "fileName": "{fileName}", "parent": "{parent}"},
            templated=True,
        )
        for project_id in storages.project_ids(call.world, storage.id)
        if call.actor.may(project_id, "manage_file_links")
    ]


def _authorization_links(call: Call, storage: Storage) -> Json:
    if storages.is_connected(call.actor, storage):
        state = link(f"{URN}:authorization:Connected", title=call.translate("Connected"))
        return {"authorizationState": state}
    client_id = _client_id(storage)
    parameters = {
        "client_id": client_id,
        "redirect_uri": f"{call.request.origin}/oauth_clients/{client_id}/callback",
        "response_type": "code",
    }
    authorize = with_query(outside_links.authorization_url(call, storage), parameters)
    state = link(f"{URN}:authorization:NotConnected", title=call.translate("Not connected"))
    return {"authorizationState": state, "authorize": link(authorize, title="Authorize")}


@routes.embeds(Storage)
def embed_in_storage(call: Call, storage: Storage) -> Json:
    """The two sides of its OAuth setup, which have the storage's id."""
    if not call.actor.is_admin:
        return {}
    return {"oauthApplication": _application(call, storage), "oauthClientCredentials": _credentials(storage)}


def _application(call: Call, storage: Storage) -> Json:
    name, application = f"{storage.name} (Nextcloud)", storage.oauth_application
    return {
        "_type": "OAuthApplication",
        "id": storage.id,
        "name": name,
        "clientId": application.client_id if application else f"storage-{storage.id}-application",
        "confidential": True,
        **show_times(storage),
        "scopes": ["api_v3"],
        "_links": {
            "self": link(href(f"/oauth_applications/{storage.id}"), title=name),
            "owner": link_to(call.world.users[storage.creator]),
            "integration": link_to(storage),
            "redirectUri": [link(storages.url(storage, "apps", storages.INTEGRATION, "oauth-redirect"))],
        },
    }


def _credentials(storage: Storage) -> Json:
    return {
        "_type": "OAuthClientCredentials",
        "id": storage.id,
        "clientId": _client_id(storage),
        "confidential": True,
        **show_times(storage),
        "_links": {
            "self": link(href(f"/oauth_client_credentials/{storage.id}")),
            "integration": link_to(storage),
        },
    }


def _client_id(storage: Storage) -> str:
    return storage.oauth_client.client_id if storage.oauth_client else f"storage-{storage.id}-client"


@routes.represents(ProjectStorage)
def represent_project_storage(call: Call, use: ProjectStorage) -> Json:
    return {
        "_type": "ProjectStorage",
        "id": use.id,
        **show_times(use),
        "projectFolderMode": use.project_folder_mode,
        "_links": {
            "self": link_to(use),
            "open": link(f"{href_of(use)}/open"),
            "openWithConnectionEnsured": link(f"{href_of(use)}/open"),
            "storage": link_to(call.world.storages[use.storage]),
            "project": link_to(call.world.projects[use.project]),
            "creator": link_to(call.world.users[use.creator]),
        },
    }
