"""A server that is put into a given world for each request, and watched for what must never happen."""

from contextlib import contextmanager

from mockop.scenario import dump, load_text, to_yaml
from tests.scenario.support import contents
from tests.support import Client, Site


class Probe(Site):
    def __init__(self, server):
        super().__init__(server.url)
        self.server = server
        self.tries = 0
        self.faults = {}

    @property
    def world(self):
        return self.server._in_world(lambda world: world.fork())

    def enter(self, world, **settings):
        copy = world.fork()
        copy.configure(world.settings.replace(**settings))
        self.server._in_sandbox(lambda sandbox: setattr(sandbox, "world", copy))

    def pages_as(self, login):
        return Client(self.url, self.user(login).headers, prefix="")

    def crashes(self):
        """Those since the last call."""
        return self.server._run(lambda instance: [instance.crashes.pop() for _ in list(instance.crashes)])

    @contextmanager
    def trying(self, *case):
        """Notes a failed assertion or a crash and goes on, so that one run shows every kind of fault."""
        self.tries += 1
        try:
            yield
        except Exception as error:
            self._note(error, case)
        for crash in self.crashes():
            self._note(crash, case)

    def _note(self, error, case):
        trace = error.__traceback__
        while trace.tb_next:
            trace = trace.tb_next
        place = f"{trace.tb_frame.f_code.co_filename}:{trace.tb_lineno}"
        kind = place, repr(error)[:60] if "mockop/scenario" in place or "robustness" in place else ""
        if kind not in self.faults:
            self.faults[kind] = f"{repr(error)[:300]}\n    at {place}\n    for {ascii(case)[:400]}"
            print(f"try {self.tries}: {self.faults[kind]}", flush=True)


def changes(before, after):
    """The records that differ, as pairs. One that does not exist is None."""
    return [
        (old.get(id), new.get(id))
        for kind in before.tables
        for old, new in [(before.tables[kind], after.tables[kind])]
        for id in sorted({*old._changes.rows, *new._changes.rows})
        if old.get(id) != new.get(id)
    ]


def assert_dump_loads(world):
    loaded = contents(load_text(to_yaml(dump(world))))
    assert [kind for kind, records in contents(world).items() if records != loaded[kind]] == []
