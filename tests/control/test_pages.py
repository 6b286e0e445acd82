"""The dashboard's files, and the stand-ins for avatars and storages."""

from xml.etree import ElementTree

import pytest

import mockop
from tests.support import Site

HOST = {"Host": "tracker.test:3000"}
SCENARIO = {
    "settings": {"stand_ins": True},
    "users": [{"login": "ada", "first_name": "<ada", "last_name": "&byron"}],
    "projects": [{"name": "Apollo", "members": {"ada": ["Member"]}}],
    "storages": [
        {"name": "Cloud", "host": "https://cloud.test/", "projects": ["apollo"], "connected": ["admin"]}
    ],
    "work_packages": [{"project": "apollo", "subject": "Fly", "file_links": [{"name": '<b>"é"\r\n.pdf'}]}],
}


@pytest.fixture(scope="module")
def site():
    """It has a token, which a browser that follows a link does not send."""
    with mockop.serve(SCENARIO, control_token="sesame") as server:
        yield Site(server.url)


def visit(site, url):
    assert url.startswith("http://tracker.test:3000/__mockop/stand-ins/")
    return site.pages.get(url.removeprefix("http://tracker.test:3000"), headers=HOST)


def follow(site, path):
    return visit(site, site.admin.get(path, headers=HOST).headers["Location"])


def test_the_dashboard_needs_no_token_and_allows_nothing_foreign_or_inline(site):
    for path in "/__mockop", "/__mockop/", "/__mockop/dashboard/panels/users.js":
        policy = site.pages.get(path).headers["Content-Security-Policy"]
        assert policy.startswith("default-src 'none'; script-src 'self';")
        assert "unsafe" not in policy


@pytest.mark.parametrize("name", ["none.js", "..%2Fpages.py", "panels", "panels/..%2F..%2Fpages.py", "%00"])
def test_only_the_files_of_the_dashboard_are_served(site, name):
    assert site.control.get(f"/dashboard/{name}").status == 404


def test_an_avatar_is_an_image_of_the_initials(site):
    url = site.user("ada").get("/users/me", headers=HOST)["avatar"]

    image = visit(site, f"{url}&size=64")

    assert image.headers["Content-Type"] == "image/svg+xml"
    assert ElementTree.fromstring(image.body)[-1].text == "<&"
    assert follow(site, "/users/ada/avatar").body == image.body


def test_opening_leads_to_a_page_that_names_the_file_or_the_storage(site):
    assert "<h1>&lt;b&gt;&quot;é&quot;" in follow(site, "/file_links/1/open").text
    assert "the folder that holds" in follow(site, "/file_links/1/open?location=true").text
    assert "<h1>Cloud</h1>" in follow(site, "/storages/1/open").text
    assert "<h1>Cloud</h1>" in follow(site, "/project_storages/1/open").text


def test_a_download_is_text_under_the_files_name(site):
    download = follow(site, "/file_links/1/download")

    name = "%3Cb%3E%22%C3%A9%22%0D%0A.pdf"
    assert download.headers["Content-Disposition"] == f"attachment; filename*=UTF-8''{name}"
    assert download.text.endswith(".pdf on Cloud.\n")


def test_a_storage_keeps_its_host_and_has_a_page_to_authorize(site):
    links = site.user("ada").get("/storages/1", headers=HOST).links

    assert links["origin"]["href"] == "https://cloud.test/"
    assert "Connect to the storage" in visit(site, links["authorize"]["href"]).text


@pytest.mark.parametrize("scenario", ["demo", "empty"])
def test_the_bundled_scenarios_use_them(scenario):
    with mockop.serve(scenario) as server:
        assert Site(server.url).admin.get("/users/me")["avatar"].startswith(server.url)
