"""The panels that show the world and the requests."""

import json

from playwright.sync_api import expect

from tests.browser.support import APOLLO, card, clipboard, press, rows, show
from tests.control.support import logged, subject

SCENARIO = APOLLO


def test_users_are_found_and_their_keys_copied(page, site):
    show(page, site, "users")

    page.get_by_label("Find a user").fill("byron")
    expect(rows(page, "Accounts")).to_have_count(1)
    press(page, "Copy the key of ada")

    assert clipboard(page) == "ada-key"


def test_work_packages_are_paged_searched_and_picked_by_project_without_a_trace(page, site):
    tasks = [{"project": "apollo", "subject": f"Task {number}"} for number in range(1, 31)]
    tasks.append({"project": "gemini", "subject": "Dock"})
    site.load(json.dumps({"projects": [{"name": "Apollo"}, {"name": "Gemini"}], "work_packages": tasks}))
    show(page, site, "projects")

    press(page, "Next")
    expect(card(page, "Work packages")).to_contain_text("26–31 of 31")
    press(page, "Gemini 1")
    expect(rows(page, "Work packages")).to_contain_text(["Dock"])
    press(page, "All projects 31")
    page.get_by_label("Subject or #id").fill("task 3")
    expect(rows(page, "Work packages").get_by_role("link")).to_have_text(["Task 3", "Task 30"])

    assert logged(site) == []


def test_the_log_is_live_and_tells_why(page, site):
    show(page, site, "requests")
    expect(card(page, "Log")).to_contain_text("No requests yet")

    site.user("ada").get("/projects")
    site.user("bob").post("/work_packages/1/watchers", {"user": {"href": "/api/v3/users/4"}})
    site.admin.patch("/work_packages/1", {"lockVersion": 0, "subject": ""})

    newest_first = ["Subject can't be blank.", "bob lacks add_work_package_watchers", "/api/v3/projects"]
    expect(rows(page, "Log")).to_contain_text(newest_first)
    page.get_by_label("Failed").check()
    expect(rows(page, "Log")).to_have_count(2)
    page.get_by_label("Filter").fill("bob")
    rows(page, "Log").click()
    expect(card(page, "Details")).to_contain_text('href: "/api/v3/users/4"')
    expect(card(page, "Details")).to_contain_text("MissingPermission")


def test_the_log_shows_the_deliveries_of_webhooks(page, site):
    receiver = f"{site.url}/hook"
    site.load(json.dumps({"webhooks": [{"name": "Chat", "url": receiver}]}))
    site.admin.post("/projects", {"name": "Vostok"})
    show(page, site, "requests")

    press(page, f"POST {receiver}")

    expect(card(page, "Details")).to_contain_text("sent by mockop")
    expect(card(page, "Details")).to_contain_text('action: "project:created"')


def test_the_log_keeps_the_keyboards_place_and_notices_a_reset(page, site):
    site.admin.get("/types")
    site.admin.get("/statuses")
    show(page, site, "requests")
    page.get_by_role("button", name="Clear").focus()

    for key in "Tab", "ArrowDown", "Enter":
        page.keyboard.press(key)
    site.admin.get("/priorities")

    expect(rows(page, "Log")).to_have_count(3)
    expect(page.get_by_role("button", name="GET /api/v3/types")).to_be_focused()
    expect(card(page, "Details").get_by_role("heading", level=2)).to_contain_text("/api/v3/types")
    site.control.post("/reset")
    expect(rows(page, "Log")).to_have_count(0)


def test_the_explorer_follows_links_as_any_user_and_goes_back(page, site):
    show(page, site, "explorer?user=ada&path=/api/v3/work_packages/1")
    response = card(page, "Response")

    card(page, "Links").get_by_role("link", name="assignee", exact=True).click()
    expect(response).to_contain_text('login: "ada"')
    page.go_back()
    expect(response).to_contain_text('subject: "Draft the flight plan"')

    page.get_by_label("Path").fill("/api/v3/work_packages/2")
    press(page, "Send")
    expect(response).to_contain_text("ada lacks view_work_packages in gemini")
    page.get_by_role("combobox", name="User").select_option("(visitor)")
    expect(response).to_contain_text("the request has no credentials")


def test_a_link_that_writes_waits_for_send(page, site):
    show(page, site, "explorer?path=/api/v3/work_packages/1")

    press(card(page, "Links"), "updateImmediately")
    body = page.get_by_label("JSON body")
    assert json.loads(body.input_value()) == {"lockVersion": 0}
    assert logged(site, method="PATCH") == []

    body.fill('{"lockVersion": 0, "subject": "Fly"}')
    press(page, "Send")
    expect(card(page, "Response")).to_contain_text('subject: "Fly"')
    assert subject(site.admin) == "Fly"


def test_the_explorer_shows_a_redirect_and_a_dropped_connection(page, site):
    site.control.post("/faults", {"path": "/api/v3/types", "drop": True})
    site.configure(stand_ins=True)

    show(page, site, "explorer?path=/api/v3/users/me/avatar")
    expect(card(page, "Response")).to_contain_text(f"It redirects to {site.url}/__mockop/stand-ins/")
    show(page, site, "explorer?path=/api/v3/types")
    expect(card(page, "Response")).to_contain_text("fault 1 dropped the connection")


def test_the_explorer_sends_no_key_to_another_origin(page, site):
    elsewhere = site.url.replace("127.0.0.1", "localhost")

    show(page, site, f"explorer?path={elsewhere}/api/v3")

    expect(card(page, "Response")).to_contain_text("The explorer stays under /api/v3 on this server.")
    assert logged(site) == []
