"""How a dialect declares what it does in another way. An operation is written as `GET /attachments/{id}`."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

from mockop.api.kit.reply import Json, Reply
from mockop.api.kit.routes import H, Reviser, Route, Routes
from mockop.domain.errors import ApiError
from mockop.model.record import Record

if TYPE_CHECKING:
    from mockop.api.kit.call import Call

Amendment = Callable[[Route], Route]
# It changes a record's representation in place.
Reshaper = Callable[["Call", Any, Json], None]

E = TypeVar("E", bound=Reviser)
S = TypeVar("S", bound=Reshaper)


class Differences(Routes):
    """The methods of `Routes` add a route or replace one. These change one that is there."""

    def __init__(self) -> None:
        super().__init__()
        self.amendments: list[tuple[str, Amendment]] = []
        self.reshapers: list[tuple[type[Record], Reshaper]] = []
        self.revisers: list[Reviser] = []

    @property
    def operations(self) -> list[str]:
        """All that are added, replaced or changed here."""
        return [route.operation for route in self.routes] + [operation for operation, _ in self.amendments]

    def wraps(self, operation: str) -> Callable[[H], H]:
        """The wrapper takes the call, the handler that it stands in for, and the parameters of the path."""

        def add(wrapper: H) -> H:
            def amend(route: Route) -> Route:
                return route._replace(handler=lambda call, *path: wrapper(call, route.handler, *path))

            self.amendments.append((operation, amend))
            return wrapper

        return add

    def restatus(self, operation: str, status: int) -> None:
        """Another status for an operation whose success is no plain 200."""

        @self.wraps(operation)
        def answer(call: "Call", original: Callable[..., Reply], *path: object) -> Reply:
            reply = original(call, *path)
            reply.status = status
            return reply

    def reword(self, operation: str, **messages: str) -> None:
        """The messages of an operation's errors, by identifier."""

        @self.revises(operation)
        def revise(call: "Call", error: ApiError) -> ApiError:
            return error.replace(message=messages.get(error.identifier, error.message))

    def revises(self, *operations: str) -> Callable[[E], E]:
        """Turns each error of these operations into the one that is sent. With none, of all operations."""

        def add(reviser: E) -> E:
            def amend(route: Route) -> Route:
                return route._replace(revisers=(*route.revisers, reviser))

            self.amendments += [(operation, amend) for operation in dict.fromkeys(operations)]
            if not operations:
                self.revisers.append(reviser)
            return reviser

        return add

    def reshapes(self, *record_types: type[Record]) -> Callable[[S], S]:
        """Changes how such a record looks, wherever it appears."""

        def add(reshaper: S) -> S:
            self.reshapers += [(record_type, reshaper) for record_type in record_types]
            return reshaper

        return add
