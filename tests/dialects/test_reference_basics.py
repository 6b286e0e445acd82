"""The basic objects of the reference: links, errors, texts, times and colours."""

import re
from urllib.parse import quote

from tests.dialects.table import Case, Whole, check, error, table, to, typed
from tests.dialects.world import world_in
from tests.support import links

SCENARIO = world_in("reference")

ANY_TEXT = re.compile(r"(?s).+")
UNDISCLOSED = {"href": "urn:openproject-org:api:v3:undisclosed"}
EDIT, LOCK = "PATCH /work_packages/1", {"lockVersion": 0}
MOVE = LOCK | links(project="/projects/3")
NOT_ALLOWED = "Type is not set to one of the allowed values."
UNAVAILABLE = error("PropertyValueNotAvailableAnymore", NOT_ALLOWED, details={"attribute": "type"})
VIOLATION = error("PropertyConstraintViolation")


def provoking(identifier, status, request, *json, **options):
    return Case(identifier, request, status, error(identifier) | {"message": ANY_TEXT}, *json, **options)


IDENTIFIERS = [
    provoking("InvalidQuery", 400, "GET /projects", sent={"sortBy": [["size", "asc"]]}),
    provoking("InvalidRenderContext", 400, "POST /render/markdown?context=x", sent=typed("text/plain")),
    provoking("InvalidRequestBody", 400, EDIT, sent={"body": "{"}),
    provoking("InvalidSignal", 400, "GET /projects?select=size"),
    provoking("InvalidUserStatusTransition", 400, "POST /users/8/lock", user="admin"),
    provoking("Unauthenticated", 401, "GET /projects", user=None),
    provoking("MissingPermission", 403, "DELETE /work_packages/1", user="ben"),
    provoking("NotFound", 404, "GET /work_packages/4"),
    provoking("UpdateConflict", 409, EDIT, {"lockVersion": 7}),
    provoking("TypeNotSupported", 415, EDIT, sent=typed("text/csv")),
    provoking("PropertyConstraintViolation", 422, EDIT, LOCK | {"subject": ""}),
    provoking("PropertyIsReadOnly", 422, EDIT, LOCK | {"createdAt": "2020-01-01T00:00:00Z"}),
    provoking("PropertyFormatError", 422, EDIT, LOCK | {"startDate": "soon"}),
    provoking("PropertyMissingError", 422, "POST /work_packages/1/file_links", {}),
    provoking("PropertyValueNotAvailableAnymore", 422, "PATCH /work_packages/5", MOVE),
    provoking("ResourceTypeMismatch", 422, EDIT, LOCK | links(status="/users/5")),
    provoking("InternalServerError", 500, "GET /projects?pageSize=-2"),
    provoking("MultipleErrors", 422, EDIT, LOCK | {"subject": "", "percentageDone": 101}),
]

ERRORS = [
    Case("the type stays", "PATCH /work_packages/5", 422, UNAVAILABLE, MOVE),
    Case(
        "the type is sent back",
        "PATCH /work_packages/5",
        422,
        UNAVAILABLE,
        LOCK | links(project="/projects/3", type="/types/7"),
    ),
    Case("the type changes", EDIT, 422, VIOLATION, LOCK | links(type="/types/5")),
    Case(
        "in a form",
        "POST /work_packages/5/form",
        200,
        {"_embedded": {"validationErrors": {"type": UNAVAILABLE}}},
        MOVE,
    ),
    Case(
        "several",
        "PATCH /work_packages/5",
        422,
        error(
            "MultipleErrors", "Multiple fields violated their constraints.", errors=[VIOLATION, UNAVAILABLE]
        ),
        MOVE | {"subject": ""},
    ),
    Case("an object even without a type", EDIT, 406, error("TypeNotSupported"), sent=typed(None)),
    Case(
        "an object even without a route", "POST /nowhere", 415, error("TypeNotSupported"), sent=typed("a/b")
    ),
    Case(
        "in the user's language",
        "GET /statuses/99",
        404,
        error("NotFound", "Die angeforderte Ressource konnte nicht gefunden werden."),
        before=lambda site: site.admin.patch("/users/5", {"language": "de"}),
    ),
]

