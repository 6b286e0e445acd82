from mockop.control.kit.routes import Body, ControlCall, ControlRoutes

routes = ControlRoutes()


class SandboxSummary(Body):
    name: str
    requests: int


class Sandboxes(Body):
    sandboxes: list[SandboxSummary]


@routes.add("GET", "/sandboxes")
def list_sandboxes(call: ControlCall) -> Sandboxes:
    """The named sandboxes with the length of their logs, the one that was unused longest first."""
    held = call.instance.sandboxes.items()
    return Sandboxes(sandboxes=[SandboxSummary(name=name, requests=len(each.log)) for name, each in held])


@routes.add("DELETE", "/sandboxes/{name}")
def delete_sandbox(call: ControlCall, name: str) -> None:
    """Forgets the sandbox. The next request that names it gets a new one."""
    call.instance.delete_sandbox(name)
