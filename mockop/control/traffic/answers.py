"""Answers to reads that have been asked before."""

import weakref
from collections.abc import Hashable

from mockop.api.kit import pipeline
from mockop.api.kit.api import Api
from mockop.api.kit.reply import Reply
from mockop.api.kit.request import Request
from mockop.model.world import World

# In bytes, for all sandboxes together. A cache that would outgrow this starts afresh.
MAX_CACHE_SIZE = 6 * 1024 * 1024
MAX_ENTRY_SIZE = MAX_CACHE_SIZE // 4
# About what Python needs to hold an entry, and each header or parameter in it.
ENTRY_OVERHEAD, FIELD_OVERHEAD = 1024, 160


class AnswerCache:
    """An answer follows from the world's data, its clock and the request.

    So it can be given again if making it neither read the clock nor wrote, the world is at the same
    revision, and the request is the same down to its last header. Nothing has to be invalidated.
    """

    def __init__(self) -> None:
        self._replies: dict[Hashable, Reply] = {}
        self._size = 0

    def respond(self, api: Api, world: World, request: Request) -> Reply:
        """As `pipeline.respond`, but the reply may be shared, and must not be changed."""
        if request.method != "GET" or request.body or request.parts:
            return pipeline.respond(api, world, request)
        pipeline.do_chores(api, world)
        revision, readings = world.revision, world.clock.readings
        fields = tuple(request.query.items()), tuple(request.headers.items())
        # Forks count their revisions apart, so a revision says nothing without its world.
        key = weakref.ref(world), revision, request.origin, request.path, fields
        reply = self._replies.get(key)
        if reply is None:
            reply = pipeline.answer(api, world, request)
            if reply.status == 200 and (world.revision, world.clock.readings) == (revision, readings):
                self._keep(key, reply, _size(request, reply))
        return reply

    def _keep(self, key: Hashable, reply: Reply, size: int) -> None:
        if size > MAX_ENTRY_SIZE:
            return
        if self._size + size > MAX_CACHE_SIZE:
            self._replies.clear()
            self._size = 0
        self._replies[key] = reply
        self._size += size


def _size(request: Request, reply: Reply) -> int:
    fields = [*request.query.items(), *request.headers.items()]
    asked = len(request.path) + sum(FIELD_OVERHEAD + len(name) + len(value) for name, value in fields)
    return ENTRY_OVERHEAD + asked + len(reply.body)
