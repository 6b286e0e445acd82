"""The panels that change the server."""

import yaml
from playwright.sync_api import expect

from tests.browser.support import APOLLO, card, press, rows, show
from tests.control.support import rename, subject

SCENARIO = APOLLO


def cell(page, name):
    return page.get_by_role("switch", name=name, exact=True)


def test_a_cell_of_the_grid_adds_a_switch_and_takes_it_back(page, site):
    show(page, site, "permissions")
    viewing = cell(page, "view_work_packages for ada")

    viewing.click()
    expect(viewing).not_to_be_checked()
    expect(viewing).to_be_in_viewport()
    expect(cell(page, "edit_work_packages for ada")).not_to_be_checked()
    assert site.user("ada").get("/work_packages/1").status == 404

    page.keyboard.press("Space")
    expect(viewing).to_be_checked()
    assert site.control.get("/permissions")["permissions"] == []


def test_the_arrow_keys_move_through_the_grid(page, site):
    show(page, site, "permissions")
    page.get_by_label("Project", exact=True).select_option("(global permissions)")
    cell(page, "add_project for ada").focus()

    for key in "ArrowRight", "ArrowDown", "Enter":
        page.keyboard.press(key)

    expect(cell(page, "create_backup for bob")).to_be_checked()
    assert site.control.get("/permissions")["permissions"] == [
        {"id": 1, "user": "bob", "grant": ["create_backup"]}
    ]


def test_a_switch_for_a_role_is_typed_and_a_misspelt_one_refused(page, site):
    show(page, site, "permissions")
    switches = card(page, "Switches")
    switches.get_by_role("combobox", name="For").select_option("Role Member")

    switches.get_by_label("Permissions").fill("edit_work_package")
    press(page, "Add switch")
    expect(switches.get_by_role("alert")).to_contain_text("did you mean 'edit_work_packages'")

    switches.get_by_label("Permissions").fill("edit_work_packages, log_time")
    press(page, "Add switch")
    expect(cell(page, "edit_work_packages for ada")).not_to_be_checked()
    press(page, "Remove switch 1")
    expect(cell(page, "edit_work_packages for ada")).to_be_checked()


def test_a_fault_is_added_counts_down_and_is_removed(page, site):
    show(page, site, "faults")

    press(page, "Rate limit")
    press(page, "Add fault")
    expect(rows(page, "Active faults")).to_contain_text(["answers 429, Retry-After 5 s"])
    assert site.admin.get("/projects").status == 429
    expect(rows(page, "Active faults")).to_contain_text(["2 more times"])

    press(page, "Remove fault 1")
    expect(rows(page, "Active faults")).to_have_count(0)
    assert site.admin.get("/projects").status == 200


def test_the_clock_is_frozen_set_and_advanced(page, site):
    show(page, site, "settings")

    press(page, "Freeze")
    expect(page.get_by_role("button", name="Resume")).to_be_focused()
    page.get_by_label("New time").fill("2040-01-02T09:00Z")
    press(page, "Set the clock")
    expect(card(page, "Clock")).to_contain_text("2 January 2040")
    press(page, "+ 1 hour")

    expect(card(page, "Clock")).to_contain_text("10:00:00")
    assert site.control.get("/clock").json == {"now": "2040-01-02T10:00:00.000Z", "frozen": True}


def test_the_size_limit_and_a_flag_are_set(page, site):
    show(page, site, "settings")

    page.get_by_label("login_required").uncheck()
    page.get_by_label("New limit").fill("2 KiB")
    page.keyboard.press("Enter")

    expect(card(page, "Size limit")).to_contain_text("2,048 bytes")
    assert site.admin.upload("/work_packages/1/attachments", "a.txt", b"x" * 2049).status == 422
    assert site.visitor.get("/projects").status == 200


def test_a_snapshot_outlasts_a_reset_which_asks_first(page, site):
    rename(site.admin, "Kept")
    show(page, site, "state")
    page.get_by_label("Snapshot name").fill("a/b?")
    press(page, "Save snapshot")
    expect(page.get_by_text("Saved “a/b?”.")).to_be_visible()

    press(page, "Reset")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_have_count(0)
    assert subject(site.admin) == "Kept"
    press(page, "Reset")
    press(page.get_by_role("dialog"), "Reset")
    expect(page.get_by_text("The server is back at its scenario.")).to_be_visible()
    assert subject(site.admin) == "Draft the flight plan"

    press(page, "Restore a/b?")
    expect(page.get_by_text("Restored “a/b?”.")).to_be_visible()
    assert subject(site.admin) == "Kept"
    press(page, "Delete a/b?")
    expect(page.get_by_role("button", name="Restore a/b?")).to_have_count(0)


def test_the_downloaded_state_loads_back(page, site, tmp_path):
    rename(site.admin, "Kept")
    show(page, site, "state")
    file = tmp_path / "state.yaml"

    with page.expect_download() as download:
        press(page, "Download the state")
    download.value.save_as(file)
    assert yaml.safe_load(file.read_text())["work_packages"][0]["subject"] == "Kept"

    site.control.post("/reset")
    page.get_by_label("Scenario file").set_input_files(file)
    press(page, "Load")
    press(page.get_by_role("dialog"), "Load")
    expect(page.get_by_text("Loaded state.yaml.")).to_be_visible()
    assert subject(site.admin) == "Kept"
