"""What has been read so far, and what could not be."""

import asyncio
import time
from collections import Counter, defaultdict
from collections.abc import Awaitable, Callable, Sequence
from typing import NamedTuple, TypeVar

from mockop.scenario.dumping import dump
from mockop.scenario.importing.remote import PARALLEL_REQUESTS, Remote
from mockop.scenario.importing.resource import Link, Resource
from mockop.scenario.loading import load
from mockop.scenario.shapes.base import Values

T = TypeVar("T")

# Pages keep their order while new records are made.
BY_ID = [["id", "asc"]]
SECONDS_BETWEEN_REPORTS = 2


class Wishes(NamedTuple):
    # Identifiers or ids. Without any, all are chosen.
    projects: Sequence[str]
    anonymize: bool
    max_attachment_size: int
    retries: int


class Harvest:
    def __init__(self, remote: Remote, wishes: Wishes, tell: Callable[[str], None]) -> None:
        self.remote = remote
        self.wishes = wishes
        self.tell = tell
        # It stands in for what the API does not show.
        self.stock = dump(load({}))
        self.settings: Values = dict(self.stock["settings"])
        # The entries of the scenario, by kind and id. They refer to each other by id.
        self.tables: dict[str, dict[int, Values]] = defaultdict(dict)
        # The key's user.
        self.me = Resource()
        # The users and groups that entries refer to.
        self.mentioned: dict[int, Link] = {}
        self.gaps: Counter[str] = Counter()
        self.stored_bytes = 0
        self._reported = time.monotonic()

    def add(self, kind: str, entry: Values) -> Values:
        self.tables[kind][entry["id"]] = entry
        return entry

    def miss(self, what: str, count: int = 1) -> None:
        if count:
            self.gaps[what] += count

    def person(self, link: Link | None) -> int | None:
        if link and (link.title or link.id not in self.mentioned):
            self.mentioned[link.id] = link
        return link.id if link else None

    def known(self, kind: str, link: Link | None) -> int | None:
        """The id in a link, if that record is part of the copy."""
        if link and link.id not in self.tables[kind]:
            self.miss(f"links to {kind.replace('_', ' ')} that are hidden or not chosen")
            return None
        return link.id if link else None

    async def list(self, path: str, what: str, **query: object) -> list[Resource]:
        """A collection. If it is withheld, `what` is noted as missing."""
        listed = await self.remote.list(path, lambda done, total: self.report(path, done, total), **query)
        if listed is None:
            self.miss(what)
        return listed or []

    async def for_each(self, items: Sequence[T], read: Callable[[T], Awaitable[None]], what: str) -> None:
        """A few at a time. The first failure stops them all."""
        waiting = enumerate(items)

        async def work() -> None:
            for done, item in waiting:
                self.report(what, done, len(items))
                await read(item)

        try:
            async with asyncio.TaskGroup() as group:
                for _ in range(PARALLEL_REQUESTS):
                    group.create_task(work())
        except ExceptionGroup as failures:
            raise failures.exceptions[0] from None

    def report(self, what: str, done: int, total: int) -> None:
        if done < total and time.monotonic() - self._reported >= SECONDS_BETWEEN_REPORTS:
            self._reported = time.monotonic()
            self.tell(f"  {what}: {done:,} of {total:,}")
