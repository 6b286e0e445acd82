import json

import pytest

from tests.clients.cases import NO_RECORD, NO_ROUTE, NOT_SERVED, check_all_are_tried, each_call
from tests.clients.drivers import Library
from tests.clients.environments import install, isolated

# `project` is short for `get_project_service()`, and so on. `one(7)` stands for the record with that id.
SETUP = """
import datetime, os
from types import SimpleNamespace as Body
from pyopenproject.business.util.filter import Filter
from pyopenproject.openproject import OpenProject

client = OpenProject(url=os.environ["URL"], api_key=os.environ["KEY"])
services = {name[4:-8]: getattr(client, name)() for name in dir(client) if name.startswith("get_")}
globals().update(services)

def one(id, kind="work_packages", **fields):
    return Body(id=id, _links={"self": {"href": f"/api/v3/{kind}/{id}"}}, **fields)

def linked(fields, **paths):
    def link(path):
        return [link(each) for each in path] if isinstance(path, list) else {"href": f"/api/v3/{path}"}
    return Body(**fields, _links={name: link(path) for name, path in paths.items()})

task = lambda: linked({"subject": "Oil the chain"}, project="projects/1", type="types/1")
member = lambda: linked({}, project="projects/1", principal="users/11", roles=["roles/9"])
release = lambda: linked({"name": "Facelift"}, definingProject="projects/1")
hours = lambda: linked({"hours": "PT2H", "spentOn": "2030-03-04"}, workPackage="work_packages/1")
picture = lambda: Body(fileName="sketch.png", description="A sketch")
"""

