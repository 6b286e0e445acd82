import pytest

import mockop
from tests.robustness.probe import Probe
from tests.robustness.reads import find_reads
from tests.robustness.samples import DIALECTS, USUAL, collect


@pytest.fixture(scope="package")
def running_probe():
    with mockop.serve({}) as server:
        yield Probe(server)


@pytest.fixture
def probe(running_probe):
    """The test fails if the probe notes any fault."""
    running_probe.faults, running_probe.tries = {}, 0
    running_probe.server.reset()
    yield running_probe
    print(f"{running_probe.tries} tries")
    if running_probe.faults:
        pytest.fail("\n".join(running_probe.faults.values()), pytrace=False)


@pytest.fixture(scope="package")
def samples(running_probe):
    return [sample for dialect in DIALECTS for sample in collect(running_probe, dialect)]


@pytest.fixture(scope="package")
def full_world(samples):
    """Of the worlds that the writes went through, the one with the most kinds of record."""
    worlds = [sample.world for sample in samples if sample.world.settings.dialect == USUAL]
    return max(worlds, key=lambda world: sum(any(table) for table in world.tables.values()))


@pytest.fixture(scope="package")
def reads(running_probe, full_world):
    """By dialect."""
    found = {}
    for dialect in DIALECTS:
        running_probe.enter(full_world, dialect=dialect)
        found[dialect] = find_reads(running_probe, dialect)
    return found
