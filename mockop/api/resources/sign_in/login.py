"""Logging in and out, and the page that both lead to."""

from urllib.parse import urlsplit

from mockop.api.kit.call import Call
from mockop.api.kit.credentials import SESSION_COOKIE, session_cookie
from mockop.api.kit.reply import Reply, with_headers
from mockop.api.kit.request import API_ROOT
from mockop.api.kit.routes import Routes
from mockop.api.resources.sign_in.browser import (
    Html,
    fields_of,
    go_to,
    hidden,
    login_url,
    page,
    resume_session,
    tag,
)
from mockop.domain.actor import Actor
from mockop.domain.sign_in import sessions
from mockop.domain.texts import Text
from mockop.model.records.people import User

routes = Routes()


@routes.page("GET", "/")
def show_home(call: Call) -> Reply:
    if resume_session(call):
        title = call.translate(Text("Signed in as {name}", name=call.actor.user.name))
        action = tag("a", call.translate("Sign out"), href="/logout")
    elif call.world.settings.login_required:
        return go_to(login_url(call, "/"))
    else:
        title = call.translate("Welcome")
        action = tag("a", call.translate("Sign in"), href="/login")
    return page(call, title, tag("p", tag("a", API_ROOT, href=API_ROOT)), tag("p", action))


@routes.page("GET", "/login")
def show_login(call: Call) -> Reply:
    resume_session(call)
    return _login_page(call, fields_of(call.request))


@routes.page("POST", "/login")
def log_in(call: Call) -> Reply:
    resume_session(call)
    fields = fields_of(call.request)
    login, password = fields.get("username", ""), fields.get("password", "")
    if picked := fields.get("pick"):
        login, password = picked, sessions.default_password(picked)
    try:
        user = sessions.check_password(call.world, login, password)
    except sessions.LoginError as error:
        reply = _login_page(call, fields, has_failed=True)
        reply.reason = str(error)
        return reply
    call.actor = Actor(call.world, user)
    sessions.end(call.world, session_cookie(call.request))
    session = sessions.start(call.actor)
    origin = call.request.origin
    reply = go_to(origin + _own_path(fields.get("back_url", ""), origin))
    return with_headers(reply, _cookie(call, session.token))


@routes.page("GET", "/logout")
def log_out(call: Call) -> Reply:
    resume_session(call)
    sessions.end(call.world, session_cookie(call.request))
    return with_headers(go_to(f"{call.request.origin}/"), _cookie(call, "", "Max-Age=0"))


def _own_path(back_url: str, origin: str) -> str:
    """What follows the origin in an address of this site. Any other address gives the home page."""
    path = back_url.removeprefix(origin)
    if not path.startswith("/") or path.startswith("//") or "\\" in path or not path.isprintable():
        return "/"
    if urlsplit(path).path.rstrip("/") in ("/login", "/logout"):
        return "/"
    return path


def _cookie(call: Call, token: str, *attributes: str) -> dict[str, str]:
    parts = [f"{SESSION_COOKIE}={token}", "Path=/", "HttpOnly", "SameSite=Lax", *attributes]
    if call.request.origin.startswith("https:"):
        parts.append("Secure")
    return {"Set-Cookie": "; ".join(parts)}


def _login_page(call: Call, fields: dict[str, str], *, has_failed: bool = False) -> Reply:
    say, back = call.translate, hidden(back_url=fields.get("back_url", ""))
    login = tag("input", name="username", value=fields.get("username", ""), autocomplete="username")
    password = tag("input", type="password", name="password", autocomplete="current-password")
    content = [tag("p", say("Invalid user or password"), role="alert")] if has_failed else []
    content.append(
        tag(
            "form",
            *back,
            tag("label", say("Username"), login),
            tag("label", say("Password"), password),
            tag("button", say("Sign in"), class_="primary"),
            method="post",
            action="/login",
        )
    )
    if buttons := [_user_button(call, user) for user in sessions.offered_users(call.world)]:
        content.append(tag("h2", say("Or pick a user")))
        content.append(tag("form", *back, *buttons, method="post", action="/login", class_="users"))
    return page(call, say("Sign in"), *content, status=422 if has_failed else 200)


def _user_button(call: Call, user: User) -> Html:
    note = f"{user.login} · {call.translate('Administrator')}" if user.admin else user.login
    return tag("button", user.name, tag("small", note), name="pick", value=user.login)
