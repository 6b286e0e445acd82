import pytest

from tests.api.support import change
from tests.support import link, links

SCENARIO = """
clock: {now: 2030-03-04T09:00:00Z, frozen: true}
settings: {journal_aggregation_minutes: 0}
roles:
  - {name: Onlooker, permissions: [view_work_packages]}
users: [{id: 5, login: ada}, {id: 6, login: bob}, {id: 7, login: oli}, {id: 8, login: eve}]
projects:
  - {name: Garden, internal_comments: true, members: {ada: [Member], bob: [Reader], oli: [Onlooker]}}
  - {name: Shed, members: {ada: [Member]}}
work_packages:
  - project: garden
    subject: Dig
    created_at: 2030-01-01T09:00:00Z
    comments:
      - {id: 2, author: ada, text: Stony ground, created_at: 2030-01-02T09:00:00Z}
      - {id: 1, author: ada, text: Bob is slow, internal: true, created_at: 2030-01-03T09:00:00Z}
  - {project: shed, subject: Sweep}
"""
HISTORY = "/work_packages/1/activities"
STONY, INTERNAL = "/activities/2", "/activities/1"


def comment(client, text, path=HISTORY, **more):
    return client.post(path, {"comment": {"raw": text}, **more})


def texts(client):
    return [each["raw"] for each in client.get(HISTORY).each("comment")]


def test_history_goes_by_version_whatever_the_ids(site):
    ada = site.user("ada")
    assert comment(ada, "Done")["version"] == 4
    assert texts(ada) == ["", "Stony ground", "Bob is slow", "Done"]
    assert ada.get(HISTORY).each("_type") == ["Activity"] + ["Activity::Comment"] * 3


def test_versions_count_up_through_a_long_history(site):
    assert [comment(site.admin, "More")["version"] for _ in range(31)] == list(range(4, 35))


def test_a_comment_moves_updated_at_but_not_the_lock_version(site):
    assert comment(site.user("bob"), "Done").status == 201
    work_package = site.admin.get("/work_packages/1")
    assert (work_package["updatedAt"], work_package["lockVersion"]) == ("2030-03-04T09:00:00.000Z", 0)


@pytest.mark.parametrize(
    ("login", "body", "status", "message"),
    [
        ("oli", {}, 400, "Bad request: comment is missing"),
        ("ada", {"comment": "Done"}, 400, "Bad request: comment is invalid"),
        ("oli", {"comment": {"raw": "Done"}}, 404, "The requested resource could not be found."),
        ("ada", {"comment": {"raw": " \n"}}, 422, "Comment can't be blank."),
        ("ada", {"comment": {"raw": None}}, 422, "Comment can't be blank."),
    ],
)
def test_a_refused_comment_leaves_no_trace(site, login, body, status, message):
    answer = site.user(login).post(HISTORY, body)
    assert (answer.status, answer.messages) == (status, [message])
    assert site.admin.get(HISTORY)["total"] == 3


def test_an_activity_is_hidden_with_its_work_package(site):
    assert site.user("oli").get(STONY).embedded.keys() == {"attachments", "workPackage", "emojiReactions"}
    assert site.user("eve").get(STONY).error == (404, "NotFound")
    assert site.user("eve").get(HISTORY).error == (404, "NotFound")


def test_an_internal_comment_is_hidden_and_its_version_skipped(site):
    bob = site.user("bob")
    comment(bob, "Done")
    assert bob.get(HISTORY).each("version") == [1, 2, 4]
    assert bob.get(INTERNAL).status == 404
    assert site.user("ada").get(INTERNAL)["internal"] is True


def test_writing_an_internal_comment_takes_the_edition_the_project_and_the_permission(site):
    ada = site.user("ada")
    assert comment(ada, "Hush", internal=True).messages == [
        "Internal Journal requires at least the Professional enterprise plan."
    ]
    site.configure(enterprise=True)
    assert comment(site.user("bob"), "Hush", internal=True).messages == [
        "Internal Journal may not be accessed."
    ]
    assert comment(ada, "Hush", "/work_packages/2/activities", internal=True).messages == [
        "Internal Journal is disabled for this project."
    ]
    assert comment(ada, "Hush", internal=True)["internal"] is True
    assert "Hush" not in texts(site.user("bob"))


def test_an_edit_changes_the_text_and_the_time_alone(site):
    before = site.admin.get(STONY)
    after = site.admin.patch(STONY, {"comment": "Soft ground", "version": 9, "internal": True})
    assert (after["comment"]["raw"], after["updatedAt"]) == ("Soft ground", "2030-03-04T09:00:00.000Z")
    for name in ("version", "internal", "createdAt", "_links"):
        assert after[name] == before[name]
    assert after.embedded["workPackage"] == before.embedded["workPackage"]


@pytest.mark.parametrize(("login", "status"), [("ada", 200), ("admin", 200), ("bob", 403), ("oli", 403)])
def test_the_update_link_tells_who_may_edit(site, login, status):
    user = site.user(login)
    assert ("update" in user.get(STONY).links) == (status == 200)
    assert user.patch(STONY, {"comment": "Soft ground"}).status == status


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ({"comment": {"raw": "Soft"}}, 400),
        ({"id": 4}, 400),
        ([], 400),
        ({"comment": None}, 500),
        ({"comment": 7}, 500),
        ({"comment": "Soft", "details": []}, 500),
    ],
)
def test_an_edit_takes_a_plain_string(site, body, status):
    assert site.user("ada").patch(STONY, body).status == status
    assert site.admin.get(STONY)["comment"]["raw"] == "Stony ground"


