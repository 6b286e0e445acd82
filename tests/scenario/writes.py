"""Random writes to the API. To cover another route, add a line to WRITES."""

import copy
from datetime import date, timedelta

from tests.api.sign_in.support import submit
from tests.support import link

PLANNER = {"client_id": "planner", "client_secret": "planner-secret"}
BACK = "https://planner.example/back"

TEXTS = [
    *("Bed", "bed", "BED", "12", "1.10", "no", "null", "- x", "a: b", "#1", " spaced ", "2030-01-02"),
    *(
        "two\nlines\n",
        "cr\r\nlf",
        "Zoë 🌱",
        "tab\tbed",
        "\u2028",
        '<mention data-id="5" data-type="user">x</mention>',
    ),
]
CONTENTS = [b"plain\n", b"\x00\xff\x89PNG", b"cr\r\nlf", "Größe".encode("latin-1"), b"\xef\xbb\xbfmark", b" "]

DELETABLE = """
    work_packages relations attachments file_links users groups memberships projects versions time_entries
    queries news reminders
"""


class Dice:
    """Picks values, and records that exist now."""

    def __init__(self, random, world):
        self.random = random
        self.world = world

    def one(self, *choices):
        return self.random.choice(choices)

    def some(self, **fields):
        return {name: value for name, value in fields.items() if self.random.random() < 0.3}

    def id(self, kind):
        """The admin is spared, so that someone can go on writing."""
        ids = [record.id for record in self.world.tables[kind] if kind != "users" or record.id > 4]
        return self.one(*ids or [999])

    def field(self, kind, name):
        return getattr(self.world.tables[kind].get(self.id(kind)), name, None)

    def path(self, kind):
        return f"/{kind}/{self.id(kind)}"

    def link(self, kind, *, optional=False):
        return link(self.one(self.path(kind), None) if optional else self.path(kind))

    def text(self):
        return self.one(*TEXTS)

    def raw(self):
        return {"raw": self.text()}

    def day(self):
        return str(date(2030, 1, 1) + timedelta(self.random.randrange(40)))

    def hours(self):
        return self.one("PT0S", "PT20M", "PT3H20M", "P2D", None)


def work_package(d):
    values = d.some(
        subject=d.text(),
        description=d.raw(),
        scheduleManually=d.one(True, False),
        ignoreNonWorkingDays=d.one(True, False),
        customField2=d.one(0.1, 3, None),
        customField4=d.raw(),
    )
    values |= d.one({}, {"startDate": d.day()}, {"dueDate": d.one(d.day(), None)}, {"duration": "P3D"})
    values |= d.one({}, {"estimatedTime": d.hours()}, {"percentageDone": d.one(0, 33, None)})
    related = {
        "parent": d.link("work_packages", optional=True),
        "assignee": d.link("users", optional=True),
        "version": d.link("versions", optional=True),
        "type": link(f"/types/{d.one(1, 2)}"),
        "project": d.link("projects"),
        "customField1": [d.link("custom_options")],
        "customField3": d.link("users"),
        "customField5": d.link("versions"),
        "attachments": [d.link("attachments")],
    }
    return values | {"_links": dict(d.random.sample(list(related.items()), 1))}


def create_work_package(api, d):
    body = {"subject": d.text()} | work_package(d)
    if d.one(True, False):
        return api.post(f"{d.path('projects')}/work_packages", body)
    return api.post("/work_packages", body | {"_links": body["_links"] | {"project": d.link("projects")}})


def update_work_package(api, d):
    id = d.id("work_packages")
    version = getattr(d.world.work_packages.get(id), "lock_version", 0)
    return api.patch(f"/work_packages/{id}", work_package(d) | {"lockVersion": version})


def relate(api, d):
    type = d.one("follows", "precedes", "blocked", "relates")
    body = {"type": type, "lag": d.one(None, 2), "_links": {"to": d.link("work_packages")}}
    return api.post(f"{d.path('work_packages')}/relations", body)


def upload(api, d):
    containers = ["work_packages", "work_packages", "activities", "wiki_pages", "posts", "documents", "grids"]
    owner = d.one("", *map(d.path, containers))
    return api.upload(f"{owner}/attachments", d.one("a.txt", "b c.png", "12"), d.one(*CONTENTS))


def link_file(api, d):
    origin = {"id": d.one(1, "2", "x"), "name": d.text(), "createdAt": "2030-01-01T10:00:00.123456+02:00"}
    element = {"originData": origin, "_links": {"storage": link("/storages/1")}}
    owner = d.one("", d.path("work_packages"), d.path("work_packages"))
    return api.post(f"{owner}/file_links", {"_embedded": {"elements": [element]}})


