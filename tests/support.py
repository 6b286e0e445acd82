"""A small blocking client, so that tests read as requests and answers."""

import base64
import http.client
import json
from contextlib import closing
from urllib.parse import urlencode, urlsplit

NO_BODY = object()


class Answer:
    def __init__(self, response):
        self.status = response.status
        self.headers = response.headers
        self.body = response.read()

    def __repr__(self):
        return f"<{self.status} {self.body[:600]!r}>"

    def __getitem__(self, name):
        return self.json[name]

    @property
    def text(self):
        return self.body.decode()

    @property
    def json(self):
        return json.loads(self.body)

    @property
    def links(self):
        return self["_links"]

    @property
    def embedded(self):
        return self["_embedded"]

    @property
    def elements(self):
        return self.embedded["elements"]

    def each(self, name):
        """One property of every element of a collection."""
        return [element[name] for element in self.elements]

    @property
    def error(self):
        """The status and the short identifier, as in `(404, "NotFound")`."""
        return self.status, self["errorIdentifier"].rpartition(":")[2]

    @property
    def messages(self):
        """The message of an error, or those of each in a MultipleErrors."""
        errors = self.json.get("_embedded", {}).get("errors", [self.json])
        return [error["message"] for error in errors]


class Client:
    """Paths are under `prefix` unless they start with it. Further keywords are query parameters."""

    def __init__(self, url, headers=None, prefix="/api/v3"):
        self.url = url
        self.headers = headers or {}
        self.prefix = prefix

    def get(self, path, **options):
        return self.send("GET", path, **options)

    def post(self, path, json=NO_BODY, **options):
        return self.send("POST", path, json, **options)

    def put(self, path, json=NO_BODY, **options):
        return self.send("PUT", path, json, **options)

    def patch(self, path, json=NO_BODY, **options):
        return self.send("PATCH", path, json, **options)

    def delete(self, path, **options):
        return self.send("DELETE", path, **options)

    def upload(self, path, name, content, **metadata):
        parts = [
            ("metadata", None, _as_text({"fileName": name, **metadata}).encode()),
            ("file", name, content),
        ]
        return self.post(path, **multipart(parts))

    def send(self, method, path, json=NO_BODY, *, body=None, headers=None, **query):
        """A header that is given as None is left out."""
        typed = {"Content-Type": "application/json"} if method in ("POST", "PUT", "PATCH") else {}
        sent = {name: value for name, value in (typed | self.headers | (headers or {})).items() if value}
        target = path if path.startswith(self.prefix) else self.prefix + path
        if query:
            target += "?" + urlencode({name: _as_text(value) for name, value in query.items()})
        if json is not NO_BODY:
            body = _as_json(json)
        with closing(http.client.HTTPConnection(urlsplit(self.url).netloc, timeout=60)) as connection:
            connection.request(method, target, body.encode() if isinstance(body, str) else body, sent)
            return Answer(connection.getresponse())


def _as_json(value):
    return json.dumps(value)


def _as_text(value):
    return value if isinstance(value, str) else _as_json(value)


def basic(name, secret):
    return {"Authorization": "Basic " + base64.b64encode(f"{name}:{secret}".encode()).decode()}


def link(path):
    return {"href": None if path is None else f"/api/v3{path}"}


def links(**paths):
    """The `_links` of a request body: `links(status="/statuses/7")`."""
    return {"_links": {name: link(path) for name, path in paths.items()}}


def where(name, operator, *values):
    """One entry of the `filters` parameter."""
    return {name: {"operator": operator, "values": list(values)}}


def multipart(parts):
    """The keywords that send these parts, each as name, file name and bytes."""
    body = b""
    for name, file_name, content in parts:
        disposition = f'form-data; name="{name}"' + (f'; filename="{file_name}"' if file_name else "")
        body += f"--frontier\r\nContent-Disposition: {disposition}\r\n\r\n".encode() + content + b"\r\n"
    headers = {"Content-Type": "multipart/form-data; boundary=frontier"}
    return {"body": body + b"--frontier--\r\n", "headers": headers}


class Site:
    """A running mockop, as each of its users reaches it: `site.user("ada").get("/projects")`."""

    def __init__(self, url):
        self.url = url
        self.admin = self.user("admin")
        self.visitor = Client(url)
        self.pages = Client(url, prefix="")
        self.control = Client(url, prefix="/__mockop")

    def user(self, login):
        return Client(self.url, basic("apikey", f"{login}-key"))

    def load(self, scenario):
        answer = self.control.put("/scenario", body=scenario, headers={"Content-Type": "application/yaml"})
        assert answer.status < 300, answer.text
        return self

    def configure(self, **settings):
        answer = self.control.patch("/settings", settings)
        assert answer.status < 300, answer.text

    def set_clock(self, now):
        answer = self.control.put("/clock", {"now": now, "frozen": True})
        assert answer.status < 300, answer.text
