import pytest

from tests.clients.cases import NO_RECORD, NO_ROUTE, NOT_SERVED, check_all_are_tried, each_call
from tests.clients.drivers import McpServer
from tests.clients.environments import install, isolated

# Groups of tools that are off by default.
GROUPS = (
    "ADMIN_READ ADMIN_WRITE PERSONAL_READ PERSONAL_WRITE USER_SCHEDULE_READ USER_SCHEDULE_WRITE EXTENDED_READ"
)
# Without it, a tool that writes only shows a preview.
YES = "confirm: true"
START = "start_time: '2090-03-06T09:00:00Z'"
END = "end_time: '2090-03-06T10:30:00Z'"
# The id of the first job, which is the same on every run.
JOB = "d16ca872-c3d7-4904-b68f-80c6c965a29d"

WORKS = {
    "get_instance_configuration": "maximum_attachment_file_size",
    "list_projects search: batt": "Battery pack",
    "get_project project: courier": "fatigue test",
    "get_project_admin_context project: battery": "Web shop",
    "get_my_project_access project: courier": "Alex Winter",
    "get_project_work_package_context project: courier, type: Bug": "Severity",
    f"create_project name: Trailer, identifier: trailer, status: on_track, parent: courier, {YES}": (
        "POST /projects 201"
    ),
    f"update_project project: shop, name: Store, status: at_risk, {YES}": "PATCH /projects/3 200",
    f"delete_project project: shop, {YES}": "DELETE /projects/3 204",
    f"copy_project source_project: shop, name: Outlet, identifier: outlet, {YES}"
    f" && get_job_status job_status_id: {JOB}": "success",
    "list_project_phase_definitions": "Planning",
    "get_project_phase_definition phase_definition_id: 3": "Executing",
    "list_categories project: courier": "Certification",
    "get_category category_id: 2": "Electrics",
    "list_versions project: battery": "Pilot series",
    "get_version version_id: 2": "Twenty bikes",
    f"create_version project: courier, name: Facelift, end_date: '2090-03-06', {YES}": "2090-03-06",
    f"update_version version_id: 3, status: locked, {YES}": "PATCH /versions/3 200",
    f"create_version project: courier, name: Facelift, {YES} && delete_version version_id: 6, {YES}": (
        "DELETE /versions/6 204"
    ),
    "list_work_packages project: courier, type: Bug, version: Pilot series, assignee: Priya Raman,"
    " priority: High": "Rear light",
    "list_work_packages overdue_only: true, sort_by: ['due_date:asc']": "Rear light",
    "list_work_packages due_within_days: 9, group_by: status, include_sums: true": "centre stand",
    "list_work_packages created_between: ['2000-01-01', '2090-01-01']": "centre stand",
    "search_work_packages search: voucher, project: shop, open_only: true": (
        "GET /work_packages/voucher 404",
        "A voucher counts twice",
    ),
    "list_my_open_work_packages": "GET /work_packages 200",
    "get_work_package work_package_id: 1": "CS-0412",
    "get_work_packages ids: [8, 9]": "Rain cover",
    "create_work_package project: courier, type: Bug, subject: Squeak, version: Pilot series, assignee: '7',"
    f" category: Frame, custom_fields: {{Severity: Annoying}}, estimated_time: PT2H, {YES}": (
        "POST /work_packages 201"
    ),
    f"create_subtask parent_work_package_id: 9, type: Task, subject: Sew, {YES}": "POST /work_packages 201",
    f"update_work_package work_package_id: 9, subject: Roof, status: Specified, parent: '2', {YES}": (
        "PATCH /work_packages/9 200"
    ),
    f"update_work_package work_package_id: 1, status: Closed, {YES}": "PATCH /work_packages/1 200",
    f"bulk_create_work_packages items: [{{project: office, type: Task, subject: Sweep}}], {YES}": (
        "POST /work_packages 201"
    ),
    f"bulk_update_work_packages items: [{{work_package_id: 9, subject: Roof}}], {YES}": (
        "PATCH /work_packages/9 200"
    ),
    f"delete_work_package work_package_id: 9, {YES}": "DELETE /work_packages/9 204",
    "get_work_package_activities work_package_id: 1": "4 mm bracket",
    f"add_work_package_comment work_package_id: 1, comment: Good, {YES}": (
        "POST /work_packages/1/activities 201"
    ),
    "list_work_package_reactions work_package_id: 1": "rocket",
    f"toggle_activity_emoji_reaction activity_id: 2, reaction: heart, {YES}": (
        "PATCH /activities/2/emoji_reactions 200"
    ),
    "list_reminders": "Ask about the wire",
    f"create_work_package_reminder work_package_id: 9, remind_at: '2090-03-06T09:00:00Z', {YES}": (
        "POST /work_packages/9/reminders 201"
    ),
    f"update_reminder reminder_id: 1, note: Call, {YES}": "PATCH /reminders/1 200",
    f"delete_reminder reminder_id: 1, {YES}": "DELETE /reminders/1 204",
    "get_work_package_relations work_package_id: 8": "without a working light",
    "list_relations relation_type: blocks": "without a working light",
    "create_work_package_relation work_package_id: 9, related_to_work_package_id: 8,"
    f" relation_type: follows, {YES}": "POST /work_packages/9/relations 201",
    f"update_relation relation_id: 6, description: Law, {YES}": "PATCH /relations/6 200",
    f"delete_relation relation_id: 6, {YES}": "DELETE /relations/6 204",
    "list_work_package_watchers work_package_id: 1": "Maya Okafor",
    f"set_work_package_watcher work_package_id: 1, user_id: 7, watching: true, {YES}": (
        "POST /work_packages/1/watchers 201"
    ),
    f"set_work_package_watcher work_package_id: 1, user_id: 5, watching: false, {YES}": (
        "DELETE /work_packages/1/watchers/5 204"
    ),
    "list_work_package_attachments work_package_id: 1, include_total_size: true": "frame-sketch.png",
    "get_attachment attachment_id: 1": "image/png",
    "get_attachment_content attachment_id: 1": "iVBORw0KGgo",
    f"create_work_package_attachment work_package_id: 9, file_path: sketch.png, description: Draft, {YES}": (
        "POST /work_packages/9/attachments 201"
    ),
    f"delete_attachment attachment_id: 1, {YES}": "DELETE /attachments/1 204",
    "list_work_package_file_links work_package_id: 1": "centre-stand-v3.step",
    f"delete_file_link file_link_id: 1, {YES}": "DELETE /file_links/1 204",
    "list_storages": "Company cloud",
    "get_storage storage_id: 1": "cloud.larkspur.example",
    "list_project_storages project: shop": "Company cloud",
    "get_project_storage project_storage_id: 1": "Company cloud",
    "list_work_package_cost_entries work_package_id: 1": "GET /work_packages/1/cost_entries 200",
    "get_work_package_costs_by_type work_package_id: 1": "GET /work_packages/1/summarized_costs_by_type 200",
    "list_work_package_github_pull_requests work_package_id: 18": (
        "GET /work_packages/18/github_pull_requests 200"
    ),
    "list_work_package_gitlab_issues work_package_id: 18": "GET /work_packages/18/gitlab_issues 200",
    "list_work_package_gitlab_merge_requests work_package_id: 18": (
        "GET /work_packages/18/gitlab_merge_requests 200"
    ),
    "list_statuses": "In progress",
    "get_status status_id: 12": "Closed",
    "list_priorities": "Immediate",
    "get_priority priority_id: 9": "High",
    "list_types project: shop": "User story",
    "get_type type_id: 7": "Bug",
    "get_custom_option custom_option_id: 3": "Blocking",
    "list_time_entry_activities": (
        "GET /time_entries/activities 404",
        "POST /time_entries/form 403",
        "Development",
    ),
    "list_time_entries work_package_id: 1, spent_on_from: '2000-01-01', include_total_hours: true": (
        "Simulation"
    ),
    "get_time_entry time_entry_id: 1": "Main tubes",
    f"create_time_entry work_package_id: 1, activity: Testing, hours: PT2H, spent_on: '2030-03-04', {YES}": (
        "POST /time_entries 201"
    ),
    f"create_time_entry_until project: courier, activity: Testing, {START}, {END},"
    f" spent_on: '2090-03-06', {YES}": "POST /time_entries 201",
    f"update_time_entry time_entry_id: 1, hours: PT3H, comment: Longer, {YES}": "PATCH /time_entries/1 200",
    f"update_time_entry_until time_entry_id: 1, {START}, {END}, {YES}": "PATCH /time_entries/1 200",
    f"delete_time_entry time_entry_id: 1, {YES}": "DELETE /time_entries/1 204",
    "list_boards project: courier": "Work by person",
    "get_board board_id: 1": "Open bugs",
    "create_board name: Bugs, project: courier, group_by: status, columns: [id, subject],"
    f" sort_by: [id-desc], {YES}": "POST /queries 201",
    f"update_board board_id: 1, name: Faults, {YES}": "PATCH /queries/1 200",
    f"delete_board board_id: 1, {YES}": "DELETE /queries/1 204",
    "execute_query query_id: 1": "Rear light flickers",
    "list_views": "Open bugs",
    "get_view view_id: 2": "Work by person",
    "get_query_filter filter_id: assignee": "Assignee",
    "get_query_column column_id: subject": "Subject",
    "get_query_operator operator_id: '='": '"name": "is"',
    "get_query_sort_by sort_by_id: 'id:asc'": "Ascending",
    "list_query_filter_instance_schemas project: courier": "customField1",
    "get_query_filter_instance_schema schema_id: assignee": '"operator_count": 4',
    "list_grids scope: /my/page": "GET /grids 200",
    "get_grid grid_id: 1": "/projects/courier",
    f"create_grid name: Overview, scope: /projects/shop, {YES}": "POST /grids 201",
    f"update_grid grid_id: 1, row_count: 4, {YES}": "PATCH /grids/1 200",
    "get_current_user": "Alex Winter",
    "list_principals search: work": "Workshop",
    "list_users search: maya": "Maya Okafor",
    "get_user user: '5'": "Maya Okafor",
    "create_user login: kim, email: kim@larkspur.example, firstname: Kim, lastname: Berg,"
    f" password: kim-password, {YES}": "POST /users 201",
    f"update_user user_id: 11, lastname: Berg, {YES}": "Noor Berg",
    f"set_user_locked user_id: 11, locked: true, {YES}": "POST /users/11/lock 200",
    f"set_user_locked user_id: 12, locked: false, {YES}": "DELETE /users/12/lock 200",
    f"delete_user user_id: 11, {YES}": "DELETE /users/11 202",
    "list_groups": "Workshop",
    "get_group group_id: 13": "Tom",
    f"create_group name: Sales, user_ids: [9], {YES}": "POST /groups 201",
    f"update_group group_id: 13, add_user_ids: [11], remove_user_ids: [6], {YES}": "PATCH /groups/13 200",
    f"delete_group group_id: 13, {YES}": "DELETE /groups/13 202",
    "list_project_memberships project: battery": "Supplier",
    "get_membership membership_id: 2": "Project admin",
    "create_membership project: courier, principal: Noor Haddad, roles: [Member],"
    f" notification_message: Hello, {YES}": "POST /memberships 201",
    f"update_membership membership_id: 3, roles: [Reader], {YES}": "PATCH /memberships/3 200",
    f"delete_membership membership_id: 3, {YES}": "DELETE /memberships/3 204",
    "list_roles": "Supplier",
    "list_actions": "GET /actions 200",
    "list_capabilities project: courier": "GET /capabilities 200",
    "get_my_preferences": "time_zone",
    f"update_my_preferences time_zone: Europe/Lisbon, {YES}": "Europe/Lisbon",
    "list_notifications unread_only: true": "Redesign the centre stand",
    f"mark_notifications_read notification_id: 1, {YES}": "POST /notifications/1/read_ian 204",
    f"mark_notifications_read {YES}": "POST /notifications/read_ian 204",
    "list_news project: office": "Welcome Noor",
    "get_news news_id: 1": "100,000 cycles",
    f"create_news project: courier, title: Sold out, {YES}": "POST /news 201",
    f"update_news news_id: 1, title: It holds, {YES}": "PATCH /news/1 200",
    f"delete_news news_id: 1, {YES}": "DELETE /news/1 204",
    "list_documents project: courier": "Bill of materials",
    "get_document document_id: 1": "For one bike",
    "get_wiki_page wiki_page_id: 1": "Targets",
    "get_post post_id: 1": "Test ride on Friday",
    "list_help_texts": "GET /help_texts 200",
    "list_working_days": "Monday",
    "list_non_working_days year: 2090": "Labour Day",
}