def unwatch(api, d):
    id = d.id("work_packages")
    watchers = getattr(d.world.work_packages.get(id), "watchers", ())
    return api.delete(f"/work_packages/{id}/watchers/{d.one(*watchers or [999])}")


def mark_notifications(api, d):
    return api.post(f"{d.one('/notifications', d.path('notifications'))}/{d.one('read', 'unread')}_ian")


def user(d):
    login = d.one("eve", "Eve", "5", "77", "Crew", "a@b.example")
    names = {"login": login, "firstName": d.text(), "lastName": d.text()}
    return names | {"email": f"{d.random.randrange(10**6)}@example.org"}


def log_time(api, d):
    links = {"workPackage": d.link("work_packages"), "activity": link("/time_entries/activities/2")}
    body = {"hours": d.hours(), "spentOn": d.day(), "comment": d.raw(), "_links": links}
    return api.post("/time_entries", body | d.some(ongoing=True))


def query(d):
    filter = {"filter": link("/queries/filters/subject"), "operator": link("/queries/operators/~")}
    links = d.some(
        project=d.link("projects"),
        columns=[link("/queries/columns/id"), link("/queries/columns/dueDate")],
        sortBy=[link("/queries/sort_bys/subject-desc")],
        groupBy=link("/queries/group_bys/status"),
    )
    return {"name": d.text(), "_links": links} | d.some(filters=[{"_links": filter, "values": [d.text()]}])


def grid(d):
    place = {"startRow": 1, "endRow": 2, "startColumn": 1, "endColumn": 2}
    return {
        "widgets": [{"identifier": "custom_text", "options": {"name": d.text(), "text": d.raw()}, **place}]
    }


def preferences(d):
    notifications = [
        {"_links": {"project": each}, "watched": False} for each in (link(None), d.link("projects"))
    ]
    return d.some(timeZone="Asia/Tokyo", autoHidePopups=False, notifications=notifications)


def membership(d):
    principal = d.link(d.one("users", "groups"))
    in_project = {"project": d.link("projects"), "roles": [link(f"/roles/{d.one(9, 10, 11)}")]}
    return {
        "_links": {"principal": principal} | d.one(in_project, in_project, {"roles": [link("/roles/12")]})
    }


def group(d):
    return {"name": d.one("Crew", "crew", "5", "ada"), "_links": {"members": [d.link("users")]}}


def project(d):
    links = d.some(parent=d.link("projects", optional=True))
    return {"name": d.text(), "_links": links} | d.some(
        description=d.raw(), public=True, customField6=d.text()
    )


def version(d):
    return {"name": d.text()} | d.some(endDate=d.day(), sharing=d.one("system", "none"), status="closed")


def without_key(api, **headers):
    client = copy.copy(api)
    client.headers, client.prefix = headers, ""
    return client


def browser(api, d):
    return without_key(api, Cookie=f"_open_project_session={d.field('sessions', 'token')}")


def log_in(api, d):
    login = d.one("admin", "ada", "bob")
    fields = {"username": login, "password": f"{login}-password", "back_url": "/api/v3"}
    return submit(without_key(api), "/login", **fields)


def authorize(api, d):
    fields = {"response_type": "code", "client_id": "planner", "redirect_uri": BACK, "scope": "api_v3"}
    proof = d.one({}, {"code_challenge": "c" * 43, "code_challenge_method": "plain"})
    return submit(browser(api, d), "/oauth/authorize", **fields, **proof, state=d.text())


def ask_token(api, d):
    code = d.world.oauth_codes.get(d.id("oauth_codes"))
    redeemed = {"code": code.code, "code_verifier": code.challenge, "redirect_uri": BACK} if code else {}
    grant = d.one(
        {"grant_type": "client_credentials", "scope": "api_v3"},
        {"grant_type": "authorization_code", **redeemed},
        {"grant_type": "refresh_token", "refresh_token": d.field("oauth_tokens", "refresh_token")},
    )
    return submit(without_key(api), "/oauth/token", **PLANNER, **grant)


def use_token(api, d):
    """The first use of a refreshed pair ends the pair before it."""
    bearer = f"Bearer {d.field('oauth_tokens', 'access_token')}"
    return without_key(api, Authorization=bearer).get(d.one("/oauth/token/info", "/api/v3/users/me"))


def revoke_token(api, d):
    token = d.field("oauth_tokens", "access_token")
    return submit(without_key(api), "/oauth/revoke", **PLANNER, token=token)


def deleting(kind):
    return lambda api, d: api.delete(d.path(kind))


def in_project(d, name="project"):
    return {"_links": {name: d.link("projects")}}


