"""Every response that the reference describes for file links and storages."""

from tests.dialects.table import ABSENT, MILLISECONDS, Case, Whole, check, error, table, to
from tests.dialects.world import world_in

SCENARIO = world_in("reference")

HOST = "https://cloud.garden.example/"
OPEN, OPEN_FOLDER = f"{HOST}index.php/f/77?openfile=1", f"{HOST}index.php/f/77?openfile=0"
STORAGE = {
    "_type": "Storage",
    "id": 1,
    "name": "Cloud",
    "storageType": "nextcloud",
    "createdAt": MILLISECONDS,
    "updatedAt": MILLISECONDS,
    "_links": {
        "self": to("/storages/1", title="Cloud"),
        "type": {"href": "urn:openproject-org:api:v3:storages:nextcloud", "title": "Nextcloud"},
        "origin": {"href": HOST},
        "href": {"href": HOST},
    },
}
MAP = {
    "_type": "FileLink",
    "id": 1,
    "createdAt": MILLISECONDS,
    "updatedAt": MILLISECONDS,
    "originData": Whole(
        id=77,
        name="map.png",
        mimeType="image/png",
        size=512,
        createdAt="2026-01-01T10:00:00.000Z",
        lastModifiedAt="2026-01-02T10:00:00.000Z",
        createdByName="Ada",
        lastModifiedByName="Ben",
    ),
    "_links": {
        "self": to("/file_links/1"),
        "storage": to("/storages/1", title="Cloud"),
        "container": to("/work_packages/1", title="Dig the beds"),
        "creator": to("/users/5", title="Ada Moss"),
        "delete": to("/file_links/1", method="delete"),
        "originOpen": {"href": OPEN},
        "originOpenLocation": {"href": OPEN_FOLDER},
        "staticOriginOpen": to("/file_links/1/open"),
        "staticOriginOpenLocation": to("/file_links/1/open?location=true"),
    },
}
NOT_FOUND = error("NotFound", "The requested resource could not be found.")
FORBIDDEN = error("MissingPermission", "You are not authorized to access this resource.")
NO_OBJECT = error("InvalidRequestBody", "The request body was invalid.")
INVALID = error("PropertyConstraintViolation")
BAD_STORAGE = error(
    "PropertyConstraintViolation", "The request was invalid. File Link new.pdf - Storage was invalid."
)


def wish(storage="/api/v3/storages/1", **origin):
    return {"originData": {"id": 90, "name": "new.pdf", **origin}, "_links": {"storage": {"href": storage}}}


def bulk(*elements):
    return {"_type": "Collection", "_embedded": {"elements": list(elements)}}


def listing(*elements):
    links = Whole(self=to("/work_packages/1/file_links"))
    return Whole(bulk(*elements), total=len(elements), count=len(elements), _links=links)


def linked(**origin):
    return listing({"id": 3, "originData": origin, "_links": {"storage": to("/storages/1")}})


def redirected(request, url):
    text = f"The requested resource can be viewed at {url}"
    return Case("redirected", request, 303, text.encode(), headers={"Location": url})


LIST, POST = "GET /work_packages/1/file_links", "POST /work_packages/1/file_links"
ONE, FOLDER = bulk(wish()), "inode/directory"
CASES = [
    Case(
        "found", "GET /file_links/1", 200, MAP | {"_embedded": {"storage": STORAGE, "container": {"id": 1}}}
    ),
    Case("missing", "GET /file_links/99", 404, NOT_FOUND),
    Case("hidden", "GET /file_links/1", 404, NOT_FOUND, deny="view_file_links"),
    Case("in a hidden work package", "GET /file_links/1", 404, NOT_FOUND, deny="view_work_packages"),
    Case("not deletable", "GET /file_links/1", 200, {"_links": {"delete": ABSENT}}, deny="manage_file_links"),
    Case("deleted", "DELETE /file_links/1", 200, b""),
    Case("forbidden", "DELETE /file_links/1", 403, FORBIDDEN, deny="manage_file_links"),
    Case("missing", "DELETE /file_links/99", 404, NOT_FOUND),
    Case("hidden", "DELETE /file_links/1", 404, NOT_FOUND, deny="view_file_links"),
    redirected("GET /file_links/1/open", OPEN),
    redirected("GET /file_links/1/open?location=true", OPEN_FOLDER),
    Case("missing", "GET /file_links/99/open", 404, NOT_FOUND),
    Case("hidden", "GET /file_links/1/open", 404, NOT_FOUND, deny="view_file_links"),
    Case("found", "GET /storages/1", 200, STORAGE),
    Case("missing", "GET /storages/99", 404, NOT_FOUND),
    Case("hidden", "GET /storages/1", 404, NOT_FOUND, deny="view_file_links"),
    Case("found", LIST, 200, listing(MAP, {"originData": {"id": "x78", "mimeType": FOLDER}})),
    Case("forbidden", LIST, 403, FORBIDDEN, deny="view_file_links"),
    Case("missing", "GET /work_packages/99/file_links", 404, NOT_FOUND),
    Case("hidden", "GET /work_packages/4/file_links", 404, NOT_FOUND),
    Case("by the storage's id", POST, 201, linked(id=90, size=9), bulk(wish(size=9))),
    Case("by the storage's host", POST, 201, linked(id=90), bulk(wish(HOST))),
    Case("a folder", POST, 201, linked(mimeType=FOLDER), bulk(wish(mimeType=FOLDER))),
    Case("of an unknown type", POST, 201, linked(mimeType=None), bulk(wish(mimeType=""))),
    Case("linked already", POST, 201, listing(MAP), bulk(wish(id=77))),
    Case("twenty", POST, 201, {"total": 20}, bulk(*(wish(id=100 + n) for n in range(20)))),
    Case("twenty-one", POST, 422, INVALID, bulk(*(wish(id=100 + n) for n in range(21)))),
    Case("no JSON", POST, 400, NO_OBJECT, sent={"body": "{"}),
    Case("a list", POST, 400, NO_OBJECT, []),
    Case("no body", POST, 400, NO_OBJECT),
    Case("forbidden", POST, 403, FORBIDDEN, ONE, deny="manage_file_links"),
    Case("may not see links", POST, 404, NOT_FOUND, ONE, deny="view_file_links"),
    Case("missing", "POST /work_packages/99/file_links", 404, NOT_FOUND, ONE),
    Case("hidden", "POST /work_packages/4/file_links", 404, NOT_FOUND, ONE),
    Case("an unknown host", POST, 422, BAD_STORAGE, bulk(wish("https://other.example/"))),
    Case("an unknown storage", POST, 422, BAD_STORAGE, bulk(wish("/api/v3/storages/9"))),
    Case("no id and no name", POST, 422, INVALID, bulk(wish(id=None), wish(name=None))),
    Case("unclaimed", "POST /file_links", 201, bulk({"_links": {"container": {"href": None}}}), ONE),
]


@table(CASES)
def test_documented(site, case):
    check(site, case)


def test_one_invalid_element_refuses_all(site):
    ada = site.user("ada")
    assert ada.post("/work_packages/1/file_links", bulk(wish(), wish(id=""))).status == 422
    assert ada.get("/work_packages/1/file_links")["total"] == 2


def test_the_list_has_no_pages(site):
    ada = site.user("ada")
    for start in 100, 120:
        ada.post("/work_packages/1/file_links", bulk(*(wish(id=start + n) for n in range(20))))
    assert len(ada.get("/work_packages/1/file_links").elements) == 42
