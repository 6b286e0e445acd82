import pytest

SCENARIO = "projects: [{name: Garden}]"


def create_in(site, href):
    return site.admin.post("/work_packages", {"subject": "Dig", "_links": {"project": {"href": href}}})


@pytest.mark.parametrize("start", ["", "/op", "https://example.org/op"])
def test_only_the_end_of_a_link_counts(site, start):
    assert create_in(site, f"{start}/api/v3/projects/1").links["project"]["title"] == "Garden"


def test_a_link_with_a_trailing_slash_is_refused(site):
    assert create_in(site, "/api/v3/projects/1/").error == (422, "ResourceTypeMismatch")