# Each has how often it is tried, relative to the others.
WRITES = {
    "create work package": (6, create_work_package),
    "update work package": (14, update_work_package),
    "relate": (3, relate),
    "update relation": (1, lambda api, d: api.patch(d.path("relations"), {"description": d.text()})),
    "comment": (4, lambda api, d: api.post(f"{d.path('work_packages')}/activities", {"comment": d.raw()})),
    "edit comment": (2, lambda api, d: api.patch(d.path("activities"), {"comment": d.text()})),
    "react": (2, lambda api, d: api.patch(f"{d.path('activities')}/emoji_reactions", {"reaction": "heart"})),
    "watch": (2, lambda api, d: api.post(f"{d.path('work_packages')}/watchers", {"user": d.link("users")})),
    "remind": (
        1,
        lambda api, d: api.post(f"{d.path('work_packages')}/reminders", {"remindAt": "2030-01-07T12:00:00Z"}),
    ),
    "unwatch": (1, unwatch),
    "update reminder": (1, lambda api, d: api.patch(d.path("reminders"), {"note": d.text()})),
    "mark notifications": (2, mark_notifications),
    "download": (1, lambda api, d: api.get(f"{d.path('attachments')}/content")),
    "upload": (4, upload),
    "link file": (2, link_file),
    "create user": (
        2,
        lambda api, d: api.post(
            "/users", user(d) | d.one({"password": "long-Enough-1"}, {"status": "invited"})
        ),
    ),
    "update user": (2, lambda api, d: api.patch(d.path("users"), d.some(**user(d)))),
    "lock user": (1, lambda api, d: api.send(d.one("POST", "DELETE", "DELETE"), f"{d.path('users')}/lock")),
    "set preferences": (2, lambda api, d: api.patch("/users/me/preferences", preferences(d))),
    "create group": (1, lambda api, d: api.post("/groups", group(d))),
    "update group": (2, lambda api, d: api.patch(d.path("groups"), group(d))),
    "add member": (4, lambda api, d: api.post("/memberships", membership(d))),
    "update member": (
        1,
        lambda api, d: api.patch(d.path("memberships"), {"_links": {"roles": [link("/roles/11")]}}),
    ),
    "create project": (1, lambda api, d: api.post("/projects", project(d))),
    "update project": (
        2,
        lambda api, d: api.patch(d.path("projects"), project(d) | {"active": d.one(True, True, True, False)}),
    ),
    "copy project": (1, lambda api, d: api.post(f"{d.path('projects')}/copy", {"name": d.text()})),
    "create version": (
        2,
        lambda api, d: api.post("/versions", version(d) | in_project(d, "definingProject")),
    ),
    "update version": (1, lambda api, d: api.patch(d.path("versions"), version(d))),
    "log time": (2, log_time),
    "update time": (1, lambda api, d: api.patch(d.path("time_entries"), {"hours": d.hours()})),
    "create query": (2, lambda api, d: api.post("/queries", query(d))),
    "update query": (1, lambda api, d: api.patch(d.path("queries"), query(d))),
    "star query": (1, lambda api, d: api.patch(f"{d.path('queries')}/{d.one('star', 'unstar')}")),
    "create view": (
        1,
        lambda api, d: api.post("/views/work_packages_table", {"_links": {"query": d.link("queries")}}),
    ),
    "create news": (1, lambda api, d: api.post("/news", {"title": d.text()} | in_project(d))),
    "update news": (1, lambda api, d: api.patch(d.path("news"), {"summary": d.text()})),
    "create grid": (
        1,
        lambda api, d: api.post(
            "/grids", {"_links": {"scope": {"href": d.one("/my/page", "/projects/garden")}}}
        ),
    ),
    "update grid": (1, lambda api, d: api.patch(d.path("grids"), grid(d))),
    "log in": (2, log_in),
    "log out": (0.5, lambda api, d: browser(api, d).get("/logout")),
    "authorize": (2, authorize),
    "ask token": (3, ask_token),
    "use token": (1, use_token),
    "revoke token": (0.5, revoke_token),
    **{f"delete from {kind}": (0.5, deleting(kind)) for kind in DELETABLE.split()},
}


def unrelate(api, d):
    relation = d.world.relations.get(d.id("relations"))
    return relation and api.delete(f"/work_packages/{relation.source}/relations/{relation.id}")


def update_as_drafted(api, d):
    body = {"_type": "WorkPackage", "subject": d.text(), "description": d.raw(), "parentId": d.one(None, 2)}
    return api.patch("/work_packages/1", body | {"lockVersion": d.world.work_packages[1].lock_version})


# What the dialects take besides.
DIALECT_WRITES = [
    unrelate,
    update_as_drafted,
    lambda api, d: api.patch(d.path("activities"), {"comment": d.raw()}),
    lambda api, d: api.post(f"{d.path('work_packages')}/watchers", {"user_id": d.id("users")}),
]
