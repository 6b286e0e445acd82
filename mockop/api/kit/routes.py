"""How a resource module declares what it serves."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from mockop.api.kit.reply import Answer, Json
from mockop.api.kit.request import API_ROOT, HAL, JSON
from mockop.domain.errors import ApiError
from mockop.model.record import Record
from mockop.model.store import Change
from mockop.model.world import World

if TYPE_CHECKING:
    from mockop.api.kit.call import Call

JSON_TYPES = (JSON, HAL)

# It takes the call, then the parameters of the path.
Handler = Callable[..., Answer]
Representer = Callable[["Call", Any], Json]
WriteListener = Callable[["Call", Sequence[Change]], None]
Chore = Callable[[World], None]
Reviser = Callable[["Call", ApiError], ApiError]

H = TypeVar("H", bound=Handler)
P = TypeVar("P", bound=Representer)


class Route(NamedTuple):
    method: str
    # `{id}` and `{user_id}` take digits and give an int, `{name}` any segment, `{name...}` the rest.
    path: str
    handler: Handler
    # The types of body that it takes. With none, the handler checks them itself.
    accepts: tuple[str, ...] = JSON_TYPES
    needs_login: bool = True
    # What a dialect makes of its errors, even of those that come before the handler.
    revisers: tuple[Reviser, ...] = ()

    @property
    def is_in_api(self) -> bool:
        return self.path.startswith(API_ROOT)

    @property
    def operation(self) -> str:
        return f"{self.method} {self.path.removeprefix(API_ROOT)}"


class Routes:
    def __init__(self) -> None:
        self.routes: list[Route] = []
        # These answer only where no module has a route.
        self.fallbacks: list[Route] = []
        self.representers: dict[type[Record], Representer] = {}
        self.embedders: dict[type[Record], Representer] = {}
        self.write_listeners: list[WriteListener] = []
        self.chores: list[Chore] = []

    def get(self, path: str, *, needs_login: bool = True) -> Callable[[H], H]:
        return self._adding("GET", API_ROOT + path, JSON_TYPES, needs_login)

    def post(self, path: str, *, accepts: tuple[str, ...] = JSON_TYPES) -> Callable[[H], H]:
        return self._adding("POST", API_ROOT + path, accepts)

    def patch(self, path: str, *, accepts: tuple[str, ...] = JSON_TYPES) -> Callable[[H], H]:
        return self._adding("PATCH", API_ROOT + path, accepts)

    def delete(self, path: str) -> Callable[[H], H]:
        return self._adding("DELETE", API_ROOT + path, JSON_TYPES)

    def page(self, method: str, path: str, *, needs_login: bool = False) -> Callable[[H], H]:
        """A route outside the API. The API's checks come before it only if it needs a login."""
        return self._adding(method, path, (), needs_login)

    def _adding(
        self, method: str, path: str, accepts: tuple[str, ...], needs_login: bool = True
    ) -> Callable[[H], H]:
        def add(handler: H) -> H:
            self.routes.append(Route(method, path, handler, accepts, needs_login))
            return handler

        return add

    def represents(self, record_type: type[Record]) -> Callable[[P], P]:
        """How such a record looks in a list, or embedded in another."""
        return _storing(self.representers, record_type)

    def embeds(self, record_type: type[Record]) -> Callable[[P], P]:
        """What such a record has under `_embedded` when it is read alone."""
        return _storing(self.embedders, record_type)

    def after_write(self, listener: WriteListener) -> WriteListener:
        """Runs in the transaction of every request that changed something."""
        self.write_listeners.append(listener)
        return listener

    def chore(self, chore: Chore) -> Chore:
        """Runs before every request, for what OpenProject's background jobs would have done by now."""
        self.chores.append(chore)
        return chore


def _storing(table: dict[type[Record], Representer], record_type: type[Record]) -> Callable[[P], P]:
    def store(representer: P) -> P:
        table[record_type] = representer
        return representer

    return store
