"""Each limit is as the manual says, and passing it costs little."""

import gzip
import re
import subprocess
import sys
from pkgutil import resolve_name

import pytest

from mockop.model.settings import Settings
from mockop.scenario.text.spellings import parse_size
from tests.processes import MOCKOP, ROOT, environment, running
from tests.robustness.values import SCALE
from tests.support import multipart, where

MIB = 2**20
# In the order of the page.
CONSTANTS = """
    app:MAX_LINE_LENGTH api.kit.reading:MAX_BODY_SIZE api.kit.bodies:MAX_DEPTH api.kit.multipart:MAX_PARTS
    api.kit.multipart:MAX_FIELDS_SIZE api.kit.multipart:MAX_EXCESS api.kit.multipart:MAX_HEADERS_SIZE
    api.kit.multipart:MAX_BOUNDARY_LENGTH api.resources.sign_in.browser:MAX_FORM_SIZE
    domain.search.filters:MAX_FILTERS domain.work_package_search.timestamps:MAX_TIMESTAMPS
    domain.days:MAX_DAYS api.resources.grids.widgets:MAX_WIDGETS

    max_stored_size
    domain.sign_in.sessions:MAX_SESSIONS_PER_USER domain.sign_in.consent:MAX_CODES_PER_USER
    domain.sign_in.tokens:MAX_TOKENS domain.webhooks.queues:MAX_WAITING

    domain.markup:MAX_RENDERED_LENGTH domain.markup.parser:MAX_TAGS domain.markup.parser:MAX_DEPTH
    domain.markup.parser:MAX_REPEATED dialects.draft_2014.textile:MAX_MARKS_PER_PARAGRAPH
    dialects.draft_2014.textile:MAX_MARKS

    scenario.text.sources:MAX_FILE_SIZE scenario.text.tree:MAX_VALUES scenario.text.nodes:MAX_DEPTH
    scenario.text.syntax:MAX_ALIASED_VALUES scenario.text.sources:MAX_FILES_EXTENDED

    control.kit.pipeline:MAX_BODY_SIZE control.kit.routes:MAX_ORDER_SIZE control.log:MAX_REQUESTS
    control.log.exchanges:MAX_LOGGED_BODY control.log:MAX_LOGGED_BODIES control.traffic.answers:MAX_CACHE_SIZE
    control.sandbox:MAX_SNAPSHOTS control.instance:MAX_SANDBOXES control.errors:MAX_NAME_LENGTH
"""


def test_the_manual_has_the_figures_of_the_code():
    page = (ROOT / "docs/limits.md").read_text(encoding="utf-8")
    figures = re.findall(r"^\|[^|]+\| (\d[^|]*) \|", page, re.MULTILINE)
    assert [parse_size(figure.replace(",", "")) for figure in figures] == [
        resolve_name(f"mockop.{name}") if ":" in name else getattr(Settings(), name)
        for name in CONSTANTS.split()
    ]


@pytest.fixture(scope="module")
def capped():
    """The demo, in a process that ends when it has taken 512 MiB of memory or a minute of processor time."""
    if sys.platform != "linux":
        pytest.skip("only Linux holds a process to a cap on memory")
    command = ["sh", "-c", 'ulimit -d 524288 && ulimit -t 60 && exec "$@"', "sh", *MOCKOP, "serve", "demo"]
    with running(command, env=environment(MOCKOP_PORT="0")) as process:
        yield process.site
    assert "Traceback" not in process.output


