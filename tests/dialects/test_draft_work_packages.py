"""Every response that the draft describes for a work package and its people."""

import pytest

from tests.dialects.table import ABSENT, API, Case, Whole, check, error, table, to, typed
from tests.dialects.world import world_in
from tests.support import links

SCENARIO = world_in("draft-2014")

OWN, PAGE = "/work_packages/1", "text/html"
TO_ADA, TO_BEN = to("/users/5", title="Ada Moss - ada"), to("/users/6", title="Ben Reed - ben")
LINKS = Whole(
    self=to(OWN, title="Dig the beds"),
    update=to(OWN, method="patch", title="Update Dig the beds"),
    delete={"href": "/work_packages/bulk?ids=1", "method": "delete", "title": "Delete Dig the beds"},
    log_time={"href": f"{OWN}/time_entries/new", "type": PAGE, "title": "Log time on Dig the beds"},
    duplicate={
        "href": "/projects/garden/work_packages/new?copy_from=1",
        "type": PAGE,
        "title": "Duplicate Dig the beds",
    },
    move={"href": f"{OWN}/move/new", "type": PAGE, "title": "Move Dig the beds"},
    author=TO_ADA,
    responsible=TO_ADA,
    assignee=TO_BEN,
    availableStatuses=to(f"{OWN}/available_statuses", title="Available Statuses"),
    availableWatchers=to(f"{OWN}/available_watchers", title="Available Watchers"),
    watch=to(f"{OWN}/watchers", method="post", data={"user_id": 5}, title="Watch work package"),
    addWatcher=to(f"{OWN}/watchers{{?user_id}}", method="post", title="Add watcher", templated=True),
    addRelation=to(f"{OWN}/relations", method="post", title="Add relation"),
    changeParent=to(OWN, method="patch", title="Change parent of Dig the beds"),
    addComment=to(f"{OWN}/activities", method="post", title="Add comment"),
    parent=to("/work_packages/2", title="Prepare for spring"),
    children=[to("/work_packages/3", title="Sharpen the spade")],
)
REMOVE_BEN = to(f"{OWN}/watchers/6", method="delete", title="Remove watcher")
RELATION_LINKS = Whole(
    self=to("/relations/1"),
    relatedFrom=to(OWN),
    relatedTo=to("/work_packages/6"),
    remove=to(f"{OWN}/relations/1", method="delete", title="Remove relation"),
)
WORK_PACKAGE = Whole(
    _type="WorkPackage",
    id=1,
    lockVersion=0,
    subject="Dig the beds",
    type="Task",
    description=Whole(format="textile", raw="Dig *deep*", html="<p>Dig <strong>deep</strong></p>"),
    status="New",
    isClosed=False,
    priority="Normal",
    startDate="2026-03-16",
    dueDate="2026-03-17",
    estimatedTime=Whole(units="hours", value=7.5),
    percentageDone=0,
    versionId=1,
    versionName="Spring",
    projectId=1,
    projectName="Garden",
    parentId=2,
    createdAt="2026-03-02T08:00:00Z",
    updatedAt="2026-03-02T08:00:00Z",
    customProperties=[
        Whole(name="Soil", format="text", value="Clay"),
        Whole(name="Tool", format="list", value="Fork"),
        Whole(name="Notes", format="text", value=""),
    ],
    _links=LINKS,
    _embedded=Whole(
        author={"mail": "ada@garden.example", "status": 1},
        responsible={"id": 5},
        assignee={"id": 6},
        activities=[{"_type": "Activity"}, {"id": 2}, {"id": 3}],
        watchers=[{"_type": "User", "_links": Whole(self=TO_BEN, removeWatcher=REMOVE_BEN)}],
        attachments=[{"fileSize": 8, "_links": {"work_package": to(OWN), "workPackage": ABSENT}}],
        relations=[Whole(_type="Relation::Blocks", _links=RELATION_LINKS)],
    ),
)
MILESTONE = {"startDate": "2026-07-01", "dueDate": "2026-07-01", "estimatedTime": {"value": None}}
OF_A_GROUP = {"_links": {"assignee": to("/groups/20", title="Diggers")}, "_embedded": {"assignee": ABSENT}}
ALONE = {"parentId": None, "_links": {"parent": ABSENT, "children": ABSENT}}
OWN_WATCH = {
    "_links": {"watch": ABSENT},
    "_embedded": {"watchers": [{"_links": {"removeWatcher": REMOVE_BEN}}]},
}
READ = f"GET {OWN}"
READING = [
    Case("found", READ, 200, WORK_PACKAGE),
    Case("a milestone", "GET /work_packages/6", 200, MILESTONE),
    Case("assigned to a group", "GET /work_packages/3", 200, OF_A_GROUP),
    Case("with a hidden family", "GET /work_packages/5", 200, ALONE),
    Case("no subtasks", READ, 200, {"_links": {"changeParent": ABSENT}}, deny="manage_subtasks"),
    Case("hidden watchers", READ, 200, {"_embedded": {"watchers": []}}, deny="view_work_package_watchers"),
    Case("by a watcher", READ, 200, OWN_WATCH, user="ben", deny="view_work_package_watchers"),
    Case("hidden", "GET /work_packages/4", 404, error("NotFound")),
]

