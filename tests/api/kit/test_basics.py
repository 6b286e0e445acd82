"""What holds for the whole API: credentials, bodies, routes, CORS and language."""

import pytest

from tests.support import Client, basic, links

SCENARIO = """
users:
  - {login: ada}
  - {login: lou, status: locked}
  - {login: gerd, language: de}
projects:
  - {name: Garden, members: {ada: [Member], gerd: [Member]}}
  - {name: Square, public: true}
work_packages:
  - {project: garden, subject: Dig}
  - {project: square, subject: Sweep}
"""

WATCHERS = "/work_packages/1/watchers"
WRONG = "You did not provide the correct credentials."
MISSING = "You need to be authenticated to access this resource."
BASIC = 'Basic realm="OpenProject API"'


class TestCredentials:
    def test_an_api_key_signs_its_user_in(self, site):
        answer = site.user("ada").get("/users/me")
        assert answer["login"] == "ada"
        assert answer.headers["Content-Type"] == "application/hal+json; charset=utf-8"

    @pytest.mark.parametrize(
        ("headers", "message", "challenge"),
        [
            ({}, MISSING, BASIC),
            ({"Authorization": "Bearer "}, MISSING, BASIC),
            ({"Authorization": "Basic ???"}, MISSING, BASIC),
            ({"Authorization": "Basic é"}, MISSING, BASIC),
            ({"X-Authentication-Scheme": "Session"}, MISSING, 'Session realm="OpenProject API"'),
            (basic("apikey", "wrong"), WRONG, BASIC),
            (basic("apikey", ""), WRONG, BASIC),
            (basic("apikey", "lou-key"), WRONG, BASIC),
            (basic("ada", "ada-password"), WRONG, BASIC),
            (
                {"Authorization": "Bearer ada-key"},
                WRONG,
                'Bearer realm="OpenProject API", error="invalid_token"',
            ),
        ],
    )
    def test_anything_else_is_refused(self, site, headers, message, challenge):
        answer = Client(site.url, headers).get("/statuses")
        assert answer.error == (401, "Unauthenticated")
        assert (answer["message"], answer.headers["WWW-Authenticate"]) == (message, challenge)

    def test_only_the_configuration_is_open_to_visitors(self, site):
        assert site.visitor.get("/configuration")["maximumAttachmentFileSize"] == 5 * 1024 * 1024
        assert site.visitor.get("").status == 401
        assert site.visitor.get("/nothing").status == 401

    def test_without_required_login_a_visitor_sees_public_projects(self, site):
        site.configure(login_required=False)
        assert site.visitor.get("/work_packages").each("subject") == ["Sweep"]
        assert site.visitor.get("/work_packages/1").status == 404
        assert site.visitor.delete("/work_packages/2").error == (403, "MissingPermission")
        assert Client(site.url, basic("apikey", "wrong")).get("/work_packages").status == 401


class TestRoot:
    def test_only_administrators_see_the_version(self, site):
        assert site.admin.get("")["coreVersion"] == "16.1.1"
        assert "coreVersion" not in site.user("ada").get("").json

    def test_the_configuration_follows_the_settings(self, site):
        site.configure(attachment_max_size="1 KiB", per_page_options=[5, 50])
        answer = site.user("ada").get("/configuration")
        assert (answer["maximumAttachmentFileSize"], answer["perPageOptions"]) == (1024, [5, 50])
        assert answer["hostName"] == site.url.removeprefix("http://")
        assert answer.embedded["userPreferences"]["timeZone"] == "Etc/UTC"

    def test_the_health_check_needs_no_login(self, site):
        assert site.pages.get("/health_checks/default").text.startswith("default: PASSED")


class TestBodies:
    def test_a_write_needs_a_content_type(self, site):
        answer = site.admin.post(WATCHERS, {}, headers={"Content-Type": None})
        assert (answer.status, answer.text) == (406, "Missing content-type header")

    def test_an_unknown_type_is_refused_before_the_credentials(self, site):
        answer = site.visitor.post(WATCHERS, body="a,b", headers={"Content-Type": "text/csv"})
        assert (answer.status, answer.text) == (415, "The provided content-type 'text/csv' is not supported.")

    @pytest.mark.parametrize("content_type", ["application/x-www-form-urlencoded", "Application/JSON"])
    def test_a_known_type_must_be_json_in_lower_case(self, site, content_type):
        answer = site.admin.post(WATCHERS, body="{}", headers={"Content-Type": content_type})
        assert answer.error == (415, "TypeNotSupported")
        assert answer["message"].endswith(f"but got '{content_type}'.")

    @pytest.mark.parametrize("body", ["{", "hello", b"\xff", "[" * 100_000], ids=lambda body: str(body[:5]))
    def test_broken_json_is_refused_before_the_credentials(self, site, body):
        answer = site.visitor.post(WATCHERS, body=body)
        assert answer.error == (400, "InvalidRequestBody")
        assert answer.embedded["details"]["parseError"]

    def test_broken_hal_fails_as_on_the_real_server(self, site):
        answer = site.admin.post(WATCHERS, body="{", headers={"Content-Type": "application/hal+json"})
        assert answer.error == (500, "InternalServerError")

    def test_head_is_get_with_a_content_type(self, site):
        assert site.admin.send("HEAD", "/statuses").status == 406
        answer = site.admin.send("HEAD", "/statuses", headers={"Content-Type": "application/json"})
        assert (answer.status, answer.body) == (200, b"")


