"""What holds after any sequence of writes."""

from datetime import date, timedelta
from graphlib import TopologicalSorter

import isodate
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test

from tests.api.work_packages.support import BUG, CLOSED, MILESTONE, NEW, SITE, TASK, march, path, post, relate
from tests.support import links

SCENARIO = (
    SITE
    + """
work_packages:
  - {id: 1, project: bakery, subject: Mix, start_date: 2027-03-01, due_date: 2027-03-03, work: 4h}
  - {id: 2, project: bakery, subject: Prove, duration: 2, category: Ovens, assignee: ben}
  - {id: 3, project: bakery, subject: Bake, due_date: 2027-03-10, version: Spring}
  - {id: 4, project: bakery, subject: Cool}
  - {id: 5, project: mill, subject: Grind, work: 2h}
"""
)

# It is taken modulo the number of records that there are by then.
picks = st.integers(0, 11)
days = st.none() | st.integers(1, 31).map(march)
hours = st.none() | st.integers(0, 9).map("PT{}H".format)
properties = st.one_of(
    st.fixed_dictionaries({}, optional={"startDate": days, "dueDate": days}),
    st.fixed_dictionaries({"duration": st.sampled_from([None, "P1D", "P4D"])}),
    st.fixed_dictionaries({"estimatedTime": hours}, optional={"remainingTime": hours}),
    st.dictionaries(st.sampled_from(["scheduleManually", "ignoreNonWorkingDays"]), st.booleans()),
)
other_links = st.sampled_from(
    [{"project": f"/projects/{id}"} for id in (1, 2)]
    + [{"type": type} for type in (TASK, MILESTONE, BUG)]
    + [{"status": NEW}, {"status": CLOSED}, {"parent": None}]
)
relation_types = st.sampled_from(["follows", "precedes"]) | st.sampled_from(
    ["blocks", "duplicates", "relates"]
)


def id_in(resource, name):
    href = resource["_links"][name]["href"]
    return href and int(href.rpartition("/")[2])


def in_hours(text):
    return text and isodate.parse_duration(text) / timedelta(hours=1)


def ends_of(resource):
    return [resource.get("date") or resource.get(name) for name in ("startDate", "dueDate")]


def hrefs_in(json):
    """The links under `/api/v3` that a plain GET is meant to follow."""
    if isinstance(json, list):
        for each in json:
            yield from hrefs_in(each)
    elif isinstance(json, dict) and "method" not in json:
        if str(json.get("href")).startswith("/api/v3"):
            yield json["href"]
        yield from hrefs_in(list(json.values()))


