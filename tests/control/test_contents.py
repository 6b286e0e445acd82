from tests.control.support import logged


def subjects(site, **query):
    page = site.control.get("/work_packages", **query)
    return page["total"], [each["subject"] for each in page["work_packages"]]


def test_the_overview_has_people_with_their_keys_and_projects_with_their_sizes(site):
    overview = site.control.get("/overview")

    keys = {user["login"]: user["api_key"] for user in overview["users"]}
    assert keys == {"admin": "admin-key", "ada": "ada-key", "bob": "bob-key"}
    sizes = [(project["identifier"], project["work_packages"]) for project in overview["projects"]]
    assert sizes == [("apollo", 1), ("gemini", 1)]
    assert "Member" in overview["roles"]


def test_work_packages_are_filtered_and_paged(site):
    assert subjects(site, project="gemini") == (1, ["Dock"])
    assert subjects(site, search=" FLIGHT ") == (1, ["Draft the flight plan"])
    assert subjects(site, search="#2") == (1, ["Dock"])
    assert subjects(site, skip=1, limit=1) == (2, ["Dock"])
    assert subjects(site, skip=10**18) == (2, [])
    assert site.control.get("/work_packages", skip=-1).status == 422
    assert site.control.get("/work_packages", project="vostok")["error"] == "there is no project 'vostok'"


def test_no_fault_or_switch_hides_anything_and_nothing_is_logged(site):
    site.control.post("/faults", {"status": 503})
    site.control.post("/permissions", {"deny": ["view_work_packages"]})

    assert subjects(site) == (2, ["Draft the flight plan", "Dock"])
    assert logged(site) == []


def test_held_permissions_count_roles_switches_and_modules(site):
    site.control.post("/permissions", {"user": "bob", "grant": ["add_work_packages", "add_project"]})
    site.control.post("/permissions", {"user": "ada", "deny": ["view_work_packages"]})

    grid = site.control.get("/permissions/held", project="apollo")

    assert {"view_work_packages", "add_work_packages"} <= set(grid["held"]["bob"])
    assert "edit_work_packages" not in grid["held"]["ada"]
    enabled = {module["name"]: module["enabled"] for module in grid["modules"]}
    assert (enabled["work_package_tracking"], enabled["bim"]) == (True, False)
    assert "add_project" in site.control.get("/permissions/held")["held"]["bob"]
