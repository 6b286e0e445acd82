from tests.support import link, links, where

SCENARIO = """
clock: {now: 2031-05-02T09:15:30Z, frozen: true}
settings: {track_start_and_end_times: true}
users:
  - {id: 5, login: ada}
  - {id: 6, login: bob}
  - {id: 7, login: kim, preferences: {time_zone: Asia/Seoul}}
projects:
  - {name: Garden, members: {ada: [Project admin], bob: [Member], kim: [Member]}}
work_packages:
  - {id: 1, project: garden, subject: Dig}
"""
TODAY = {"spentOn": "2031-05-02", "workPackage": link("/work_packages/1")}
TIMER, HOUR = {**TODAY, "ongoing": True}, {**TODAY, "hours": "PT1H"}


def test_a_timer_starts_this_minute_and_runs_with_the_clock(site):
    bob = site.user("bob")
    assert bob.post("/time_entries", TIMER)["startTime"] == "2031-05-02T09:15:00.000Z"
    site.set_clock("2031-05-02T10:45:30Z")
    assert bob.get("/time_entries/1")["endTime"] == "2031-05-02T10:45:00.000Z"


def test_timers_are_listed_only_on_request_and_only_to_their_user(site):
    site.user("bob").post("/time_entries", TIMER)
    running = [where("ongoing", "=", "t")]
    assert site.user("bob").get("/time_entries").each("id") == []
    assert site.user("bob").get("/time_entries", filters=running).each("id") == [1]
    assert site.user("ada").get("/time_entries", filters=running).each("id") == []


def test_a_user_has_one_timer_and_starts_none_for_others(site):
    ada = site.user("ada")
    ada.post("/time_entries", TIMER)
    assert ada.post("/time_entries", TIMER).messages == [
        "An ongoing time entry already exists for this user."
    ]
    for_bob = ada.post("/time_entries", {**TIMER, **links(user="/users/6")})
    assert for_bob.messages == ["Ongoing is not the current user."]


def test_only_its_user_stops_a_timer_and_must_give_the_hours(site):
    bob, stop = site.user("bob"), {"ongoing": False, "hours": "PT20M"}
    bob.post("/time_entries", TIMER)
    assert site.admin.patch("/time_entries/1", stop).status == 403
    assert bob.patch("/time_entries/1", {"ongoing": False}).messages == ["Hours can't be blank."]
    assert bob.patch("/time_entries/1", stop)["endTime"] == "2031-05-02T09:35:00.000Z"


def test_the_start_moves_with_the_date(site):
    site.admin.post("/time_entries", {**HOUR, "startTime": "2031-05-02T08:00:59Z"})
    assert (
        site.admin.patch("/time_entries/1", {"spentOn": "2031-06-01"})["startTime"]
        == "2031-06-01T08:00:00.000Z"
    )
    assert site.admin.patch("/time_entries/1", {"startTime": None})["endTime"] is None


def test_the_start_must_fall_on_the_date_in_the_users_time_zone(site):
    body = {**HOUR, "startTime": "2031-05-01T23:00:00Z"}
    assert site.user("kim").post("/time_entries", body)["startTime"] == "2031-05-01T23:00:00.000Z"
    message = "Date part of startTime (2031-05-01) must be the same as the spentOn (2031-05-02) date."
    assert site.user("bob").post("/time_entries", body).messages == [message]


def test_an_end_beyond_the_calendar_is_null(site):
    body = {**HOUR, "spentOn": "9999-12-31", "startTime": "9999-12-31T23:30:00Z"}
    assert site.admin.post("/time_entries", body)["endTime"] is None


def test_without_the_setting_there_is_no_start(site):
    site.configure(track_start_and_end_times=False)
    entry = site.admin.post("/time_entries", {**HOUR, "startTime": "nine"})
    assert (entry.status, "startTime" in entry.json) == (201, False)


def test_who_edits_all_time_deletes_the_timer_of_another(site):
    site.user("bob").post("/time_entries", TIMER)
    assert [site.user(login).delete("/time_entries/1").status for login in ("kim", "ada")] == [403, 204]


def test_a_timer_is_its_users_without_any_right_to_see_time(site):
    role = "roles: [{name: Clocker, permissions: [view_work_packages, log_own_time]}]"
    site.load(SCENARIO.replace("bob: [Member]", "bob: [Clocker]") + role)
    bob = site.user("bob")
    bob.post("/time_entries", TIMER)
    assert bob.get("/time_entries", filters=[where("ongoing", "=", "t")]).each("id") == [1]
    assert bob.delete("/time_entries/1").status == 204


def test_a_timer_without_a_work_package_is_in_no_list(site):
    ada = site.user("ada")
    timer = {"spentOn": "2031-05-02", "ongoing": True, **links(project="/projects/1")}
    assert ada.post("/time_entries", timer).status == 201
    assert ada.get("/time_entries", filters=[where("ongoing", "=", "t")]).each("id") == []