def compressed(start, filler, mebibytes, content_type="application/json"):
    """Members of a gzip file add up, so a huge body is cheap to make."""
    body = gzip.compress(start) + gzip.compress(filler * (MIB // len(filler))) * mebibytes
    return {"body": body, "headers": {"Content-Type": content_type, "Content-Encoding": "gzip"}}


def typed(body, content_type="application/json"):
    return {"body": body, "headers": {"Content-Type": content_type}}


def laughs():
    lines = [f"a{level + 1}: &a{level + 1} [{', '.join([f'*a{level}'] * 10)}]" for level in range(30)]
    return "\n".join(["a0: &a0 ha", *lines])


UPLOAD = "multipart/form-data; boundary=frontier"
FILE_START = multipart([("file", "a.bin", b"CONTENT")])["body"].partition(b"CONTENT")[0]
CENTURIES = [where("date", "<>d", "0001-01-01", "9999-12-31")]

REFUSALS = {
    "line": ("GET /types", lambda: {"padding": "x" * 70_000}, 400, "65536"),
    "header": ("GET /types", lambda: {"headers": {"Padding": "x" * 70_000}}, 400, "65536"),
    "body": ("POST /projects", lambda: typed(b" " * (16 * MIB + 1)), 413, "16777216 bytes"),
    "compressed body": ("POST /projects", lambda: compressed(b"", b" ", 600), 413, "16777216 bytes"),
    "nesting": ("POST /projects", lambda: typed(b"[" * MIB), 400, "nesting of 101"),
    "parts": ("POST /attachments", lambda: multipart([("a", None, b"")] * 129), 413, "128 parts"),
    "fields": (
        "POST /attachments",
        lambda: multipart([("a", None, b"x" * 17 * MIB)]),
        413,
        "besides its files",
    ),
    "compressed file": (
        "POST /attachments",
        lambda: compressed(FILE_START, b"x", 1100, UPLOAD),
        413,
        "no body of",
    ),
    "part headers": ("POST /attachments", lambda: multipart([("a" * 9000, None, b"")]), 400, "8192 bytes"),
    "boundary": ("POST /attachments", lambda: typed(b"x", UPLOAD + "x" * 200), 400, "200 characters"),
    "filters": ("GET /work_packages", lambda: {"filters": [where("id", "=", 1)] * 101}, 400, "100 filters"),
    "timestamps": ("GET /work_packages", lambda: {"timestamps": "now," * 21}, 400, "20 timestamps"),
    "days": ("GET /days", lambda: {"filters": CENTURIES}, 400, "36600 days"),
    "widgets": ("POST /grids", lambda: {"json": {"widgets": [{}] * 1001}}, 400, "1000 widgets"),
}
CONTROL_REFUSALS = {
    "compressed scenario": ("PUT /scenario", lambda: compressed(b"", b" ", 600), 413, "268435456 bytes"),
    "JSON nesting": ("PUT /scenario", lambda: typed(b"[" * MIB), 422, "200 levels"),
    "YAML nesting": ("PUT /scenario", lambda: typed(b"- " * MIB), 422, "200 levels"),
    "aliases": ("PUT /scenario", lambda: typed(laughs()), 422, "500,000 values"),
    "order": ("POST /faults", lambda: typed(b"[]," * MIB), 413, "1048576 bytes"),
    "order nesting": ("POST /faults", lambda: typed(b'{"a":' * 100_000), 400, "must be a JSON object"),
}


@pytest.mark.parametrize("name", REFUSALS | CONTROL_REFUSALS)
def test_past_a_limit_the_refusal_names_it(capped, name):
    if name == "compressed file" and SCALE == 1:
        pytest.skip("counting a gibibyte takes seconds; it runs with ROBUSTNESS=2 or more")
    request, options, status, words = (REFUSALS | CONTROL_REFUSALS)[name]
    client = capped.admin if name in REFUSALS else capped.control
    answer = client.send(*request.split(), **options())
    assert answer.status == status, answer
    assert words in answer.text
    assert capped.admin.get("/work_packages/1").status == 200


def test_an_oversized_file_is_not_counted_for_ever(site, monkeypatch):
    monkeypatch.setattr("mockop.api.kit.multipart.MAX_EXCESS", 1000)
    site.configure(attachment_max_size=500)
    answer = site.admin.upload("/attachments", "a.bin", b"x" * 2000)
    assert (answer.status, answer["message"]) == (413, "mockop reads no body of more than 1500 bytes.")


COSTLY_TEXTS = {
    "long": lambda: "#1 " * MIB,
    "many tags": lambda: "*a* " * 101_000,
    "short rows": lambda: ("|a" * 700 + "\n" + "|-" * 700 + "\n" + "a\n" * 700 + "\n") * 200,
    "deep": lambda: ">" * 100_000,
    "many left open": lambda: "".join(f"<b title={each}>" for each in range(1900)) + "\n\na" * 50_000,
    "a long one left open": lambda: f"a <a title='>{'x' * 500_000}'>" + "\n\na" * 900,
}


@pytest.mark.parametrize("name", COSTLY_TEXTS)
def test_a_text_that_is_too_costly_is_shown_as_it_is(capped, name):
    answer = capped.admin.post("/render/markdown", **typed(COSTLY_TEXTS[name](), "text/plain"))
    assert answer.status == 200
    assert answer.text.startswith("<pre")


def test_nested_headings_do_not_repeat_their_text(capped):
    answer = capped.admin.post(
        "/render/markdown", **typed("# " + "<div><h1>" * 900 + "x" * 100_000, "text/plain")
    )
    assert answer.status == 200
    assert len(answer.body) < MIB


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux holds a process to a cap on memory")
def test_parsing_markdown_gives_its_memory_back():
    code = "from mockop.domain.markup.cmark import to_html\nfor _ in range(60): to_html('*a* ' * 10_000)"
    command = ["sh", "-c", 'ulimit -d 131072 && exec "$@"', "sh", sys.executable, "-c", code]
    assert subprocess.run(command, env=environment(), check=False).returncode == 0
