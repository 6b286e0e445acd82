import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.dialects.table import Case, check, error, table, typed
from tests.dialects.world import world_in

SCENARIO = world_in("draft-2014")

RENDER = "POST /render/textile"
BAD_CONTEXT = error("InvalidRenderContext", "Could not render textile string in the given context.")
HTML, JSON = {"Content-Type": "text/html"}, {"Content-Type": "application/json; charset=utf-8"}


def rendering(name, text, html, query=""):
    return Case(
        name, RENDER + query, 200, html.encode(), sent=typed("text/plain", text.encode()), headers=HTML
    )


def refusing(context):
    return Case(
        "refused", f"{RENDER}?context={context}", 400, BAD_CONTEXT, sent=typed("text/plain"), headers=JSON
    )


CASES = [
    rendering(
        "a link and bold",
        '"Seeds":http://example.com *are* here!',
        '<p><a href="http://example.com">Seeds</a> <strong>are</strong> here!</p>',
    ),
    rendering("blocks", "h1. Beds\r\n\r\n* one", "<h1>Beds</h1>\n\n<ul>\n<li>one</li>\n</ul>"),
    rendering("no typography", 'It\'s "ABC" -- 3 x 4', '<p>It\'s "ABC" -- 3 x 4</p>'),
    rendering("code", "@a < #1@", "<p><code>a &lt; #1</code></p>"),
    rendering("no scripts", 'p(x){color:red}. <b onclick="x()">a</b><script>x()</script>', "<p><b>a</b></p>"),
    rendering("nothing", "", ""),
    rendering("too intricate", "*<" * 600, f"<pre>{'*&lt;' * 600}</pre>"),
    rendering("an image alone", "!plan.txt!", '<p><img alt="" src="plan.txt"></p>'),
    rendering(
        "an attached image",
        "!plan.txt!",
        '<p><img alt="" src="/api/v3/attachments/1/content"></p>',
        "?context=/api/v3/work_packages/1",
    ),
    *map(refusing, ["/api/v3/work_packages/99", "/api/v3/work_packages/4", "/api/v3/projects/1", "x"]),
    Case("JSON", RENDER, 415, error("TypeNotSupported"), {}),
]


@table(CASES)
def test_documented(site, case):
    check(site, case)


def render(site, text):
    return site.admin.post("/render/textile", **typed("text/plain", text.encode()))


def test_references_become_links(site):
    assert 'href="/work_packages/1"' in render(site, "See #1").text


@pytest.mark.parametrize(
    "text", ['"a":javascript:alert(1)', '<a href="javascript:x">a</a>', "!javascript:x!"]
)
def test_no_address_runs_a_script(site, text):
    assert '="javascript' not in render(site, text).text


def test_footnotes_have_no_random_ids(site):
    assert '<a href="#fn1">1</a>' in render(site, "Beans[1]\n\nfn1. Green").text


PIECES = [
    *'*_|!"@:[]()<>{}#-\n\t\0a ',
    "\n\n",
    "h1. ",
    "bq. ",
    "fn1. ",
    "http://[",
    "notextile. ",
    "<script>",
]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=100)
@given(st.lists(st.sampled_from(PIECES), max_size=30).map("".join))
def test_any_text_is_rendered_safely(site, text):
    answer = render(site, text)
    assert answer.status == 200
    assert "<script" not in answer.text
