"""examples/frontend, served from an origin of its own."""

import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from tests.browser.support import press
from tests.processes import ROOT

SCENARIO = "extends: small-uploads"


@pytest.fixture(scope="module")
def origin():
    handler = partial(SimpleHTTPRequestHandler, directory=ROOT / "examples/frontend")
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://localhost:{server.server_port}"
        server.shutdown()


def connect(page, origin, site):
    page.goto(origin)
    page.get_by_label("Server").fill(site.url)
    press(page, "Connect")


def attach(page, content):
    file = {"name": "notes.txt", "mimeType": "text/plain", "buffer": content}
    page.get_by_label("Attach a file to #9").set_input_files(file)


def test_it_lists_work_packages_and_uploads_a_file(page, origin, site):
    connect(page, origin, site)
    expect(page.get_by_role("list")).to_contain_text("#1 Redesign the centre stand")
    expect(page.get_by_alt_text("Maya Okafor")).to_have_js_property("naturalWidth", 128)

    attach(page, b"x" * 2000)
    expect(page.get_by_role("status")).to_contain_text("File is too large")
    attach(page, b"hello")
    expect(page.get_by_role("status")).to_have_text("Attached notes.txt (5 bytes) to #9.")

    (attachment,) = site.admin.get("/work_packages/9/attachments").elements
    assert site.admin.get(attachment["_links"]["downloadLocation"]["href"]).body == b"hello"


def test_the_browser_stops_it_if_its_origin_is_not_allowed(page, origin, site):
    site.configure(cors_origins=[])

    connect(page, origin, site)

    expect(page.get_by_role("status")).to_have_text("Failed to fetch")
