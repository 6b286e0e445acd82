import pytest

from tests.clients.cases import NO_RECORD, NO_ROUTE, NOT_SERVED, check, check_all_are_tried, each_call
from tests.clients.drivers import McpServer
from tests.clients.environments import install, isolated

MEETING = "title: Review, start_time: '2090-03-06T09:00:00Z', duration_minutes: 30"
OCCURRENCE = "recurring_meeting_id: 1, start_time: '2090-03-06T09:00:00Z'"
# The id of the first job, which is the same on every run.
JOB = "d16ca872-c3d7-4904-b68f-80c6c965a29d"

WORKS = {
    "enable_tool_group group: news": "news",
    "get_instance_info": "16.1.1",
    "get_project_metadata project_id: courier": "Certification",
    "get_work_package_schema project_id: 1, type_id: 7": "Severity",
    "list_permissions project_id: courier": "work_packages",
    "search_work_packages query: voucher": "A voucher counts twice",
    "search_work_packages query: controller, mode: fulltext, project_id: courier": "Rear light flickers",
    "list_work_packages project: courier, type_ids: [7], priority_ids: [9], assignee: ['7'],"
    " version_ids: [2]": "Rear light",
    "list_work_packages ancestor_id: 2, status_scope: all, group_by: status, show_sums: true": "welding jig",
    "list_work_packages milestones_only: true, due_after: '2000-01-01'": "Hand the pilot bikes",
    "list_work_packages percentage_done_min: 30, watcher: ['5'], updated_since: '2000-01-01',"
    " fetch_all: true": "centre stand",
    "get_work_package id: 1, include: [relations, watchers, attachments, children, custom_actions]": (
        "CS-0412"
    ),
    "create_work_package project: courier, type: Bug, subject: Squeak, assignee: '7', version: '2',"
    " estimated_hours: 2, custom_fields: {Severity: 2}, attachment_paths: [sketch.png]": (
        "POST /work_packages 201"
    ),
    "update_work_package id: 9, subject: Roof, status: Specified, priority: High, parent_id: 2": "Roof",
    "bulk_update_work_packages updates: [{id: 9, changes: {subject: Roof}}]": "Roof",
    "delete_work_package id: 9, confirm: true": "DELETE /work_packages/9 204",
    "list_work_package_comments id: 1": "4 mm bracket",
    "add_work_package_comment id: 1, comment: Good": "POST /work_packages/1/activities 201",
    "edit_work_package_comment activity_id: 2, comment: Thicker": "Thicker",
    "toggle_comment_reaction activity_id: 2, reaction: heart": "PATCH /activities/2/emoji_reactions 200",
    "add_work_package_watcher work_package_id: 1, user_id: 7": "POST /work_packages/1/watchers 201",
    "remove_work_package_watcher work_package_id: 1, user_id: 5": "DELETE /work_packages/1/watchers/5 204",
    "create_work_package_relation from_id: 9, to_id: 8, type: follows, lag: 2": (
        "POST /work_packages/9/relations 201"
    ),
    "update_work_package_relation relation_id: 6, description: Law": "Law",
    "delete_work_package_relation relation_id: 6, confirm: true": "DELETE /relations/6 204",
    "set_work_package_reminder work_package_id: 9, remind_at: '2090-03-06T09:00:00Z'": (
        "POST /work_packages/9/reminders 201"
    ),
    "set_work_package_reminder work_package_id: 8, note: Call": "PATCH /reminders/1 200",
    "list_reminders": "Ask about the wire",
    "list_attachments container_type: comment, container_id: 3": "parts.csv",
    "download_attachment attachment_id: 1, return_image: true": "image/png",
    "upload_attachment container_type: work_package, container_id: 9, file_path: sketch.png": (
        "POST /work_packages/9/attachments 201"
    ),
    "upload_attachment container_type: wiki_page, container_id: 1, file_path: sketch.png": (
        "POST /wiki_pages/1/attachments 201"
    ),
    "upload_attachment container_type: document, container_id: 1, file_path: sketch.png": (
        "POST /documents/1/attachments 201"
    ),
    "delete_attachment attachment_id: 1, confirm: true": "DELETE /attachments/1 204",
    "list_file_links work_package_id: 1": "centre-stand-v3.step",
    "get_work_package_git_activity work_package_id: 18": "GET /work_packages/18/revisions 200",
    "list_projects search: batt, parent_id: 1, sort_by: [[name, asc]]": "Battery pack",
    "list_projects favorites_only: true": "GET /projects 200",
    "list_projects in_phase: Planning": "GET /projects 200",
    "get_project id_or_identifier: courier": "fatigue test",
    "create_project name: Trailer, parent_id: 1, status_code: on_track": "POST /projects 201",
    "update_project id_or_identifier: shop, name: Store, status_code: at_risk": "Store",
    "delete_project id_or_identifier: shop, confirm: true": "DELETE /projects/shop 204",
    f"copy_project id_or_identifier: shop, new_name: Outlet && get_job_status job_id: {JOB}": "success",
    "list_project_phase_definitions": "Planning",
    "list_queries project_id: 1": "Work by person",
    "run_query query_id: 2": "Rear light flickers",
    "save_query name: Bugs, filters: [{name: type, operator: '=', values: ['7']}], star: true": (
        "POST /queries 201"
    ),
    "list_notifications unread_only: true, reason: mentioned, project_id: 1": "Redesign the centre stand",
    "mark_notifications ids: [1]": "POST /notifications/read_ian 204",
    "mark_notifications ids: [2], read: false": "POST /notifications/unread_ian 204",
    "mark_all_notifications_read project_id: 1": "POST /notifications/read_ian 204",
    "list_time_entries work_package_id: 1, from_date: '2000-01-01', sum_hours: true": "Simulation",
    "log_time hours: 1.5, spent_on: '2030-03-04', work_package_id: 1, activity: Testing": (
        "POST /time_entries 201"
    ),
    "update_time_entry time_entry_id: 1, hours: 3, activity: Testing, comment: Longer": "Longer",
    "delete_time_entry time_entry_id: 1, confirm: true": "DELETE /time_entries/1 204",
    "list_versions project_id: battery": "Pilot series",
    "create_version project_id: 1, name: Facelift, end_date: '2090-03-06'": "2090-03-06",
    "update_version version_id: 3, status: locked": "locked",
    "create_version project_id: 1, name: Facelift && delete_version version_id: 6, confirm: true": (
        "DELETE /versions/6 204"
    ),
    "search_principals query: maya, type: user, member_of_project: 1": "Maya Okafor",
    "get_user id_or_me: me": "Alex Winter",
    "list_memberships project_id: battery, principal_id: 10": "Supplier",
    "create_membership project_id: courier, principal_id: 11, role_ids: [9], notify_message: Hello": (
        "POST /memberships 201"
    ),
    "update_membership membership_id: 3, role_ids: [10]": "Reader",
    "delete_membership membership_id: 3, confirm: true": "DELETE /memberships/3 204",
    "list_roles include_permissions: true": "Supplier",
    "get_wiki_page wiki_page_id: 1": "Targets",
    "list_recurring_meetings": ("GET /recurring_meetings 404", "module not installed"),
    "list_documents": "Bill of materials",
    "get_document document_id: 1": "For one bike",
    "list_budgets project_id: 4": "GET /projects/4/budgets 200",
    "list_news project_id: 4": "Welcome Noor",
    "get_news news_id: 1": "100,000 cycles",
    "create_news project_id: 1, title: Sold out": "POST /news 201",
    "update_news news_id: 1, title: It holds": "It holds",
    "delete_news news_id: 1, confirm: true": "DELETE /news/1 204",
    "get_project_report_data project_id: courier, from_date: '2000-01-01', to_date: '2090-01-01'": (
        "Rear light"
    ),
}

