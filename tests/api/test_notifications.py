import pytest

from tests.api.support import change
from tests.support import link, links, where

SCENARIO = """
clock: {now: 2030-03-04T09:00:00Z, frozen: true}
settings: {journal_aggregation_minutes: 0, enterprise: true}
users:
  - {id: 5, login: ada}
  - {id: 6, login: bob}
  - {id: 7, login: cat}
  - {id: 8, login: dan}
  - {id: 9, login: eve}
groups:
  - {id: 20, name: Diggers, members: [cat, dan]}
projects:
  - name: Garden
    internal_comments: true
    members: {ada: [Member], bob: [Member], cat: [Reader], dan: [Member], Diggers: [Reader]}
  - {name: Attic, members: {ada: [Member], bob: [Member]}}
work_packages:
  - {id: 1, project: garden, subject: Dig, assignee: ada, responsible: bob, watchers: [ada, cat]}
  - {id: 2, project: garden, subject: Sow, description: Ask user#6}
  - {id: 3, project: garden, subject: Weed, assignee: Diggers}
  - {id: 4, project: attic, subject: Dust, watchers: [ada]}
"""
LOGINS = ("ada", "bob", "cat", "dan", "eve")


def comment(client, id, text="Well", *, internal=False, **query):
    body = {"comment": {"raw": text}, "internal": internal}
    answer = client.post(f"/work_packages/{id}/activities", body, **query)
    assert answer.status == 201, answer
    return answer


def subscribe(client, *entries):
    assert client.patch("/users/me/preferences", {"notifications": entries}).status == 200


def reasons(site):
    """The reasons of everyone who has notifications, newest first."""
    inboxes = {login: site.user(login).get("/notifications").each("reason") for login in LOGINS}
    return {login: inbox for login, inbox in inboxes.items() if inbox}


def test_each_user_gets_the_first_reason_that_applies(site):
    assert reasons(site) == {}
    comment(site.admin, 1)
    assert reasons(site) == {"ada": ["assigned"], "bob": ["responsible"], "cat": ["watched"]}


def test_a_group_stands_for_its_members_but_the_actor(site):
    comment(site.user("dan"), 3)
    assert reasons(site) == {"cat": ["assigned"]}


@pytest.mark.parametrize(
    ("text", "mentioned"),
    [
        ('<mention data-id="5" data-type="user">@Ada</mention>', ["ada"]),
        ('<mention data-type="group" data-id="20">@Diggers</mention>', ["cat"]),
        ('<mention data-type="work_package" data-id="5">#5</mention>', []),
        ('user#5 and user:"bob"', ["ada", "bob"]),
        ("group#20 and user#8", ["cat", "dan"]),
        ("group#5, user#20, superuser#5, @ada, user#" + "9" * 5000, []),
        ("> user#5 said\n\nso, user#6", ["bob"]),
        ("user#9 is no member", []),
    ],
    ids=lambda value: str(value)[:30],
)
def test_mentions(site, text, mentioned):
    comment(site.user("dan"), 2, text)
    assert reasons(site) == {login: ["mentioned"] for login in mentioned}


def test_only_a_new_mention_in_the_description_counts(site):
    change(site.admin, 2, {"description": {"raw": "Please ask user#6 or user#5"}})
    assert reasons(site) == {"ada": ["mentioned"]}


def test_notify_false_holds_back_even_mentions(site):
    comment(site.admin, 1, "user#8", notify="false")
    assert reasons(site) == {}


def test_an_internal_comment_reaches_only_those_who_may_read_it(site):
    comment(site.user("bob"), 1, "user#7", internal=True)
    assert reasons(site) == {"ada": ["assigned"]}


@pytest.mark.parametrize(
    ("switch", "properties", "reason"),
    [
        ("workPackageProcessed", links(status="/statuses/7"), "processed"),
        ("workPackagePrioritized", links(priority="/priorities/9"), "prioritized"),
        ("workPackageScheduled", {"dueDate": "2030-04-01"}, "scheduled"),
    ],
)
def test_a_bystander_hears_of_what_they_ask_for(site, switch, properties, reason):
    subscribe(site.user("dan"), {**links(project=None), switch: True})
    change(site.admin, 2, {"subject": "Sow beans"})
    change(site.admin, 2, properties)
    assert reasons(site) == {"dan": [reason]}


def test_a_creation_is_no_change_of_status(site):
    subscribe(site.user("dan"), {**links(project=None), "workPackageCreated": True})
    subscribe(site.user("bob"), {**links(project=None), "workPackageProcessed": True})
    site.admin.post("/projects/garden/work_packages", {"subject": "Water"})
    assert reasons(site) == {"dan": ["created"]}


def test_a_projects_entry_replaces_the_global_one(site):
    in_garden = {"_links": {"project": link("/projects/1")}, "assignee": False, "watched": False}
    subscribe(site.user("ada"), links(project=None), in_garden)
    comment(site.admin, 1)
    comment(site.admin, 4)
    assert reasons(site)["ada"] == ["watched"]


def test_a_joined_activity_keeps_one_notification_for_each_who_is_still_concerned(site):
    site.configure(journal_aggregation_minutes=5)
    dan, ada = site.user("dan"), site.user("ada")
    change(dan, 2, links(assignee="/users/6"))
    change(dan, 2, links(assignee="/users/5"))
    assert reasons(site) == {"ada": ["assigned"]}
    [id] = ada.get("/notifications").each("id")
    ada.post("/notifications/read_ian")
    comment(dan, 2, "Yours, user#5")
    [again] = ada.get("/notifications").elements
    assert (again["id"], again["reason"], again["readIAN"]) == (id, "mentioned", False)
    change(dan, 2, {"subject": "Sow beans"}, notify="false")
    assert reasons(site) == {}


