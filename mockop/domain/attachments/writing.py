"""Storing and deleting attachments."""

import hashlib
import unicodedata
from typing import NamedTuple

from mockop.domain.activities import journal
from mockop.domain.actor import Actor
from mockop.domain.attachments import content_types
from mockop.domain.attachments.containers import RIGHTS, Container, container_of, require
from mockop.domain.attributes import Attribute, Format
from mockop.domain.texts import Text
from mockop.domain.violations import Violations
from mockop.model.records.files import Attachment
from mockop.model.records.work_packages import WorkPackage
from mockop.model.settings import Settings

DESCRIPTION = Attribute("description", "Description", Format.PLAIN, max_length=255)
FILE = Attribute("file", "File")
FILE_NAME = Attribute("filename", "File", max_length=255)

NO_FILE = "The content type of the file cannot be blank."
TOO_LARGE = "is too large (maximum size is {count} Bytes)."
NOT_ALLOWED = "The file was rejected by an automatic filter. '{type}' is not allowed for upload."


class File(NamedTuple):
    """Of a file that is too large, `content` is only the start."""

    content: bytes
    size: int
    content_type: str


class Upload(NamedTuple):
    name: str
    description: str
    file: File | None


def store(actor: Actor, container: Container | None, upload: Upload) -> Attachment:
    """The caller has checked the permission, which comes before anything wrong with the body."""
    return store_as_named(actor, container, upload._replace(name=safe_name(upload.name)))


def store_as_named(actor: Actor, container: Container | None, upload: Upload) -> Attachment:
    file = _valid_file(actor.world.settings, upload)
    attachment = Attachment(
        id=actor.world.next_id("attachments"),
        name=upload.name,
        container=container.address if container else None,
        author=actor.id,
        description=upload.description,
        content=file.content,
        content_type=file.content_type,
        digest=hashlib.md5(file.content, usedforsecurity=False).hexdigest(),
        created_at=actor.now,
    )
    actor.world.put(attachment)
    _note_change(actor, container)
    return attachment


def safe_name(name: str) -> str:
    """The last part of a path, with `_` for whatever is no letter, digit, dot, plus or minus."""
    if not name.strip():
        return ""
    last = name.replace("\\", "/").rstrip("/").rpartition("/")[2]
    safe = "".join(character if _is_safe(character) else "_" for character in last)
    return safe if safe.strip(".") else f"_{safe}"


def _is_safe(character: str) -> bool:
    # Many scripts write their vowels and accents as marks.
    category = unicodedata.category(character)
    return category.startswith(("L", "M", "Nd")) or character in ".+-"


def _valid_file(settings: Settings, upload: Upload) -> File:
    violations = Violations()
    file = upload.file
    if file is None:
        violations.add_message("contentType", NO_FILE)
    violations.check_length(DESCRIPTION, upload.description)
    # The limit may have been raised since the file was cut short.
    if file and file.size > min(settings.attachment_max_size, len(file.content)):
        violations.add(FILE, TOO_LARGE, count=settings.attachment_max_size)
    violations.check_present(FILE_NAME, upload.name)
    violations.check_length(FILE_NAME, upload.name)
    if file and not _is_allowed(settings.attachment_allowlist, upload.name, file.content_type):
        violations.add_message("contentType", Text(NOT_ALLOWED, type=file.content_type))
    violations.raise_any()
    assert file is not None
    return file


def _is_allowed(allowlist: tuple[str, ...], name: str, content_type: str) -> bool:
    return not allowlist or content_type in allowlist or f"*{content_types.extension(name)}" in allowlist


def delete(actor: Actor, attachment: Attachment) -> None:
    container = container_of(actor.world, attachment)
    if container is not None:
        require(actor, container, RIGHTS[container.kind].delete)
    remove(actor, attachment)


def remove(actor: Actor, attachment: Attachment) -> None:
    """The caller has checked the permission."""
    actor.world.delete(attachment)
    _note_change(actor, container_of(actor.world, attachment))


def _note_change(actor: Actor, container: Container | None) -> None:
    """Its files have changed."""
    if isinstance(container, WorkPackage):
        journal.record(actor, container)
    elif container is not None:
        actor.touch(container)