class Writes(RuleBasedStateMachine):
    def __init__(self, site):
        super().__init__()
        assert site.control.post("/reset").status < 300
        self.admin = site.admin
        self.look()

    def look(self):
        listed = self.admin.get("/work_packages", filters=[], pageSize=-1).elements
        self.packages = {each["id"]: each for each in listed}
        self.relations = self.admin.get("/relations", pageSize=-1).elements

    def pick(self, number):
        return list(self.packages)[number % len(self.packages)] if self.packages else 0

    def note(self, answer):
        assert answer.status in (200, 201, 204, 403, 404, 422), answer
        before = self.packages, self.relations
        self.look()
        if answer.status >= 400:
            assert (self.packages, self.relations) == before

    def patch(self, number, body):
        id = self.pick(number)
        lock_version = self.packages.get(id, {}).get("lockVersion")
        self.note(self.admin.patch(path(id), {"lockVersion": lock_version, **body}))

    @rule(parent=st.none() | picks, sent=properties)
    def create(self, parent, sent):
        self.note(post(self.admin, {} if parent is None else {"parent": path(self.pick(parent))}, **sent))

    @rule(number=picks, sent=properties)
    def update(self, number, sent):
        self.patch(number, sent)

    @rule(number=picks, to=other_links)
    def relink(self, number, to):
        self.patch(number, links(**to))

    @rule(number=picks, parent=picks)
    def adopt(self, number, parent):
        self.patch(number, links(parent=path(self.pick(parent))))

    @rule(source=picks, type=relation_types, other=picks, lag=st.integers(0, 3))
    def relate(self, source, type, other, lag):
        self.note(relate(self.admin, self.pick(source), type, self.pick(other), lag=lag))

    @rule(number=picks, type=st.none() | relation_types)
    def retype_or_remove_a_relation(self, number, type):
        if self.relations:
            own = self.relations[number % len(self.relations)]["_links"]["self"]["href"]
            self.note(self.admin.patch(own, {"type": type}) if type else self.admin.delete(own))

    @rule(number=picks)
    def delete(self, number):
        if len(self.packages) > 4:
            self.note(self.admin.delete(path(self.pick(number))))

    def children(self, id):
        return [each for each in self.packages.values() if id_in(each, "parent") == id]

    def below(self, id):
        return [each for child in self.children(id) for each in (child, *self.below(child["id"]))]

    def edges(self, type):
        return [(id_in(each, "from"), id_in(each, "to")) for each in self.relations if each["type"] == type]

    def predecessors(self, package):
        own = [
            each
            for each in self.relations
            if each["type"] == "follows" and id_in(each, "from") == package["id"]
        ]
        parent = self.packages.get(id_in(package, "parent"))
        return own + (self.predecessors(parent) if parent and not parent["scheduleManually"] else [])

    @invariant()
    def no_tie_dangles_or_goes_round(self):
        parents = [(id, id_in(each, "parent")) for id, each in self.packages.items() if id_in(each, "parent")]
        waits = [(parent, child) for child, parent in parents] + self.edges("follows")
        for edges in (waits, self.edges("blocks"), self.edges("duplicates")):
            assert {id for edge in edges for id in edge} <= set(self.packages)
            graph = TopologicalSorter()
            for edge in edges:
                graph.add(*edge)
            graph.prepare()

    @invariant()
    def totals_agree_with_the_descendants(self):
        for id, package in self.packages.items():
            below = self.below(id)
            for own, total in (
                ("estimatedTime", "derivedEstimatedTime"),
                ("remainingTime", "derivedRemainingTime"),
            ):
                amounts = [in_hours(each[own]) for each in (package, *below) if each.get(own)]
                assert in_hours(package[total]) == (sum(amounts) if below and amounts else None)

    @invariant()
    def parents_span_their_descendants(self):
        for id, package in self.packages.items():
            if below := self.below(id):
                known = [day for each in below for day in ends_of(each) if day]
                span = [min(known, default=None), max(known, default=None)]
                assert [package["derivedStartDate"], package["derivedDueDate"]] == span
                assert package["scheduleManually"] or ends_of(package) == span

    @invariant()
    def automatic_leaves_start_as_soon_as_they_can(self):
        for id, package in self.packages.items():
            if not (package["scheduleManually"] or self.children(id)):
                assert self.predecessors(package)
                starts = [self.first_day_after(each, package) for each in self.predecessors(package)]
                if any(starts):
                    assert ends_of(package)[0] == max(filter(None, starts))

    def first_day_after(self, relation, package):
        start, due = ends_of(self.packages[id_in(relation, "to")])
        if not (due or start):
            return None
        day, lag = date.fromisoformat(due or start) + timedelta(1), relation["lag"] or 0
        while lag or (day.weekday() > 4 and not package["ignoreNonWorkingDays"]):
            lag -= day.weekday() <= 4
            day += timedelta(1)
        return str(day)

    def teardown(self):
        """Every link can be followed."""
        for href in sorted(set(hrefs_in([*self.packages.values(), *self.relations]))):
            assert self.admin.get(href).status in (200, 308), href


def test_any_sequence_of_writes_leaves_a_sound_plan(site):
    run_state_machine_as_test(
        lambda: Writes(site), settings=settings(max_examples=15, stateful_step_count=30)
    )
