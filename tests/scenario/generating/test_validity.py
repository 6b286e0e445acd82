"""Made-up records are written back through the API, which must take them as they are."""

import pytest

from tests.support import link, links

CLOCK = "clock: {now: 2031-05-17T10:00:00Z, frozen: true}\n"
STOCK = "generate: {seed: 2, projects: 2, work_packages: 70}"
OWN_RULES = """
extends: []
settings: {working_days: [2, 4, 7], default_modules: [costs], attachment_allowlist: [image/png]}
non_working_days: [{date: 2031-05-18}, {date: 2031-05-20}, {date: 2031-04-01}]
statuses: [Sown, {name: Idea, default: true}, {name: Picked, closed: true, excluded_from_totals: true}]
types: [{name: Bed, statuses: [Idea, Picked]}, Chore, {name: Feast, milestone: true}]
priorities: [{name: Never, active: false}, Soon]
time_entry_activities: [Digging]
roles:
  - {name: Guest, permissions: [view_work_packages]}
  - name: Gardener
    workflow: true
    permissions: [
      view_work_packages, add_work_packages, edit_work_packages, work_package_assigned, log_own_time]
custom_fields:
  - {name: Plot, required: true, min_length: 7, max_length: 8}
  - {name: Notes, format: text, required: true, max_length: 12}
  - {name: Rows, format: int, required: true, max_length: 1}
  - {name: Weight, format: float, required: true, min_length: 6}
  - {name: Map, format: link, required: true}
  - {name: Sown on, format: date, required: true}
  - {name: Watered, format: bool}
  - {name: Crops, format: list, multiple: true, required: true, options: [Leek, Kale, Pea]}
  - {name: Helper, format: user, required: true}
  - {name: Season, format: version, required: true}
  - {name: Tool, applies_to: time_entry, required: true}
generate: {seed: 3, projects: 2, work_packages: 70, locale: de_DE}
"""
PROPERTIES = (
    *("subject", "description", "startDate", "dueDate", "date", "duration", "storyPoints"),
    *("estimatedTime", "remainingTime", "percentageDone"),
)
LINKS = ("project", "type", "status", "priority", "assignee", "responsible", "category", "version")
DERIVED = (
    "scheduleManually",
    "derivedStartDate",
    "derivedDueDate",
    "derivedEstimatedTime",
    "derivedPercentageDone",
)


@pytest.fixture(params=[STOCK, OWN_RULES], ids=["stock", "own rules"])
def admin(site, request):
    return site.load(CLOCK + request.param).admin


def everything(admin, path):
    return admin.get(path, filters=[], pageSize=1000, sortBy=[["id", "asc"]]).elements


def chosen(mapping, names):
    return {name: value for name, value in mapping.items() if name in names or name.startswith("customField")}


def body_of(resource, properties=PROPERTIES, linked=LINKS):
    sent = chosen(resource["_links"], linked)
    sent.pop("customFields", None)
    return chosen(resource, properties) | {"_links": sent}


def id_in(resource, name):
    href = resource["_links"][name]["href"]
    return href and int(href.rpartition("/")[2])


def test_the_form_of_each_work_package_finds_no_fault_and_a_write_moves_nothing(admin):
    before = everything(admin, "/work_packages")
    for each in before:
        path, body = f"/work_packages/{each['id']}", body_of(each) | {"lockVersion": 0}
        assert admin.post(f"{path}/form", body).embedded["validationErrors"] == {}
        assert admin.patch(path, body).status == 200
    assert everything(admin, "/work_packages") == before


def test_all_of_it_can_be_made_anew_through_the_api_with_the_same_outcome(admin):
    originals, relations = everything(admin, "/work_packages"), everything(admin, "/relations")
    twins = {}
    for each in originals:
        body = body_of(each)
        if parent := id_in(each, "parent"):
            body["_links"]["parent"] = link(twins[parent])
        assert admin.post("/work_packages/form", body).embedded["validationErrors"] == {}
        twins[each["id"]] = f"/work_packages/{admin.post('/work_packages', body)['id']}"
    for each in relations:
        body = {"type": each["type"], "lag": each.get("lag"), **links(to=twins[id_in(each, "to")])}
        assert admin.post(f"{twins[id_in(each, 'from')]}/relations", body).status == 201

    for each in originals:
        twin = admin.get(twins[each["id"]]).json
        assert body_of(twin, PROPERTIES + DERIVED) == body_of(each, PROPERTIES + DERIVED)


def test_time_entries_watchers_and_files_are_taken_too(admin):
    entries = everything(admin, "/time_entries")
    assert entries
    for each in entries:
        body = body_of(each, ("hours", "spentOn", "comment"), ("workPackage", "user", "activity"))
        assert admin.post("/time_entries", body).status == 201
    statuses = set()
    for id in range(1, 71):
        path = f"/work_packages/{id}"
        for watcher in admin.get(f"{path}/watchers").each("id"):
            admin.delete(f"{path}/watchers/{watcher}")
            statuses.add(
                ("watcher", admin.post(f"{path}/watchers", {"user": link(f"/users/{watcher}")}).status)
            )
        for file in admin.get(f"{path}/attachments").elements:
            content = admin.get(f"/attachments/{file['id']}/content").body
            again = admin.upload(f"{path}/attachments", file["fileName"], content)
            statuses.add(("file", again.status))
            assert (again["contentType"], again["digest"]) == (file["contentType"], file["digest"])
    assert statuses == {("watcher", 201), ("file", 201)}


@pytest.mark.parametrize("types", ["[{name: Day, milestone: true}]", "[Chore]"])
def test_one_type_one_status_and_no_role_will_do(site, types):
    site.load(
        f"{{extends: [], types: {types}, statuses: [Open], priorities: [Soon], generate: {{projects: 1}}}}"
    )
    for each in everything(site.admin, "/work_packages")[:40]:
        form = site.admin.post("/work_packages/form", body_of(each, linked=(*LINKS, "parent")))
        assert form.embedded["validationErrors"] == {}
