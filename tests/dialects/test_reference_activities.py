"""Every response that the reference describes for activities. Their attachments are tested apart."""

from tests.dialects.table import ABSENT, Case, Whole, check, error, table, to, typed
from tests.dialects.world import world_in

SCENARIO = world_in("reference")

COMMENT = {
    "_type": "Activity::Comment",
    "id": 2,
    "version": 2,
    "internal": False,
    "details": [],
    "comment": Whole(
        format="markdown", raw="Mind the *roots*", html='<p class="op-uc-p">Mind the <em>roots</em></p>'
    ),
    "createdAt": "2026-03-02T08:00:00.250Z",
    "updatedAt": "2026-03-02T08:00:00.250Z",
    "_embedded": {"attachments": {"_type": "Collection", "total": 1}, "workPackage": {"id": 1}},
    "_links": {
        "self": Whole(to("/activities/2")),
        "workPackage": to("/work_packages/1", title="Dig the beds"),
        "user": Whole(to("/users/5")),
        "update": to("/activities/2", method="patch"),
        "attachments": to("/activities/2/attachments"),
        "addAttachment": to("/activities/2/attachments", method="post"),
    },
}
EDIT, NEW = "PATCH /activities/2", {"comment": {"raw": "Gone", "format": "plain", "html": "ignored"}}
EDITED = {"comment": {"format": "markdown", "raw": "Gone"}, "updatedAt": "2026-03-11T12:00:00.000Z"}
NO_OBJECT = error("InvalidRequestBody", "The request body was not a single JSON object.")
NOT_YOURS = error("MissingPermission", "You are not allowed to edit the comment of this journal entry.")
WRONG_TYPE = "Expected CONTENT-TYPE to be 'application/json application/hal+json' but got 'text/plain'."
NO_UPLOAD = {"_links": {"addAttachment": ABSENT}}

CASES = [
    Case("a comment", "GET /activities/2", 200, COMMENT),
    Case("no comment", "GET /activities/1", 200, {"_type": "Activity", "version": 1}),
    Case("internal", "GET /activities/3", 200, {"internal": True, "_links": {"addAttachment": {}}}),
    Case("internal and hidden", "GET /activities/3", 404, error("NotFound"), deny="view_internal_comments"),
    Case("may not comment", "GET /activities/2", 200, NO_UPLOAD, deny="add_work_package_comments"),
    Case("may not comment", "GET /activities/3", 200, NO_UPLOAD, deny="add_internal_comments"),
    Case("edited", EDIT, 200, EDITED | {"_links": COMMENT["_links"]}, NEW),
    Case("as in 16.1", EDIT, 200, EDITED, {"comment": "Gone"}),
    Case("no raw", EDIT, 200, COMMENT, {"comment": {"html": "ignored"}}),
    Case("no JSON", EDIT, 400, NO_OBJECT, sent={"body": "{"}),
    Case("no JSON as HAL", EDIT, 400, NO_OBJECT, sent=typed("application/hal+json", "{")),
    Case("a list", EDIT, 400, NO_OBJECT, []),
    Case("no body", EDIT, 400, NO_OBJECT),
    Case("forbidden", EDIT, 403, NOT_YOURS, NEW, user="ben"),
    Case("missing", "PATCH /activities/99", 404, error("NotFound"), NEW),
    Case("no type", EDIT, 406, error("TypeNotSupported"), sent=typed(None)),
    Case("another type", EDIT, 415, error("TypeNotSupported", WRONG_TYPE), sent=typed("text/plain")),
    Case("id", EDIT, 422, error("PropertyIsReadOnly", "The ID of an activity can't be changed."), {"id": 9}),
    *(
        Case(name, EDIT, 422, error("PropertyIsReadOnly", details={"attribute": name}), NEW | {name: 9})
        for name in ("version", "details", "createdAt", "updatedAt")
    ),
    Case("a comment that is no text", EDIT, 422, error("PropertyConstraintViolation"), {"comment": [1]}),
]


@table(CASES)
def test_documented(site, case):
    check(site, case)


def test_details_are_markdown_paragraphs(site):
    ada = site.user("ada")
    ada.patch("/work_packages/2", {"lockVersion": 0, "subject": "A < B"})
    assert ada.get("/work_packages/2/activities").elements[-1]["details"] == [
        {
            "format": "markdown",
            "raw": "Subject changed from Prepare for spring to A < B",
            "html": "<p><strong>Subject</strong> changed from "
            "<i>Prepare for spring</i> to <i>A &lt; B</i></p>",
        }
    ]


def test_a_whole_activity_can_be_sent_back(site):
    ada = site.user("ada")
    assert ada.patch("/activities/1", ada.get("/activities/1").json | NEW).status == 200
    assert ada.get("/activities/1")["comment"]["raw"] == "Gone"
