"""Every response that the draft describes, but for work packages and Textile."""

import hashlib
import re

from tests.dialects.table import ABSENT, Case, Whole, check, error, table, to, typed
from tests.dialects.world import world_in

SCENARIO = world_in("draft-2014")

THEN = "2026-03-02T08:00:00Z"
TO_ADA = to("/users/5", title="Ada Moss - ada")
TO_BEDS = to("/work_packages/1", title="Dig the beds")
NOT_FOUND = error("NotFound")

COMMENT = Whole(
    _type="Activity::Comment",
    id=2,
    version=2,
    comment=Whole(format="textile", raw="Mind the *roots*", html="<p>Mind the <strong>roots</strong></p>"),
    details=[],
    createdAt=THEN,
    _links=Whole(
        self=to("/activities/2", title="2"),
        workPackage=TO_BEDS,
        user=TO_ADA,
        update=to("/activities/2", method="patch", title="2"),
    ),
)
NEW = {"comment": {"raw": "_New_", "format": "plain", "html": "ignored"}}
RENDERED = {"comment": {"format": "textile", "raw": "_New_", "html": "<p><em>New</em></p>"}}
NOT_YOURS = error("MissingPermission", "You are not allowed to edit the comment of this journal entry.")
NOT_HERE = error("MissingPermission", "You are not allowed to create a comment here.")
FIXED_ID = error("PropertyIsReadOnly", "The ID of an activity can't be changed.")
ACTIVITIES = [
    Case("a comment", "GET /activities/2", 200, COMMENT),
    Case("no comment", "GET /activities/1", 200, {"_type": "Activity", "comment": {"raw": "", "html": ""}}),
    Case("not editable", "GET /activities/2", 200, {"_links": {"update": ABSENT}}, user="ben"),
    Case("hidden", "GET /activities/6", 404, NOT_FOUND),
    Case("edited", "PATCH /activities/2", 200, COMMENT | RENDERED, NEW),
    Case("forbidden", "PATCH /activities/2", 403, NOT_YOURS, NEW, user="ben"),
    Case("read-only", "PATCH /activities/2", 422, FIXED_ID, NEW | {"id": 3}),
    Case("added", "POST /work_packages/1/activities", 201, RENDERED | {"version": 4}, NEW),
    Case(
        "forbidden", "POST /work_packages/1/activities", 403, NOT_HERE, NEW, deny="add_work_package_comments"
    ),
    Case("hidden", "POST /work_packages/4/activities", 404, NOT_FOUND, NEW),
]

ATTACHMENT = Whole(
    _type="Attachment",
    id=1,
    fileName="plan.txt",
    diskFileName="260302080000_plan.txt",
    description="The plan",
    fileSize=8,
    contentType="text/plain",
    digest=hashlib.md5(b"two rows").hexdigest(),
    downloads=0,
    createdAt=THEN,
    _links=Whole(self=to("/attachments/1", title="plan.txt"), workPackage=TO_BEDS, author=TO_ADA),
)
PROJECT = Whole(
    _type="Project",
    id=1,
    identifier="garden",
    name="Garden",
    description="Behind the house",
    homepage=None,
    createdOn=THEN,
    updatedOn=THEN,
    _links=Whole(
        self=to("/projects/1", title="Garden"),
        categories=to("/projects/1/categories"),
        versions=to("/projects/1/versions"),
        workPackages=[TO_BEDS, *(to(f"/work_packages/{id}") for id in (2, 3, 5, 6))],
    ),
)
USER = Whole(
    _type="User",
    id=5,
    login="ada",
    firstName="Ada",
    lastName="Moss",
    name="Ada Moss",
    mail="ada@garden.example",
    avatar=re.compile(r"http://gravatar\.com/avatar/.+"),
    status=1,
    createdAt=THEN,
    updatedAt=THEN,
    _links=Whole(self=TO_ADA),
)
QUERY = Whole(
    _type="Query",
    id=1,
    name="Mine",
    filters=[
        {"status_id": Whole(operator="o", values=None)},
        {"assigned_to_id": Whole(operator="=", values=["me"])},
    ],
    isPublic=False,
    columnNames=["subject", "assigned_to", "due_date"],
    sortCriteria=[["parent", "desc"], ["due_date", "asc"]],
    groupBy="assigned_to",
    displaySums=False,
    isStarred=False,
    _links=Whole(self=to("/queries/1", title="Mine"), project=to("/projects/1", title="Garden"), user=TO_ADA),
)
UNSTARRED = {"isStarred": False, "isPublic": True, "displaySums": True, "groupBy": None}
RECORDS = [
    Case("found", "GET /attachments/1", 200, ATTACHMENT),
    Case(
        "downloaded",
        "GET /attachments/1",
        200,
        {"downloads": 1},
        before=lambda site: site.admin.get("/attachments/1/content"),
    ),
    Case("of a wiki page", "GET /attachments/4", 200, {"_links": {"workPackage": ABSENT}}),
    Case("hidden", "GET /attachments/3", 404, NOT_FOUND),
    Case("found", "GET /projects/1", 200, PROJECT),
    Case("by identifier", "GET /projects/garden", 200, PROJECT),
    Case("hidden work", "GET /projects/1", 200, {"_links": {"workPackages": []}}, deny="view_work_packages"),
    Case("hidden", "GET /projects/2", 404, NOT_FOUND),
    Case("found", "GET /users/5", 200, USER, user="ben"),
    Case("invited", "GET /users/8", 200, {"status": 4}),
    Case("missing", "GET /users/99", 404, NOT_FOUND),
    Case("found", "GET /queries/1", 200, QUERY),
    Case("private", "GET /queries/1", 404, NOT_FOUND, user="ben"),
    Case("starred", "PATCH /queries/1/star", 200, QUERY | {"isStarred": True}),
    Case("without a type", "PATCH /queries/1/star", 200, {"isStarred": True}, sent=typed(None, None)),
    Case("unstarred", "PATCH /queries/2/unstar", 200, UNSTARRED),
    Case(
        "forbidden", "PATCH /queries/2/unstar", 403, error("MissingPermission"), deny="manage_public_queries"
    ),
]


