from tests.support import where


def results(answer):
    return [element["id"] for element in answer.embedded["results"]["_embedded"]["elements"]]


def test_a_private_query_is_hidden_even_from_administrators(site):
    assert site.user("bob").get("/queries").each("id") == [3, 2, 1]
    assert site.admin.get("/queries").each("id") == [3, 1]
    assert site.admin.get("/queries/2").status == 404


def test_the_list_is_filtered_but_not_paged(ada):
    assert ada.get("/queries", pageSize=1).each("id") == [3, 1]
    assert ada.get("/queries", filters=[where("project", "!*")]).each("id") == [3]
    assert ada.get("/queries", filters=[where("project_identifier", "=", "garden")]).each("id") == [1]
    assert ada.get("/queries", filters=[where("name", "~", "a")]).error == (400, "InvalidQuery")


def test_me_is_whoever_runs_the_query(site, ada):
    assert results(ada.get("/queries/1")) == [1]
    assert results(site.user("bob").get("/queries/1")) == []


def test_a_query_without_an_order_goes_by_falling_id(site):
    assert results(site.user("bob").get("/queries/2")) == [2, 1]


def test_saved_values_that_the_user_may_not_use_are_dropped(site, ada):
    assert results(ada.get("/queries/3")) == [3, 2]
    for_bob = site.user("bob").get("/queries/3")
    assert results(for_bob) == [2]
    assert [value["title"] for value in for_bob["filters"][0]["_links"]["values"]] == ["Sow"]


def test_parameters_override_the_query_for_one_answer(ada):
    answer = ada.get("/queries/1", filters=[], groupBy="status", showSums="true")
    assert (results(answer), answer["sums"], answer.links["groupBy"]["title"]) == ([1, 2], True, "Status")
    chart = ada.get("/queries/1", timelineVisible="true", timelineZoomLevel="days")
    assert (chart["timelineVisible"], chart["timelineZoomLevel"]) == (True, "days")
    assert ada.get("/queries/1")["sums"] is False
    assert ada.get("/queries/1", groupBy="subject").error == (400, "InvalidQuery")


def test_the_results_link_gives_the_same_work_packages(ada):
    answer = ada.get("/queries/3")
    assert ada.get(answer.links["results"]["href"]).each("id") == results(answer)


def test_the_default_query_is_not_saved(site, ada):
    default = ada.get("/queries/default")
    assert (results(default), default["createdAt"], default["hidden"]) == ([1, 3], None, True)
    assert "id" not in default.json
    assert results(ada.get("/projects/shed/queries/default")) == [3]
    assert site.user("bob").get("/projects/shed/queries/default").status == 404


def test_available_projects(site):
    assert site.user("bob").get("/queries/available_projects").each("name") == ["Garden"]
