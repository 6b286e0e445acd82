import pytest

from tests.api.work_packages.support import BUG, SITE, TASK, create, patch, path, post, read
from tests.support import link

SCENARIO = (
    SITE
    + """
custom_fields:
  - {id: 1, name: Batch, format: string, min_length: 2, max_length: 4, types: [Task], projects: [bakery]}
  - {id: 2, name: Notes, format: text, types: [Task], projects: [bakery]}
  - {id: 3, name: Loaves, format: int, types: [Task], projects: [bakery]}
  - {id: 4, name: Salt, format: float, types: [Task], projects: [bakery]}
  - {id: 5, name: Vegan, format: bool, types: [Task], projects: [bakery]}
  - {id: 6, name: Best before, format: date, types: [Task], projects: [bakery]}
  - {id: 7, name: Recipe, format: link, types: [Task], projects: [bakery]}
  - {id: 8, name: Seeds, format: list, multiple: true, types: [Task], projects: [bakery],
     options: [{id: 1, value: Poppy}, {id: 2, value: Sesame}, {id: 3, value: Flax}]}
  - {id: 9, name: Taster, format: user, types: [Task], projects: [bakery]}
  - {id: 10, name: Sold in, format: version, types: [Task], projects: [bakery]}
  - {id: 11, name: Fault, format: list, required: true, types: [Bug], projects: [bakery],
     options: [{id: 4, value: Burnt}]}
"""
)


@pytest.mark.parametrize(
    ("field", "sent", "shown"),
    [
        (1, 123, "123"),
        (1, "", ""),
        (2, {"raw": "Rye"}, {"format": "markdown", "raw": "Rye", "html": '<p class="op-uc-p">Rye</p>'}),
        (2, "Rye", {"format": "markdown", "raw": "", "html": ""}),
        (3, "0", 0),
        (4, "1.5", 1.5),
        (5, "f", False),
        (5, "yes", True),
        (6, "2027-03-01", "2027-03-01"),
        (7, "example.org:8080/rye", "http://example.org:8080/rye"),
        (7, "mailto:rye@example.org", "mailto:rye@example.org"),
    ],
)
def test_a_property_is_stored_and_cleared(ben, field, sent, shown):
    name = f"customField{field}"
    empty = post(ben)[name]
    id = create(ben, **{name: sent})
    assert read(ben, id)[name] == shown
    assert patch(ben, id, **{name: None})[name] == empty


@pytest.mark.parametrize(
    ("field", "sent", "message"),
    [
        (1, "A", "Batch is too short (minimum is 2 characters)."),
        (1, "ABCDE", "Batch is too long (maximum is 4 characters)."),
        (3, 1.5, "Loaves is not an integer."),
        (4, "a pinch", "Salt is not a number."),
        (7, "/rye", "Recipe is not a valid URL."),
        (8, [link("/custom_options/4")], "Seeds is not set to one of the allowed values."),
        (9, link("/users/15"), "Taster is not set to one of the allowed values."),
        (10, link("/versions/3"), "Sold in is not set to one of the allowed values."),
    ],
)
def test_refused_values(ben, field, sent, message):
    assert post(ben, **{f"customField{field}": sent}).messages == [message]


def test_a_date_that_is_none_fails_as_on_the_real_server(ben):
    assert post(ben, customField6="stale").error == (500, "InternalServerError")


def test_any_member_and_a_closed_version_will_do(ben):
    new = post(ben, {"customField9": "/users/12", "customField10": "/versions/2"})
    assert (new.embedded["customField9"]["id"], new.embedded["customField10"]["name"]) == (12, "Winter")


def test_choices_that_are_kept_stay_first(ben):
    def chosen(*ids):
        answer = patch(ben, id, customField8=[link(f"/custom_options/{each}") for each in ids])
        return [each["title"] for each in answer.links["customField8"]]

    id = create(ben)
    assert chosen(3, 1) == ["Flax", "Poppy"]
    assert chosen(2, 1, 2) == ["Poppy", "Sesame"]
    assert chosen() == []


def test_with_custom_fields_a_new_work_package_is_at_version_one(mia):
    assert (post(mia)["lockVersion"], post(mia, {"project": "/projects/2"})["lockVersion"]) == (1, 0)


def test_sending_back_empty_fields_changes_nothing(ben):
    resource = post(ben).json
    assert ben.patch(path(resource["id"]), resource).json == resource


def test_fields_follow_the_type(ben):
    id = create(ben, customField3=12, customField11=link("/users/10"))
    assert patch(ben, id, {"type": BUG}).messages == ["Fault can't be blank."]
    assert "customField3" not in patch(ben, id, {"type": BUG, "customField11": "/custom_options/4"}).json
    assert patch(ben, id, {"type": TASK})["customField3"] is None


def test_an_option_is_for_those_who_see_a_work_package_that_could_have_it(site, ben):
    create(ben)
    assert ben.get("/custom_options/2")["value"] == "Sesame"
    assert site.user("zed").get("/custom_options/2").status == 404


def test_a_locked_member_will_not_do(site, ben):
    assert site.admin.post("/users/12/lock").status == 200
    assert post(ben, {"customField9": "/users/12"}).messages == [
        "Taster is not set to one of the allowed values."
    ]
