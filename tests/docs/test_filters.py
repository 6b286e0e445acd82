"""The tables of docs/api/filters.md are the declarations."""

import re

import pytest

from mockop.domain.actor import Actor
from mockop.domain.search.names import canonical
from mockop.domain.work_package_search.filters import working_in
from mockop.domain.work_package_search.scope import Scope
from mockop.scenario.loading import load_text
from tests.api.work_package_lists.orchard import SCENARIO
from tests.docs.manual import page


def documented(heading):
    table = page("api/filters").split(f"| {heading} | Operators |")[1].split("\n\n")[0]
    rows = re.findall(r"^\| (.+) \| `(.+)` \|$", table, re.MULTILINE)
    return {
        canonical(name): set(symbols.split()) for names, symbols in rows for name in re.findall(r"\w+", names)
    }


@pytest.fixture(scope="module")
def world():
    return load_text(SCENARIO)


def declared(world, project):
    filters = working_in(Scope(Actor(world, world.users[5]), project))
    return {canonical(each.name): set(each.operators) for each in filters}


def test_every_filter_is_listed_with_its_operators(world):
    assert documented("Filters") == declared(world, None)


def test_every_format_of_custom_field_is_listed_with_its_operators(world):
    by_format, in_project = documented("Formats"), declared(world, world.projects[1])
    for field in world.custom_fields:
        assert by_format[field.format] == in_project[f"cf_{field.id}"]
