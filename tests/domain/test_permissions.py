"""Roles, modules, archiving and switches all answer the same question."""

import pytest

BASE = """
users: [{login: ada}, {login: bob}, {login: eve}]
groups: [{name: Gardeners, members: [bob]}]
projects:
  - {name: Garden, members: {ada: [Member], Gardeners: [Reader]}}
  - {name: Shed, members: {ada: [Member, Project admin]}}
  - {name: Square, public: true}
  - {name: Ruin, archived: true, members: {ada: [Member]}}
  - {name: Library, modules: [wiki], members: {ada: [Member]}}
work_packages:
  - {project: garden, subject: Dig}
  - {project: shed, subject: Tidy}
  - {project: square, subject: Sweep}
  - {project: ruin, subject: Mend}
  - {project: library, subject: Read}
"""
GARDEN, SHED, SQUARE, RUIN, LIBRARY = range(1, 6)
ALLOWED, FORBIDDEN, HIDDEN = 200, 403, 404


def edit(site, login, id):
    return site.user(login).patch(f"/work_packages/{id}", {"lockVersion": 0, "subject": "Other"}).status


@pytest.mark.parametrize(
    ("login", "id", "status"),
    [
        pytest.param("ada", GARDEN, ALLOWED, id="a role"),
        pytest.param("bob", GARDEN, FORBIDDEN, id="a role through a group"),
        pytest.param("eve", GARDEN, HIDDEN, id="no role"),
        pytest.param("eve", SQUARE, FORBIDDEN, id="a public project"),
        pytest.param("admin", GARDEN, ALLOWED, id="an administrator"),
        pytest.param("admin", RUIN, HIDDEN, id="an archived project"),
        pytest.param("admin", LIBRARY, HIDDEN, id="a module that is off"),
    ],
)
def test_without_switches(site, login, id, status):
    assert edit(site.load(BASE), login, id) == status


@pytest.mark.parametrize(
    ("switches", "login", "id", "status"),
    [
        pytest.param(
            "{user: bob, grant: [edit_work_packages]}", "bob", GARDEN, ALLOWED, id="a grant outranks roles"
        ),
        pytest.param(
            "{deny: [view_work_packages]}", "admin", GARDEN, HIDDEN, id="a denial holds for administrators"
        ),
        pytest.param(
            "{user: bob, deny: [view_work_packages]}", "ada", GARDEN, ALLOWED, id="another user's switch"
        ),
        pytest.param(
            "{project: shed, deny: [view_work_packages]}",
            "ada",
            GARDEN,
            ALLOWED,
            id="another project's switch",
        ),
        pytest.param(
            "{user: Gardeners, deny: [view_work_packages]}",
            "bob",
            GARDEN,
            HIDDEN,
            id="a group stands for its users",
        ),
        pytest.param(
            "{role: Member, deny: [view_work_packages]}", "ada", GARDEN, HIDDEN, id="a role is edited"
        ),
        pytest.param(
            "{role: Member, deny: [view_work_packages]}", "ada", SHED, ALLOWED, id="another role still counts"
        ),
        pytest.param(
            "{deny: [view_work_packages]}, {grant: [view_work_packages]}",
            "ada",
            GARDEN,
            FORBIDDEN,
            id="a denial takes what depends on it",
        ),
        pytest.param(
            "{deny: [edit_work_packages]}, {user: bob, grant: [edit_work_packages]}",
            "bob",
            GARDEN,
            ALLOWED,
            id="the last one wins",
        ),
        pytest.param("{grant: [view_work_packages]}", "ada", RUIN, HIDDEN, id="no grant beats archiving"),
        pytest.param("{grant: [view_work_packages]}", "ada", LIBRARY, HIDDEN, id="no grant beats a module"),
    ],
)
def test_with_switches(site, switches, login, id, status):
    assert edit(site.load(f"{BASE}permissions: [{switches}]"), login, id) == status


def test_a_grant_in_a_project_makes_it_visible(site):
    site.load(BASE + "permissions: [{user: eve, project: shed, grant: [view_work_packages]}]")
    assert site.user("eve").get("/projects").each("identifier") == ["square", "shed"]


@pytest.mark.parametrize(
    ("switches", "login", "id", "reason"),
    [
        ("", "eve", GARDEN, "eve lacks view_work_packages in garden (roles: none)"),
        ("", "ada", RUIN, "ada lacks view_work_packages in ruin: the project is archived"),
        (
            "",
            "ada",
            LIBRARY,
            "ada lacks view_work_packages in library: the module work_package_tracking is off",
        ),
        (
            "{deny: [view_work_packages]}",
            "ada",
            GARDEN,
            "ada lacks view_work_packages in garden: a switch denies it",
        ),
    ],
)
def test_the_log_says_why_a_record_is_hidden(site, switches, login, id, reason):
    site.load(f"{BASE}permissions: [{switches}]").user(login).get(f"/work_packages/{id}")
    assert site.control.get("/requests")["requests"][-1]["reason"] == reason
