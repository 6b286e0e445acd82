"""The last requests and their answers."""

from collections import deque

from mockop.control.log.exchanges import Exchange, LoggedRequest
from mockop.control.patterns import path_matches

MAX_REQUESTS = 1000
# Beyond this, the oldest requests stay in the log without their bodies.
MAX_LOGGED_BODIES = 4 * 1024 * 1024


class RequestLog:
    def __init__(self) -> None:
        self.clear()

    def clear(self) -> None:
        self._exchanges: deque[Exchange] = deque(maxlen=MAX_REQUESTS)
        self._with_bodies: deque[Exchange] = deque()
        self._size = 0

    def __len__(self) -> int:
        return len(self._exchanges)

    def add(self, exchange: Exchange) -> None:
        self._exchanges.append(exchange)
        if exchange.size:
            self._with_bodies.append(exchange)
            self._size += exchange.size
        while self._size > MAX_LOGGED_BODIES or len(self._with_bodies) > MAX_REQUESTS:
            oldest = self._with_bodies.popleft()
            self._size -= oldest.size
            oldest.forget_bodies()

    def find(
        self,
        method: str | None = None,
        path: str | None = None,
        status: int | None = None,
        user: str | None = None,
        after: int = 0,
        limit: int = MAX_REQUESTS,
    ) -> list[LoggedRequest]:
        """The last `limit` that pass every filter, oldest first."""

        def passes(entry: LoggedRequest) -> bool:
            return (
                entry.id > after
                and (method is None or entry.method == method.upper())
                and (path is None or path_matches(path, entry.path))
                and (status is None or entry.status == status)
                and (user is None or (entry.user or "").casefold() == user.casefold())
            )

        found = [exchange for exchange in self._exchanges if passes(exchange.summary)]
        return [exchange.in_full() for exchange in found[max(len(found) - limit, 0) :]]
