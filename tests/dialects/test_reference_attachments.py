"""Every response that the reference describes for attachments, of work packages and of comments."""

import hashlib
import json

from tests.dialects.table import ABSENT, MILLISECONDS, SECONDS, Case, Whole, check, error, table, to, typed
from tests.dialects.world import world_in
from tests.support import Client, multipart

SCENARIO = world_in("reference")

PLAN = {
    "_type": "Attachment",
    "id": 1,
    "title": "plan.txt",
    "fileName": "plan.txt",
    "fileSize": 8,
    "filesize": 8,
    "description": {"format": "plain", "raw": "The plan", "html": "<p>The plan</p>"},
    "contentType": "text/plain",
    "digest": Whole(algorithm="md5", hash=hashlib.md5(b"two rows").hexdigest()),
    "createdAt": "2026-03-02T08:00:00Z",
    "_links": {
        "self": to("/attachments/1"),
        "container": to("/work_packages/1"),
        "author": to("/users/5"),
        "downloadLocation": {"href": "/attachments/1/download"},
        "delete": to("/attachments/1", method="delete"),
    },
}
ROOTS = {
    "id": 2,
    "title": "roots.txt",
    "fileSize": 3,
    "filesize": 3,
    "status": "uploaded",
    "createdAt": "2026-03-02T08:00:00.250Z",
    "_links": {
        "container": to("/activities/2"),
        "downloadLocation": to("/attachments/2/content"),
        "staticDownloadLocation": to("/attachments/2/content"),
        "delete": to("/attachments/2", method="delete"),
    },
}
NO_ATTACHMENT = error("NotFound", "The specified attachment does not exist.")
NO_WORK_PACKAGE = error("NotFound", "The specified work package does not exist.")
NOT_FOUND = error("NotFound", "The requested resource could not be found.")
NOT_YOURS = error("MissingPermission", "You are not allowed to delete this attachment.")
NOT_HERE = error("MissingPermission", "You are not allowed to add attachments to this activity.")
UNREADABLE = error("InvalidRequestBody", "The request could not be parsed as JSON.")
INVALID = error("PropertyConstraintViolation")
TOO_LARGE = error("PropertyConstraintViolation", "File is too large (maximum size is 100 Bytes).")
WRONG_TYPE = error(
    "TypeNotSupported", "Expected CONTENT-TYPE to be 'multipart/form-data' but got 'text/csv'."
)
NO_DELETE = {"_links": {"delete": ABSENT}}


def metadata(**fields):
    return "metadata", None, json.dumps(fields).encode()


NAME, FILE = metadata(fileName="my notes.txt", description={"raw": "Read me"}), ("file", "x.csv", b"hello")
UPLOAD = multipart([NAME, FILE])
STORED = {"_type": "Attachment", "fileSize": 5, "description": {"raw": "Read me"}}


def listing(path, *elements):
    return {
        "_type": "Collection",
        "total": len(elements),
        "count": len(elements),
        "_links": {"self": to(path)},
        "_embedded": {"elements": list(elements)},
    }


def malformed(request):
    bodies = {
        "no metadata": [FILE],
        "no file": [NAME],
        "no part": [],
        "metadata that is no JSON": [("metadata", None, b"{"), FILE],
        "metadata that is no object": [("metadata", None, b"[]"), FILE],
        "a file without a filename": [NAME, ("file", None, b"hello")],
    }
    return [
        *(Case(name, request, 400, UNREADABLE, sent=multipart(parts)) for name, parts in bodies.items()),
        Case("no fileName", request, 422, INVALID, sent=multipart([metadata(), FILE])),
        Case("too large", request, 422, TOO_LARGE, sent=multipart([NAME, ("file", "x", b"x" * 101)])),
        Case("no type", request, 406, error("TypeNotSupported"), sent=typed(None)),
        Case("another type", request, 415, WRONG_TYPE, sent=typed("text/csv")),
    ]


