"""What a person watching the server reads."""

import shlex

from mockop.control.kit.routes import CONTROL_ROOT
from mockop.control.log.exchanges import LoggedRequest
from mockop.model.world import World

MAX_LISTED_USERS = 12
MAX_TEXT_LENGTH = 300


def printable(text: str, longest: int = MAX_TEXT_LENGTH) -> str:
    """Whatever could steer a terminal or start a line of its own is shown as its escape."""
    text = text if len(text) <= longest else text[:longest] + "..."
    return text if text.isprintable() else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def request_line(request: LoggedRequest) -> str:
    asked = f"{request.status or '---'} {request.method} {request.path}"
    if request.query:
        asked += "?" + "&".join(f"{name}={value}" for name, value in request.query.items())
    sender = f"{request.user or '(visitor)'}{f'@{request.sandbox}' if request.sandbox else ''}"
    line = f"{printable(asked)}  {printable(sender)}  {round(request.milliseconds)} ms"
    return f"{line}  {printable(request.reason)}" if request.reason else line


def welcome(url: str, source: str, world: World) -> str:
    users = [user for user in world.users if user.api_key and user.status == "active" and not user.builtin]
    listed = sorted(users, key=lambda user: not user.admin)[:MAX_LISTED_USERS]
    rows = [("User", "API key", "Name")]
    rows += [(user.login, user.api_key or "", user.name + " (admin)" * user.admin) for user in listed]
    rows = [(printable(login), printable(key), printable(name)) for login, key, name in rows]
    login_width, key_width = (max(len(row[column]) for row in rows) for column in (0, 1))

    lines = [f"mockop is serving {printable(source)} on {url}", ""]
    lines += [f"  {login:{login_width}}  {key:{key_width}}  {name}" for login, key, name in rows]
    if len(users) > len(listed):
        lines.append(f"  and {len(users) - len(listed)} more")
    if listed:
        credentials = shlex.quote(f"apikey:{rows[1][1]}")
        lines += ["", f"Try:        curl -u {credentials} {shlex.quote(url + '/api/v3/work_packages')}"]
    return "\n".join([*lines, f"Dashboard:  {url}{CONTROL_ROOT}/", ""])