FAILS = {
    NO_ROUTE: {
        "set_project_favorite id_or_identifier: shop, favorite: true": "require OpenProject 17",
        "list_sprints": "GET /sprints 404",
        "get_sprint sprint_id: 1": "GET /sprints/1 404",
        f"create_meeting project_id: 1, {MEETING}": "POST /meetings/form 404",
        "update_meeting meeting_id: 1, title: Retro, lock_version: 0": "PATCH /meetings/1 404",
        "delete_meeting meeting_id: 1, confirm: true": "DELETE /meetings/1 404",
        "add_meeting_agenda_item meeting_id: 1, title: Brakes": "POST /meeting_agenda_items 404",
        "update_meeting_agenda_item agenda_item_id: 1, title: Brakes": "GET /meeting_agenda_items/1 404",
        "delete_meeting_agenda_item agenda_item_id: 1, confirm: true": "DELETE /meeting_agenda_items/1 404",
        "add_meeting_outcome agenda_item_id: 1, notes: Agreed": "POST /meeting_outcomes 404",
        "update_meeting_outcome outcome_id: 1, notes: Agreed": "PATCH /meeting_outcomes/1 404",
        "delete_meeting_outcome outcome_id: 1, confirm: true": "DELETE /meeting_outcomes/1 404",
        "get_recurring_meeting recurring_meeting_id: 1": "GET /recurring_meetings/1 404",
        f"create_recurring_meeting project_id: 1, {MEETING}, time_zone: UTC": "POST /recurring_meetings 404",
        "delete_recurring_meeting recurring_meeting_id: 1, confirm: true": "DELETE /recurring_meetings/1 404",
        f"init_recurring_meeting_occurrence {OCCURRENCE}": (
            "POST /recurring_meetings/1/occurrences/2090-03-06T09:00:00Z/init 404"
        ),
        f"cancel_recurring_meeting_occurrence {OCCURRENCE}, confirm: true": (
            "DELETE /recurring_meetings/1/occurrences/2090-03-06T09:00:00Z 404"
        ),
    },
    "the filter `parent` has no operator for none": {
        "list_work_packages top_level_only: true": "GET /work_packages 400"
    },
    "the filter `status` of principals takes numbers, not names": {
        "search_principals status: active": "GET /principals 400"
    },
    "it groups a query without switching hierarchies off": {
        "save_query name: All, filters: [], group_by: status": "mutually exclusive"
    },
    "it looks for options in the schema, and only a form lists them": {
        "update_work_package id: 8, custom_fields: {Severity: Annoying}": "not listed in the schema"
    },
    "a link to a project takes its id, not its identifier": {
        "create_version project_id: courier, name: Facelift": "Project can't be blank",
        "create_project name: Trailer, parent_id: courier": "POST /projects/form 404",
    },
    NO_RECORD: {
        "execute_custom_action custom_action_id: 1, work_package_id: 1": "POST /custom_actions/1/execute 404",
        "get_project_phase phase_id: 1": "GET /project_phases/1 404",
    },
    NOT_SERVED: {
        "list_meetings": "GET /meetings 501",
        "get_meeting meeting_id: 1": "GET /meetings/1 501",
        "get_github_pull_request github_pull_request_id: 1": "GET /github_pull_requests/1 501",
    },
}