WORKS = {
    "activity.find(one(2))": "4 mm bracket",
    "activity.find_by_context('/api/v3/activities/3')": "weld two samples",
    "attachment.create('sketch.png', 'A sketch', 'sketch.png')": '"contentType": "image/png"',
    "attachment.find(one(1))": "frame-sketch.png",
    "attachment.download_by_context(attachment.find(one(1)), 'out') == open('sketch.png', 'rb').read()": (
        "true"
    ),
    "attachment.delete(one(1))": "DELETE /attachments/1 204",
    "category.find(one(2))": "Electrics",
    "category.find_by_context('/api/v3/categories/1')": "Frame",
    "configuration.find()": "maximumAttachmentFileSize",
    "document.find(one(1))": "Bill of materials",
    "document.find_all()": "Bill of materials",
    "grid.find(one(1))": "project_description",
    "grid.find_all([Filter('scope', '=', ['/my/page'])])": "My page",
    "grid.create_form()": '"_type": "Form"',
    "grid.update_form(one(1), {'rowCount': 5})": '"rowCount": 5',
    "group.find(one(13))": "Workshop",
    "help_texts.find_all()": "[]",
    "membership.find_all([Filter('project', '=', ['2'])])": "Sam Whitfield",
    "membership.find(one(2))": "Project admin",
    "membership.create(member())": "Noor Haddad",
    "membership.update(membership.find(one(3)))": "PATCH /memberships/3 200",
    "membership.delete(one(3))": "DELETE /memberships/3 204",
    "membership.membership_schema()": "notificationMessage",
    "membership.available_projects()": "Web shop",
    "membership.create_form(member())": '"validationErrors": {}',
    "membership.update_form(membership.find(one(3)))": '"validationErrors": {}',
    "news.find(one(2))": "Welcome Noor",
    "news.find_all(1, 1)": "The frame has passed",
    "post.find(one(1))": "Test ride on Friday",
    "post.add_attachment(one(1), picture(), 'sketch.png'); post.list_attachments(one(1))": "sketch.png",
    "previewing.from_markdown('**Heavy**')": "<strong>Heavy</strong>",
    "previewing.from_plain('1 < 2')": "1 &lt; 2",
    "principal.find_all([Filter('type', '=', ['Group'])])": "Workshop",
    "priority.find(one(9))": "High",
    "priority.find_all()": "Immediate",
    "project.find(one(2))": "Battery pack",
    "project.find_by_context('/api/v3/projects/3')": "Web shop",
    """project.find_all([Filter('ancestor', '=', ['1'])], '[["id", "asc"]]')""": "Battery pack",
    "project.create(Body(name='Trailer'))": '"identifier": "trailer"',
    "found = project.find(one(3)); found.name = 'Store'; project.update(found)": '"name": "Store"',
    "project.delete(one(3))": "DELETE /projects/3 204",
    "project.find_schema()": "Cost centre",
    "project.create_form(Body(name='Trailer'))": '"validationErrors": {}',
    "project.update_form(project.find(one(3)))": '"_type": "Form"',
    "project.find_parents(of=2)": "Web shop",
    "project.find_versions(one(1))": "Pilot series",
    "project.find_budgets(one(4))": "GET /projects/4/budgets 200",
    "project.find_types(one(3))": "User story",
    "project.find_work_packages(one(1), group_by='status', show_sums=True)": "Rain cover",
    "project.create_work_package(one(1), task(), notify=True)": '"id": 21',
    "project.create_work_package_form(one(1), task())": '"validationErrors": {}',
    "project.find_available_assignees(one(1))": "Priya Raman",
    "query.find(one(1), offset=1, page_size=2, show_sums=True)": "Open bugs",
    "query.find_all([Filter('project', '=', ['1'])])": "Work by person",
    "query.create(Body(name='Late work'))": "Late work",
    "query.create_form(Body(name='Late work'))": '"validationErrors": {}',
    "query.update(query.find(one(1)))": "PATCH /queries/1 200",
    "query.star(one(2))": '"starred": true',
    "query.unstar(one(1))": '"starred": false',
    "query.delete(one(1))": "DELETE /queries/1 204",
    "query.schema()": "showHierarchies",
    "relation.find(one(6))": "without a working light",
    "relation.find_by_context('/api/v3/relations/3')": "paint has to dry",
    "relation.find_all([Filter('involved', '=', ['8'])])": "without a working light",
    "found = relation.find(one(6)); found.description = 'Law'; relation.update(found)": (
        '"description": "Law"'
    ),
    "relation.delete(one(6))": "DELETE /relations/6 204",
    "role.find(one(12))": "Supplier",
    "role.find_by_context('/api/v3/roles/9')": "Member",
    "role.find_all([Filter('unit', '=', ['system'])])": "Project creator",
    "root.find()": "Larkspur Cycles",
    "status.find(one(12))": "Closed",
    "status.find_by_context()": "In progress",
    "status.find_all()": "In progress",
    "time_entry.find(one(1))": "Main tubes",
    "time_entry.find_by_context('/api/v3/time_entries/3')": "Simulation",
    "time_entry.find_all([Filter('user', '=', ['7'])])": "Calls",
    "time_entry.create(hours()); time_entry.find_between_days('2030-03-01', '2030-03-05')": '"hours": "PT2H"',
    "found = time_entry.find(one(1)); found.hours = 'PT3H'; time_entry.update(found)": '"hours": "PT3H"',
    "time_entry.delete(one(1))": "DELETE /time_entries/1 204",
    "time_entry.find_schema()": "spentOn",
    "time_entry.find_projects(one(1))": "Courier cargo bike",
    "time_entry.create_form(one(1, 'projects'), one(1), 3, 'Welding', datetime.date(2030, 3, 4), "
    "datetime.timedelta(hours=2))": '"validationErrors": {}',
    "time_entry.update_form(hours())": '"validationErrors": {}',
    "type.find(one(7))": "Bug",
    "type.find_all()": "Milestone",
    "user_preferences.find()": "timeZone",
    "user_preferences.update(Body(timeZone='Europe/Lisbon'))": "Europe/Lisbon",
    "user.find(one(5))": "Maya Okafor",
    "user.find_by_context('/api/v3/users/me')": "Alex Winter",
    "user.find_all([Filter('status', '=', ['locked'])])": "Felix Brandt",
    "user.create('kim', 'kim@larkspur.example', 'Kim', 'Berg', False, 'en', 'active', 'kim-password')": (
        "Kim Berg"
    ),
    "user.invite('kim@larkspur.example', first_name='Kim', last_name='Berg', language='en')": "invited",
    "found = user.find(one(11)); found.lastName = 'Berg'; user.update(found)": "Noor Berg",
    "user.lock(one(11))": '"status": "locked"',
    "user.unlock(one(12))": '"status": "active"',
    "version.find(one(2))": "Pilot series",
    "version.find_by_context('/api/v3/versions/1')": "Prototype",
    "version.find_all([Filter('sharing', '=', ['descendants'])])": "Series production",
    "version.create(release())": "Facelift",
    "found = version.find(one(3)); found.name = 'Series'; version.update(found)": '"name": "Series"',
    "version.delete(version.create(release()))": "DELETE /versions/6 204",
    "version.find_schema()": "definingProject",
    "version.create_form(release())": '"validationErrors": {}',
    "version.update_form(release())": '"validationErrors": {}',
    "version.find_projects()": "Web shop",
    "wiki_page.find(one(1))": "Targets",
    "wiki_page.find_attachments(one(1))": "[]",
    "work_package.find(one(8))": "Rear light flickers",
    "work_package.find_by_context('/api/v3/work_packages/9')": "Rain cover",
    "work_package.find_all([Filter('status', 'c', [])], show_sums=True)": "Run the fatigue test",
    "work_package.create(task(), notify=True)": '"id": 21',
    "work_package.update(Body(id=9, lockVersion=work_package.find(one(9)).lockVersion, subject='Roof'))": (
        "Roof"
    ),
    "work_package.delete(one(9))": "DELETE /work_packages/9 204",
    "work_package.create_form()": '"_type": "Form"',
    "work_package.find_schema(one('1-7'))": "Severity",
    "work_package.find_all_schemas([Filter('id', '=', ['1-1', '1-7'])])": "Part number",
    "work_package.find_attachments(one(1))": "frame-sketch.png",
    "work_package.find_relations(one(8))": "without a working light",
    "work_package.create_relation('relates', one(8), one(9), 'Both get wet')": "Both get wet",
    "work_package.find_relation_candidates(one(8), 'Rain')": "Rain cover",
    "work_package.find_watchers(one(1))": "Maya Okafor",
    "work_package.find_available_watchers(one(1))": "Priya Raman",
    "work_package.create_watcher(one(1), one(7, 'users'))": "POST /work_packages/1/watchers 201",
    "work_package.delete_watcher(one(1), one(5))": "DELETE /work_packages/1/watchers/5 204",
    "work_package.find_available_projects(one(1))": "Web shop",
    "work_package.find_revisions(one(1))": "[]",
    "work_package.find_activities(one(1))": "4 mm bracket",
    "work_package.create_activity(one(1), 'Looks good', notify=True)": "Looks good",
}

