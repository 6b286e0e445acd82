import pytest

from tests.support import where

SCENARIO = """
roles:
  - {name: Recruiter, global: true, permissions: [create_user]}
  - {name: Registrar, global: true, permissions: [manage_user]}
custom_fields:
  - {id: 1, name: Desk, applies_to: user}
  - {id: 2, name: Shift, applies_to: user, format: list, options: [{value: Early}, {value: Late}]}
users:
  - {id: 4, login: admin, admin: true}
  - {id: 5, login: ada, first_name: Ada, last_name: Byron, email: Ada@Example.org}
  - {id: 6, login: bob, first_name: Bób, last_name: Stone}
  - {id: 7, login: rex, global_roles: [Recruiter]}
  - {id: 8, login: reg, global_roles: [Registrar]}
  - {id: 9, login: ivy, status: invited}
groups:
  - {id: 20, name: Diggers, members: [bob]}
"""
KIM = {
    "login": "kim",
    "firstName": "Kim",
    "lastName": "Lee",
    "email": "kim@example.org",
    "password": "ten-letters",
}


def test_account_details_show_to_oneself_and_to_who_manages_users(site):
    def details(login):
        return {"login", "email", "status", "admin"} & set(site.user(login).get("/users/5").json)

    assert details("bob") == set()
    assert details("ada") == details("rex") == details("reg") == {"login", "email", "status"}
    assert details("admin") == {"login", "email", "status", "admin"}


@pytest.mark.parametrize("key", ["5", "005", "ada", "me"])
def test_a_user_is_found_by_id_or_login(site, key):
    assert site.user("ada").get(f"/users/{key}")["name"] == "Ada Byron"


def test_a_group_is_no_user(site):
    assert site.admin.get("/users/20").error == (404, "NotFound")


def test_listing_takes_manage_user_and_leaves_out_built_in_users(site):
    assert site.user("reg").get("/users").each("id") == [9, 8, 7, 6, 5, 4]
    assert site.user("rex").get("/users").status == 403


@pytest.mark.parametrize(
    ("condition", "ids"),
    [
        (where("name", "~", "bob st"), [6]),
        (where("name", "=", "ada byron"), [5]),
        (where("any_name_attribute", "~", "byron ada"), [5]),
        (where("anyNameAttribute", "**", "@example.org"), [5]),
        (where("login", "=", "rex"), [7]),
        (where("status", "!", "active"), [9]),
        (where("group", "=", "20"), [6]),
    ],
)
def test_filters(site, condition, ids):
    assert site.admin.get("/users", filters=[condition]).each("id") == ids


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        (where("id", "=", "5"), "Filters ID filter does not exist."),
        (where("status", "=", "1"), "Filters Status filter has invalid values."),
        (where("group", "=", "Diggers"), "Filters Assignee's group filter has invalid values."),
    ],
)
def test_refused_filters(site, condition, message):
    answer = site.admin.get("/users", filters=[condition])
    assert (answer.status, answer.messages) == (400, [message])


def test_select_has_its_own_spelling(site):
    answer = site.admin.get("/users", select="elements/firstname", sortBy=[["lastname", "asc"]], pageSize="1")
    assert answer.json == {"_embedded": {"elements": [{"firstname": "Ada"}]}}


def test_a_new_user_can_act_with_the_default_key(site):
    assert site.admin.post("/users", KIM | {"customField1": "B4"}).status == 201
    kim = site.user("kim").get("/users/me")
    assert (kim["id"], kim["status"], kim["language"], kim["customField1"]) == (21, "active", "en", "B4")


def test_a_key_stays_with_the_user_who_had_it_first(site):
    site.admin.patch("/users/5", {"login": "countess"})
    assert site.admin.post("/users", KIM | {"login": "ada"}).status == 201
    assert site.user("ada").get("/users/me")["login"] == "countess"
    assert site.load(site.control.get("/state").text).admin.get("/users/ada")["name"] == "Kim Lee"


def test_an_invitation_takes_what_is_missing_from_the_address(site):
    user = site.user("rex").post("/users", {"email": "kim@example.org", "status": "invited"})
    assert (user["login"], user["name"]) == ("kim@example.org", "kim @example.org")


def test_only_an_administrator_sets_the_password_of_another(site):
    assert site.user("rex").post("/users", KIM).error == (422, "PropertyIsReadOnly")
    assert site.user("reg").patch("/users/5", {"password": "ada-password"}).error == (
        422,
        "PropertyIsReadOnly",
    )
    assert site.user("ada").post("/users", KIM).status == 403


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"login": None}, "Username can't be blank."),
        ({"login": " ADA "}, "Username has already been taken."),
        ({"login": "me"}, "Username is invalid."),
        ({"login": "k/m"}, "Username is invalid."),
        ({"login": "k" * 257}, "Username is too long (maximum is 256 characters)."),
        ({"firstName": "<Kim>"}, "First name is invalid."),
        ({"lastName": " "}, "Last name can't be blank."),
        ({"email": "ada@example.org"}, "Email has already been taken."),
        ({"email": "kim"}, "Email is not a valid email address."),
        ({"password": "too-short"}, "Password is too short (minimum is 10 characters)."),
        ({"password": ""}, "Password can't be blank."),
        ({"status": "locked"}, "Status is not a valid status for new users."),
    ],
)
def test_what_is_refused_of_a_new_user(site, change, message):
    answer = site.admin.post("/users", KIM | change)
    assert (answer.status, answer.messages) == (422, [message])


