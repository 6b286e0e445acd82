from html.parser import HTMLParser
from urllib.parse import urlencode

from tests.support import Client

FORM = {"Content-Type": "application/x-www-form-urlencoded"}


def submit(client, path, headers=None, **fields):
    """A field that is given as None is left out."""
    given = {name: value for name, value in fields.items() if value is not None}
    return client.post(path, body=urlencode(given), headers=FORM | (headers or {}))


def cookie_of(answer):
    return {"Cookie": answer.headers["Set-Cookie"].partition(";")[0]}


def browser_of(site, login):
    """A client for pages and API alike, with the cookie of a new session."""
    answer = submit(site.pages, "/login", username=login, password=f"{login}-password")
    return Client(site.url, site.pages.headers | cookie_of(answer), prefix="")


class Page(HTMLParser):
    """What a browser makes of an answer."""

    def __init__(self, answer):
        super().__init__()
        self.tags, self.forms, self.picks, self.links, self.text = set(), [], [], [], ""
        self.feed(answer.text)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.tags.add(tag)
        if tag == "form":
            self.forms.append({})
        elif tag == "input":
            self.forms[-1][attributes["name"]] = attributes.get("value", "")
        elif tag == "a":
            self.links.append(attributes["href"])
        elif attributes.get("name") == "pick":
            self.picks.append(attributes["value"])

    def handle_data(self, data):
        self.text += data
