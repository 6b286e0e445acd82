"""Parts of answers that outlast the most common write: that to some other work package."""

from collections.abc import Callable, Hashable
from typing import TypeVar

import msgspec

from mockop.api.kit.call import Call
from mockop.model.record import Record
from mockop.model.table import R

T = TypeVar("T")

# What a write to a work package changes.
BUSY_TABLES = ("work_packages", "activities", "notifications", "webhooks")
MAX_REMEMBERED = 128
# In bytes, of all that a record holds.
MAX_REMEMBERED_SIZE = 8 * 1024


def remembered(call: Call, record: R, show: Callable[[Call, R], T]) -> T:
    """What `show` makes of the record for this reader. The result is shared, and must not be changed.

    Beyond the record, `show` may read the settings and any table but the busy ones, and not the clock.
    """
    memo: dict[Hashable, tuple[Record, T]] = call.world.broad_memo("parts of answers", BUSY_TABLES)
    key = show, record.kind, record.id, call.actor.id, call.actor.is_admin, call.language, call.request.origin
    known = memo.get(key)
    if known and known[0] is record:
        return known[1]
    shown = show(call, record)
    if len(memo) >= MAX_REMEMBERED:
        memo.clear()
    if len(msgspec.json.encode(record)) <= MAX_REMEMBERED_SIZE:
        memo[key] = record, shown
    return shown
