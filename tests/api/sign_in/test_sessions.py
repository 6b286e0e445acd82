import pytest

from mockop.domain.sign_in.sessions import MAX_SESSIONS_PER_USER
from tests.api.sign_in.support import Page, browser_of, cookie_of, submit
from tests.support import basic

SCENARIO = """
clock: {now: 2030-01-07T09:00:00Z, frozen: true}
users:
  - {login: ada, first_name: '<script>"Ada"'}
  - {login: bob, password: correct horse}
  - {login: eve, status: locked}
projects:
  - {name: Apollo, members: {ada: [Member]}}
"""

ME = "/api/v3/users/me"
XHR = {"X-Requested-With": "XMLHttpRequest"}


def log_in(site, **fields):
    return submit(site.pages, "/login", **{"username": "ada", "password": "ada-password"} | fields)


def test_a_login_sets_a_cookie_that_the_api_takes(site):
    answer = log_in(site, username=" ADA")
    assert (answer.status, answer.headers["Location"]) == (302, f"{site.url}/")
    assert answer.headers["Set-Cookie"].startswith("_open_project_session=")
    assert answer.headers["Set-Cookie"].endswith("; Path=/; HttpOnly; SameSite=Lax")

    me = site.visitor.get(ME, headers={"Cookie": 'odd={"a b"}; ' + cookie_of(answer)["Cookie"]})
    assert me["login"] == "ada"
    assert "Set-Cookie" not in me.headers


@pytest.mark.parametrize(
    ("login", "password"),
    [("ada", "wrong"), ("ada", ""), ("nobody", "x"), ("eve", "eve-password"), ("", ""), ("ada", "ada-key")],
)
def test_a_failed_login_shows_the_form_again(site, login, password):
    answer = log_in(site, username=login, password=password, back_url="/there")
    assert answer.status == 422
    assert "Set-Cookie" not in answer.headers
    assert "Invalid user or password" in Page(answer).text
    assert Page(answer).forms[0] == {"back_url": "/there", "username": login, "password": ""}


def test_only_users_with_the_default_password_can_be_picked(site):
    assert sorted(Page(site.pages.get("/login")).picks) == ["ada", "admin"]
    assert site.visitor.get(ME, headers=cookie_of(submit(site.pages, "/login", pick="ada")))["login"] == "ada"
    assert submit(site.pages, "/login", pick="bob").status == 422
    assert log_in(site, username="bob", password="correct horse").status == 302


def test_a_write_needs_the_header_of_a_script(site):
    ada, path, body = browser_of(site, "ada"), "/api/v3/projects/1/work_packages", {"subject": "Go"}
    assert ada.post(path, body).error == (401, "Unauthenticated")
    site.configure(login_required=False)
    refused = ada.post(path, body, headers={"X-Authentication-Scheme": "Session"})
    assert (refused.status, refused.headers["WWW-Authenticate"]) == (401, 'Session realm="OpenProject API"')
    assert ada.post(path, body, headers=XHR).status == 201


def test_other_credentials_come_before_the_cookie(site):
    ada = browser_of(site, "ada")
    assert ada.get(ME, headers=basic("apikey", "bob-key"))["login"] == "bob"
    assert ada.get(ME, headers=basic("apikey", "wrong")).status == 401
    assert ada.get(ME, headers={"Authorization": "Bearer wrong"}).status == 401


def test_a_logout_ends_one_session(site):
    first, second = browser_of(site, "ada"), browser_of(site, "ada")
    answer = first.get("/logout")
    assert (answer.status, answer.headers["Location"]) == (302, f"{site.url}/")
    assert "Max-Age=0" in answer.headers["Set-Cookie"]
    assert first.get(ME).messages == ["You need to be authenticated to access this resource."]
    assert second.get(ME).status == 200
    assert site.pages.get("/logout").status == 302


def test_a_new_login_ends_the_browsers_old_session(site):
    ada = browser_of(site, "ada")
    submit(ada, "/login", pick="admin")
    assert ada.get(ME).status == 401


def test_a_locked_user_has_no_session(site):
    ada = browser_of(site, "ada")
    site.admin.post(f"/users/{ada.get(ME)['id']}/lock")
    assert ada.get(ME).status == 401


@pytest.mark.parametrize(
    ("back_url", "path"),
    [
        ("/projects?a=b%20c#d", "/projects?a=b%20c#d"),
        ("{site}/oauth/authorize?x=1", "/oauth/authorize?x=1"),
        ("/größe", "/gr%C3%B6%C3%9Fe"),
        ("https://elsewhere.invalid/", "/"),
        ("//elsewhere.invalid", "/"),
        ("/\\elsewhere.invalid", "/"),
        ("/\t/elsewhere.invalid", "/"),
        ("{site}@elsewhere.invalid/", "/"),
        ("{site}.elsewhere.invalid/", "/"),
        ("{site}//elsewhere.invalid/", "/"),
        ("javascript:alert(1)", "/"),
        ("/a\r\nSet-Cookie: a=b", "/"),
        ("/logout", "/"),
    ],
)
def test_back_url_stays_on_the_site(site, back_url, path):
    assert log_in(site, back_url=back_url.format(site=site.url)).headers["Location"] == site.url + path


def test_text_stays_text(site):
    nasty = '"><script>alert(1)</script>'
    site.configure(instance_name=nasty)
    form, home = Page(log_in(site, username=nasty, back_url=nasty)), Page(browser_of(site, "ada").get("/"))
    assert form.forms[0] == {"back_url": nasty, "username": nasty, "password": ""}
    assert 'Signed in as <script>"Ada"' in home.text
    assert "script" not in form.tags | home.tags


def test_one_session_too_many_ends_the_oldest(site):
    admin = browser_of(site, "admin")
    browsers = [browser_of(site, "ada") for _ in range(MAX_SESSIONS_PER_USER + 1)]
    assert [each.get(ME).status for each in (browsers[0], browsers[1], admin)] == [401, 200, 200]


def test_a_session_is_part_of_the_state(site):
    ada = browser_of(site, "ada")
    site.load(site.control.get("/state").text)
    assert ada.get(ME)["login"] == "ada"
    site.load(SCENARIO)
    assert ada.get(ME).status == 401
    assert browser_of(site, "ada").headers == ada.headers