EDIT, BASE = f"PATCH {OWN}", {"_type": "WorkPackage", "lockVersion": 0}
FORBIDDEN = error("MissingPermission", "You are not allowed to edit the content of the work package.")
CONFLICT = error(
    "UpdateConflict",
    "Your changes could not be saved, "
    "because the work package was changed since you've seen it the last time.",
)
INVALID, READ_ONLY = error("PropertyConstraintViolation"), error("PropertyIsReadOnly")
BLANK = error(
    "PropertyConstraintViolation", "The subject might not be blank.", details={"attribute": "Subject"}
)
SEVERAL = error("MultipleErrors", "Multiple fields violated their constraints.", errors=[BLANK, READ_ONLY])
FIXED = ["id", "type", "status", "priority", "startDate", "dueDate", "estimatedTime", "percentageDone"]
WRITING = [
    Case("subject", EDIT, 200, {"subject": "Dig", "lockVersion": 1}, BASE | {"subject": "Dig"}),
    Case(
        "description", EDIT, 200, {"description": {"html": "<p>a</p>"}}, BASE | {"description": {"raw": "a"}}
    ),
    Case("no raw", EDIT, 200, {"description": {"raw": "Dig *deep*"}}, BASE | {"description": {"html": "a"}}),
    Case("parent", "PATCH /work_packages/3", 200, {"parentId": 2}, BASE | {"parentId": 2}),
    Case("parent as a string", "PATCH /work_packages/3", 200, {"parentId": 2}, BASE | {"parentId": "2"}),
    Case("no parent", EDIT, 200, {"parentId": None}, BASE | {"parentId": None}),
    Case("an unknown key", EDIT, 200, {"lockVersion": 0}, BASE | {"colour": "red"}),
    Case("may not edit", EDIT, 403, FORBIDDEN, BASE | {"subject": "Dig"}, deny="edit_work_packages"),
    Case("may not nest", EDIT, 403, FORBIDDEN, BASE | {"parentId": 5}, deny="manage_subtasks"),
    Case("an old lockVersion", EDIT, 409, CONFLICT, BASE | {"lockVersion": 3}),
    Case("no lockVersion", EDIT, 409, CONFLICT, {"_type": "WorkPackage"}),
    Case("no _type", EDIT, 422, INVALID, {"lockVersion": 0}),
    Case("a blank subject", EDIT, 422, BLANK, BASE | {"subject": ""}),
    *(Case(f"description {text}", EDIT, 422, INVALID, BASE | {"description": text}) for text in ("a", None)),
    Case("a long subject", EDIT, 422, INVALID, BASE | {"subject": "x" * 256}),
    *(Case(f"parent {id}", EDIT, 422, INVALID, BASE | {"parentId": id}) for id in (99, 3, "x", [1], 10**30)),
    *(Case(name, EDIT, 422, READ_ONLY, BASE | {name: 50}) for name in (*FIXED, "createdAt", "updatedAt")),
    Case("a hidden parent", "PATCH /work_packages/3", 422, INVALID, BASE | {"parentId": 4}),
    Case("a link", EDIT, 422, READ_ONLY, BASE | links(author="/users/6")),
    Case("two faults", EDIT, 422, SEVERAL, BASE | {"subject": "", "status": "Closed"}),
    Case("removed", f"DELETE {OWN}/relations/1", 204, b""),
    Case("of another", "DELETE /work_packages/2/relations/1", 404, error("NotFound")),
]


