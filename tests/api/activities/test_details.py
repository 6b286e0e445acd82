import pytest

from tests.api.support import change
from tests.support import link, links

SCENARIO = """
settings: {journal_aggregation_minutes: 0, users_deletable_by_admins: true}
users: [{id: 5, login: ada, first_name: Ada, last_name: Ash}, {id: 6, login: bob}]
custom_fields:
  - {id: 1, name: "Soil {pH}", format: float, types: [Task], projects: [garden]}
  - {id: 2, name: Hints, format: text, types: [Task], projects: [garden]}
  - {id: 3, name: Sunny, format: bool, types: [Task], projects: [garden]}
  - {id: 4, name: Tools, format: list, multiple: true, types: [Task], projects: [garden],
     options: [{id: 1, value: Spade}, {id: 2, value: Rake}]}
  - {id: 5, name: Helper, format: user, types: [Task], projects: [garden]}
projects:
  - {name: Garden, members: {ada: [Member], bob: [Member]}, versions: [{id: 1, name: Spring}]}
  - {name: Shed, members: {bob: [Member]}}
storages:
  - {name: Cloud, host: "https://cloud.example/", projects: [garden], connected: [admin]}
work_packages:
  - {id: 1, project: garden, type: Task, subject: Dig, author: ada, assignee: ada,
     file_links: [{id: 1, storage: Cloud, origin_id: "7", name: plan.pdf}]}
  - {id: 2, project: shed, type: Task, subject: Buy seeds, start_date: 2030-03-04, due_date: 2030-03-04}
  - {id: 3, project: garden, type: Task, subject: Sow, schedule_manually: false,
     start_date: 2030-03-05, due_date: 2030-03-05}
relations:
  - {from: 3, type: follows, to: 2}
"""


def details(client, id=1, *, at=-1, form="raw"):
    return [each[form] for each in client.get(f"/work_packages/{id}/activities").elements[at]["details"]]


def test_the_first_version_lists_all_that_is_not_empty(site):
    assert details(site.admin) == [
        "Type set to Task",
        "Project set to Garden",
        "Subject set to Dig",
        "Status set to New",
        "Assignee set to Ada Ash",
        "Priority set to Normal",
        "Author set to Ada Ash",
        "Scheduling mode set to Manual",
        "Working days set to working days only",
        "File link to plan.pdf (Cloud) added",
    ]


@pytest.mark.parametrize(
    ("properties", "expected"),
    [
        (links(assignee=None), ["Assignee deleted (Ada Ash)"]),
        (
            {"startDate": "2030-03-04", "dueDate": "2030-03-05"},
            ["Finish date set to 03/05/2030", "Start date set to 03/04/2030", "Duration set to 2 days"],
        ),
        (
            {"estimatedTime": "PT100H", "remainingTime": "PT2H20M"},
            ["% Complete set to 98%", "Work set to 100h", "Remaining work set to 2.33h"],
        ),
        ({"ignoreNonWorkingDays": True}, ["Working days set to include non-working days"]),
        ({"customField3": False, "customField1": 6.5}, ["Soil {pH} set to 6.5", "Sunny set to No"]),
        (
            {"_links": {"customField4": [link("/custom_options/2"), link("/custom_options/1")]}},
            ["Tools set to Spade, Rake"],
        ),
    ],
)
def test_each_kind_of_value_has_its_wording(site, properties, expected):
    change(site.admin, 1, properties)
    assert details(site.admin) == expected


def test_values_stay_text_in_html(site):
    change(site.admin, 1, {"subject": "<b>Ada's {new}</b>"})
    assert details(site.admin) == ["Subject changed from Dig to <b>Ada's {new}</b>"]
    assert details(site.admin, form="html") == [
        "<strong>Subject</strong> changed from <i>Dig</i> to <i>&lt;b&gt;Ada&#39;s {new}&lt;/b&gt;</i>"
    ]


@pytest.mark.parametrize(
    ("length", "in_raw", "in_html"), [(92, False, False), (93, False, True), (100, True, True)]
)
def test_a_long_value_breaks_the_line(site, length, in_raw, in_html):
    change(site.admin, 1, {"subject": "x" * length})
    assert ("\nto" in details(site.admin)[0]) == in_raw
    assert ("<br/>to" in details(site.admin, form="html")[0]) == in_html


