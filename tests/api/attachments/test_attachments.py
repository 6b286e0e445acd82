import hashlib

import pytest

from tests.support import link

SCENARIO = """
settings: {journal_aggregation_minutes: 0}
roles:
  - {name: Uploader, permissions: [view_work_packages, add_work_package_attachments]}
users:
  - {login: ada}
  - {login: bob}
  - {login: una}
  - {login: eve}
projects:
  - name: Garden
    modules: [work_package_tracking, wiki, forums, documents]
    members: {ada: [Project admin], bob: [Reader], una: [Uploader]}
work_packages:
  - project: garden
    subject: Dig
    created_at: 2030-01-01T08:00:00Z
    attachments: [{id: 1, name: plan.txt, text: Two spades deep, author: ada}]
    comments:
      - {id: 50, author: bob, text: Stony here}
      - {id: 51, author: ada, text: Costly, internal: true, attachments: [{id: 2, name: bill, text: "12"}]}
  - {project: garden, subject: Sow}
wiki_pages: [{id: 1, project: garden, title: Soil}]
posts: [{id: 1, project: garden, subject: Slugs}]
documents: [{id: 1, project: garden, title: Lease}]
grids: [{id: 1, project: garden, rows: 1, columns: 1}, {id: 2, user: bob, rows: 1, columns: 1}]
"""
FILES = "/work_packages/1/attachments"
CONTAINERS = ["/work_packages/2", "/activities/50", "/wiki_pages/1", "/posts/1", "/documents/1", "/grids/1"]
PNG = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256))


def claiming(*ids):
    return {"attachments": [link(f"/attachments/{id}") for id in ids]}


def image(id):
    return f'<img class="op-uc-image" src="/api/v3/attachments/{id}/content">'


def test_an_upload_is_described_and_comes_back_unchanged(site):
    upload = site.user("ada").upload(FILES, "bed.png", PNG, description={"raw": "North <side>"})
    assert upload.status == 201
    assert (upload["fileName"], upload["fileSize"], upload["contentType"]) == ("bed.png", 272, "image/png")
    assert upload["digest"] == {"algorithm": "md5", "hash": hashlib.md5(PNG).hexdigest()}
    assert upload["description"]["html"] == "<p>North &lt;side&gt;</p>"
    assert upload.embedded["container"]["subject"] == "Dig"
    assert site.user("bob").get(upload.links["downloadLocation"]["href"]).body == PNG


@pytest.mark.parametrize("container", CONTAINERS)
def test_every_container_takes_lists_and_gives_up_files(site, container):
    ada, files = site.user("ada"), f"{container}/attachments"
    upload = ada.upload(files, "a.txt", b"words")
    assert upload.links["container"]["href"] == link(container)["href"]
    assert ada.get(files).each("id") == [upload["id"]]
    assert ada.delete(upload.links["delete"]["href"]).status == 204
    assert ada.get(files).elements == []
    assert ada.get(f"/attachments/{upload['id']}/content").status == 404


@pytest.mark.parametrize("container", CONTAINERS)
def test_files_are_hidden_with_their_container(site, container):
    eve, files = site.user("eve"), f"{container}/attachments"
    own = f"/attachments/{site.user('ada').upload(files, 'a.txt', b'words')['id']}"
    answers = [eve.get(files), eve.upload(files, "b.txt", b"more"), eve.get(own), eve.delete(own)]
    assert [answer.error for answer in answers] == [(404, "NotFound")] * 4
    assert eve.get(f"{own}/content").messages == ["The requested resource could not be found."]


@pytest.mark.parametrize("container", [each for each in CONTAINERS if "activities" not in each])
def test_a_reader_sees_files_and_changes_none(site, container):
    bob, files = site.user("bob"), f"{container}/attachments"
    own = f"/attachments/{site.user('ada').upload(files, 'a.txt', b'words')['id']}"
    assert "delete" not in bob.get(own).links
    assert [bob.upload(files, "b.txt", b"more").status, bob.delete(own).status] == [403, 403]


def test_a_users_own_page_takes_no_permission(site):
    upload = site.user("bob").upload("/grids/2/attachments", "a.txt", b"words")
    assert site.admin.get(f"/attachments/{upload['id']}").status == 404
    assert site.user("bob").delete(f"/attachments/{upload['id']}").status == 204


def test_the_files_of_an_internal_comment_are_internal(site):
    assert [site.user(login).get("/attachments/2").status for login in ("ada", "bob")] == [200, 404]


def test_who_may_only_upload_cannot_delete_even_their_own(site):
    una = site.user("una")
    upload = una.upload(FILES, "a.txt", b"words")
    assert una.delete(f"/attachments/{upload['id']}").status == 403
    assert una.upload("/activities/50/attachments", "a.txt", b"words").status == 403


def test_a_work_package_lists_its_own_files_by_name(site):
    for name in ("b", "Ärmel", "9", "10", "_x"):
        site.admin.upload(FILES, name, b"words")
    names = site.admin.get(FILES, pageSize=1).each("fileName")
    assert names == ["_x", "10", "9", "Ärmel", "b", "plan.txt"]


