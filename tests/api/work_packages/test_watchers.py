import pytest

from tests.support import link

SCENARIO = """
users:
  - {id: 5, login: ada}
  - {id: 6, login: bob}
  - {id: 7, login: eve}
  - {id: 8, login: lou, status: locked}
  - {id: 9, login: old, status: locked}
projects:
  - {name: Garden, members: {ada: [Member], bob: [Reader], lou: [Member]}}
work_packages:
  - {project: garden, subject: Dig, watchers: [old]}
"""
WATCHERS = "/work_packages/1/watchers"
ADA, BOB, EVE, LOU = ({"user": link(f"/users/{id}")} for id in (5, 6, 7, 8))


def test_adding_answers_201_once_and_then_200(site):
    ada = site.user("ada")
    assert [ada.post(WATCHERS, BOB).status for _ in range(2)] == [201, 200]
    assert ada.get(WATCHERS).each("id") == [6]


def test_one_who_watches_already_is_not_checked_again(site):
    assert site.admin.post(WATCHERS, {"user": link("/users/9")}).status == 200


def test_watching_is_no_change_of_the_work_package(site):
    before = site.admin.get("/work_packages/1")
    site.user("ada").post(WATCHERS, {"_links": ADA})
    after = site.user("ada").get("/work_packages/1")
    assert (after["lockVersion"], after["updatedAt"]) == (before["lockVersion"], before["updatedAt"])
    assert "unwatch" in after.links


def test_only_acting_for_others_takes_a_permission(site):
    bob = site.user("bob")
    assert bob.post(WATCHERS, BOB).status == 201
    assert bob.delete(f"{WATCHERS}/6").status == 204
    assert bob.post(WATCHERS, ADA).status == 403
    assert bob.delete(f"{WATCHERS}/5").status == 403
    assert bob.get(WATCHERS).status == 403


@pytest.mark.parametrize(
    ("body", "status", "message"),
    [
        (None, 400, "There was no request body."),
        ({"user_id": 6}, 404, "The requested resource could not be found."),
        (LOU, 422, "User is locked."),
        (EVE, 422, "User is not allowed to view this resource."),
    ],
)
def test_refusals(site, body, status, message):
    answer = site.user("ada").post(WATCHERS, body)
    assert (answer.status, answer["message"]) == (status, message)


def test_removing_needs_the_user_to_exist_but_not_to_watch(site):
    assert site.user("ada").delete(f"{WATCHERS}/7").status == 204
    assert site.user("ada").delete(f"{WATCHERS}/99").status == 404


def test_available_are_the_members_who_do_not_watch_yet(site):
    site.user("ada").post(WATCHERS, ADA)
    assert site.user("ada").get("/work_packages/1/available_watchers").each("id") == [6]