LIST, POST = "GET /work_packages/1/attachments", "POST /work_packages/1/attachments"
OF_WORK_PACKAGES = [
    Case("found", "GET /attachments/1", 200, PLAN),
    Case("not deletable", "GET /attachments/1", 200, NO_DELETE, deny="edit_work_packages"),
    Case("missing", "GET /attachments/99", 404, NO_ATTACHMENT),
    Case("hidden", "GET /attachments/3", 404, NO_ATTACHMENT),
    Case("deleted", "DELETE /attachments/1", 204, b""),
    Case("by a wiki's editor", "DELETE /attachments/4", 204, b"", deny="delete_wiki_pages_attachments"),
    Case("forbidden", "DELETE /attachments/1", 403, NOT_YOURS, deny="edit_work_packages"),
    Case("missing", "DELETE /attachments/99", 404, NO_ATTACHMENT),
    Case("hidden", "DELETE /attachments/3", 404, NO_ATTACHMENT),
    Case("found", LIST, 200, listing("/work_packages/1/attachments", PLAN)),
    Case("missing", "GET /work_packages/99/attachments", 404, NO_WORK_PACKAGE),
    Case("hidden", "GET /work_packages/4/attachments", 404, NO_WORK_PACKAGE),
    Case(
        "named and typed by fileName alone",
        POST,
        200,
        STORED | {"fileName": "my notes.txt", "contentType": "text/plain", "createdAt": SECONDS},
        sent=UPLOAD,
    ),
    Case("by who may only add", POST, 200, STORED, sent=UPLOAD, deny="edit_work_packages"),
    Case("by who may only edit", POST, 200, STORED, sent=UPLOAD, deny="add_work_packages"),
    Case("forbidden", POST, 403, NOT_YOURS, sent=UPLOAD, deny="edit_work_packages add_work_packages"),
    Case(
        "no link for who may not upload",
        "GET /work_packages/1",
        200,
        {"_links": {"addAttachment": ABSENT}},
        deny="edit_work_packages add_work_packages",
    ),
    Case("missing", "POST /work_packages/99/attachments", 404, NO_WORK_PACKAGE, sent=UPLOAD),
    Case("hidden", "POST /work_packages/4/attachments", 404, NO_WORK_PACKAGE, sent=UPLOAD),
    Case("the file first", POST, 400, UNREADABLE, sent=multipart([FILE, NAME])),
    Case("a third part", POST, 400, UNREADABLE, sent=multipart([NAME, FILE, ("more", None, b"1")])),
    *malformed(POST),
]

TO_COMMENT, TO_INTERNAL = "POST /activities/2/attachments", "POST /activities/3/attachments"
OF_COMMENTS = [
    Case("found", "GET /activities/2/attachments", 200, listing("/activities/2/attachments", ROOTS)),
    Case("missing", "GET /activities/99/attachments", 404, NOT_FOUND),
    Case("hidden", "GET /activities/6/attachments", 404, NOT_FOUND),
    Case("internal", "GET /activities/3/attachments", 404, NOT_FOUND, deny="view_internal_comments"),
    Case("stored", TO_COMMENT, 200, STORED | {"createdAt": MILLISECONDS}, sent=UPLOAD),
    Case("by a commenter", TO_COMMENT, 200, STORED, sent=UPLOAD, deny="edit_own_work_package_comments"),
    Case("stored", TO_INTERNAL, 200, STORED, sent=UPLOAD, deny="add_work_package_comments"),
    Case("forbidden", TO_COMMENT, 403, NOT_HERE, sent=UPLOAD, deny="add_work_package_comments"),
    Case("forbidden", TO_INTERNAL, 403, NOT_HERE, sent=UPLOAD, deny="add_internal_comments"),
    Case("missing", "POST /activities/99/attachments", 404, NOT_FOUND, sent=UPLOAD),
    Case("hidden", TO_INTERNAL, 404, NOT_FOUND, sent=UPLOAD, deny="view_internal_comments"),
    Case("on the comment of another", "GET /attachments/2", 200, NO_DELETE, user="ben"),
    Case("on the comment of another", "DELETE /attachments/2", 403, NOT_YOURS, user="ben"),
    Case("on one's own comment", "DELETE /attachments/2", 204, b""),
    *malformed(TO_COMMENT),
]


@table(OF_WORK_PACKAGES + OF_COMMENTS)
def test_documented(site, case):
    check(site, case)


def test_both_addresses_serve_the_bytes_to_those_who_may_see_them(site):
    ada = Client(site.url, site.user("ada").headers, prefix="")
    links = ada.upload("/api/v3/work_packages/1/attachments", "x", b"hi", fileName='a "b"; c.txt').links
    for name in "downloadLocation", "staticDownloadLocation":
        answer = ada.get(links[name]["href"])
        assert (answer.status, answer.body) == (200, b"hi")
        assert answer.headers.get_filename() == 'a "b"; c.txt'
    assert ada.get("/attachments/3/download").error == (404, "NotFound")
    assert site.pages.get("/attachments/1/download").error == (401, "Unauthenticated")


def test_an_upload_without_a_container_is_deleted_by_its_author(site):
    ada = site.user("ada")
    address = ada.upload("/attachments", "a.txt", b"a").links["delete"]["href"]
    assert site.admin.delete(address).status == 404
    assert ada.delete(address).status == 204
    assert ada.get(address).status == 404
