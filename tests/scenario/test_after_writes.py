"""After any writes, a server that starts from the dump cannot be told from the one that was dumped."""

import random
import re

import pytest

import mockop
from mockop.api.resources import all_routes
from mockop.scenario import load_text
from tests.scenario.garden import SCENARIO
from tests.scenario.support import contents
from tests.scenario.writes import WRITES, Dice
from tests.support import Client, Site, basic

STEPS = 300
READ_ROUTES = sorted(
    {route.path for module in all_routes() for route in module.routes if route.method == "GET"}
)


@pytest.fixture(scope="module")
def server():
    with mockop.serve({}) as running:
        yield running


def world_in(server):
    return server._in_world(lambda world: world.fork())


def write_at_random(server, seed):
    """Returns the names of the writes that went through."""
    site, chance, done = Site(server.url).load(SCENARIO), random.Random(seed), set()
    for name in chance.choices(list(WRITES), [weight for weight, _ in WRITES.values()], k=STEPS):
        server.clock.advance(chance.choice([0, 0.001, 20, 400]))
        api = site.user(chance.choice(["admin", "admin", "admin", "ada"]))
        if WRITES[name][1](api, Dice(chance, world_in(server))).status < 400:
            done.add(name)
    return done


def paths_in(world):
    """Every route that reads: for each record if it takes one id, or once if it takes none."""
    for route in READ_ROUTES:
        parameters = re.findall(r"(\w+)/{", route)
        if not parameters:
            yield route
        elif len(parameters) == 1 and parameters[0] in world.tables:
            yield from (re.sub("{.*}", str(record.id), route) for record in world.tables[parameters[0]])


def answers(client, paths):
    return {path: (answer.status, answer.body) for path in paths for answer in [client.get(path)]}


@pytest.mark.parametrize("seed", range(2))
def test_a_server_started_on_the_dump_gives_the_same_bytes(server, site, seed):
    done = write_at_random(server, seed)
    assert len(done) > len(WRITES) / 2

    # A read lets reminders fire that are due by now.
    Site(server.url).admin.get("/users/me")
    state = Site(server.url).control.get("/state").body
    world = world_in(server)
    assert contents(load_text(state)) == contents(world)

    site.load(state)
    paths = list(paths_in(world))
    for key, asked in ("admin-key", paths), ("ada-key", paths[seed::5]):
        headers = basic("apikey", key) | {"Host": "mockop.test"}
        original, copy = (Client(url, headers, prefix="") for url in (server.url, site.url))
        assert answers(copy, asked) == answers(original, asked)
