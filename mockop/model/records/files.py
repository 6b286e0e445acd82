from datetime import datetime
from typing import Annotated, Literal

from mockop.model.fields import OWNER, ProjectId, StorageId, UserId, WorkPackageId
from mockop.model.record import Address, Dated, Named, NamedAndDated, Value


class Attachment(Named, frozen=True, kw_only=True):
    kind = "attachments"

    container: Address | None = None
    author: UserId
    description: str = ""
    content: bytes
    content_type: str
    digest: str
    downloads: int = 0
    created_at: datetime


class StorageClient(Value, frozen=True, kw_only=True):
    client_id: str


class Storage(NamedAndDated, frozen=True, kw_only=True):
    kind = "storages"

    type: Literal["nextcloud"] = "nextcloud"
    host: str
    creator: UserId
    connected: tuple[UserId, ...] = ()
    oauth_client: StorageClient | None = None
    oauth_application: StorageClient | None = None
    download_token: str | None = None


class ProjectStorage(Dated, frozen=True, kw_only=True):
    kind = "project_storages"

    storage: StorageId
    project: ProjectId
    creator: UserId
    project_folder_mode: Literal["inactive", "manual", "automatic"] = "inactive"


class FileLink(NamedAndDated, frozen=True, kw_only=True):
    kind = "file_links"

    work_package: Annotated[WorkPackageId | None, OWNER] = None
    storage: StorageId
    creator: UserId
    origin_id: str
    mime_type: str | None = None
    size: int | None = None
    created_by: str | None = None
    modified_by: str | None = None
    origin_created_at: datetime | None = None
    origin_modified_at: datetime | None = None
    # What the storage would say of the file.
    origin_status: Literal["view_allowed", "view_not_allowed", "not_found"] = "view_allowed"
