from urllib.parse import urlencode

from tests.support import Client, Site

APOLLO = """
users:
  - {login: ada}
  - {login: bob, language: de}
projects:
  - {name: Apollo, members: {ada: [Member], bob: [Reader]}}
  - {name: Gemini}
work_packages:
  - {project: apollo, subject: Draft the flight plan}
  - {project: gemini, subject: Dock}
"""


def rename(client, subject):
    lock_version = client.get("/work_packages/1")["lockVersion"]
    answer = client.patch("/work_packages/1", {"subject": subject, "lockVersion": lock_version})
    assert answer.status == 200, answer


def subject(client):
    return client.get("/work_packages/1")["subject"]


def logged(site, **filters):
    return site.control.get(f"/requests?{urlencode(filters)}")["requests"]


def in_sandbox(site, name):
    """The same site, with every request of its admin and its control API sent to a sandbox."""
    twin, header = Site(site.url), {"X-Mockop-Sandbox": name}
    twin.admin = Client(site.url, site.admin.headers | header)
    twin.control = Client(site.url, header, prefix="/__mockop")
    return twin