def available(*ids, total):
    users = [{"id": id, "_links": {"addWatcher": to(f"{OWN}/watchers", method="post")}} for id in ids]
    return Whole(_total=total, _count=len(ids), _embedded=Whole(availableWatchers=users))


WATCH, CANDIDATES = f"POST {OWN}/watchers", f"GET {OWN}/available_watchers"
MEMBERS = [{"_type": "User", "login": login} for login in ("cy", "ben", "ada")]
PEOPLE = [
    Case("added", WATCH, 200, {"_type": "User", "mail": "cy@hedge.example"}, {"user_id": 7}),
    Case("watching already", WATCH, 200, {"id": 6}, {"user_id": "6"}),
    Case("by the template", f"{WATCH}?user_id=7", 200, {"id": 7}, sent=typed(None, None)),
    Case("nobody", WATCH, 422, INVALID, {}),
    Case("no id", WATCH, 422, INVALID, {"user_id": [7]}),
    Case("unknown", WATCH, 404, error("NotFound"), {"user_id": 99}),
    Case(
        "forbidden", WATCH, 403, error("MissingPermission"), {"user_id": 7}, deny="add_work_package_watchers"
    ),
    Case("removed", f"DELETE {OWN}/watchers/6", 204, b""),
    Case("all", CANDIDATES, 200, available(7, 5, total=2)),
    Case("rows to skip", f"{CANDIDATES}?offset=1", 200, available(5, total=2)),
    Case("limited", f"{CANDIDATES}?limit=1", 200, available(7, total=2)),
    Case("by name", f"{CANDIDATES}?query=THOR", 200, available(7, total=1)),
    Case("by login", f"{CANDIDATES}?query=ada", 200, available(5, total=1)),
    Case("by e-mail", f"{CANDIDATES}?query=hedge", 200, available(7, total=1)),
    Case(
        "all",
        f"GET {OWN}/available_assignees",
        200,
        Whole(_total=3, _embedded={"availableAssignees": MEMBERS}),
    ),
    Case(
        "all",
        f"GET {OWN}/available_responsibles",
        200,
        Whole(_total=3, _embedded={"availableResponsibles": MEMBERS}),
    ),
]


@table(READING + WRITING + PEOPLE)
def test_documented(site, case):
    check(site, case)


@pytest.mark.parametrize(("id", "parent"), [(1, 2), (5, 4)], ids=["a visible parent", "a hidden parent"])
def test_a_whole_work_package_can_be_sent_back(site, id, parent):
    ada, address = site.user("ada"), f"{API}/work_packages/{id}"
    assert ada.patch(address, ada.get(address).json | {"subject": "Other"})["subject"] == "Other"
    assert site.admin.get(address)["parentId"] == parent


def test_at_most_a_hundred_watchers_are_offered_at_once(site):
    site.load(f"""
        settings: {{dialect: draft-2014}}
        users: {[{"login": f"user{n}"} for n in range(120)]}
        projects: [{{name: Park, public: true}}]
        work_packages: [{{project: park, subject: Mow}}]
    """)
    for query in {}, {"limit": 500}:
        answer = site.admin.get(f"{OWN}/available_watchers", **query)
        assert (answer["_total"], answer["_count"]) == (121, 100)