FAILS = {
    NO_ROUTE: {
        "custom_object.find(one(1, 'custom_objects'))": "GET /custom_objects/1 404",
        "grid.update(grid.find(one(1)))": "PATCH /grids 404",
        "project.find_available_responsibles(one(1))": "GET /projects/1/available_responsibles 404",
        "relation.find_schema()": "GET /relations/schema 404",
        "relation.find_schema_by_type('follows')": "GET /relations/schema/follows 404",
        "relation.update_form(one(1), {})": "POST /relations/1/form 404",
    },
    "it sends a body that OpenProject refuses": {
        "activity.update(activity.find(one(2)))": "PATCH /activities/2 400",
        "grid.create(Body(rowCount=2))": "POST /grids 400",
        "wiki_page.add_attachment(one(1), picture(), 'sketch.png')": "POST /wiki_pages/1/attachments 415",
        "work_package.add_attachment(one(1), picture())": "POST /work_packages/1/attachments 415",
        "work_package.create_relation_form(one(1), Body(type='relates'))": "POST /work_packages/1/form 409",
    },
    "it cannot read the `null` that OpenProject answers": {
        "user.delete(one(11))": ("DELETE /users/11 202", "'NoneType' object is not subscriptable")
    },
    "a fault of its own": {
        "query.find_by_context('/api/v3/queries/2').name": ("GET /queries/2 200", "'NoneType' object"),
        "work_package.update_form(one(9))._type": "'UpdateForm' object has no attribute",
        "attachment.download_by_context(attachment.find(one(2)), 'out')": "a bytes-like object is required",
    },
    NO_RECORD: {
        "budget.find(one(1))": "GET /budgets/1 404",
        "custom_action.find(one(1, 'custom_actions'))": "GET /custom_actions/1 404",
        "custom_action.execute(one(1, 'custom_actions'))": "POST /custom_actions/1/execute 404",
        "help_texts.find(one(1))": "GET /help_texts/1 404",
    },
    NOT_SERVED: {
        "revision.find(one(1))": "GET /revisions/1 501",
        "revision.find_by_context('/api/v3/revisions/1')": "GET /revisions/1 501",
    },
}


@pytest.fixture(scope="module")
def client(server, home):
    python = install("pyopenproject==0.7.4") / "python"
    with Library(python, SETUP, isolated(home, URL=server.url, KEY=server.api_key())) as library:
        yield library


test_call = each_call(WORKS, FAILS)


def test_every_operation_is_tried(client):
    operations = client.operations(**{name: name for name in json.loads(client.run("list(services)").output)})
    check_all_are_tried(operations, 150, WORKS, FAILS)
