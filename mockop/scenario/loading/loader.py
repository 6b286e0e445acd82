"""The stages of loading, in their order."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress

from mockop.model.clock import Clock
from mockop.model.settings import Settings
from mockop.model.world import World
from mockop.scenario.format import header
from mockop.scenario.format.defaults import Facts
from mockop.scenario.format.kinds import KINDS
from mockop.scenario.generating.recipe import Recipe
from mockop.scenario.loading.building import build, read_row
from mockop.scenario.loading.checks import check_scenario
from mockop.scenario.loading.implied import add_implied
from mockop.scenario.loading.query_checks import check_queries
from mockop.scenario.loading.rows import Row, Rows
from mockop.scenario.problems import Problems, ScenarioError
from mockop.scenario.shapes.base import Context, Values
from mockop.scenario.shapes.structs import read_keys
from mockop.scenario.text.sources import Sources

# Of each of these, only one can be the default: the last that says so.
WITH_ONE_DEFAULT = ("statuses", "priorities", "time_entry_activities")
MERGED_BY_KEY = ("settings", "generate")


class Loader:
    def __init__(self) -> None:
        self.problems = Problems()
        self.sources = Sources(self.problems)
        self.rows = Rows(self.problems)
        self.world = World()
        # Why records could not be built, by kind. All but the first of these only echo another problem.
        self._unbuilt: dict[str, Problems] = defaultdict(Problems)
        self._counts: Counter[Hashable] = Counter()

    def finish(self) -> World:
        self._gather_rows()
        context = Context(self.world, self.rows.names(), self.world.clock.now())
        given = self._read_header(context)
        self.world.settings = Settings(**given["settings"])
        facts = Facts(self.world, context.names, given.get("created_at", context.now))

        # A custom field says how its values are read, so it is built before anything else is read.
        self._read(["custom_fields"], context)
        self._build(self.rows.of["custom_fields"], facts)
        self._read([kind for kind in KINDS if kind != "custom_fields"], context)
        self._reconcile(facts)
        self._build(self._building_order(), facts)

        self.problems += check_scenario(self.rows)
        if self.rows.of["queries"] and self.world.users.first("builtin", "system"):
            self.problems += check_queries(self.rows.of["queries"], self.world)
        for problems in self.problems, *self._unbuilt.values():
            problems.refuse()
        self._enable_used_types()
        for kind, id in given.get("last_ids", {}).items():
            self.world.last_ids[kind] = max(id, self.world.last_ids.get(kind, 0))
        if "generate" in given:
            asking = [document for document in self.sources.documents if "generate" in document]
            Recipe(**given["generate"]).add_to(self.world, asking[-1].place_of("generate"))
        self.world.settle()
        return self.world

    def _gather_rows(self) -> None:
        for document in self.sources.documents:
            self.rows.add_document(document)
        add_implied(self.rows, self.sources.documents[-1].place)

    def _read_header(self, context: Context) -> Values:
        # Relative times start from the clock, whichever file sets it. Its problems are noted below.
        for document in self.sources.documents:
            with suppress(ValueError, KeyError):
                self.world.clock = header.KEYS["clock"].shape.read(document["clock"], context) or Clock()
        context.now = self.world.clock.start or context.now

        given: Values = {"settings": {}}
        for document in self.sources.documents:
            values = read_keys(document, header.KEYS, context, self.problems, others=KINDS)
            merged = {key: given.get(key, {}) | values[key] for key in MERGED_BY_KEY if key in values}
            given |= values | merged
        return given

    def _read(self, kinds: list[str], context: Context) -> None:
        for kind in kinds:
            for row in self.rows.of[kind]:
                read_row(row, context, self.sources)

    def _reconcile(self, facts: Facts) -> None:
        """Settle what no single row can know."""
        for kind in WITH_ONE_DEFAULT:
            marked = [row for row in self.rows.of[kind] if row.values.get("default")]
            for row in sorted(marked, key=self._file_rank)[:-1]:
                row.values["default"] = False
        begun = set()
        for row in self.rows.of["activities"]:
            id = row.values.get("work_package", 0)
            if "created_at" in row.values or id in begun:
                facts.last_activity[id] = row.values.get("created_at", facts.created_at)
            begun.add(id)

    def _file_rank(self, row: Row) -> int:
        files = [document.place.file for document in self.sources.documents]
        file = row.entry.place_of("default").file
        return files.index(file) if file in files else len(files)

    def _building_order(self) -> Iterator[Row]:
        """Each record comes after those that its defaults look at."""
        later = ("custom_fields", "attachments", "activities", "reactions")
        for kind, rows in self.rows.of.items():
            if kind not in later:
                yield from _children_first(rows) if kind == "work_packages" else rows
        on_comments: dict[bool, list[Row]] = defaultdict(list)
        for row in self.rows.of["attachments"]:
            on_comments[getattr(row.values.get("container"), "kind", None) == "activities"].append(row)
        yield from on_comments[False]
        yield from self.rows.of["activities"]
        yield from on_comments[True]
        yield from self.rows.of["reactions"]

    def _build(self, rows: Iterable[Row], facts: Facts) -> None:
        for row in rows:
            listing = row.kind.name, row.values.get(row.kind.scope or "")
            self._counts[listing] += 1
            try:
                self.world.put(build(row, facts, self._counts[listing]))
            except ScenarioError as error:
                self._unbuilt[row.kind.name] += error.problems

    def _enable_used_types(self) -> None:
        """A project that does not list its types also gets those of its work packages."""
        for row in self.rows.of["projects"]:
            if "types" not in row.entry:
                project = self.world.projects[row.id]
                used = {each.type for each in self.world.work_packages.where("project", row.id)}
                self.world.put(project.replace(types=tuple(sorted(used.union(project.types)))))


def _children_first(rows: list[Row]) -> list[Row]:
    """Rows in a circle of parents are left out."""
    children = defaultdict(list)
    for row in rows:
        children[row.values.get("parent")].append(row)
    ordered = children.pop(None, [])
    for row in ordered:
        ordered += children.pop(row.id, [])
    return ordered[::-1]
