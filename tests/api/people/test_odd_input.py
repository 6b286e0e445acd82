"""Whatever a field holds, the answer is a verdict, and what was stored can be loaded again."""

import pytest

from tests.support import link

SCENARIO = """
custom_fields:
  - {id: 1, name: Floor, applies_to: user, format: int}
  - {id: 2, name: Mentor, applies_to: user, format: user}
users: [{id: 5, login: ada}, {id: 6, login: bob}]
groups: [{id: 20, name: Diggers, members: [bob]}]
projects: [{name: Garden, members: {ada: [Member], Diggers: [Reader]}}]
"""
VALUES = [
    *(None, True, 0, 6, 10**30, 1.5, "", " ", "bob", "9999-12-31", "a\tb"),
    *([], [None], [[]], [{"_links": 1}], {}, {"href": 1}, {"enabled": [], "times": {}}),
    *(link("/users/99"), [link("/users/2")], link("/placeholder_users/5")),
]
FIELDS = {
    "/users/5": "login firstName email admin status language password identityUrl customField1 customField2",
    "/users/5/preferences": "timeZone autoHidePopups workdays dailyReminders pauseReminders notifications",
    "/groups/20": "name members _links",
    "/memberships/1": "roles principal project _links",
}


@pytest.mark.parametrize(
    ("path", "name"), [(path, name) for path, names in FIELDS.items() for name in names.split()]
)
def test_any_value_in_any_field(site, path, name):
    stored = site.admin.get(path).json
    for value in VALUES:
        answer = site.admin.patch(path, {name: value})
        assert answer.status in (200, 422), (value, answer)
        if answer.status == 200 and answer.json != stored:
            stored = answer.json
            site.load(site.control.get("/state").text)
            assert site.admin.get(path).json == stored, value
