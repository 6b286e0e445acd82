"""Addresses on other servers: Gravatar and the storages. With `stand_ins`, they lead to this server instead.

The address of a stand-in holds all that its page shows, because a browser that follows a link sends
neither an API key nor the name of a sandbox.
"""

import hashlib

from mockop.api.kit.call import Call
from mockop.api.kit.hal import with_query
from mockop.api.kit.reply import Reply, redirect
from mockop.domain import storages
from mockop.model.records.files import FileLink, Storage
from mockop.model.records.people import User

STAND_INS = "/__mockop/stand-ins"


def avatar_url(call: Call, user: User) -> str:
    if not user.email:
        return ""
    if call.world.settings.stand_ins:
        initials = user.first_name[:1] + user.last_name[:1]
        return _stand_in(call, f"avatars/{user.id}", initials=initials.upper())
    if not call.world.settings.gravatar:
        return ""
    digest = hashlib.md5(user.email.lower().encode(), usedforsecurity=False).hexdigest()
    return f"http://gravatar.com/avatar/{digest}?default=404&secure=false"


def storage_url(call: Call, storage: Storage) -> str:
    if call.world.settings.stand_ins:
        return _stand_in(call, "storage", storage=storage.name)
    return storages.url(storage, "apps", "files")


def authorization_url(call: Call, storage: Storage) -> str:
    """It has no query yet."""
    if call.world.settings.stand_ins:
        return _stand_in(call, "authorize")
    return storages.url(storage, "apps", "oauth2", "authorize")


def file_url(call: Call, link: FileLink, *, folder: bool = False) -> str:
    """Where a browser shows the file, or the folder that holds it."""
    storage, opens_file = call.world.storages[link.storage], "0" if folder else "1"
    if call.world.settings.stand_ins:
        return _stand_in(call, "storage", storage=storage.name, file=link.name, openfile=opens_file)
    return f"{storages.url(storage, 'f', link.origin_id)}?openfile={opens_file}"


def download_url(call: Call, link: FileLink) -> str:
    storage = call.world.storages[link.storage]
    if call.world.settings.stand_ins:
        return _stand_in(call, "download", storage=storage.name, file=link.name)
    token = storage.download_token or f"token{link.id}"
    return storages.url(storage, "apps", storages.INTEGRATION, "direct", token, link.name)


def view_at(url: str) -> Reply:
    return redirect(303, url, f"The requested resource can be viewed at {url}")


def _stand_in(call: Call, page: str, **parameters: str) -> str:
    return with_query(f"{call.request.origin}{STAND_INS}/{page}", parameters)
