"""The last checks on every write, whatever its route."""

from collections.abc import Sequence

from mockop.api.kit.call import Call
from mockop.api.kit.routes import Routes
from mockop.domain import store_limits
from mockop.model.store import Change

routes = Routes()


@routes.after_write
def check_what_is_stored(call: Call, changes: Sequence[Change]) -> None:
    store_limits.admit(call.world, changes, is_deletion=call.request.method == "DELETE")