@pytest.mark.parametrize(
    ("name", "label", "field"),
    [("description", "Description", "description"), ("customField2", "Hints", "custom_fields_2")],
)
def test_a_long_text_is_linked_and_not_quoted(site, name, label, field):
    for text, verb in [("Deep", "set"), ("Deeper", "changed"), ("", "deleted")]:
        change(site.admin, 1, {name: {"raw": text}})
        id = site.admin.get("/work_packages/1/activities").each("id")[-1]
        assert details(site.admin) == [f"{label} {verb} (/journals/{id}/diff/{field})"]


def test_a_deleted_attachment_keeps_its_name_and_loses_its_link(site):
    id = site.admin.upload("/work_packages/1/attachments", "bed.txt", b"roses")["id"]
    target = f"{site.url}/api/v3/attachments/{id}/content"
    assert details(site.admin, form="html") == [
        f'<strong>File</strong> <a href="{target}">bed.txt</a> added as attachment'
    ]
    site.admin.delete(f"/attachments/{id}")
    assert details(site.admin, at=1, form="html") == [
        "<strong>File</strong> <i>bed.txt</i> added as attachment"
    ]
    assert details(site.admin) == ["File bed.txt removed as attachment"]


def test_a_deleted_file_link_keeps_its_name_and_storage(site):
    assert site.admin.delete("/file_links/1").status == 204
    assert details(site.admin) == ["File link to plan.pdf (Cloud) removed"]
    assert details(site.admin, at=0, form="html")[-1].endswith("link to <i>plan.pdf</i> (Cloud) added")


def test_history_outlives_a_user(site):
    assert site.admin.delete("/users/5").status == 202
    assert {"Author set to Deleted user", "Assignee set to Deleted user"} <= set(details(site.admin, at=0))


def test_history_follows_a_version_through_renaming_and_deletion(site):
    change(site.admin, 1, links(version="/versions/1"))
    change(site.admin, 1, links(version=None))
    site.admin.patch("/versions/1", {"name": "Summer"})
    assert details(site.admin, at=1) == ["Version set to Summer"]
    assert site.admin.delete("/versions/1").status == 204
    assert details(site.admin, at=1) == ["Version deleted ()"]


def test_the_cause_of_a_rescheduling_is_named_only_to_those_who_see_it(site):
    change(site.admin, 2, {"dueDate": "2030-03-06"})
    unnamed = "Dates changed by changes to a related work package"
    assert details(site.admin, 3)[0] == "Dates changed by changes to related #2"
    assert details(site.user("ada"), 3)[0] == unnamed
    site.admin.delete("/work_packages/2")
    assert details(site.admin, 3, at=1)[0] == unnamed


def test_history_survives_the_state_dump(site):
    change(site.admin, 1, {"subject": "Dig deep", "customField1": 6.5, **links(version="/versions/1")})
    change(site.admin, 1, links(version=None))
    site.admin.delete("/file_links/1")
    site.admin.delete("/versions/1")
    site.admin.delete("/users/5")
    before = site.admin.get("/work_packages/1/activities").json
    site.load(site.control.get("/state").text)
    assert site.admin.get("/work_packages/1/activities").json == before


def test_a_cause_marks_a_closed_work_package(site):
    site.admin.post("/work_packages/3/relations", {"type": "duplicates", **links(to="/work_packages/1")})
    closed = next(each["id"] for each in site.admin.get("/statuses").elements if each["name"] == "Closed")
    change(site.admin, 1, links(status=f"/statuses/{closed}"))
    assert details(site.admin, 3, form="html")[0].endswith(
        '<a title="Dig" class="work_package closed " href="/work_packages/1">'
        '<span class="hidden-for-sighted">closed</span>Task #1: Dig</a>'
    )


def test_a_custom_field_names_only_members_of_visible_projects(site):
    change(site.admin, 1, links(customField5="/users/5"))
    assert details(site.user("bob")) == ["Helper set to Ada Ash"]
    site.admin.delete("/memberships/1")
    assert details(site.user("bob")) == ["Helper set to (missing value or lacking permissions to access)"]
