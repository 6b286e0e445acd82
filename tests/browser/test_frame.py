"""What holds for the whole dashboard."""

import json
import shlex

from playwright.sync_api import expect

import mockop
from tests.browser.support import APOLLO, PANELS, card, clipboard, press, rows, show
from tests.control.support import in_sandbox, rename, subject
from tests.support import Site

SCENARIO = APOLLO
MARKUP = "<img src=x id=planted>'\"$(id)"


def test_every_panel_fits_a_narrow_window(page, site):
    site.user("bob").delete("/work_packages/1")
    site.control.post("/faults", {"path": "/api/v3/work_packages/*/activities", "status": 503})
    site.control.put("/snapshots/a-long-name-for-a-snapshot")
    page.set_viewport_size({"width": 360, "height": 640})

    for panel in PANELS:
        show(page, site, panel)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, panel


def test_the_theme_follows_the_system_until_one_is_picked(page, site):
    light, dark = "rgb(245, 247, 248)", "rgb(14, 19, 23)"
    page.emulate_media(color_scheme="dark")
    show(page, site, "users")
    expect(page.locator("body")).to_have_css("background-color", dark)

    page.get_by_label("Theme").select_option("Light")
    page.reload()

    expect(page.locator("body")).to_have_css("background-color", light)


def test_the_menu_works_by_keyboard_and_hands_the_focus_to_the_panel(page, site):
    show(page, site, "users")

    for key in "Tab", "Tab", "Tab", "Enter":
        page.keyboard.press(key)

    expect(page.get_by_role("heading", level=1, name="Projects")).to_be_focused()
    expect(page.get_by_role("link", name="Projects")).to_have_attribute("aria-current", "page")


def test_the_text_of_users_stays_text(page, site):
    scenario = {
        "settings": {"instance_name": MARKUP},
        "users": [{"login": "eve", "first_name": MARKUP, "api_key": MARKUP}],
        "projects": [{"name": MARKUP, "identifier": "trap"}],
        "work_packages": [{"project": "trap", "subject": MARKUP}],
        "faults": [{"path": "/none", "message": MARKUP}],
    }
    site.load(json.dumps(scenario))
    site.admin.post("/projects", {"name": MARKUP, "identifier": "other"})

    for panel in "projects", "explorer?path=/api/v3/work_packages/1", "permissions", "faults", "requests":
        show(page, site, panel)
        if panel == "requests":
            press(page, "POST /api/v3/projects")
        expect(page.get_by_role("main")).to_contain_text("<img src=x id=planted>")
        expect(page.locator("#planted")).to_have_count(0)

    show(page, site, "users")
    press(page, "Copy the curl line of eve")
    assert shlex.split(clipboard(page)) == ["curl", "-u", f"apikey:{MARKUP}", f"{site.url}/api/v3/users/me"]


def test_a_server_with_a_token_asks_for_it_once(page):
    with mockop.serve({}, control_token="sesame") as server:
        page.goto(f"{server.url}/__mockop")
        page.get_by_label("Control token").fill("wrong")
        press(page, "Unlock")
        expect(page.get_by_role("alert")).to_have_text("That is not the server's token.")

        page.get_by_label("Control token").fill("sesame")
        press(page, "Unlock")
        expect(rows(page, "Accounts")).to_contain_text(["admin-key"])
        expect(page.locator("#instance")).to_have_text("OpenProject")

        page.reload()
        show(page, Site(server.url), "explorer?path=/api/v3/users/me")
        expect(card(page, "Response")).to_contain_text('login: "admin"')


def test_a_sandbox_is_shown_and_changed_apart_from_the_main_one(page, mockop):
    site = Site(mockop.url).load(APOLLO)
    worker = in_sandbox(site, "worker-1")
    rename(worker.admin, "Only here")
    show(page, site, "projects")

    page.get_by_label("Sandbox").select_option("worker-1")
    page.get_by_role("link", name="Only here").click()
    expect(card(page, "Response")).to_contain_text('subject: "Only here"')

    page.get_by_role("link", name="Users", exact=True).click()
    press(page, "Copy the curl line of ada")
    assert "-H 'X-Mockop-Sandbox: worker-1'" in clipboard(page)
    assert subject(site.admin) == "Draft the flight plan"


def test_it_says_when_the_server_is_gone_and_goes_on_when_it_is_back(page):
    with mockop.serve({}) as server:
        site = Site(server.url)
        site.admin.get("/projects")
        show(page, site, "requests")
    expect(page.locator("#connection")).to_have_text("The server does not answer.")

    with mockop.serve({}, port=int(site.url.rpartition(":")[2])):
        site.admin.get("/statuses")
        expect(rows(page, "Log")).to_contain_text(["/api/v3/statuses"])
        expect(rows(page, "Log")).to_have_count(1)
        expect(page.locator("#connection")).to_have_text("Live")
