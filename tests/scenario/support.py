import json
import textwrap

import pytest

from mockop.scenario import ScenarioError, bundled, dump, load, load_text, to_yaml

SMALL_BUNDLED = [name for name in bundled() if name != "large"]


def world_of(text):
    return load_text(textwrap.dedent(text).lstrip("\n"), name="s.yaml")


def problems_of(text):
    with pytest.raises(ScenarioError) as refusal:
        load_text(text, name="s.yaml") if isinstance(text, bytes) else world_of(text)
    return str(refusal.value).splitlines()


def each(table, *fields):
    """The given fields of every record: plain values for one field, and tuples for several."""
    rows = [tuple(getattr(record, field) for field in fields) for record in table]
    return [row[0] for row in rows] if len(fields) == 1 else rows


def contents(world):
    tables = {kind: list(table) for kind, table in world.tables.items()}
    return tables | {"settings": world.settings, "last_ids": world.last_ids}


def assert_loads_back(world):
    data = dump(world)
    assert contents(load(data)) == contents(world)
    assert contents(load_text(to_yaml(data))) == contents(world)
    assert contents(load_text(json.dumps(data))) == contents(world)