def named(path, name, elements):
    return Whole(_type=name.capitalize(), _links=Whole(self=to(path)), _embedded=Whole({name: elements}))


def brief(type, **ids):
    return [Whole(_type=type, id=id, name=name.replace("_", " ")) for name, id in ids.items()]


def listed(path, name, elements):
    return Case("listed", f"GET {path}", 200, named(path, name, elements))


LISTS = [
    listed("/projects", "projects", [{"id": 3}, PROJECT]),
    listed("/projects/1/categories", "categories", brief("Category", Beds=1, Lawn=2)),
    listed("/projects/1/versions", "versions", brief("Version", Winter=2, Spring=1)),
    listed("/priorities", "priorities", brief("Priority", Low=7, Normal=8, High=9, Immediate=10)),
    listed("/statuses", "statuses", [*brief("Status", New=1), *({"id": id} for id in range(2, 15))]),
    listed(
        "/work_packages/1/available_statuses",
        "statuses",
        brief("Status", New=1, In_progress=7, Closed=12, On_hold=13, Rejected=14),
    ),
    Case("hidden", "GET /projects/2/categories", 404, NOT_FOUND),
    Case("hidden", "GET /projects/2/versions", 404, NOT_FOUND),
    Case(
        "forbidden",
        "GET /projects/1/versions",
        403,
        error("MissingPermission"),
        deny="view_work_packages manage_versions",
    ),
]


def break_statuses(site):
    site.control.post("/faults", {"path": "/api/v3/statuses", "status": 500})


ERRORS = [
    Case("a visitor", "GET /statuses", 401, error("MissingPermission"), user=None),
    Case("a fault", "GET /statuses", 500, error("InternalServerError"), before=break_statuses),
    Case("no type", "PATCH /activities/2", 406, error("TypeNotSupported"), sent=typed(None)),
    Case("another type", "PATCH /activities/2", 415, error("TypeNotSupported"), sent=typed("text/csv")),
]


@table(ACTIVITIES + RECORDS + LISTS + ERRORS)
def test_documented(site, case):
    check(site, case)


def test_details_are_textile_with_titled_values(site):
    ada = site.user("ada")
    changed = ada.patch("/work_packages/2", {"_type": "WorkPackage", "lockVersion": 0, "subject": 'A "<B>'})
    first, last = changed.embedded["activities"]
    assert first["details"][0] == {
        "format": "textile",
        "raw": "Type set to Task",
        "html": '<strong>Type</strong> set to <i title="Task">Task</i>',
    }
    [detail] = last["details"]
    assert detail["raw"] == 'Subject changed from Prepare for spring to A "<B>'
    assert detail["html"].endswith('to <i title="A &quot;&lt;B&gt;">A &quot;&lt;B&gt;</i>')
