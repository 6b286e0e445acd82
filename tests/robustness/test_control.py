"""Odd orders to the control API, and ordinary requests after those that it takes."""

import msgspec
import pytest

from mockop.control.routes import all_control_routes
from mockop.scenario import dump
from tests.robustness.probe import assert_dump_loads
from tests.robustness.reads import fill, read_everything
from tests.robustness.samples import USUAL, places_in
from tests.robustness.test_reads import escaped, with_query
from tests.robustness.values import TEXTS, VALUES, share, with_value
from tests.scenario.support import contents

ROUTES = all_control_routes()
# What an order needs besides the odd value.
VALID = {"add_switch": {"deny": ["view_members"]}, "add_fault": {"path": "/nowhere"}}


def names_in(shape):
    is_struct = isinstance(shape, type) and issubclass(shape, msgspec.Struct)
    return [field.encode_name for field in msgspec.structs.fields(shape)] if is_struct else []


def go_on_as_usual(probe, samples, reads):
    world = probe.world
    for sample in samples:
        probe.enter(world)
        sample.send(probe.url)
    for read in reads:
        probe.pages_as("admin").get(read.path)
    assert_dump_loads(probe.world)


def test_in_a_body(probe, full_world, samples, reads):
    fields = [
        (route, name) for route in ROUTES if "scenario" not in route.path for name in names_in(route.body)
    ]
    usual = [sample for sample in samples if sample.world.settings.dialect == USUAL]
    for index, ((route, name), value) in enumerate(share(((a, b) for a in fields for b in VALUES), 20)):
        probe.enter(full_world)
        with probe.trying(route.method, route.path, name, value):
            body = VALID.get(route.handler.__name__, {}) | {name: value}
            if probe.control.send(route.method, route.path, body).status >= 400:
                assert contents(probe.world) == contents(full_world)
            elif name not in ("path", "delay"):
                go_on_as_usual(probe, usual[index % 20 :: 20], reads[USUAL][index % 10 :: 10])


def test_in_an_address(probe, full_world):
    paths = [
        (route, fill(route.path, [escaped(text)] * 3))
        for route in ROUTES
        if "{" in route.path
        for text in TEXTS
    ]
    for route in ROUTES:
        paths += [
            (route, with_query(route.path, **{name: each}))
            for name in names_in(route.query)
            for each in VALUES
        ]
    probe.enter(full_world)
    for route, path in share(paths, 60):
        with probe.trying(route.method, path):
            assert probe.control.send(route.method, path).status < 500


def test_in_a_scenario(probe, full_world, reads):
    state = dump(full_world)
    rows = {kind: [record.id for record in table] for kind, table in full_world.tables.items()}
    cases = [(place, value) for place in places_in(state) if place for value in VALUES]
    for place, value in share(cases, 6):
        with probe.trying(place, value):
            if probe.control.put("/scenario", with_value(state, place, value)).status < 400:
                world = probe.world
                assert_dump_loads(world)
                records = list(world.tables[place[0]]) if place[0] in rows else []
                read_everything(
                    probe.pages_as("admin"), reads[USUAL], [*records[:4], *list(world.work_packages)[:1]]
                )


@pytest.mark.parametrize("now", ["0001-01-01T00:00:00Z", "9999-12-31T23:59:59Z"])
def test_the_clock_is_kept_from_the_ends_of_the_calendar(probe, now):
    assert probe.control.put("/clock", {"now": now}).status == 422
    assert probe.control.put("/scenario", {"clock": {"now": now}}).status == 422


@pytest.mark.parametrize("now", ["1900-01-01T00:00:00Z", "9000-01-01T00:00:00Z"])
def test_all_goes_on_at_the_ends_of_the_clock(probe, full_world, samples, reads, now):
    probe.enter(full_world)
    probe.set_clock(now)
    with probe.trying(now):
        go_on_as_usual(probe, share(samples, 10), share(reads[USUAL], 20))
