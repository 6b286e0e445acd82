"""A resource as the API shows it."""

import re
from typing import Any, NamedTuple

# An installation below a path has that path in front of its links.
RECORD_PATH = re.compile(r"/api/v3/(.+)/([0-9]{1,15})$")


class Link(NamedTuple):
    """Only its id is ever used, so that no answer decides where a request goes."""

    kind: str
    id: int
    title: str


class Resource(dict[str, Any]):
    @property
    def id(self) -> int:
        return int(self["id"])

    @property
    def elements(self) -> list["Resource"]:
        return [Resource(element) for element in self.get("_embedded", {}).get("elements", [])]

    def offers(self, name: str) -> bool:
        return name in self.get("_links", {})

    def hrefs(self, name: str) -> list[str]:
        return [each["href"] for each in self._linked(name)]

    def links(self, name: str) -> list[Link]:
        """Those that lead to a record: not the empty ones, nor the undisclosed."""
        matches = ((RECORD_PATH.search(each["href"]), each.get("title")) for each in self._linked(name))
        return [Link(match[1], int(match[2]), title or "") for match, title in matches if match]

    def link(self, name: str) -> Link | None:
        return next(iter(self.links(name)), None)

    def id_of(self, name: str) -> int | None:
        link = self.link(name)
        return link.id if link else None

    def text(self, name: str) -> str:
        """Plain text, or the source of formatted text."""
        value = self.get(name)
        return str((value.get("raw") if isinstance(value, dict) else value) or "")

    def pick(self, *same: str, **renamed: str) -> dict[str, Any]:
        """The properties that have a value, under their keys in a scenario."""
        names = {name: name for name in same} | renamed
        return {key: self[name] for key, name in names.items() if self.get(name) is not None}

    def dated(self, *same: str, **renamed: str) -> dict[str, Any]:
        return self.pick("id", *same, **renamed, created_at="createdAt", updated_at="updatedAt")

    def _linked(self, name: str) -> list[dict[str, Any]]:
        linked = self.get("_links", {}).get(name) or []
        return [each for each in (linked if isinstance(linked, list) else [linked]) if each.get("href")]