def test_names_may_be_in_any_script(site):
    assert site.admin.post("/users", KIM | {"firstName": "अनु 🌱", "lastName": "O’Neil-李"}).status == 201


def test_one_changes_ones_name_but_not_ones_login(site):
    site.set_clock("2031-03-04T05:06:07Z")
    ada = site.user("ada")
    assert ada.patch("/users/me", {"login": "ada"})["updatedAt"] != "2031-03-04T05:06:07.000Z"
    assert ada.patch("/users/me", {"lastName": "King"})["updatedAt"] == "2031-03-04T05:06:07.000Z"
    refusal = ada.patch("/users/me", {"login": "countess", "status": "locked", "id": 99})
    assert [error["_embedded"]["details"]["attribute"] for error in refusal.embedded["errors"]] == [
        "id",
        "login",
        "status",
    ]


def test_changing_others_takes_manage_user_and_an_administrator_takes_another(site):
    change = {"lastName": "King"}
    assert site.user("bob").patch("/users/5", change).status == 403
    assert site.user("reg").patch("/users/5", change).status == 200
    assert site.user("reg").patch("/users/4", change).status == 403


def test_a_user_cannot_be_sent_back_as_it_was_read(site):
    user = site.admin.get("/users/5").json
    assert site.admin.patch("/users/5", user).error == (500, "InternalServerError")
    del user["name"]
    assert site.admin.patch("/users/5", user).status == 200


def test_one_administrator_stays_active(site):
    refusal = site.admin.patch("/users/me", {"status": "locked"})
    assert refusal.messages == ["Admin User cannot be locked/removed. At least one admin must be active."]
    site.admin.patch("/users/5", {"admin": True})
    assert site.admin.patch("/users/me", {"status": "locked"}).status == 200


def test_a_lock_shuts_out_until_it_is_lifted(site):
    assert site.user("reg").post("/users/5/lock").status == 403
    assert "unlock" in site.admin.post("/users/5/lock").links
    assert site.user("ada").get("/users/me").status == 401
    assert "lock" in site.admin.delete("/users/5/lock").links
    assert site.user("ada").get("/users/me").status == 200
    assert site.admin.post("/users/9/lock").error == (400, "InvalidUserStatusTransition")


def test_built_in_users_cannot_be_changed(site):
    site.configure(users_deletable_by_admins=True, login_required=False)
    assert site.visitor.patch("/users/me", {"firstName": "Any"}).status == 403
    assert site.admin.delete("/users/2/lock").status == 400
    assert site.admin.delete("/users/2").status == 202
    assert site.admin.get("/users/2")["name"] == "Deleted user"


def test_the_avatar_is_at_gravatar_or_nowhere(site):
    answer = site.user("bob").get("/users/5/avatar")
    assert (answer.status, answer.headers["Location"]) == (302, site.admin.get("/users/5")["avatar"])
    assert answer.headers["Location"].startswith("http://gravatar.com/avatar/")
    site.configure(gravatar=False)
    assert site.user("bob").get("/users/5/avatar").status == 404
    assert site.admin.get("/users/5")["avatar"] == ""


def test_a_form_saves_nothing_and_never_shows_the_password(site):
    form = site.admin.post("/users/form", KIM)
    assert form.links["commit"] == {"href": "/api/v3/users", "method": "post"}
    assert "password" not in form.embedded["payload"]
    assert site.admin.get("/users/kim").status == 404


def test_a_form_offers_the_options_of_a_custom_field(site):
    shift = site.admin.post("/users/form", {}).embedded["schema"]["customField2"]
    assert [option["title"] for option in shift["_links"]["allowedValues"]] == ["Early", "Late"]


def test_an_update_form_holds_what_the_caller_may_write(site):
    form = site.user("reg").post("/users/5/form", {"email": "ada"})
    assert list(form.embedded["validationErrors"]) == ["email"]
    assert {"login", "admin", "identityUrl"} & set(form.embedded["payload"]) == {"login"}
    assert site.user("ada").post("/users/5/form", {}).status == 403


def test_the_schema_says_what_the_caller_may_write(site):
    def writable(login):
        schema = site.user(login).get("/users/schema")
        return [name for name in ("email", "login", "password") if schema[name]["writable"]]

    assert writable("ada") == ["email"]
    assert writable("rex") == ["email", "login"]
    assert writable("admin") == ["email", "login", "password"]


def test_a_login_is_found_only_in_its_own_case(site):
    assert site.admin.get("/users/ADA").status == 404
    assert site.admin.get("/users", filters=[where("login", "=", "ADA")]).each("id") == []
    assert site.admin.get("/users", filters=[where("login", "~", "ADA")]).each("id") == [5]


def test_the_times_of_an_account_show_to_oneself_and_to_admins(site):
    shown = ["createdAt" in site.user(login).get("/users/5").json for login in ("ada", "admin", "reg")]
    assert shown == [True, True, False]


def test_an_invitation_takes_short_names_from_a_valid_address(site):
    invited = site.admin.post("/users", {"status": "invited", "email": "k" * 31 + "@example.org"})
    assert (invited["firstName"], invited["lastName"]) == ("k" * 27 + "...", "@example.org")
    assert site.admin.post("/users", {"status": "invited", "email": "kim"}).messages == [
        "Username can't be blank.",
        "First name can't be blank.",
        "Last name can't be blank.",
        "Email is not a valid email address.",
    ]


def test_anyone_lists_placeholder_users(site):
    assert site.user("ada").get("/placeholder_users")["total"] == 0
