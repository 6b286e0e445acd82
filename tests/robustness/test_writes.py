"""Odd values in every field of every route that writes."""

from itertools import product

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mockop.dialects import api_of
from tests.robustness.probe import assert_dump_loads, changes
from tests.robustness.reads import read_everything
from tests.robustness.samples import DIALECTS, USUAL, places_in, storing_routes
from tests.robustness.values import VALUES, examples, share, values, with_value
from tests.support import NO_BODY

USERS = ["admin", "ada", "bob", "cy"]
MAX_INTEGER = 2**31 - 1
# These are no `integer` columns in OpenProject.
UNBOUNDED = {"size"}


@pytest.mark.parametrize("dialect", DIALECTS)
def test_the_random_writes_reach_every_route_that_stores(samples, dialect):
    """A new route needs a line in tests/scenario/writes.py, or in NEVER_STORING."""
    reached = {sample.route.operation for sample in samples if sample.world.settings.dialect == dialect}
    assert storing_routes(dialect) - reached == set()


def test_the_dump_loads_back_after_a_write_to_each_route(probe, samples):
    for sample in {sample.route.handler.__code__: sample for sample in samples}.values():
        with probe.trying(sample, sample.fields):
            assert_dump_loads(sample.after)


def shown_places(sample):
    """What the answer shows may be writable too."""
    if sample.fields is NO_BODY:
        return
    shown = {name: value for name, value in (sample.shown or {}).items() if name != "_embedded"}
    links = shown.pop("_links", {})
    yield from places_in(shown)
    for name, link in links.items():
        if "method" not in link:
            yield ("_links", name)


def form_of(sample):
    form = sample._replace(method="POST", path=f"{sample.path}/form")
    match = api_of(sample.world.settings.dialect).router.match(form.method, form.path)
    return form if match and match.route.path.endswith("/form") else None


def fields_in(samples):
    """Each field of each handler, forms too, with a request that is valid without the odd value."""
    found = {}
    for source, places_of in ("sent", lambda sample: places_in(sample.fields)), ("shown", shown_places):
        for sample in samples:
            for request in filter(None, [sample, form_of(sample)]):
                for place in places_of(sample):
                    found.setdefault((request.route.handler, place), (source, request, place))
    return list(found.values())


class Inspector:
    """Sends a request, and looks at what it left behind."""

    def __init__(self, probe, reads):
        self.probe = probe
        self.reads = reads
        self.stored = set()

    def send(self, request, **settings):
        self.probe.enter(request.world, **settings)
        answer, after = request.send(self.probe.url), self.probe.world
        written = changes(request.world, after)
        if answer.status >= 400 or request.path.endswith("/form"):
            assert not written, "it was refused, and wrote all the same"
            assert after.last_ids == request.world.last_ids
        elif records := [new for old, new in written if new and self._has_new_value(old, new)]:
            assert_dump_loads(after)
            for dialect in DIALECTS:
                self.probe.enter(after, dialect=dialect)
                reads = [read for read in self.reads[dialect] if dialect == USUAL or not read.orders]
                read_everything(self.probe.pages_as("admin"), reads, records)
            for record in records:
                assert_fits_a_database(record)

    def _has_new_value(self, old, new):
        fields = [name for name in new.__struct_fields__ if getattr(old, name, None) != getattr(new, name)]
        stored = {(new.kind, name, repr(getattr(new, name))) for name in fields if name != "state"}
        is_new = not stored <= self.stored
        self.stored |= stored
        return is_new


def assert_fits_a_database(record):
    for name, value in msgspec.structs.asdict(record).items():
        assert not (isinstance(value, str) and "\0" in value), f"{record.kind}.{name} has a NUL"
        if isinstance(value, int) and name not in UNBOUNDED:
            assert abs(value) <= MAX_INTEGER, f"{record.kind}.{name} overflows"


@pytest.mark.parametrize("source", ["sent", "shown"])
def test_each_odd_value_in_each_field(probe, samples, reads, source):
    inspector = Inspector(probe, reads)
    fields = [(sample, place) for each, sample, place in fields_in(samples) if each == source]
    for (sample, place), value in share(product(fields, VALUES), 20):
        with probe.trying(sample, place, value):
            inspector.send(sample._replace(fields=with_value(sample.fields, place, value)))


def test_several_odd_values_from_any_user_in_any_dialect(probe, samples, reads):
    inspector = Inspector(probe, reads)
    fields = [(sample, place) for _, sample, place in fields_in(samples)]

    @examples(10)
    @given(st.integers(0, len(fields) - 1), st.sampled_from(USERS), st.sampled_from(DIALECTS), st.data())
    def send(index, user, dialect, data):
        sample, _ = fields[index]
        places = [place for each, place in fields if each.path == sample.path]
        body = sample.fields
        for place in data.draw(st.lists(st.sampled_from(places), min_size=1, max_size=3)):
            body = with_value(body, place, data.draw(values))
        key = probe.user(user).headers if sample.route.is_in_api else {}
        with probe.trying(sample, user, dialect, body):
            inspector.send(sample._replace(fields=body, headers=sample.headers | key), dialect=dialect)

    send()


def test_a_body_that_is_cut_off_anywhere(probe, samples):
    cuts = []
    for sample in {sample.route: sample for sample in samples}.values():
        body = sample.encoded().get("body", "")
        cuts += [(sample, body[:length]) for length in range(1, len(body) - len("--\r\n"), 3)]
    for sample, body in share(cuts, 40):
        with probe.trying(sample, body):
            probe.enter(sample.world)
            answer = sample.send(probe.url, body=body)
            # What is left of a form is a form.
            if sample.encoding != "form":
                assert answer.status == 400
                assert not changes(sample.world, probe.world)
