import pytest

from tests.clients.cases import NO_ROUTE, check_all_are_tried, each_call
from tests.clients.drivers import Command
from tests.clients.environments import install, isolated

WORKS = {
    "auth login --token admin-key --no-browser --insecure-storage && auth logout": '"fileTokenCleared": true',
    "auth status": "Alex Winter",
    "auth token": "admin-key",
    "api GET projects": "Web shop",
    "api POST projects --raw-field name=Trailer": "POST /projects 201",
    "wp list --project courier --status Confirmed --type Bug --subject light": "Rear light flickers",
    "wp list --open --assignee 'Priya Raman' --limit 5": "second supplier",
    "wp list --assignee 7 --include-past": "second supplier",
    "wp query 1": "Rear light flickers",
    "wp search voucher": "A voucher counts twice",
    "wp get 1": "CS-0412",
    "wp create --project courier --type Task --subject Oil --assignee Priya --parent 2"
    " --due-date 2030-03-04": ("POST /work_packages 201"),
    "wp update 9 --subject Roof --status Specified --type Task --done-ratio 50": "Roof",
    "wp delete 9": "DELETE /work_packages/9 204",
    "comment list --work-package 1 --comments-only": "4 mm bracket",
    "comment get 3": "weld two samples",
    "comment create --work-package 1 Good": "POST /work_packages/1/activities 201",
    "comment update 2 Thicker": "Thicker",
    "attachment list --work-package 1": "frame-sketch.png",
    "attachment get 1": "image/png",
    "attachment download 2 --output -": "Hub motor",
    "attachment upload --work-package 9 sketch.png --description Draft": (
        "POST /work_packages/9/attachments 201"
    ),
    "attachment delete 1": "DELETE /attachments/1 204",
    "relation get 6": "without a working light",
    "relation create --work-package 8 --to 9 --type relates": "POST /work_packages/8/relations 201",
    "relation update 6 --type relates --description Law": "Law",
    "relation delete 6": "DELETE /relations/6 204",
    "time list --project courier --user 'Tomás Ferreira' --since 2000-01-01": "Main tubes",
    "time list --work-package 1": "Simulation",
    "time get 1": "Main tubes",
    "time create --work-package 1 --hours 1.5 --spent-on 2030-03-04 --activity 3": "POST /time_entries 201",
    "time update 1 --hours 3 --comment Longer": "Longer",
    "time delete 1": "DELETE /time_entries/1 204",
    "notification list": "mentioned",
    "notification read 1": "POST /notifications/1/read_ian 204",
    "notification unread 2": "POST /notifications/2/unread_ian 204",
}

FAILS = {
    NO_ROUTE: {
        "time create --work-package 1 --hours 1 --activity Testing": "GET /time_entries/activities 404"
    },
    "it does not follow the redirect": {
        "relation list --work-package 8": "GET /work_packages/8/relations 308"
    },
}


@pytest.fixture(scope="module")
def client(server, home):
    program = install("openproject-cli==0.4.0") / "openproject-cli"
    surroundings = isolated(home, OPENPROJECT_URL=server.url, OPENPROJECT_TOKEN=server.api_key())
    with Command(program, surroundings) as command:
        yield command


test_call = each_call(WORKS, FAILS)


def test_every_operation_is_tried(client):
    operations = client.operations("openproject_cli.cli", "cli")
    check_all_are_tried(operations, 34, WORKS, FAILS)
