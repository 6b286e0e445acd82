import pytest

from tests.support import links

SCENARIO = """
users: [{id: 5, login: ada}, {id: 6, login: bob}]
projects: [{id: 1, name: Garden, members: {ada: [Member]}}]
"""
OWN = "/users/me/preferences"


def test_the_old_address_redirects(site):
    ada = site.user("ada")
    answers = [ada.get("/my_preferences"), ada.patch("/my_preferences", {})]
    assert [(each.status, each.headers["Location"]) for each in answers] == [
        (301, f"/api/v3{OWN}"),
        (308, f"/api/v3{OWN}"),
    ]


def test_they_are_private(site):
    assert [site.user(login).get("/users/5/preferences").status for login in ("ada", "admin", "bob")] == [
        200,
        200,
        403,
    ]
    assert site.user("bob").patch("/users/5/preferences", {}).status == 403


def test_a_change_keeps_what_it_does_not_name(site):
    ada = site.user("ada")
    before = ada.get(OWN).json
    change = {"timeZone": "Asia/Tokyo", "autoHidePopups": False, "workdays": [6, 7]}
    ada.patch(OWN, change | {"commentSortDescending": True})
    assert ada.get(OWN).json == before | change


def test_they_can_be_sent_back_as_they_were_read(site):
    before = site.admin.get(OWN).json
    assert site.admin.patch(OWN, before).json == before


def test_reminders_are_stored_in_their_short_form(site):
    daily = {"enabled": True, "times": ["06:00:00+00:00", "18:00"]}
    pause = {"enabled": True, "firstDay": "2031-03-04"}
    answer = site.admin.patch(OWN, {"dailyReminders": daily, "pauseReminders": pause})
    assert answer["dailyReminders"]["times"] == ["06:00", "18:00"]
    assert answer["pauseReminders"] == pause | {"lastDay": "2031-03-04"}


@pytest.mark.parametrize(
    ("body", "attribute"),
    [
        ({"timeZone": "Middle/Earth"}, "timeZone"),
        ({"timeZone": "UTC"}, "timeZone"),
        ({"timeZone": "America/Toronto"}, "timeZone"),
        ({"workdays": [1, 1]}, "workdays"),
        ({"workdays": [8]}, "workdays"),
        ({"dailyReminders": {"enabled": True, "times": ["06:15"]}}, "dailyReminders"),
        ({"dailyReminders": {"enabled": True}}, "dailyReminders"),
        ({"pauseReminders": {"enabled": True}}, "pauseReminders"),
        (
            {"pauseReminders": {"enabled": True, "firstDay": "2031-03-04", "lastDay": "2031-03-03"}},
            "pauseReminders",
        ),
        ({"notifications": [{}, {}]}, "notificationSettings"),
        ({"notifications": [links(project="/projects/9")]}, "notificationSettings"),
        ({"notifications": [links(project="/projects/1")] * 2}, "notificationSettings"),
        ({"notifications": [{"newsAdded": True, **links(project="/projects/1")}]}, "notificationSettings"),
    ],
)
def test_what_is_refused(site, body, attribute):
    before = site.admin.get(OWN).json
    answer = site.admin.patch(OWN, {"autoHidePopups": False} | body)
    assert (answer.status, answer.embedded["details"]["attribute"]) == (422, attribute)
    assert site.admin.get(OWN).json == before


def test_the_settings_for_a_project_go_with_it(site):
    ada = site.user("ada")
    settings = [{"watched": False}, {"workPackageCreated": True, **links(project="/projects/1")}]
    everywhere, in_garden = ada.patch(OWN, {"notifications": settings})["notifications"]
    assert (everywhere["watched"], in_garden["watched"], in_garden["workPackageCreated"]) == (
        False,
        True,
        True,
    )
    site.admin.delete("/projects/1")
    site.load(site.control.get("/state").text)
    assert ada.get(OWN)["notifications"] == [everywhere]


def test_a_missing_part_is_named(site):
    answer = site.admin.patch(OWN, {"dailyReminders": {"times": ["06:00"]}})
    assert answer.messages == ["Daily reminders needs to have the property 'enabled' set."]


def test_an_immediate_reminder_that_is_left_out_is_gone(site):
    site.admin.patch(OWN, {"immediateReminders": {"mentioned": False}})
    site.load(site.control.get("/state").text)
    assert site.admin.get(OWN)["immediateReminders"] == {"mentioned": False}
