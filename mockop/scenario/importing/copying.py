"""One import, from the first request to the text of the scenario."""

import asyncio
import re
from collections import defaultdict
from collections.abc import Callable
from typing import NamedTuple

from mockop.model.world import World
from mockop.scenario.distinct import Distinct
from mockop.scenario.dumping import dump
from mockop.scenario.format.kinds import KINDS
from mockop.scenario.importing import catalogue, custom_fields, memberships, people, work_packages
from mockop.scenario.importing.harvest import Harvest, Wishes
from mockop.scenario.importing.news import read_news
from mockop.scenario.importing.projects import read_projects
from mockop.scenario.importing.queries import read_queries
from mockop.scenario.importing.remote import CopyError, Remote
from mockop.scenario.importing.time_entries import read_time_entries
from mockop.scenario.loading import load
from mockop.scenario.problems import ScenarioError
from mockop.scenario.shapes.base import Values
from mockop.scenario.text.yaml_writer import to_yaml

IN_A_QUERY = re.compile(r"queries\[([0-9]+)\]")
MAX_PROBLEMS_SHOWN = 10


class Copy(NamedTuple):
    text: str
    world: World
    # The id of the key's user.
    me: int
    # What is missing from it, and how often.
    gaps: dict[str, int]


def copy_of(url: str, api_key: str, wishes: Wishes, tell: Callable[[str], None]) -> Copy:
    """Raises CopyError. `tell` gets the progress, line by line."""
    harvest = asyncio.run(_read(url, api_key, wishes, tell))
    if wishes.anonymize:
        from mockop.scenario.importing.anonymizing import anonymize

        anonymize(harvest)
    _number_namesakes(harvest)
    world = _world_of(harvest)
    return Copy(to_yaml(dump(world)), world, harvest.me.id, dict(sorted(harvest.gaps.items())))


async def _read(url: str, api_key: str, wishes: Wishes, tell: Callable[[str], None]) -> Harvest:
    remote = Remote(url, api_key, wishes.retries, tell)
    harvest = Harvest(remote, wishes, tell)
    steps = {
        "settings": catalogue.read_settings,
        "statuses, types and priorities": catalogue.read_catalogue,
        "custom fields": custom_fields.read_general_fields,
        "projects": read_projects,
        "work packages": work_packages.read_work_packages,
        "relations": work_packages.read_relations,
        "time entries": read_time_entries,
        "queries": read_queries,
        "news": read_news,
        "people": _read_people,
    }
    try:
        for subject, read in steps.items():
            tell(f"Reading {subject}")
            await read(harvest)
    except (LookupError, TypeError, AttributeError, ValueError) as error:
        raise CopyError(f"the {subject} do not look like OpenProject's: {error!r:.200}") from None
    finally:
        await remote.close()
    return harvest


async def _read_people(harvest: Harvest) -> None:
    directory = await people.read_directory(harvest)
    await memberships.read_memberships(harvest, directory)
    await people.read_people(harvest, directory)


def _number_namesakes(harvest: Harvest) -> None:
    """OpenProject lets some records share a name, and a scenario does not."""
    for name, kind in KINDS.items():
        if kind.key in ("name", "value"):
            by_scope: dict[object, Distinct] = defaultdict(Distinct)
            for _, entry in sorted(harvest.tables[name].items()):
                entry[kind.key] = by_scope[entry.get(kind.scope or "")](entry[kind.key])


def _world_of(harvest: Harvest) -> World:
    """A query that mockop cannot run is left out. Any other problem ends the import."""
    while True:
        data = _scenario(harvest)
        try:
            return load(data)
        except ScenarioError as error:
            matches = (IN_A_QUERY.match(problem.place.file) for problem in error.problems)
            unfit = {data["queries"][int(match[1])]["id"] for match in matches if match}
            if not unfit:
                problems = "".join(f"\n  {problem}" for problem in error.problems[:MAX_PROBLEMS_SHOWN])
                raise CopyError(f"the server's data do not make a valid scenario:{problems}") from None
        harvest.miss("queries with a filter or a column that mockop lacks", len(unfit))
        for id in unfit:
            del harvest.tables["queries"][id]


def _scenario(harvest: Harvest) -> Values:
    """The stock data fill the lists that the key could not see."""
    tables = {kind: [entry for _, entry in sorted(harvest.tables[kind].items())] for kind in KINDS}
    for kind in "statuses", "priorities", "types", "time_entry_activities", "project_phase_definitions":
        tables[kind] = tables[kind] or harvest.stock[kind]
    # What shows no time of its own dates from the start, so that the same data give the same file.
    times = [entry["created_at"] for table in tables.values() for entry in table if "created_at" in entry]
    return {"extends": [], "created_at": min(times, default=None), "settings": harvest.settings, **tables}