class TestRoutes:
    @pytest.mark.parametrize("path", ["/statuses/1/", "//statuses//1", "/statuses/001", "/statuses/1?&x=1"])
    def test_slashes_zeros_and_unknown_parameters_do_not_count(self, site, path):
        assert site.admin.get(path)["name"] == "New"

    @pytest.mark.parametrize(
        "path",
        ["/Statuses", "/statuses/New", "/statuses/-1", "/statuses/%D9%A1", "/statuses/" + "9" * 5000],
        ids=lambda path: path[:20],
    )
    def test_an_unknown_route_or_id_is_not_found(self, site, path):
        assert site.admin.get(path).error == (404, "NotFound")

    def test_a_method_that_the_route_lacks_is_not_found(self, site):
        assert site.admin.delete("/statuses/1").error == (404, "NotFound")

    def test_a_json_suffix_changes_the_type(self, site):
        assert site.admin.get("/statuses/1.json").headers["Content-Type"] == "application/json; charset=utf-8"

    def test_a_route_that_only_openproject_has_says_so(self, site):
        answer = site.admin.get("/meetings/3")
        assert answer.error == (501, "NotImplemented")
        assert answer["message"] == "OpenProject serves GET /api/v3/meetings/3, but mockop does not."


class TestCors:
    @pytest.mark.parametrize(
        ("origin", "is_allowed"),
        [
            ("https://app.example", True),
            ("http://localhost:5173", True),
            ("http://localhost", True),
            ("https://app.example:8443", False),
            ("http://localhost.example:5173", False),
        ],
    )
    def test_a_listed_origin_is_echoed_even_on_errors(self, site, origin, is_allowed):
        site.configure(cors_origins=["https://app.example", "http://localhost:*"])
        headers = site.visitor.get("/statuses", headers={"Origin": origin}).headers
        assert headers["Access-Control-Allow-Origin"] == (origin if is_allowed else None)
        assert headers["Access-Control-Allow-Credentials"] == ("true" if is_allowed else None)

    def test_a_preflight_needs_no_login_and_allows_what_it_asks_for(self, site):
        site.configure(cors_origins=["https://app.example"])
        asked = {
            "Origin": "https://app.example",
            "Access-Control-Request-Method": "PATCH",
            "Access-Control-Request-Headers": "authorization",
        }
        answer = site.visitor.send("OPTIONS", "/work_packages/1", headers=asked)
        assert (answer.status, answer.headers["Access-Control-Allow-Headers"]) == (200, "authorization")
        assert site.visitor.send("OPTIONS", "/work_packages/1").status == 204


class TestLanguage:
    def test_messages_are_in_the_language_of_the_user(self, site):
        gerd = site.user("gerd")
        assert gerd.get("/nothing")["message"] == "Die angeforderte Ressource konnte nicht gefunden werden."
        blank = gerd.patch("/work_packages/1", {"lockVersion": 0, "subject": ""})
        assert blank["message"] == "Thema muss ausgefüllt werden."

    @pytest.mark.parametrize(
        ("accepted", "start"), [("de-DE", "Die"), ("en;q=0.3, de;q=0.8", "Die"), ("xx, de;q=0.5", "The")]
    )
    def test_a_visitor_gets_the_language_of_highest_weight(self, site, accepted, start):
        site.configure(login_required=False)
        assert site.visitor.get("/nothing", headers={"Accept-Language": accepted})["message"].startswith(
            start
        )


def test_a_link_of_the_wrong_kind_names_the_right_one(site):
    answer = site.admin.post(WATCHERS, links(user="/statuses/1"))
    assert answer.error == (422, "ResourceTypeMismatch")
    assert (
        answer["message"]
        == "For property 'user' a link like '/api/v3/users/:id' is expected, but got '/api/v3/statuses/1'."
    )
