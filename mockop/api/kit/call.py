"""What a handler is given."""

from collections.abc import Iterable
from typing import Any

from mockop.api.kit.api import Api
from mockop.api.kit.reply import Json
from mockop.api.kit.request import Request
from mockop.api.kit.router import Match
from mockop.domain.actor import Actor
from mockop.domain.errors import ApiError
from mockop.domain.markup import render_markdown, render_plain
from mockop.domain.markup.scope import Scope
from mockop.domain.texts import Text, translate
from mockop.model.record import Record
from mockop.model.records.people import User
from mockop.model.world import World

ERROR_PREFIX = "urn:openproject-org:api:v3:errors:"


class Call:
    """One request in one world. It starts as a visitor's, in English, and the pipeline fills it in."""

    def __init__(self, api: Api, world: World, request: Request, user: User | None = None) -> None:
        self.api = api
        self.world = world
        self.request = request
        self.actor = Actor(world, user or world.builtin_user("anonymous"))
        self.language = "en"
        self.match: Match | None = None
        # The body's JSON value, of any type. None if there is no body.
        self.json: Any = None

    @property
    def body(self) -> Json:
        """The body's JSON object. Anything else counts as an empty one."""
        return self.json if isinstance(self.json, dict) else {}

    def param(self, name: str) -> str | None:
        """A query parameter. Of several with one name, the last counts."""
        values = self.request.query.getall(name, [])
        return values[-1] if values else None

    def translate(self, text: Text | str) -> str:
        return translate(text, self.language)

    def represent(self, record: Record) -> Json:
        """The record as it is in a list, or embedded in another."""
        json = self.api.representers[type(record)](self, record)
        for reshape in self.api.reshapers.get(type(record), ()):
            reshape(self, record, json)
        return json

    def represent_all(self, records: Iterable[Record]) -> list[Json]:
        return [self.represent(record) for record in records]

    def represent_alone(self, record: Record) -> Json:
        """The record with all that it embeds."""
        json = self.represent(record)
        embed = self.api.embedders.get(type(record))
        if embed and (embedded := embed(self, record)):
            json["_embedded"] = json.get("_embedded", {}) | embedded
        return json

    def embed(self, **records: Record | None) -> Json:
        """These records by name, without those that are None."""
        return {name: self.represent(record) for name, record in records.items() if record is not None}

    def revised(self, error: ApiError) -> ApiError:
        """The error as the dialect has it, and so each that it embeds."""
        for revise in (*(self.match.route.revisers if self.match else ()), *self.api.revisers):
            error = revise(self, error)
        return error.replace(errors=list(map(self.revised, error.errors))) if error.errors else error

    def represent_error(self, error: ApiError) -> Json:
        return self.represent_revised(self.revised(error))

    def represent_revised(self, error: ApiError) -> Json:
        json: Json = {
            "_type": "Error",
            "errorIdentifier": ERROR_PREFIX + error.identifier,
            "message": self.translate(error.message),
        }
        if error.errors:
            json["_embedded"] = {"errors": [self.represent_revised(each) for each in error.errors]}
        elif error.details:
            json["_embedded"] = {"details": error.details}
        return json

    def scope(self, context: Record | None) -> Scope:
        return Scope(self.actor, context, self.language, self.request.origin)

    def markdown(self, raw: str, context: Record | None = None) -> Json:
        return {"format": "markdown", "raw": raw, "html": render_markdown(self.scope(context), raw)}

    def plain(self, raw: str, context: Record | None = None) -> Json:
        return {"format": "plain", "raw": raw, "html": render_plain(self.scope(context), raw)}
