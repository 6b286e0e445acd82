"""`mockop import` through a proxy that does what mockop does not: a path prefix, redirects, odd answers."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from mockop.scenario import load_text
from tests.scenario.support import each
from tests.support import Client

SCENARIO = Path(__file__).with_name("import_source.yaml").read_text("utf-8")


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        proxy = self.server
        proxy.seen.append(self.path)
        path = self.path.removeprefix("/op")
        status, headers, body = proxy.answers.get(urlsplit(path).path) or self.passed_on(path)
        self.send_response(status)
        for name, value in ({"Content-Length": str(len(body))} | headers).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    def passed_on(self, path):
        answer = Client(self.server.target, {"Authorization": self.headers["Authorization"]}).get(path)
        body = answer.body.replace(b'"href":"/api', b'"href":"' + self.server.link_prefix.encode() + b"/api")
        for old, new in self.server.edits.items():
            body = body.replace(old, new)
        return answer.status, {}, body

    def log_message(self, *unused):
        pass


@pytest.fixture
def start_proxy(site):
    started = []

    def start():
        proxy = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        proxy.url = f"http://127.0.0.1:{proxy.server_port}"
        vars(proxy).update(target=site.url, link_prefix="/op", seen=[], answers={}, edits={})
        threading.Thread(target=proxy.serve_forever, args=[0.01]).start()
        started.append(proxy)
        return proxy

    yield start
    for proxy in started:
        proxy.shutdown()
        proxy.server_close()


@pytest.fixture
def proxy(start_proxy):
    return start_proxy()


@pytest.fixture
def imported(run, proxy):
    return lambda: run("import", f"{proxy.url}/op/", "--api-key", "admin-key", "--retries", 1)


def test_a_path_prefix_makes_no_difference(run, site, proxy, imported):
    assert imported().out == run("import", site.url, "--api-key", "admin-key").out != ""
    assert all(path.startswith("/op/api/v3") for path in proxy.seen)


def test_links_and_redirects_to_another_server_are_not_followed(start_proxy, proxy, imported):
    elsewhere = start_proxy()
    proxy.link_prefix = elsewhere.url
    proxy.answers["/api/v3/attachments/21/content"] = 302, {"Location": f"{elsewhere.url}/op/file"}, b""
    _, out, err = imported()
    assert b"not imported" in load_text(out).attachments[21].content
    assert "kept on another host" in err

    proxy.answers["/api/v3"] = 301, {"Location": f"{elsewhere.url}/op/api/v3"}, b""
    code, out, err = imported()
    assert (code, out) == (1, "")
    assert "which is elsewhere and not followed" in err
    assert elsewhere.seen == []


def test_a_redirect_is_followed_only_below_the_address(proxy, imported):
    proxy.answers["/api/v3/attachments/21/content"] = 302, {"Location": "/op/files/21"}, b""
    proxy.answers["/files/21"] = 200, {}, b"moved"
    proxy.answers["/api/v3/attachments/23/content"] = 302, {"Location": "/op/../other/23"}, b""
    assert load_text(imported().out).attachments[21].content == b"moved"
    assert not [path for path in proxy.seen if "other" in path]


@pytest.mark.parametrize(
    ("answer", "complaint"),
    [
        ((200, {}, b"<html>Sign in</html>"), "does not answer with a JSON object"),
        ((200, {}, b'{"_embedded": {"elements": [5]}}'), "the news do not look like OpenProject's"),
        ((200, {"Content-Length": "99"}, b"{"), "the connection broke"),
        ((302, {"Location": "/op/api/v3/news"}, b""), "redirects in a circle"),
        ((503, {"Retry-After": "Fri, 01 Jan 2100 00:00:00 GMT"}, b""), "and asks to wait"),
    ],
)
def test_an_odd_answer_ends_it_cleanly(proxy, imported, answer, complaint):
    proxy.answers["/api/v3/news"] = answer
    code, out, err = imported()
    assert (code, out) == (1, "")
    assert complaint in err.splitlines()[-1]


def test_what_a_scenario_cannot_hold_is_mended_or_left_out(proxy, imported):
    proxy.edits = {
        b"/queries/filters/subject": b"/queries/filters/ofAPlugin",
        b'"startDate":"2031-05-12"': b'"startDate":"2031-06-12"',
        b'"remainingTime":"PT1H"': b'"remainingTime":"PT9H"',
        b'"type":"Link"': b'"type":"CustomField::Hierarchy::Item"',
        b'"title":"Zq gold"': b'"title":"Zq red"',
    }
    code, out, err = imported()
    assert code == 0, err
    world = load_text(out)
    assert each(world.queries, "id") == [6]
    assert (world.work_packages[11].start_date, world.work_packages[11].remaining_work) == (None, 3.33)
    assert each(world.custom_options, "value") == ["Zq red", "Zq red 2"]
    for gap in "a filter or a column that mockop lacks", "after the finish", "of a format that mockop lacks":
        assert gap in err