def test_an_undone_change_withdraws_its_notifications(site):
    site.configure(journal_aggregation_minutes=5)
    change(site.user("dan"), 1, {"subject": "Dig deep"})
    change(site.user("dan"), 1, {"subject": "Dig"})
    assert reasons(site) == {}


def test_a_mention_that_an_edit_adds_notifies(site):
    path = comment(site.admin, 2).links["self"]["href"]
    site.admin.patch(path, {"comment": "Well, user#5?"})
    assert reasons(site) == {"ada": ["mentioned"]}


def test_deleting_a_user_is_no_news(site):
    site.configure(users_deletable_by_admins=True)
    comment(site.admin, 1, notify="false")
    assert site.admin.delete("/users/6").status == 202
    assert site.user("ada").get("/notifications")["total"] == 0


def test_an_upload_to_a_comment_is_no_news(site):
    path = comment(site.admin, 1, notify="false").links["addAttachment"]["href"]
    site.set_clock("2030-03-04T10:00:00Z")
    assert site.admin.upload(path, "bed.txt", b"roses").status == 201
    assert reasons(site) == {}


@pytest.mark.parametrize(("meta", "count"), [({}, 0), ({"sendNotifications": True}, 1)])
def test_copying_a_project_is_quiet_unless_it_says_otherwise(site, meta, count):
    copied = {"copyMembers": True, "copyWorkPackages": True}
    assert site.admin.post("/projects/garden/copy", {"name": "Park", "_meta": copied | meta}).status == 303
    assert reasons(site).get("ada", []) == ["assigned"] * count


class TestInbox:
    @pytest.fixture
    def ada(self, site):
        """Her notifications, oldest first: assigned in Garden, watched in Attic, mentioned in Garden."""
        for id, text in [(1, "One"), (4, "Two"), (2, "user#5")]:
            comment(site.admin, id, text)
        return site.user("ada")

    @pytest.mark.parametrize(
        ("query", "expected"),
        [
            ({}, "mentioned watched assigned"),
            ({"filters": [where("reason", "!", "watched")]}, "mentioned assigned"),
            ({"filters": [where("project", "=", "2")]}, "watched"),
            (
                {"filters": [where("resourceId", "=", "1"), where("resourceType", "=", "WorkPackage")]},
                "assigned",
            ),
            ({"sortBy": [["reason", "desc"]]}, "watched assigned mentioned"),
            ({"sortBy": [["project", "asc"]]}, "watched mentioned assigned"),
            ({"groupBy": "reason"}, "mentioned assigned watched"),
        ],
    )
    def test_searching(self, ada, query, expected):
        assert ada.get("/notifications", **query).each("reason") == expected.split()

    @pytest.mark.parametrize(
        ("query", "message"),
        [
            ({"filters": [where("readIAN", "=", "false")]}, "Filters Read in-app filter has invalid values."),
            ({"filters": [where("id", "=", "999")]}, "Filters Id filter has invalid values."),
            ({"groupBy": "actor"}, "Group by Actor does not exist."),
        ],
    )
    def test_a_wrong_search_is_refused(self, ada, query, message):
        assert ada.get("/notifications", **query).messages == [message]

    def test_groups_count_all_pages(self, ada):
        groups = ada.get("/notifications", groupBy="project", pageSize=1)["groups"]
        assert [(group["value"], group["count"]) for group in groups] == [("Garden", 2), ("Attic", 1)]

    def test_marking_by_filter_and_by_link(self, ada):
        assert ada.post("/notifications/read_ian", filters=[where("project", "=", "1")]).status == 204
        inbox = ada.get("/notifications")
        assert inbox.each("readIAN") == [True, False, True]
        assert ada.post(inbox.elements[0]["_links"]["unreadIAN"]["href"]).status == 204
        unread = ada.get("/notifications", filters=[where("readIAN", "=", "f")])
        assert unread.each("reason") == ["mentioned", "watched"]

    def test_marking_all_leaves_those_of_others(self, site, ada):
        ada.post("/notifications/read_ian")
        assert site.user("bob").get("/notifications").each("readIAN") == [False]

    def test_only_the_recipient_reads_one(self, site, ada):
        path = ada.get("/notifications").elements[0]["_links"]["self"]["href"]
        assert ada.get(path).embedded.keys() == {"details", "actor", "activity", "resource", "project"}
        assert ada.get(f"{path}/details/0").status == 404
        assert site.admin.get(path).status == site.admin.post(f"{path}/read_ian").status == 404

    def test_they_are_hidden_or_deleted_with_the_work_package(self, site, ada):
        site.admin.delete("/work_packages/1")
        site.admin.patch("/projects/attic", {"active": False})
        assert ada.get("/notifications").each("reason") == ["mentioned"]

    def test_they_survive_the_state_dump(self, site, ada):
        ada.post("/notifications/read_ian", filters=[where("reason", "=", "watched")])
        before = ada.get("/notifications").json
        site.load(site.control.get("/state").text)
        assert ada.get("/notifications").json == before

    def test_a_visitor_has_none(self, site):
        site.configure(login_required=False)
        assert site.visitor.get("/notifications").error == (403, "MissingPermission")


def test_marking_moves_the_time_even_if_nothing_else_changes(site):
    site.user("bob").post("/work_packages/1/activities", {"comment": {"raw": "Done"}})
    site.set_clock("2030-03-05T09:00:00Z")
    ada = site.user("ada")
    ada.post("/notifications/unread_ian")
    assert ada.get("/notifications").each("updatedAt") == ["2030-03-05T09:00:00.000Z"]