FAILS = {
    NO_ROUTE: {
        "get_project_configuration project: courier": "GET /projects/1/configuration 404",
        f"set_project_favorite project: shop, favorite: true, {YES}": "POST /workspaces/3/favorite 404",
        f"update_document document_id: 1, title: Parts, {YES}": "PATCH /documents/1 404",
        "list_sprints": "GET /sprints 404",
        "get_sprint sprint_id: 1": "GET /sprints/1 404",
        "list_backlog_buckets": "GET /backlog_buckets 404",
        "get_backlog_bucket backlog_bucket_id: 1": "GET /backlog_buckets/1 404",
        "list_work_package_wiki_links work_package_id: 1": "GET /work_packages/1/wiki_page_links 404",
        f"create_work_package_wiki_link work_package_id: 1, identifier: '1', provider: internal, {YES}": (
            "POST /work_packages/1/wiki_page_links 404"
        ),
        f"delete_work_package_wiki_link work_package_id: 1, link_id: 1, {YES}": (
            "GET /work_packages/1/wiki_page_links 404"
        ),
        "list_work_package_meeting_agenda_items work_package_id: 1": (
            "GET /work_packages/1/meeting_agenda_items 404"
        ),
        "get_meeting_agenda_item agenda_item_id: 1": "GET /meeting_agenda_items/1 404",
        "list_meeting_outcomes agenda_item_id: 1": "GET /meeting_agenda_items/1 404",
        "get_meeting_outcome outcome_id: 1": "GET /meeting_outcomes/1 404",
        "get_meeting_section section_id: 1": "GET /meeting_sections/1 404",
        f"create_meeting project: courier, title: Review, {YES}": "POST /meetings/form 404",
        f"update_meeting_agenda_item agenda_item_id: 1, title: Brakes, {YES}": (
            "GET /meeting_agenda_items/1 404"
        ),
        f"delete_meeting_agenda_item agenda_item_id: 1, {YES}": "GET /meeting_agenda_items/1 404",
        f"create_meeting_outcome agenda_item_id: 1, kind: information, notes: Agreed, {YES}": (
            "GET /meeting_agenda_items/1 404"
        ),
        f"update_meeting_outcome outcome_id: 1, notes: Agreed, {YES}": "GET /meeting_outcomes/1 404",
        f"delete_meeting_outcome outcome_id: 1, {YES}": "GET /meeting_outcomes/1 404",
        f"update_meeting_section section_id: 1, title: News, {YES}": "GET /meeting_sections/1 404",
        f"delete_meeting_section section_id: 1, {YES}": "GET /meeting_sections/1 404",
        "list_recurring_meetings": "GET /recurring_meetings 404",
        "get_recurring_meeting recurring_meeting_id: 1": "GET /recurring_meetings/1 404",
        "list_recurring_meeting_occurrences recurring_meeting_id: 1": "GET /recurring_meetings/1 404",
        f"create_recurring_meeting project: courier, title: Review, frequency: weekly, {START}, {YES}": (
            "POST /recurring_meetings 404"
        ),
        f"update_recurring_meeting recurring_meeting_id: 1, title: Retro, {YES}": (
            "GET /recurring_meetings/1 404"
        ),
        f"delete_recurring_meeting recurring_meeting_id: 1, {YES}": "GET /recurring_meetings/1 404",
        f"init_recurring_meeting_occurrence recurring_meeting_id: 1, {START}, {YES}": (
            "GET /recurring_meetings/1 404"
        ),
        f"cancel_recurring_meeting_occurrence recurring_meeting_id: 1, {START}, {YES}": (
            "GET /recurring_meetings/1 404"
        ),
        "list_user_non_working_times user_ref: '5'": "GET /users/5/non_working_times 404",
        "create_user_non_working_time user_ref: '5', start_date: '2090-03-06',"
        f" end_date: '2090-03-07', {YES}": "POST /users/5/non_working_times 404",
        "update_user_non_working_time user_ref: '5', non_working_time_id: 1,"
        f" end_date: '2090-03-08', {YES}": "PATCH /users/5/non_working_times/1 404",
        f"delete_user_non_working_time user_ref: '5', non_working_time_id: 1, {YES}": (
            "DELETE /users/5/non_working_times/1 404"
        ),
        "list_user_working_hours user_ref: '5'": "GET /users/5/working_hours 404",
        "get_user_working_hours user_ref: '5', working_hours_id: 1": "GET /users/5/working_hours/1 404",
        f"create_user_working_hours user_ref: '5', valid_from: '2090-03-06', monday_hours: 4, {YES}": (
            "POST /users/5/working_hours 404"
        ),
        f"update_user_working_hours user_ref: '5', working_hours_id: 1, monday_hours: 6, {YES}": (
            "GET /users/5/working_hours/1 404"
        ),
        f"delete_user_working_hours user_ref: '5', working_hours_id: 1, {YES}": (
            "GET /users/5/working_hours/1 404"
        ),
    },
    "it expects JSON, and OpenProject answers HTML": {"render_text text: '**Heavy**'": "invalid JSON"},
    "only a board's grid can be deleted, and no scenario holds boards": {
        f"delete_grid grid_id: 2, {YES}": "DELETE /grids/2 403"
    },
    "the filter `version` has no operator for a status": {
        "list_work_packages version_status: open": "GET /work_packages 400"
    },
    "it asks the global list, which has no filter for a field of only some projects": {
        "list_work_packages project: courier, custom_field_filters: {cf_2: {operator: '~', values: [JG]}}": (
            "GET /work_packages 400"
        )
    },
    NO_RECORD: {
        "get_project_phase phase_id: 1": "GET /project_phases/1 404",
        "get_help_text help_text_id: 1": "GET /help_texts/1 404",
    },
    NOT_SERVED: {
        "get_cost_entry cost_entry_id: 1": "GET /cost_entries/1 501",
        "get_cost_type cost_type_id: 1": "GET /cost_types/1 501",
        "get_github_pull_request github_pull_request_id: 1": "GET /github_pull_requests/1 501",
        "create_storage name: Archive, provider_type: Nextcloud,"
        f" host: 'https://archive.larkspur.example', {YES}": "POST /storages 501",
        f"update_storage storage_id: 1, name: Archive, {YES}": "PATCH /storages/1 501",
        f"delete_storage storage_id: 1, {YES}": "DELETE /storages/1 501",
        "list_meetings": "GET /meetings 501",
        "get_meeting meeting_id: 1": "GET /meetings/1 501",
    },
    "it reads a meeting first, which mockop does not serve, and then needs a route that 16.1 lacks": {
        f"update_meeting meeting_id: 1, title: Retro, {YES}": "GET /meetings/1 501",
        f"delete_meeting meeting_id: 1, {YES}": "GET /meetings/1 501",
        "list_meeting_agenda_items meeting_id: 1": "GET /meetings/1 501",
        "list_meeting_sections meeting_id: 1": "GET /meetings/1 501",
        f"create_meeting_agenda_item meeting_id: 1, title: Brakes, {YES}": "GET /meetings/1 501",
        f"create_meeting_section meeting_id: 1, title: News, {YES}": "GET /meetings/1 501",
    },
}


@pytest.fixture(scope="module")
def client(server, home):
    # With mcp 2.4, which it allows, it ends with a traceback on starting.
    program = install("openproject-ce-mcp==0.4.2", "mcp<2.2") / "openproject-ce-mcp"
    surroundings = isolated(
        home,
        OPENPROJECT_BASE_URL=server.url,
        OPENPROJECT_API_TOKEN=server.api_key(),
        OPENPROJECT_READ_PROJECTS="*",
        OPENPROJECT_WRITE_PROJECTS="*",
        OPENPROJECT_ATTACHMENT_ROOT=str(home),
        OPENPROJECT_MAX_RETRIES="0",
        **{f"OPENPROJECT_ENABLE_{group}": "true" for group in GROUPS.split()},
    )
    with McpServer(program, surroundings) as tools:
        yield tools


test_call = each_call(WORKS, FAILS)


def test_every_operation_is_tried(client):
    check_all_are_tried(client.operations(), 190, WORKS, FAILS)
