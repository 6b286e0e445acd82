"""mockop's own parsers give a value or their own refusal, whatever the text."""

from contextlib import suppress
from datetime import UTC, datetime, timedelta

from hypothesis import given
from hypothesis import strategies as st

from mockop.api.kit.parameters import format_filters, parse_filters, parse_sort_by
from mockop.api.kit.selection import Selectable, Selection
from mockop.domain import iso
from mockop.domain.actor import Actor
from mockop.domain.errors import ApiError
from mockop.domain.markup import render_markdown, render_plain
from mockop.domain.markup.scope import Scope
from mockop.domain.work_package_search import timestamps
from mockop.scenario import ScenarioError, load_text
from mockop.scenario.text import spellings
from tests.api.kit.test_multipart import read
from tests.robustness.test_text_stays_text import Tags
from tests.robustness.values import examples
from tests.scenario.garden import SCENARIO

NOW = datetime(2030, 1, 7, tzinfo=UTC)
WORLD = load_text(SCENARIO)
ACTOR = Actor(WORLD, WORLD.users.first("login", "admin"))


def made_of(*pieces, most=12):
    """Texts that come near a grammar, as random characters never do."""
    piece = st.sampled_from([*pieces, "\0", "\n", " ", "²", "٣", "é"])
    return st.lists(piece, max_size=most).map("".join)


AMOUNTS = ("0", "1", "12", "1.5", "1,5", "999999999", "9" * 20, "1e9", "-", "+")
SPANS = st.tuples(
    st.sampled_from(["", "P", "-P", "PT", "+", "-"]),
    made_of(*AMOUNTS, *"YMWDTHSymwdhs:", "wd", "min", most=5),
).map("".join)
TIMES = st.tuples(
    st.sampled_from(
        ["0001-01-01", "9999-12-31", "2030-02-30", "2030-W01-1", "lastWorkingDay@", "oneDayAgo@"]
    ),
    made_of("T", "00:00", "23:59", ":59", ".9999999", "Z", "+23:59", "-23:59", most=4),
).map("".join)


@examples(40)
@given(SPANS | TIMES)
def test_durations_and_times(text):
    with suppress(ValueError):
        assert isinstance(spellings.parse_duration(text), timedelta)
    with suppress(ValueError):
        assert iso.format_hours(iso.parse_duration(text) / timedelta(hours=1)).lstrip("-").startswith("P")
    try:
        moment = spellings.parse_moment(text, NOW)
    except ValueError:
        return
    assert spellings.parse_moment(spellings.format_moment(moment), NOW) == moment


@examples(40)
@given(SPANS | TIMES)
def test_timestamps(text):
    try:
        shown = timestamps.parse_all([text])
    except timestamps.TimestampError:
        return
    assert timestamps.parse_all(shown) == shown
    assert iso.format_time(timestamps.moment_of(ACTOR, shown[0])).endswith("Z")


@examples(30)
@given(made_of(*AMOUNTS, "kB", "MiB", "GiB", "_", "b", most=3))
def test_sizes(text):
    try:
        size = spellings.parse_size(text)
    except ValueError:
        return
    assert spellings.parse_size(str(spellings.format_size(size))) == size


@examples(30)
@given(
    made_of(*'[]{},:"', '[{"id":{', '"values":', '"operator":', "}}]", "null", "1e999", '"\\ud800"', '"a:b"')
)
def test_filters_and_orders(text):
    with suppress(ApiError):
        assert all(each.direction in ("asc", "desc") for each in parse_sort_by(text))
    try:
        conditions = parse_filters(text)
    except ApiError:
        return
    assert parse_filters(format_filters(conditions)) == conditions


@examples(40)
@given(made_of(*'*,/"[]', "elements/", "total", "id", "self"))
def test_select(text):
    whole = {"total": 1, "_links": {}, "_embedded": {"elements": []}}
    with suppress(ApiError):
        assert Selection(text, Selectable(["self"], ["id"])).collection(whole).keys() <= whole.keys()


PART = (
    "--frontier",
    "\r\n",
    "\r\n\r\n",
    "--",
    "Content-Disposition:",
    "; name=",
    "; filename=",
    "file",
    *'"\\*',
)


@examples(40)
@given(made_of(*PART, most=20), st.integers(1, 30))
def test_multipart(text, size):
    def outcome(chunks):
        try:
            return read(chunks, 5)
        except ApiError as error:
            return error.status

    body = f"--frontier\r\n{text}\r\n--frontier--".encode("latin-1", "replace")
    assert outcome([body[start : start + size] for start in range(0, len(body), size)]) == outcome([body])


MARKS = (
    *("# ", "- [ ] ", "> ", "```", "|a|\n|-|\n", "[", "](", "![", ")", "[[", "]]", "garden:", *"#*\"'<>&!:@"),
    *(
        "#1",
        "user#5",
        "user:ada",
        "workPackageValue:",
        "www.a",
        "a@b.c",
        "&#0;",
        "&quot;",
        "javascript:",
        "\n\n",
    ),
    *("<a href=", "<img src=", " onclick=", "<mention data-type=user data-id=", "<macro class=toc>", "</a>"),
    *("<script>", "<table>", "<svg>", "<math>", "<h1>", "<!--", "<pre lang=", "<textarea>", "<template>"),
)


@examples(40)
@given(made_of(*MARKS, most=20))
def test_markup(text):
    scope = Scope(ACTOR, WORLD.work_packages[3], "en", "http://mockop.test")
    for render in render_markdown, render_plain:
        assert not Tags(render(scope, text)).names & {"script", "svg", "onclick"}


YAML = (
    *(
        "users:",
        "projects:",
        "name: ",
        "login: ",
        "clock: ",
        "extends: ",
        "<<: ",
        "&a ",
        "*a ",
        "- ",
        "? ",
        "\n  ",
    ),
    *("!!binary ", "!!int ", "---", "%YAML ", "|", "~", "\\ud800", "\\U00110000", *"[]{},:'\"#\t\x85\ufeff1"),
)


@examples(30)
@given(made_of(*YAML))
def test_scenario_text(text):
    try:
        load_text(text)
    except ScenarioError as error:
        problems = error.problems
    else:
        return
    assert problems
    assert all(str(problem).encode() for problem in problems)
