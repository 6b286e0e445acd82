"""Names and texts that look like markup, a header or a terminal's escape."""

import json
from html.parser import HTMLParser

import pytest

from tests.api.sign_in.support import browser_of, submit
from tests.processes import serving
from tests.robustness.samples import DIALECTS
from tests.robustness.values import MARKUP
from tests.support import links

BACK = "https://planner.example/back"
WORLD = {
    "settings": {"instance_name": MARKUP, "stand_ins": True, "journal_aggregation_minutes": 0},
    "custom_fields": [{"name": MARKUP}],
    "users": [{"login": "admin"}, {"id": 9, "login": MARKUP, "first_name": MARKUP, "last_name": "<"}],
    "projects": [
        {"name": MARKUP, "identifier": "garden", "versions": [MARKUP], "members": {"9": ["Member"]}}
    ],
    "storages": [{"name": MARKUP, "host": "https://cloud.example", "projects": [1], "connected": ["admin"]}],
    "work_packages": [
        {"project": 1, "subject": MARKUP, "attachments": [{"name": MARKUP, "text": "Hay"}]},
        {"project": 1, "subject": MARKUP},
    ],
    "file_links": [{"work_package": 1, "storage": 1, "name": MARKUP, "origin_id": MARKUP}],
    "oauth_applications": [{"name": MARKUP, "client_id": "planner", "redirect_uris": [BACK]}],
}
SCENARIO = json.dumps(WORLD)


class Tags(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.names = set()
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.names |= {tag, *dict(attributes)}


def assert_inert(html):
    assert not Tags(html).names & {"x-odd", "onclick"}, html


def assert_plain_headers(answer):
    assert "X-Odd" not in answer.headers
    assert all(value.isprintable() for value in answer.headers.values())


def html_in(value):
    if isinstance(value, dict):
        return [value["html"]] if "html" in value else html_in(list(value.values()))
    return [html for each in value for html in html_in(each)] if isinstance(value, list) else []


@pytest.mark.parametrize("dialect", DIALECTS)
def test_in_comments_and_the_details_of_activities(site, dialect):
    change = {
        "lockVersion": 0,
        "subject": MARKUP + "!",
        "customField1": MARKUP,
        "description": {"raw": MARKUP},
    }
    change |= links(assignee="/users/9", version="/versions/1", parent="/work_packages/2")
    assert site.admin.patch("/work_packages/1", change).status == 200
    comment = {"comment": {"raw": f"user#9 version#1 project#1\n\n{MARKUP}"}}
    assert site.admin.post("/work_packages/1/activities", comment).status == 201
    assert site.admin.upload("/work_packages/1/attachments", "a.txt", b"Hay", fileName=MARKUP).status == 201
    ids = site.admin.get("/work_packages/1/activities").each("id")

    site.configure(dialect=dialect)
    paths = ["/work_packages/1", *(f"/activities/{id}" for id in ids)]
    shown = html_in([site.admin.get(path).json for path in paths])
    assert any("&lt;x-odd" in html for html in shown)
    for html in shown:
        assert_inert(html)


def test_in_pages(site):
    browser = browser_of(site, "admin")
    petition = {"response_type": "code", "client_id": "planner", "redirect_uri": BACK, "state": MARKUP}
    pages = [
        browser.get("/"),
        browser.get("/login", back_url=MARKUP),
        submit(browser, "/login", username=MARKUP),
        browser.get("/oauth/authorize", **petition),
        browser.get("/oauth/authorize", **petition | {"client_id": MARKUP}),
        browser.get("/oauth/authorize/native", code=MARKUP),
    ]
    for path in "/file_links/1/open", "/storages/1/open":
        redirect = site.admin.get(path)
        assert_plain_headers(redirect)
        pages.append(site.pages.get(redirect.headers["Location"].removeprefix(site.url)))
    for page in pages:
        assert "&lt;x-odd" in page.text
        assert_inert(page.text)


@pytest.mark.parametrize("dialect", DIALECTS)
def test_in_headers(site, dialect):
    site.configure(dialect=dialect)
    assert site.admin.upload("/work_packages/1/attachments", "a.txt", b"Hay", fileName=MARKUP).status < 300
    petition = {"response_type": "code", "client_id": "planner", "redirect_uri": BACK, "state": MARKUP}
    download = site.admin.get("/file_links/1/download")
    answers = [
        site.admin.get("/attachments/1/content"),
        site.admin.get("/attachments/2/content"),
        download,
        site.pages.get(download.headers["Location"].removeprefix(site.url)),
        submit(site.pages, "/login", username="admin", password="admin-password", back_url="/" + MARKUP),
        submit(browser_of(site, "admin"), "/oauth/authorize", **petition),
    ]
    assert [answer.status for answer in answers] == [200, 200, 303, 200, 302, 302]
    for answer in answers:
        assert_plain_headers(answer)


def test_in_the_terminal(tmp_path):
    (tmp_path / "odd.json").write_text(SCENARIO)
    with serving(tmp_path / "odd.json") as process:
        process.site.user(MARKUP).get("/projects/1", name=MARKUP)
        process.site.admin.post("/work_packages", {"startDate": MARKUP})
        process.wait_for("422 POST")
    lines = process.output.split("\n")
    assert sum(r"\x1b[2J\r\nX-Odd" in line for line in lines) == 3
    assert all(line.isprintable() for line in lines)
