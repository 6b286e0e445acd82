"""The site that these tests share, and shorthands for the writes that they repeat."""

from tests.api.support import try_change
from tests.support import link, links

# In March 2027 the 1st, 8th, 15th, 22nd and 29th are Mondays.
SITE = """
settings: {journal_aggregation_minutes: 0}
roles:
  - {name: Onlooker, permissions: [view_work_packages]}
  - {name: Reporter, permissions: [view_work_packages, add_work_packages]}
  - {name: Triager, workflow: true, permissions: [view_work_packages, change_work_package_status]}
users:
  - {id: 10, login: mia}
  - {id: 11, login: ben}
  - {id: 12, login: ola}
  - {id: 13, login: rex}
  - {id: 14, login: tia}
  - {id: 15, login: zed}
projects:
  - id: 1
    name: Bakery
    modules: [work_package_tracking, costs, github, gitlab]
    types: [Task, Milestone, Bug]
    members: {mia: [Project admin], ben: [Member], ola: [Onlooker], rex: [Reporter], tia: [Triager]}
    categories: [{id: 1, name: Ovens, default_assignee: ben}, {id: 2, name: Flour}]
    versions: [{id: 1, name: Spring}, {id: 2, name: Winter, status: closed}]
  - id: 2
    name: Mill
    modules: [work_package_tracking, costs, github, gitlab]
    types: [Task]
    members: {mia: [Project admin]}
    categories: [{id: 3, name: Flour}]
    versions: [{id: 3, name: Harvest}]
"""

TASK, MILESTONE, BUG = "/types/1", "/types/2", "/types/7"
NEW, CONFIRMED, IN_PROGRESS, CLOSED = "/statuses/1", "/statuses/4", "/statuses/7", "/statuses/12"


def path(id):
    return f"/work_packages/{id}"


def post(client, to=None, **properties):
    """Try to create a work package in the bakery. `to` holds its links."""
    body = {"subject": "Knead", **properties, **links(**{"project": "/projects/1", **(to or {})})}
    return client.post("/work_packages", body)


def create(client, to=None, **properties):
    answer = post(client, to, **properties)
    assert answer.status == 201, answer
    return answer["id"]


def child_of(client, parent, **properties):
    return create(client, {"parent": path(parent)}, **properties)


def read(client, id):
    return client.get(path(id))


def patch(client, id, to=None, **properties):
    return try_change(client, id, {**properties, **links(**(to or {}))})


def relate(client, source, type, target, **properties):
    return client.post(f"{path(source)}/relations", {"type": type, **properties, **links(to=path(target))})


def march(day):
    return None if day is None else f"2027-03-{day:02}"


def during(start, due):
    return {"startDate": march(start), "dueDate": march(due)}


def dates(answer):
    """Start and finish as days of March, and the duration."""
    days = [answer[name] and int(answer[name].removeprefix("2027-03-")) for name in ("startDate", "dueDate")]
    return (*days, answer["duration"])


def leads_to(answer, name, target):
    return answer.links[name]["href"] == link(target)["href"]