def test_uploading_and_deleting_are_activities_but_no_new_version(site):
    site.set_clock("2031-05-01T10:00:00Z")
    before = site.admin.get("/work_packages/2/activities")["total"]
    upload = site.admin.upload("/work_packages/2/attachments", "a.txt", b"words")
    container = upload.embedded["container"]
    assert (container["updatedAt"], container["lockVersion"]) == ("2031-05-01T10:00:00.000Z", 0)
    site.admin.delete(f"/attachments/{upload['id']}")
    assert site.admin.get("/work_packages/2/activities")["total"] == before + 2


@pytest.mark.parametrize(
    ("name", "content", "content_type", "disposition"),
    [
        ("rows.csv", b"a,b\n1,2\n", "text/plain", "inline"),
        ("bed.png", PNG, "image/png", "inline"),
        ("page.html", b"<html><body>", "application/octet-stream", "attachment"),
        ("logo.svg", b"<svg></svg>", "application/octet-stream", "attachment"),
        ("empty.txt", b"", "application/octet-stream", "attachment"),
    ],
)
def test_only_what_is_harmless_is_shown_inline(site, name, content, content_type, disposition):
    download = site.admin.get(f"/attachments/{site.admin.upload(FILES, name, content)['id']}/content")
    assert download.headers["Content-Type"] == content_type
    assert download.headers["Content-Disposition"] == f"{disposition}; filename={name}"


def test_a_name_from_a_scenario_cannot_break_the_header(site):
    site.load(SCENARIO.replace("plan.txt", '"two\\r\\nlines"'))
    assert site.admin.get("/attachments/1/content").headers["Content-Disposition"].endswith("=two__lines")


def test_downloads_are_counted_in_the_state(site):
    for _ in range(3):
        site.admin.get("/attachments/1/content")
    assert "downloads: 3" in site.control.get("/state").text


@pytest.mark.parametrize("path", ["/attachments/1", "/attachments/1/plan.txt"])
def test_the_old_addresses_redirect(site, path):
    answer = site.pages.get(path)
    assert (answer.status, answer.headers["Location"]) == (301, f"{site.url}/api/v3/attachments/1/content")


def test_an_upload_without_a_container_is_its_authors_alone(site):
    una = site.user("una")
    upload = una.upload("/attachments", "a.txt", b"words")
    assert upload.links["container"] == {"href": None}
    assert site.admin.get(f"/attachments/{upload['id']}").status == 404
    assert una.delete(f"/attachments/{upload['id']}").status == 204
    assert site.user("eve").upload("/attachments", "a.txt", b"words").status == 403


def test_the_claimed_list_replaces_the_attachments(site):
    ada = site.user("ada")
    id = ada.upload("/attachments", "a.txt", b"words")["id"]
    assert ada.patch("/work_packages/1", {"lockVersion": 0, "_links": claiming(id, 999)})["lockVersion"] == 0
    assert site.user("bob").get(FILES).each("id") == [id]
    assert ada.get("/attachments/1").status == 404


def test_a_new_work_package_claims_too(site):
    id = site.admin.upload("/attachments", "a.txt", b"words")["id"]
    made = site.admin.post("/projects/garden/work_packages", {"subject": "Weed", "_links": claiming(id)})
    assert site.admin.get(made.links["attachments"]["href"]).each("id") == [id]


def test_only_ones_own_loose_uploads_can_be_claimed(site):
    ada, theirs = site.user("ada"), site.user("una").upload("/attachments", "a.txt", b"words")["id"]
    for id, message in [(theirs, "Attachments does not exist."), (2, "Attachments cannot be changed.")]:
        assert ada.patch("/work_packages/1", {"lockVersion": 0, "_links": claiming(id)}).messages == [message]
    assert ada.get(FILES).each("id") == [1]


def test_a_comment_holds_the_images_that_it_shows(site):
    ada = site.user("ada")
    first, second = (ada.upload("/attachments", "bed.png", PNG)["id"] for _ in range(2))
    comment = ada.post("/work_packages/2/activities", {"comment": {"raw": image(first) + image(999)}})
    path = f"/activities/{comment['id']}"
    assert ada.get(f"{path}/attachments").each("id") == [first]
    ada.patch(path, {"comment": image(second)})
    assert ada.get(f"{path}/attachments").each("id") == [second]
    assert ada.get(f"/attachments/{first}").status == 404
    assert ada.get(FILES).each("id") == [1]


def test_a_comment_that_shows_a_file_of_another_container_is_not_saved(site):
    ada = site.user("ada")
    assert ada.post("/work_packages/2/activities", {"comment": {"raw": image(1)}}).status == 500
    assert ada.patch("/activities/50", {"comment": image(1)}).status == 500
    assert ada.get("/work_packages/2/activities")["total"] == 1
    assert ada.get("/activities/50")["comment"]["raw"] == "Stony here"


def test_direct_uploads_are_off(site):
    answers = [site.user(login).upload(f"{FILES}/prepare", "a.txt", b"") for login in ("bob", "ada")]
    assert [answer.status for answer in answers] == [403, 422]
    assert answers[1].messages == ["is not available due to a system configuration."]
