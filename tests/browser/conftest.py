import os
import shutil
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.processes import PATIENCE

expect.set_options(timeout=PATIENCE * 1000 / 3)


# Playwright holds this thread's event loop, so it must be gone before the async tests of other packages run.
@pytest.fixture(scope="package")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up("the browser tests need `chromium` on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser):
    """A test fails if its page throws, breaks its Content-Security-Policy or asks another machine."""
    troubles = []

    def check_message(message):
        if "Content Security Policy" in message.text:
            troubles.append(message.text)

    def check_request(request):
        if urlsplit(request.url).hostname not in ("127.0.0.1", "localhost", None):
            troubles.append(request.url)

    with browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context:
        page = context.new_page()
        page.on("pageerror", troubles.append)
        page.on("console", check_message)
        page.on("request", check_request)
        yield page
    assert troubles == []
