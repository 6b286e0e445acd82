from mockop.api.kit.reply import Reply
from mockop.control.kit.routes import Body, ControlCall, ControlRoutes
from mockop.control.routes.state import state_reply

routes = ControlRoutes()


class Snapshot(Body):
    name: str


class Snapshots(Body):
    snapshots: list[Snapshot]


@routes.add("GET", "/snapshots")
def list_snapshots(call: ControlCall) -> Snapshots:
    """The snapshots, oldest first."""
    return Snapshots(snapshots=[Snapshot(name=name) for name in call.sandbox.snapshots])


@routes.add("PUT", "/snapshots/{name}")
def save_snapshot(call: ControlCall, name: str) -> Snapshot:
    """Keeps the data, settings, switches, clock and faults under this name."""
    call.sandbox.save_snapshot(name)
    return Snapshot(name=name)


@routes.add("GET", "/snapshots/{name}")
def show_snapshot(call: ControlCall, name: str) -> Reply:
    """The snapshot as a scenario: YAML, or JSON if Accept asks for it."""
    return state_reply(call, call.sandbox.snapshot(name))


@routes.add("POST", "/snapshots/{name}/restore")
def restore_snapshot(call: ControlCall, name: str) -> Snapshot:
    """Goes back to the snapshot, which stays. The request log goes on."""
    call.sandbox.restore_snapshot(name)
    return Snapshot(name=name)


@routes.add("DELETE", "/snapshots/{name}")
def delete_snapshot(call: ControlCall, name: str) -> None:
    """Forgets the snapshot."""
    call.sandbox.delete_snapshot(name)
