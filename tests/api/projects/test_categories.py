SCENARIO = """
users: [{id: 5, login: ada}, {login: eve}]
projects:
  - name: Garden
    members: {ada: [Member]}
    categories: [{id: 1, name: Trees, default_assignee: ada}, {id: 2, name: beds}]
"""


def test_categories_are_listed_by_name(site):
    answer = site.user("ada").get("/projects/1/categories")
    assert answer.each("name") == ["beds", "Trees"]
    assert answer.links["self"]["href"] == "/api/v3/projects/garden/categories"


def test_the_default_assignee_is_linked_only_if_there_is_one(site):
    assert site.admin.get("/categories/1").links["defaultAssignee"]["href"] == "/api/v3/users/5"
    assert "defaultAssignee" not in site.admin.get("/categories/2").links


def test_they_are_hidden_with_their_project(site):
    assert [site.user("eve").get(path).status for path in ("/categories/1", "/projects/1/categories")] == [
        404
    ] * 2
