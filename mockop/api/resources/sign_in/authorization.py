"""The OAuth pages that a user's browser is sent to."""

from urllib.parse import urlencode

from mockop.api.kit.call import Call
from mockop.api.kit.reply import Reply
from mockop.api.kit.routes import Routes
from mockop.api.resources.sign_in.browser import (
    fields_of,
    go_to,
    hidden,
    login_url,
    page,
    resume_session,
    tag,
)
from mockop.domain.sign_in import consent
from mockop.domain.sign_in.applications import OUT_OF_BAND
from mockop.domain.sign_in.consent import Petition
from mockop.domain.sign_in.refusals import DESCRIPTIONS, OAuthError
from mockop.domain.texts import Text

routes = Routes()

PATH = "/oauth/authorize"
PARAMETERS = (
    "response_type",
    "client_id",
    "redirect_uri",
    "scope",
    "state",
    "code_challenge",
    "code_challenge_method",
)
SCOPES = {
    "api_v3": "Read and change everything that you can, through API v3",
    "bcf_v2_1": "Read and change everything that you can, through the BCF API 2.1",
}


@routes.page("GET", PATH)
@routes.page("POST", PATH)
@routes.page("DELETE", PATH)
def authorize(call: Call) -> Reply:
    """GET asks the user, POST agrees, and DELETE refuses. A form cannot send that, so it has `_method`."""
    fields = fields_of(call.request)
    asked = {name: fields[name] for name in PARAMETERS if name in fields}
    login = login_url(call, f"{PATH}?{urlencode(asked)}")
    if not resume_session(call):
        return go_to(login)
    try:
        petition = consent.read_petition(call.world, asked)
    except OAuthError as error:
        return _error_page(call, error)

    method, state = call.request.method, asked.get("state")
    if method == "DELETE" or fields.get("_method", "").upper() == "DELETE":
        return _refuse(call, petition, state)
    if method == "POST" or consent.is_given_already(call.actor, petition):
        code = consent.give(call.actor, petition)
        return _go_back(call, petition, code=code.code, state=state)
    return _consent_page(call, petition, asked, login)


@routes.page("GET", f"{PATH}/native")
def show_code(call: Call) -> Reply:
    resume_session(call)
    code = tag("code", call.param("code") or "", id="authorization_code")
    advice = tag("p", call.translate("Copy it into the application."))
    return page(call, call.translate("Authorization code"), tag("p", code), advice)


def _refuse(call: Call, petition: Petition, state: str | None) -> Reply:
    if petition.redirect_uri == OUT_OF_BAND:
        return _error_page(call, OAuthError("access_denied", "the user said no"))
    description = DESCRIPTIONS["access_denied"]
    return _go_back(call, petition, error="access_denied", error_description=description, state=state)


def _go_back(call: Call, petition: Petition, **parameters: str | None) -> Reply:
    uri = petition.redirect_uri
    if uri == OUT_OF_BAND:
        uri = f"{call.request.origin}{PATH}/native"
    query = urlencode({name: value for name, value in parameters.items() if value})
    return go_to(f"{uri}{'&' if '?' in uri else '?'}{query}")


def _consent_page(call: Call, petition: Petition, asked: dict[str, str], login: str) -> Reply:
    say, user, name = call.translate, call.actor.user, petition.application.name
    wish = Text(
        "{application} wants to act as {user} ({login}):", application=name, user=user.name, login=user.login
    )
    scopes = [tag("li", say(SCOPES[scope])) for scope in petition.scopes]
    agree = tag("button", say("Authorize"), class_="primary")
    cancel = tag("button", say("Cancel"))
    choices = [
        tag("form", *hidden(**asked), agree, method="post", action=PATH),
        tag("form", *hidden(**asked, _method="delete"), cancel, method="post", action=PATH),
    ]
    return page(
        call,
        say(Text("Authorize {application}", application=name)),
        tag("p", say(wish)),
        tag("ul", *scopes),
        tag("div", *choices, class_="choices"),
        tag("a", say("Pick another user"), href=login),
    )


def _error_page(call: Call, error: OAuthError) -> Reply:
    content = tag("p", error.description, role="alert"), tag("small", f"{error.code}: {error.reason}")
    reply = page(call, call.translate("The application was not authorized"), *content, status=400)
    reply.reason = error.reason
    return reply
