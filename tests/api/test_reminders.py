import pytest

SCENARIO = """
clock: {now: 2030-03-04T09:00:00Z, frozen: true}
users: [{login: ada}]
projects:
  - {name: Garden, members: {ada: [Reader]}}
work_packages:
  - {project: garden, subject: Dig}
  - {project: garden, subject: Sow}
"""
ON_DIG = "/work_packages/1/reminders"
AT_NOON = {"remindAt": "2030-03-04T14:00:00+02:00", "note": "Bring a spade"}


def test_a_user_has_one_reminder_on_a_work_package(site, ada):
    assert ada.post(ON_DIG, AT_NOON)["remindAt"] == "2030-03-04T12:00:00.000Z"
    assert ada.post(ON_DIG, {}).error == (409, "UpdateConflict")
    assert site.admin.post(ON_DIG, AT_NOON).status == 201


def test_a_reminder_is_private(site, ada):
    ada.post(ON_DIG, AT_NOON)
    assert site.admin.get("/reminders")["total"] == site.admin.get(ON_DIG)["total"] == 0
    assert site.admin.patch("/reminders/1", {}).status == site.admin.delete("/reminders/1").status == 404


def test_changing_and_deleting(ada):
    ada.post(ON_DIG, AT_NOON)
    changed = ada.patch("/reminders/1", {"note": None})
    assert "note" not in changed.json
    assert changed["remindAt"] == "2030-03-04T12:00:00.000Z"
    assert ada.patch("/reminders/1", {"remindAt": None}).status == 422
    assert [ada.delete("/reminders/1").status for _ in range(2)] == [204, 404]


@pytest.mark.parametrize(
    ("body", "messages"),
    [
        ({}, ["Date can't be blank.", "Time can't be blank."]),
        ({"remindAt": ["soon"]}, ["Date can't be blank.", "Time can't be blank."]),
        ({"remindAt": "9999-12-31T23:00:00-05:00"}, ["Date can't be blank.", "Time can't be blank."]),
        (
            {"remindAt": "2030-03-03T12:00:00Z"},
            ["Date must be in the future.", "Time must be in the future."],
        ),
        ({"remindAt": "2030-03-04T08:59:59Z"}, ["Time must be in the future."]),
        (AT_NOON | {"note": "x" * 129}, ["Note is too long (maximum is 128 characters)."]),
    ],
)
def test_refusals(ada, body, messages):
    answer = ada.post(ON_DIG, body)
    assert (answer.status, answer.messages) == (422, messages)


def test_at_its_time_it_turns_into_a_notification(site, ada):
    ada.post("/work_packages/2/reminders", {"remindAt": "2030-03-05T12:00:00Z"})
    ada.post(ON_DIG, AT_NOON)
    site.set_clock("2030-03-04T11:59:59Z")
    assert ada.get("/notifications")["total"] == 0

    site.set_clock("2030-03-04T15:00:00Z")
    assert ada.get("/reminders").each("id") == [1]
    [notification] = ada.get("/notifications").elements
    assert (notification["reason"], notification["createdAt"]) == ("reminder", "2030-03-04T12:00:00.000Z")
    assert notification["_links"].keys() == {"self", "readIAN", "resource", "project"}
    [detail] = notification["_embedded"]["details"]
    assert detail["value"] == "Bring a spade"
    assert ada.get(detail["_links"]["self"]["href"]).json == detail


def test_a_fired_reminder_makes_room_for_the_next(site, ada):
    ada.post(ON_DIG, AT_NOON)
    site.set_clock("2030-03-04T12:00:00Z")
    assert ada.delete("/reminders/1").status == 404
    assert ada.post(ON_DIG, {"remindAt": "2030-03-05T12:00:00Z"}).status == 201


def test_a_postponed_reminder_waits(site, ada):
    ada.post(ON_DIG, AT_NOON)
    ada.patch("/reminders/1", {"remindAt": "2030-03-05T12:00:00Z"})
    site.set_clock("2030-03-04T15:00:00Z")
    assert ada.get("/notifications")["total"] == 0


def test_it_fires_once_across_a_state_dump(site, ada):
    ada.post(ON_DIG, AT_NOON)
    site.set_clock("2030-03-04T15:00:00Z")
    before = ada.get("/notifications")
    site.load(site.control.get("/state").text)
    assert before["total"] == 1
    assert ada.get("/notifications").json == before.json


def test_a_reminder_without_a_note_gives_a_detail_without_a_value(site, ada):
    ada.post(ON_DIG, {"remindAt": AT_NOON["remindAt"]})
    site.set_clock("2030-03-04T15:00:00Z")
    assert set(ada.get("/notifications/1/details/0").json) == {"_type", "property", "_links"}
