"""A browser with a session follows every link into the API, from the list of projects on."""

from tests.api.sign_in.support import browser_of
from tests.dialects.table import API
from tests.dialects.world import world_in
from tests.support import NO_BODY, links

SCENARIO = world_in("draft-2014")

SCRIPT = {"X-Requested-With": "XMLHttpRequest"}


def links_in(json):
    if isinstance(json, dict):
        for name, each in json.get("_links", {}).items():
            yield from ((name, link) for link in (each if isinstance(each, list) else [each]))
    for value in json.values() if isinstance(json, dict) else json if isinstance(json, list) else ():
        yield from links_in(value)


def crawl(browser):
    """Reads all that can be reached. Gives the addresses that were read, and the actions on offer."""
    pending, actions = [f"{API}/projects", f"{API}/queries/1"], {}
    for address in pending:
        answer = browser.get(address)
        assert answer.status == 200, address
        # What the draft lacks answers as 16.1, whose links are not the subject here.
        if address.startswith((f"{API}/relations/", f"{API}/groups/")):
            continue
        for name, link in links_in(answer.json):
            if not link["href"].startswith(API):
                continue
            if "method" in link:
                actions[name, link["href"]] = link
            elif link["href"] not in pending:
                pending.append(link["href"])
    return pending, actions


def body_for(name, link):
    if name == "addRelation":
        return {"type": "relates"} | links(to="/work_packages/8")
    if name == "addComment" or "/activities/" in link["href"]:
        return {"comment": {"raw": "Seen"}}
    if name in ("update", "changeParent"):
        return {"_type": "WorkPackage", "lockVersion": 0}
    return {"user_id": 7} if name == "addWatcher" and not link.get("templated") else link.get("data", NO_BODY)


def test_every_link_can_be_followed(site):
    browser = browser_of(site, "ada")
    addresses, actions = crawl(browser)
    assert {address.split("/")[3] for address in addresses} == {
        *("projects", "work_packages", "activities", "attachments", "users", "groups", "relations", "queries")
    }
    assert {name for name, _ in actions} == {
        *(
            "update",
            "changeParent",
            "addComment",
            "addRelation",
            "remove",
            "watch",
            "addWatcher",
            "removeWatcher",
        )
    }
    assert site.user("ada").post("/projects/1/work_packages", {"subject": "Relatable"})["id"] == 8
    site.control.put("/snapshots/start")
    for (name, address), link in actions.items():
        target = address.replace("{?user_id}", "?user_id=7")
        answer = browser.send(link["method"].upper(), target, body_for(name, link), headers=SCRIPT)
        assert answer.status < 300, (name, address, answer)
        site.control.post("/snapshots/start/restore")
