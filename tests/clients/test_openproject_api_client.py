import re

import pytest

from tests.clients.cases import NO_ROUTE, check, check_all_are_tried, each_call
from tests.clients.drivers import Command, Library
from tests.clients.environments import install, isolated

REQUIREMENT = "openproject-api-client==0.4.0"

# Each command calls a method of the library.
WORKS = {
    "guide": "READ COMMANDS",
    "get-projects": "Battery pack",
    "get-work-packages --status closed": "Run the fatigue test",
    "get-work-packages --project-id 3 --status open": "A voucher counts twice",
    "get-work-packages --query-id 1": "Rear light flickers",
    "get-work-package 8": "Rear light flickers",
    "--json get-work-package 1": "Jonas K",
    "get-types": "Milestone",
    "get-types --project-id 3": "User story",
    "get-type 7": "Bug",
    "get-priorities": "Immediate",
    "get-priority 9": "High",
    "get-categories --project-id 1": "Certification",
    "get-category 2": "Electrics",
    "get-relations": "blocks",
    "get-relation 6": "blocks",
    "get-versions": "Series production",
    "get-version 2": "Pilot series",
    "get-users": "Noor Haddad",
    "get-user 5": "Maya Okafor",
    "get-placeholder-users": "GET /placeholder_users 200",
    # No scenario holds one. It prints nothing for a 404, and reports success.
    "get-placeholder-user 14": "GET /placeholder_users/14 404",
    "get-memberships": "Sam Whitfield",
    "get-membership 2": "Maya Okafor",
    "get-statuses": "In progress",
    "get-status 12": "Closed",
    "get-time-entries --work-package-id 4": "PT6H30M",
    "get-time-entries --project-id 2": "PT1H45M",
    "get-time-entry 1": "PT8H",
    # It has no class for comments, and prints only their type.
    "get-activities 1": "GenericType(2): type: Activity::Comment",
    "get-attachments 1": "frame-sketch.png",
    "get-attachment 1": "frame-sketch.png",
    "get-notifications --unread": "mentioned",
    "get-notification 2": "watched",
    "get-grids --scope /my/page": "My page",
    "get-grid 1": "Overview",
    "get-query 1": "Open bugs",
    "create-work-package --project-id 1 --subject Oil --type-id 1 --assignee-id 7 --version-id 2"
    " --category-id 1 --priority-id 9 --start-date 2030-03-04 --estimated-time PT8H": "Oil",
    "update-work-package 9 --subject Roof --status-id 3 --responsible-id 5 --parent-id 2": "Roof",
    "add-comment 1 --message Good": "POST /work_packages/1/activities 201",
    "create-time-entry --work-package-id 1 --hours PT2H --spent-on 2030-03-04 --activity-id 3": "PT2H",
    "mark-all-notifications-read": "POST /notifications/read_ian 204",
    "delete-work-package 9": "DELETE /work_packages/9 204",
    "delete-relation 6": "DELETE /relations/6 204",
    "delete-time-entry 1": "DELETE /time_entries/1 204",
    "delete-attachment 1": "DELETE /attachments/1 204",
}

FAILS = {
    NO_ROUTE: {
        "create-relation --from-id 8 --to-id 9 --type relates": "POST /relations 404",
        "mark-notification-read 1": "PATCH /notifications/1 404",
        "mark-notification-unread 2": "PATCH /notifications/2 404",
    },
    "it reads a lock version, which time entries lack": {
        "update-time-entry 1 --hours PT3H": "AttributeError"
    },
}


@pytest.fixture(scope="module")
def client(server, home):
    program = install(REQUIREMENT) / "openproject-cli"
    surroundings = isolated(home, OPENPROJECT_BASEURL=server.url, OPENPROJECT_APIKEY=server.api_key())
    with Command(program, surroundings) as command:
        yield command


test_call = each_call(WORKS, FAILS)


def test_every_operation_is_tried(client):
    operations = re.search("{(.*?)}", client.run("--help").output)[1].split(",")
    check_all_are_tried(operations, 45, WORKS, FAILS)


def test_the_methods_that_no_command_reaches(server, home):
    setup = f"import openproject_api_client as op; api = op.ApiClient({server.url!r}, {server.api_key()!r})"
    with Library(install(REQUIREMENT) / "python", setup, isolated(home)) as library:
        check(library, server, "api.update_time_entry(1, 0, hours='PT3H')", '"PT3H"')
        check(library, server, "api.get_projects_dict()[2].name", "Battery pack")
        check(library, server, "len(api.get_workpackages(status_ids=[12], page_size=1))", "3")