def test_an_edit_without_a_content_type_goes_unread(site):
    answer = site.admin.patch(STONY, {"comment": "Soft"}, headers={"Content-Type": None})
    assert answer.messages == ["Bad request: comment is missing"]


def test_an_emptied_comment_reads_as_retracted(site):
    assert site.admin.patch(STONY, {"comment": ""})["comment"]["raw"] == "_The changes were retracted._"


def test_a_comment_holds_the_uploads_that_it_shows(site):
    ada = site.user("ada")
    id = ada.upload("/attachments", "bed.png", b"picture")["id"]
    shown = comment(ada, f'<img class="op-uc-image" src="/api/v3/attachments/{id}/content">')
    path = shown.links["self"]["href"]
    assert ada.get(f"{path}/attachments").each("id") == [id]
    ada.patch(path, {"comment": "No picture"})
    assert ada.get(f"/attachments/{id}").status == 404


class TestAggregation:
    @pytest.fixture
    def ada(self, site):
        site.configure(journal_aggregation_minutes=5)
        return site.user("ada")

    def test_changes_and_one_comment_join(self, ada):
        change(ada, 1, {"subject": "Dig deep"})
        change(ada, 1, {"subject": "Dig deeper"})
        joined = comment(ada, "For the roots")
        assert joined["version"] == 4
        assert [each["raw"] for each in joined["details"]] == ["Subject changed from Dig to Dig deeper"]
        assert comment(ada, "And the worms")["version"] == 5

    @pytest.mark.parametrize(("time", "version"), [("09:05:00", 4), ("09:05:01", 5)])
    def test_the_window_closes(self, site, ada, time, version):
        change(ada, 1, {"subject": "Dig deep"})
        site.set_clock(f"2030-03-04T{time}Z")
        assert comment(ada, "For the roots")["version"] == version

    def test_another_user_does_not_join(self, site, ada):
        change(ada, 1, {"subject": "Dig deep"})
        assert comment(site.user("bob"), "Why?")["version"] == 5

    def test_an_internal_comment_does_not_hide_a_change(self, site, ada):
        site.configure(enterprise=True)
        change(ada, 1, {"subject": "Dig deep"})
        assert comment(ada, "Hush", internal=True)["details"] == []

    def test_an_undone_change_is_retracted(self, ada):
        change(ada, 1, links(assignee="/users/5"))
        change(ada, 1, links(assignee=None))
        assert texts(ada)[3:] == ["_The changes were retracted._"]


class TestReactions:
    def react(self, client, reaction, path=STONY):
        return client.patch(f"{path}/emoji_reactions", {"reaction": reaction})

    def test_they_are_grouped_in_the_order_of_reacting(self, site):
        self.react(site.user("bob"), "rocket")
        self.react(site.user("bob"), "heart")
        answer = self.react(site.user("ada"), "rocket")
        assert (answer.each("id"), answer.each("reactionsCount")) == (["2-rocket", "2-heart"], [2, 1])
        users = answer.elements[0]["_links"]["reactingUsers"]
        assert [user["href"] for user in users] == ["/api/v3/users/6", "/api/v3/users/5"]

    def test_the_same_reaction_again_takes_it_back(self, site):
        assert [self.react(site.admin, "eyes")["total"] for _ in range(3)] == [1, 0, 1]

    def test_those_of_a_hidden_comment_are_hidden(self, site):
        self.react(site.admin, "eyes")
        self.react(site.admin, "eyes", INTERNAL)
        path = "/work_packages/1/activities_emoji_reactions"
        assert site.user("ada").get(path).each("id") == ["2-eyes", "1-eyes"]
        assert site.user("bob").get(path).each("id") == ["2-eyes"]

    @pytest.mark.parametrize("reaction", ["smile", None, [], {"name": "eyes"}])
    def test_an_unknown_one_is_refused(self, site, reaction):
        assert self.react(site.admin, reaction).error == (400, "BadRequest")

    def test_they_take_a_comment_and_the_permission_to_write_one(self, site):
        creation = site.admin.get(HISTORY).elements[0]["_links"]["self"]["href"]
        assert self.react(site.admin, "eyes", creation).error == (400, "BadRequest")
        assert self.react(site.user("oli"), "eyes").status == 403


def test_the_shape_of_a_body_is_checked_before_its_record(site):
    eve = site.user("eve")
    answers = [eve.post(HISTORY, {}), eve.patch(STONY, {}), eve.patch(f"{STONY}/emoji_reactions", {})]
    assert [answer["message"] for answer in answers] == [
        "Bad request: comment is missing",
        "Bad request: comment is missing",
        "Bad request: reaction is missing, reaction does not have a valid value",
    ]


def test_a_comment_without_a_content_type_goes_unread(site):
    answer = site.admin.post(HISTORY, {"comment": {"raw": "Done"}}, headers={"Content-Type": None})
    assert answer["message"] == "Bad request: comment is missing"


def test_community_refuses_an_internal_comment_alike_in_every_project(site):
    answer = comment(site.admin, "Hush", "/work_packages/2/activities", internal=True)
    assert answer.messages == ["Internal Journal requires at least the Professional enterprise plan."]


def test_taking_a_reaction_back_needs_no_permission(site):
    bob, path = site.user("bob"), f"{STONY}/emoji_reactions"
    assert bob.patch(path, {"reaction": "eyes"})["total"] == 1
    onlooker = next(role["id"] for role in site.admin.get("/roles").elements if role["name"] == "Onlooker")
    site.admin.patch("/memberships/2", {"_links": {"roles": [link(f"/roles/{onlooker}")]}})
    assert bob.patch(path, {"reaction": "eyes"})["total"] == 0
    assert bob.patch(path, {"reaction": "eyes"}).status == 403
