from tests.support import where


def test_available_assignees_take_the_filters_and_orders_of_principals(site):
    site.load(
        """
        users: [{id: 5, login: ada}, {id: 6, login: bob}]
        projects: [{name: Garden, members: {ada: [Member], bob: [Member]}}]
        """
    )
    path = "/projects/garden/available_assignees"
    assert site.admin.get(path).each("id") == [6, 5]
    assert site.admin.get(path, sortBy=[["name", "asc"]]).each("id") == [5, 6]
    assert site.admin.get(path, filters=[where("name", "~", "ada")]).each("id") == [5]
    assert site.admin.get(path, filters=[where("height", "=", "1")]).error == (400, "InvalidQuery")
