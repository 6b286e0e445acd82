import pytest

from tests.support import links, where

SCENARIO = """
roles:
  - {name: Onlooker, permissions: [view_work_packages]}
users: [{id: 5, login: ada}, {login: oli}, {login: eve}]
projects:
  - {name: Garden, modules: [news, wiki, forums, documents], members: {ada: [Member], oli: [Onlooker]}}
  - {name: Shed, modules: [news, documents], members: {ada: [Reader]}}
  - {name: Attic, modules: [], members: {ada: [Member]}}
news:
  - {project: garden, title: First rose}
  - {project: shed, title: New roof}
  - {project: attic, title: Moths}
wiki_pages:
  - {project: garden, title: Pruning, attachments: [{name: cuts.txt, text: Above a bud}]}
posts:
  - {project: garden, subject: Slugs}
documents:
  - {project: garden, title: Plan, description: Four *beds*}
  - {project: shed, title: Inventory}
"""
IN_GARDEN = links(project="/projects/1")


def test_any_member_sees_the_news_while_the_module_is_on(site):
    assert site.admin.get("/news").each("title") == ["New roof", "First rose"]
    assert site.user("oli").get("/news").each("title") == ["First rose"]
    assert site.admin.get("/news/3").status == site.user("eve").get("/news/1").status == 404


@pytest.mark.parametrize("path", ["/news", "/documents"])
def test_lists_are_filtered_and_sorted(site, path):
    assert site.admin.get(path, filters=[where("project_id", "=", "2")]).each("id") == [2]
    assert site.admin.get(path, sortBy=[["id", "asc"]]).each("id") == [1, 2]


def test_news_is_written_changed_and_deleted(site):
    ada = site.user("ada")
    news = ada.post(
        "/news", {"title": "Frost", "summary": None, **links(project="/projects/1", author="/users/1")}
    )
    assert (news.status, news["summary"], news.embedded["author"]["id"]) == (201, "", 5)
    changed = ada.patch(news.links["updateImmediately"]["href"], {"description": {"raw": "Cover up"}})
    assert (changed["title"], changed["description"]["raw"]) == ("Frost", "Cover up")
    assert [ada.delete(news.links["delete"]["href"]).status for _ in range(2)] == [204, 404]


@pytest.mark.parametrize(
    ("body", "messages"),
    [
        ({"title": None}, ["Project can't be blank.", "Title can't be blank."]),
        ({"title": "Frost", **links(project="/projects/99")}, ["Project can't be blank."]),
        (
            {"title": "x" * 257, "summary": "x" * 256, **IN_GARDEN},
            [
                "Title is too long (maximum is 256 characters).",
                "Summary is too long (maximum is 255 characters).",
            ],
        ),
    ],
)
def test_wrong_news_is_refused(site, body, messages):
    answer = site.user("ada").post("/news", body)
    assert (answer.status, answer.messages) == (422, messages)


def test_writing_news_takes_manage_news_where_it_is_and_where_it_goes(site):
    ada = site.user("ada")
    assert "delete" not in ada.get("/news/2").links
    assert ada.post("/news", {"title": "Frost", **links(project="/projects/2")}).status == 403
    assert ada.patch("/news/1", links(project="/projects/2")).status == 403
    assert ada.patch("/news/2", IN_GARDEN).status == 403
    assert ada.delete("/news/2").status == 403


@pytest.mark.parametrize(
    ("path", "to_onlooker"), [("/wiki_pages/1", 404), ("/posts/1", 200), ("/documents/1", 404)]
)
def test_who_sees_pages_posts_and_documents(site, path, to_onlooker):
    assert site.user("ada").get(path).embedded.keys() == {"attachments", "project"}
    assert site.user("oli").get(path).status == to_onlooker
    assert site.user("eve").get(path).status == 404


def test_a_wiki_page_shows_its_files_and_no_text(site):
    page = site.admin.get("/wiki_pages/1")
    assert page.json.keys() == {"_type", "id", "title", "_embedded", "_links"}
    assert page.embedded["attachments"]["total"] == 1


def test_the_page_links_of_documents_drop_the_filters(site):
    documents = site.admin.get("/documents", filters=[where("project", "=", "1")])
    assert documents.links["self"]["href"] == "/api/v3/documents?offset=1&pageSize=30"
    assert "<em>beds</em>" in documents.elements[0]["description"]["html"]


def test_news_without_a_project_is_invalid_for_anyone(site):
    site.load("users: [{login: eve}]")
    assert site.user("eve").post("/news", {"title": "Frost"}).messages == ["Project can't be blank."]
