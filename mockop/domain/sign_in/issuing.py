"""What sessions, codes and tokens share."""

import base64
import hashlib
from collections.abc import Sequence
from datetime import datetime

from mockop.model.record import Record
from mockop.model.world import World


def digest(text: str) -> str:
    """The SHA-256 in URL-safe Base64: 43 characters."""
    return base64.urlsafe_b64encode(hashlib.sha256(text.encode()).digest()).decode().rstrip("=")


def mint(purpose: str, id: int, now: datetime, *secrets: str | None) -> str:
    """Looks random, but a run that is repeated gets the same one. Ids keep them apart."""
    return digest(repr((purpose, id, now.isoformat(), secrets)))


def keep_latest(world: World, records: Sequence[Record], most: int) -> None:
    for record in records[:-most]:
        world.remove(record)