@pytest.fixture(scope="module")
def client(server, home):
    program = install("openproject-mcp-server==0.4.0", python=(3, 12)) / "openproject-mcp"
    surroundings = isolated(
        home,
        OPENPROJECT_URL=server.url,
        OPENPROJECT_API_KEY=server.api_key(),
        OPENPROJECT_MCP_PROFILE="full",
        OPENPROJECT_MCP_ADMIN_TOOLS="1",
        OPENPROJECT_MCP_CACHE_TTL="0",
        OPENPROJECT_MCP_MAX_RETRIES="1",
        FASTMCP_CHECK_FOR_UPDATES="off",
    )
    with McpServer(program, surroundings) as tools:
        # Once in its life, it tries a later version's filter to learn which one to use.
        check(tools, server, "get_instance_info", "GET /time_entries 400")
        yield tools


test_call = each_call(WORKS, FAILS)


def test_every_operation_is_tried(client):
    check_all_are_tried(client.operations(), 91, WORKS, FAILS)


@pytest.mark.parametrize(
    ("name", "arguments", "shows"),
    [
        ("weekly_report", {"project": "shop"}, "A voucher counts twice"),
        ("daily_standup", {"project": "shop"}, "Web shop"),
        ("groom_backlog", {"project": "courier"}, "Rain cover"),
        ("triage_inbox", {}, "Redesign the centre stand"),
    ],
)
def test_a_prompt_is_filled_in(client, server, name, arguments, shows):
    server.reset()

    assert shows in str(client.ask("prompts/get", name=name, arguments=arguments)["messages"])


@pytest.mark.parametrize(
    ("path", "shows"),
    [
        ("work_package/8", "Rear light flickers"),
        ("project/shop", "Web shop"),
        ("attachment/1", "iVBORw0KGgo"),
    ],
)
def test_a_resource_is_read(client, server, path, shows):
    server.reset()

    assert shows in str(client.ask("resources/read", uri=f"openproject://{path}")["contents"])
