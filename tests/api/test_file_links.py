import pytest

from tests.support import link, where

SCENARIO = """
settings: {journal_aggregation_minutes: 0}
roles:
  - {name: Onlooker, permissions: [view_work_packages]}
  - {name: Planter, permissions: [view_work_packages, add_work_packages]}
users: [{login: ada}, {login: bob}, {login: oli}, {login: pia}]
projects:
  - {id: 1, name: Garden, members: {ada: [Member], bob: [Reader], oli: [Onlooker], pia: [Planter]}}
  - {id: 2, name: Shed, parent: garden, members: {ada: [Member]}}
storages:
  - {id: 1, name: Cloud, host: "https://cloud.example/", projects: [garden], connected: [ada],
     download_token: t}
  - {id: 2, name: Attic, host: "https://attic.example", projects: [shed]}
work_packages:
  - project: garden
    subject: Dig
    file_links:
      - {id: 1, storage: Cloud, origin_id: "7", name: bed plan.pdf}
      - {id: 2, storage: Cloud, origin_id: "8", name: gone.pdf, origin_status: not_found}
      - {id: 3, storage: Attic, origin_id: "9", name: elsewhere.pdf}
  - {project: garden, subject: Sow}
"""
DIG, SOW = (f"/work_packages/{id}/file_links" for id in (1, 2))
CLOUD = {"storage": link("/storages/1")}


def element(links=CLOUD, **origin):
    return {"originData": {"id": 20, "name": "a.txt", **origin}, "_links": links}


def elements(*each):
    return {"_embedded": {"elements": list(each)}}


def statuses(answer):
    return [links["status"]["title"] for links in answer.each("_links")]


def test_a_link_keeps_what_the_client_says_of_the_file(site):
    sent = element(mimeType="", size=3, createdAt="2030-01-01T10:00:00+02:00", createdByName="Ada")
    answer = site.user("ada").post(SOW, elements(sent))
    assert answer.status == 201
    read = site.user("bob").get(answer.elements[0]["_links"]["self"]["href"])
    assert read["originData"] == {
        "id": "20",
        "name": "a.txt",
        "mimeType": "",
        "createdAt": "2030-01-01T08:00:00.000Z",
        "lastModifiedAt": None,
        "createdByName": "Ada",
        "lastModifiedByName": None,
    }
    assert (read.embedded["storage"]["name"], read.embedded["container"]["subject"]) == ("Cloud", "Sow")
    assert read.links.keys().isdisjoint({"status", "delete"})


def test_a_storage_may_be_named_by_its_host(site):
    answer = site.admin.post(SOW, elements(element({"storageUrl": {"href": "https://cloud.example//"}})))
    assert answer.elements[0]["_links"]["storage"]["title"] == "Cloud"


def test_each_new_link_is_an_activity_and_a_duplicate_changes_nothing(site):
    site.admin.post(SOW, elements(element(id=20)))
    answer = site.admin.post(SOW, elements(element(id=21), element(id=20, name="b.txt"), element(id=21)))
    assert [(data["id"], data["name"]) for data in answer.each("originData")] == [
        ("20", "a.txt"),
        ("21", "a.txt"),
    ]
    assert site.admin.get("/work_packages/2/activities")["total"] == 3
    assert site.admin.get("/work_packages/2")["lockVersion"] == 0


@pytest.mark.parametrize(
    ("sent", "faults"),
    [
        (element(id=None), ["Origin can't be blank.", "Origin is too short (minimum is 1 characters)."]),
        (element(id="7" * 101), ["Origin is too long (maximum is 100 characters)."]),
        (element(name=" "), ["Origin name can't be blank."]),
        (element(mimeType="m" * 256), ["Origin mime type is too long (maximum is 255 characters)."]),
        (element({"storage": link("/storages/9")}), ["Storage can't be blank."]),
        (element({"storageUrl": {"href": "https://other.example"}}), ["Storage does not exist."]),
        (element({"storage": link("/storages/2")}), ["Storage is not linked to project."]),
        (element(links=[7]), ["Storage can't be blank."]),
    ],
)
def test_one_bad_element_refuses_them_all(site, sent, faults):
    answer = site.admin.post(SOW, elements(element(id=30), sent))
    assert (answer.status, [message.rpartition(": ")[2] for message in answer.messages]) == (422, faults)
    assert site.admin.get(SOW)["total"] == 0


def test_a_missing_permission_is_a_violation(site):
    answer = site.user("bob").post(SOW, elements(element()))
    assert answer.status == 422
    assert answer.messages == [
        "Error attempting to create dependent object: File link - a.txt: may not be accessed."
    ]


@pytest.mark.parametrize(
    ("body", "error"),
    [
        (element(), (422, "PropertyMissingError")),
        (elements(), (422, "PropertyMissingError")),
        ({"_embedded": {"elements": element()}}, (422, "PropertyFormatError")),
        ({"_embedded": {"elements": 1.5}}, (422, "PropertyFormatError")),
        (elements(*[element()] * 21), (422, "PropertyConstraintViolation")),
        (elements(element(lastModifiedAt=[1])), (422, "PropertyFormatError")),
        (elements(element({"storage": link("/users/1")})), (422, "ResourceTypeMismatch")),
        (elements(None, "text"), (422, "MultipleErrors")),
        ([element()], (500, "InternalServerError")),
    ],
)
def test_a_body_of_the_wrong_shape(site, body, error):
    assert site.admin.post(SOW, body).error == error


def test_the_status_is_what_the_storage_would_tell_the_user(site):
    assert statuses(site.user("ada").get(DIG)) == ["View allowed", "Not found"]
    assert statuses(site.user("bob").get(DIG)) == ["Error", "Error"]