HIDDEN_FAMILY = {
    "_links": {"parent": Whole(UNDISCLOSED), "ancestors": [UNDISCLOSED], "children": [UNDISCLOSED]}
}
LINKS = [
    Case(
        "unset",
        "GET /work_packages/2",
        200,
        {"_links": {"assignee": {"href": None}, "parent": {"href": None}}},
    ),
    Case(
        "with a templated payload",
        "GET /work_packages/1",
        200,
        {
            "_links": {
                "addWatcher": {
                    "method": "post",
                    "templated": True,
                    "payload": {"user": to("/users/{user_id}")},
                }
            }
        },
    ),
    Case(
        "only href is written",
        EDIT,
        200,
        {"_links": {"assignee": to("/users/7", title="Cy Thorn")}},
        LOCK | {"_links": {"assignee": to("/users/7", title="Someone")}},
    ),
    Case("a hidden parent", "GET /projects/1", 200, {"_links": {"parent": UNDISCLOSED}}),
    Case(
        "is kept",
        "PATCH /projects/1",
        200,
        {"_links": {"parent": UNDISCLOSED}},
        {"_links": {"parent": UNDISCLOSED}},
    ),
    Case("a hidden family", "GET /work_packages/5", 200, HIDDEN_FAMILY),
    Case("is kept", "PATCH /work_packages/5", 200, HIDDEN_FAMILY, LOCK | {"_links": {"parent": UNDISCLOSED}}),
    Case("a hidden project", "GET /versions/2", 200, {"_links": {"definingProject": UNDISCLOSED}}),
    Case(
        "a hidden end",
        "GET /relations",
        200,
        {"_embedded": {"elements": [{"_links": {"from": to("/work_packages/1"), "to": Whole(UNDISCLOSED)}}]}},
        sent={"filters": [{"to": {"operator": "=", "values": ["4"]}}]},
    ),
    Case(
        "a hidden work package",
        "GET /time_entries/1",
        200,
        {"_links": {"workPackage": UNDISCLOSED}},
        deny="view_work_packages",
    ),
]

VALUES = [
    Case(
        "only raw is written",
        EDIT,
        200,
        {
            "description": Whole(
                format="markdown", raw="**b**", html='<p class="op-uc-p"><strong>b</strong></p>'
            )
        },
        LOCK | {"description": {"format": "plain", "raw": "**b**", "html": "x"}},
    ),
    Case("a date", "GET /work_packages/1", 200, {"startDate": "2026-03-16"}),
    Case("a duration", EDIT, 200, {"estimatedTime": "P1DT18H"}, LOCK | {"estimatedTime": "P1DT18H"}),
    Case("a colour", "GET /statuses/1", 200, {"color": "#1098ad"}),
    Case("a colour", "GET /types/1", 200, {"color": "#1a67a3"}),
    Case("a colour", "GET /priorities/8", 200, {"color": "#74c0fc"}),
]

# The clock stands at noon on Wednesday, 11 March 2026.
MOMENTS = {
    "2026-03-05T13:37:00Z": "2026-03-05T13:37:00Z",
    "2026-03-05T13:37:00.396Z": "2026-03-05T13:37:00Z",
    "P1DT18H": "2026-03-09T18:00:00Z",
    "1d": "2026-03-10T12:00:00Z",
    "1w": "2026-03-04T12:00:00Z",
    "1m": "2026-02-11T12:00:00Z",
    "1y": "2025-03-11T12:00:00Z",
    "1y-2m": "2025-01-11T12:00:00Z",
    "-2y": "2024-03-11T12:00:00Z",
    "oneDayAgo@01:00+01:00": "2026-03-10T00:00:00Z",
    "oneDayAgo@01:00-01:00": "2026-03-10T02:00:00Z",
    "lastWorkingDay@09:30+00:00": "2026-03-10T09:30:00Z",
    "oneWeekAgo@09:30+00:00": "2026-03-04T09:30:00Z",
    "oneMonthAgo@21:00+02:00": "2026-02-11T19:00:00Z",
}


def at(timestamp, status, answer, **options):
    return Case(timestamp, "GET /work_packages/1", status, answer, sent={"timestamps": timestamp}, **options)


def in_community_edition(site):
    site.configure(enterprise=False)


TIMESTAMPS = [
    *(
        at(timestamp, 200, {"_links": {"self": to(f"/work_packages/1?timestamps={quote(moment)}")}})
        for timestamp, moment in MOMENTS.items()
    ),
    at("P1D", 200, {"_meta": {"exists": True}}, before=in_community_edition),
    at("P7D", 400, {"_type": "Error"}, before=in_community_edition),
]


@table(IDENTIFIERS + ERRORS + LINKS + VALUES + TIMESTAMPS)
def test_documented(site, case):
    check(site, case)


def test_the_table_provokes_eighteen_identifiers():
    assert len({case.name for case in IDENTIFIERS}) == 18


def test_the_payload_of_a_form_keeps_a_hidden_parent(site):
    ada = site.user("ada")
    payload = ada.post("/work_packages/5/form", LOCK).embedded["payload"]
    assert payload["_links"]["parent"] == UNDISCLOSED
    assert ada.patch("/work_packages/5", payload).status == 200
    assert site.admin.get("/work_packages/5").links["parent"]["href"] == "/api/v3/work_packages/4"
