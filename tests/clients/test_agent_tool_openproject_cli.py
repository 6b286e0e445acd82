import pytest

from tests.clients.cases import check_all_are_tried, each_call
from tests.clients.drivers import Command
from tests.clients.environments import install, isolated

# These commands talk to no server.
LOCAL = ("guide", "report", "settings", "context", "install")

WORKS = {
    "auth login && auth logout": "logged in",
    "auth status": '"reachable": true',
    "auth whoami": "Alex Winter",
    "project list --active --sort name": "Web shop",
    "project get courier --attributes": "RD-200",
    "project create Trailer --parent courier --description Small --public": "POST /projects 201",
    """project update shop --name Store --custom-fields '{"customField3": "SA-301"}'""": "Store",
    "project archive shop": '"active": false',
    "project unarchive trade-fair": '"active": true',
    "project delete shop --yes": "DELETE /projects/3 204",
    "wp list --project courier --status Confirmed --type Bug --assignee priya --priority High": "Rear light",
    "wp list --created-by maya --version 'Pilot series' --updated-since 2000-01-01 --sort dueDate": (
        "welding jig"
    ),
    "wp get 1": "CS-0412",
    "wp create Oil --project courier --type Task --assignee priya --parent 2 --estimated 2": (
        "POST /work_packages 201"
    ),
    "wp update 9 --subject Roof --status Specified --priority High --done-ratio 50": "Roof",
    "wp move 18 courier": "Courier cargo bike",
    "wp delete 9 --yes": "DELETE /work_packages/9 204",
    "wp assign 9 priya": "Priya Raman",
    "wp unassign 8": '"assignee": null',
    "wp assignees 1": "Workshop",
    "wp watchers 1": "Maya Okafor",
    "wp watch 1 priya": "POST /work_packages/1/watchers 201",
    "wp unwatch 1 maya": "DELETE /work_packages/1/watchers/5 204",
    "wp schema --project courier --type Bug": "Severity",
    "search wp voucher --project shop --open": "A voucher counts twice",
    "search wp --parent 2 --responsible maya --all --count": "GET /work_packages 200",
    "search wp --id 8,9 --subject light --created-since 2000-01-01 --due-after 2000-01-01": "Rear light",
    "search wp --start-after 2000-01-01 --group-by status": "Redesign the centre stand",
    "search wp --where 'estimatedTime >= 40'": "welding jig",
    "member add --project office --user admin --role Member && wp assign 18 me && search mine": (
        "summer party"
    ),
    "wp create Oil --project office && search reported": "Oil",
    "wp watch 9 && search watching": "Rain cover",
    "search unassigned": "Rain cover",
    "search overdue": "Rear light flickers",
    "search recent --days 3": "A voucher counts twice",
    "search fields --project courier": "customField1",
    "search operators": "<>d",
    "search values status": "In progress",
    "search values version --project courier": "Pilot series",
    "comment list 1 --comments-only": "4 mm bracket",
    "comment add 1 Good": "POST /work_packages/1/activities 201",
    "comment edit 2 Thicker": "Thicker",
    "time list --project courier --user tomas --from 2000-01-01": "Main tubes",
    "time list --work-package 1 --sum --group-by user": "Jonas Köhler",
    "time get 1": "Main tubes",
    "time add 1.5 --work-package 1 --activity Testing --user priya": "POST /time_entries 201",
    "time edit 1 --hours 3 --activity Testing --comment Longer": "Longer",
    "time delete 1 --yes": "DELETE /time_entries/1 204",
    "time activities --project courier": "Development",
    "user list --status locked --name Felix": "Felix Brandt",
    "user get maya": "Maya Okafor",
    "user create kim --email kim@larkspur.example --first-name Kim --last-name Berg"
    " --password kim-password": "Kim Berg",
    "user me": "Alex Winter",
    "user available courier": "Priya Raman",
    "user groups": "Workshop",
    "member list --project battery --user sam": "Supplier",
    "member add --project courier --user noor --role Member": "POST /memberships 201",
    "member update 3 --role Reader": "Reader",
    "member remove 3 --yes": "DELETE /memberships/3 204",
    "member roles": "Supplier",
    "cf wp --project courier --type Bug": "Blocking",
    "cf project": "Cost centre",
    "cf time --all": "spentOn",
    "notify list --reason mentioned --project courier": "Redesign the centre stand",
    "notify count": '"unread": 1',
    "notify get 2": "watched",
    "notify read 1": "POST /notifications/1/read_ian 204",
    "notify unread 2": "POST /notifications/2/unread_ian 204",
    "notify read-all": "POST /notifications/read_ian 204",
    "wiki get 1": "Targets",
    "wiki attachments 1": "[]",
    "attach list 1": "frame-sketch.png",
    "attach upload 9 sketch.png --description Draft": "POST /work_packages/9/attachments 201",
    "attach get 1": "image/png",
    "attach download 1 --out copy.png": "GET /attachments/1/content 200",
    "attach delete 1 --yes": "DELETE /attachments/1 204",
    "filelink storages": "Company cloud",
    "filelink list 1": "centre-stand-v3.step",
    "filelink add 9 --storage 1 --file-id 77 --file-name cover.pdf": "POST /work_packages/9/file_links 201",
    "filelink get 2": "Frame drawings",
    "filelink delete 1 --yes": "DELETE /file_links/1 204",
    "cost report --from 2000-01-01 --to 2100-01-01 --by-project": "Priya Raman",
    "cost open --project courier --cutoff-field 'Billed until'": "Jonas Köhler",
    "raw get projects --param pageSize=1": '"count": 1',
    """raw post projects --data '{"name": "Trailer"}'""": "POST /projects 201",
    """raw patch projects/3 --data '{"name": "Store"}'""": "Store",
    "raw delete relations/6": "DELETE /relations/6 204",
}

FAILS = {
    "the type is not one of the project's": {"wp move 9 battery": "PATCH /work_packages/9 422"},
    "it asks the global list, which has no filter for a field of only some projects": {
        "search wp --project courier --where 'customField2 ~ JG'": "GET /work_packages 400"
    },
}


@pytest.fixture(scope="module")
def client(server, home):
    program = install("agent-tool-openproject-cli==0.5.4") / "openproject"
    surroundings = isolated(home, OPCLI_BASE_URL=server.url, OPCLI_TOKEN=server.api_key())
    with Command(program, surroundings) as command:
        yield command


test_call = each_call(WORKS, FAILS)


def test_every_operation_is_tried(client):
    operations = {each for each in client.operations("opcli.cli", "app") if not each.startswith(LOCAL)}
    check_all_are_tried(operations, 81, WORKS, FAILS)