def test_links_are_hidden_without_the_permission_or_the_storage(site):
    assert site.user("oli").get(DIG)["total"] == 0
    assert site.user("oli").get("/file_links/1").status == 404
    assert site.admin.get("/file_links/3").status == 404


def test_the_list_ignores_its_offset(site):
    answer = site.admin.get(DIG, pageSize=1, offset=2)
    assert (answer["offset"], answer["total"], answer.each("id")) == (1, 2, [1])
    assert site.admin.get(DIG)["pageSize"] == 30


def test_the_one_filter_is_the_storage(site):
    assert [site.admin.get(DIG, filters=[where("storageId", "=", id)])["total"] for id in "12"] == [2, 0]
    for query in ({"filters": [where("storage", "=", "9")]}, {"sortBy": [["id", "asc"]]}):
        assert site.admin.get(DIG, **query).messages == [
            "The query parameter 'filters' is missing or malformed."
        ]


@pytest.mark.parametrize(("location", "openfile"), [("", 1), ("off", 1), ("true", 0), ("False", 0)])
def test_opening_redirects_to_the_file_or_its_folder(site, location, openfile):
    answer = site.user("bob").get("/file_links/1/open", location=location)
    assert answer.status == 303
    assert answer.headers["Location"] == f"https://cloud.example/index.php/f/7?openfile={openfile}"


def test_downloading_takes_a_connection(site):
    location = site.user("ada").get("/file_links/1/download").headers["Location"]
    assert location == "https://cloud.example/index.php/apps/integration_openproject/direct/t/bed%20plan.pdf"
    assert site.user("bob").get("/file_links/1/download").error == (500, "InternalServerError")


def test_an_origin_id_cannot_break_the_redirect(site):
    id = site.admin.post(SOW, elements(element(id="a\r\nb"))).elements[0]["id"]
    assert "/f/a%0D%0Ab?" in site.admin.get(f"/file_links/{id}/open").headers["Location"]


def test_deleting_takes_the_permission_to_manage(site):
    answers = [site.user(login).delete("/file_links/1") for login in ("oli", "bob", "ada", "ada")]
    assert [answer.status for answer in answers] == [404, 403, 204, 404]
    assert site.admin.get("/work_packages/1/activities")["total"] == 2


def test_a_link_without_a_container_is_its_creators_until_it_is_claimed(site):
    ada = site.user("ada")
    theirs, own = (
        user.post("/file_links", elements(element())).elements[0]["id"] for user in (site.admin, ada)
    )
    assert ada.get(f"/file_links/{theirs}").status == 404
    assert "container" not in ada.get(f"/file_links/{own}").links

    def create(id):
        body = {"subject": "Weed", "_links": {"fileLinks": [link(f"/file_links/{id}")]}}
        return ada.post("/projects/garden/work_packages", body)

    assert create(theirs).status == 422
    assert site.user("bob").get(create(own).links["fileLinks"]["href"]).each("id") == [own]


def test_claiming_a_link_takes_the_permission_to_manage_links(site):
    pia = site.user("pia")
    id = pia.post("/file_links", elements(element())).elements[0]["id"]
    body = {"subject": "Weed", "_links": {"fileLinks": [link(f"/file_links/{id}")]}}
    assert pia.post("/projects/garden/work_packages", body).status == 403


def test_a_storage_is_seen_through_the_projects_that_use_it(site):
    assert [site.user(login).get("/storages").each("id") for login in ("ada", "bob", "oli")] == [
        [2, 1],
        [1],
        [],
    ]
    assert site.user("bob").get("/storages/2").status == 404
    opened = site.user("ada").get("/storages/2/open")
    assert (opened.status, opened.headers["Location"]) == (303, "https://attic.example/index.php/apps/files")


def test_a_storage_shows_each_user_what_they_can_do(site):
    ada, bob, admin = (site.user(login).get("/storages/1") for login in ("ada", "bob", "admin"))
    assert [each["payload"]["projectId"] for each in ada.links["prepareUpload"]] == [1]
    assert (ada.links["authorizationState"]["title"], "authorize" in ada.links) == ("Connected", False)
    assert bob.links["prepareUpload"] == []
    assert bob.links["authorize"]["href"].startswith("https://cloud.example/index.php/apps/oauth2/authorize?")
    assert "_embedded" not in ada.json
    assert admin.embedded["oauthApplication"]["name"] == "Cloud (Nextcloud)"


@pytest.mark.parametrize(
    "condition",
    [
        where("storageId", "=", "2"),
        where("projectId", "=", "2"),
        where("storageUrl", "=", "https://attic.example/"),
    ],
)
def test_project_storages_are_filtered(site, condition):
    (use,) = site.user("ada").get("/project_storages", filters=[condition]).elements
    assert use["_links"]["project"]["title"] == "Shed"
    assert site.user("ada").get(use["_links"]["open"]["href"]).status == 303
    assert site.user("bob").get(use["_links"]["self"]["href"]).status == 404


def test_a_hidden_project_is_no_filter_value(site):
    answer = site.user("bob").get("/project_storages", filters=[where("projectId", "=", "2")])
    assert answer.error == (400, "InvalidQuery")


def test_project_storages_take_an_unknown_storage_and_an_encoded_host(site):
    def ids(*filter):
        return site.admin.get("/project_storages", filters=[where(*filter)]).each("id")

    assert ids("storageId", "=", "99") == []
    assert ids("storageUrl", "=", "https%3A%2F%2Fcloud.example") == [1]
