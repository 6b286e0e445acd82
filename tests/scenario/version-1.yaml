# A saved state in format version 1. Every later release must open it, so never edit it.
version: 1
extends: []
clock: {now: '2030-01-07T13:00:00Z', frozen: true}
created_at: '2030-01-07T09:00:00Z'
settings:
  instance_name: Allotments
  dialect: openproject-16
  enterprise: false
  login_required: true
  attachment_max_size: 2 KiB
  attachment_allowlist: []
  max_stored_size: 256 MiB
  max_page_size: 1000
  per_page_options: [20, 100]
  journal_aggregation_minutes: 5
  working_days: [1, 2, 3, 4, 5]
  hours_per_day: 8
  cross_project_relations: true
  users_deletable_by_admins: false
  users_deletable_by_self: false
  track_start_and_end_times: false
  cors_origins: []
  gravatar: true
  stand_ins: false
  new_project_role: Project admin
  default_modules: [calendar, board_view, work_package_tracking, gantt, news, costs, wiki, reporting_module, backlogs,
    meetings]
roles:
- id: 1
  name: Work package editor
  permissions: [add_work_package_comments, copy_work_packages, edit_own_time_entries, edit_own_work_package_comments,
    edit_work_packages, export_work_packages, log_own_time, manage_work_package_relations, show_github_content,
    view_file_links, view_own_time_entries, view_work_packages, work_package_assigned]
  builtin: work_package_editor
  workflow: true
- id: 2
  name: Work package commenter
  permissions: [add_work_package_attachments, add_work_package_comments, edit_own_time_entries, edit_own_work_package_comments,
    export_work_packages, log_own_time, show_github_content, view_file_links, view_own_time_entries, view_work_packages,
    work_package_assigned]
  builtin: work_package_commenter
- id: 3
  name: Work package viewer
  permissions: [export_work_packages, show_github_content, view_work_packages]
  builtin: work_package_viewer
- id: 4
  name: Project query viewer
  permissions: [view_project_query]
  builtin: project_query_view
- id: 5
  name: Project query editor
  permissions: [edit_project_query, view_project_query]
  builtin: project_query_edit
- {id: 6, name: Standard global role, global: true, builtin: standard_global}
- id: 7
  name: Non member
  permissions: [comment_news, search_project, share_calendars, show_board_views, show_github_content, view_calendar,
    view_file_links, view_messages, view_news, view_project, view_project_activity, view_project_attributes, view_wiki_pages,
    view_work_packages]
  builtin: non_member
- id: 8
  name: Anonymous
  permissions: [search_project, view_file_links, view_messages, view_news, view_project, view_project_activity,
    view_project_attributes, view_wiki_pages, view_work_packages]
  builtin: anonymous
- id: 9
  name: Member
  permissions: [add_internal_comments, add_messages, add_work_package_attachments, add_work_package_comments, add_work_package_watchers,
    add_work_packages, assign_versions, browse_repository, change_wiki_parent_page, comment_news, commit_access,
    copy_work_packages, create_files, create_meetings, delete_files, delete_meetings, delete_own_messages, delete_wiki_pages,
    delete_wiki_pages_attachments, delete_work_package_watchers, edit_meetings, edit_own_cost_entries, edit_own_internal_comments,
    edit_own_messages, edit_own_time_entries, edit_own_work_package_comments, edit_wiki_pages, edit_work_packages,
    export_wiki_pages, export_work_packages, list_attachments, log_own_costs, log_own_time, manage_agendas, manage_board_views,
    manage_documents, manage_file_links, manage_news, manage_outcomes, manage_public_queries, manage_subtasks, manage_wiki,
    manage_work_package_relations, move_work_packages, protect_wiki_pages, read_files, rename_wiki_pages, save_cost_reports,
    save_private_cost_reports, save_queries, search_project, send_meeting_invites_and_outcomes, share_calendars,
    share_files, show_board_views, show_github_content, view_budgets, view_calendar, view_changesets, view_commit_author_statistics,
    view_cost_rates, view_documents, view_file_links, view_internal_comments, view_master_backlog, view_meetings,
    view_members, view_messages, view_news, view_own_cost_entries, view_own_time_entries, view_project, view_project_activity,
    view_project_attributes, view_shared_work_packages, view_taskboards, view_team_planner, view_time_entries, view_wiki_edits,
    view_wiki_pages, view_work_package_watchers, view_work_packages, work_package_assigned, write_files]
  workflow: true
- id: 10
  name: Reader
  permissions: [add_messages, add_work_package_comments, browse_repository, comment_news, delete_own_messages, edit_own_messages,
    edit_own_work_package_comments, export_wiki_pages, list_attachments, read_files, save_queries, search_project,
    share_calendars, show_board_views, show_github_content, view_calendar, view_changesets, view_commit_author_statistics,
    view_documents, view_file_links, view_master_backlog, view_meetings, view_messages, view_news, view_project,
    view_project_activity, view_project_attributes, view_shared_work_packages, view_taskboards, view_team_planner,
    view_wiki_pages, view_work_packages]
- id: 11
  name: Project admin
  permissions: [add_internal_comments, add_messages, add_subprojects, add_work_package_attachments, add_work_package_comments,
    add_work_package_watchers, add_work_packages, archive_project, assign_versions, browse_repository, change_wiki_parent_page,
    change_work_package_status, comment_news, commit_access, copy_projects, copy_work_packages, create_files, create_meetings,
    delete_bcf, delete_files, delete_meetings, delete_messages, delete_own_messages, delete_wiki_pages, delete_wiki_pages_attachments,
    delete_work_package_watchers, delete_work_packages, edit_budgets, edit_cost_entries, edit_hourly_rates, edit_meetings,
    edit_messages, edit_others_internal_comments, edit_own_cost_entries, edit_own_hourly_rate, edit_own_internal_comments,
    edit_own_messages, edit_own_time_entries, edit_own_work_package_comments, edit_project, edit_project_attributes,
    edit_project_phases, edit_time_entries, edit_wiki_pages, edit_work_package_comments, edit_work_packages, export_wiki_pages,
    export_work_packages, list_attachments, log_costs, log_own_costs, log_own_time, log_time, manage_agendas, manage_bcf,
    manage_board_views, manage_calendars, manage_categories, manage_documents, manage_file_links, manage_files_in_project,
    manage_forums, manage_ifc_models, manage_members, manage_news, manage_outcomes, manage_overview, manage_project_activities,
    manage_public_bcf_queries, manage_public_queries, manage_repository, manage_subtasks, manage_team_planner, manage_types,
    manage_versions, manage_wiki, manage_wiki_menu, manage_work_package_relations, move_work_packages, protect_wiki_pages,
    read_files, rename_wiki_pages, save_bcf_queries, save_cost_reports, save_private_cost_reports, save_queries,
    search_project, select_custom_fields, select_done_statuses, select_project_custom_fields, select_project_modules,
    select_project_phases, send_meeting_invites_and_outcomes, share_calendars, share_files, share_work_packages,
    show_board_views, show_github_content, show_gitlab_content, update_sprints, view_budgets, view_calendar, view_changesets,
    view_commit_author_statistics, view_cost_entries, view_cost_rates, view_documents, view_file_links, view_hourly_rates,
    view_ifc_models, view_internal_comments, view_linked_issues, view_master_backlog, view_meetings, view_members,
    view_messages, view_news, view_own_cost_entries, view_own_hourly_rate, view_own_time_entries, view_project,
    view_project_activity, view_project_attributes, view_project_phases, view_shared_work_packages, view_taskboards,
    view_team_planner, view_time_entries, view_wiki_edits, view_wiki_pages, view_work_package_watchers, view_work_packages,
    work_package_assigned, write_files]
  workflow: true
statuses:
- {id: 1, name: New, color: '#1098AD', default: true}
- {id: 2, name: In specification, color: '#A5D8FF', percent_complete: 10}
- {id: 3, name: Specified, color: '#A5D8FF', percent_complete: 20}
- {id: 4, name: Confirmed, color: '#D0BFFF', percent_complete: 20}
- {id: 5, name: To be scheduled, color: '#FFEC99', percent_complete: 20}
- {id: 6, name: Scheduled, color: '#D8F5A2', percent_complete: 20}
- {id: 7, name: In progress, color: '#CC5DE8', percent_complete: 40}
- {id: 8, name: Developed, color: '#8CE99A', percent_complete: 70}
- {id: 9, name: In testing, color: '#22B8CF', percent_complete: 80}
- {id: 10, name: Tested, color: '#12B886', percent_complete: 90}
- {id: 11, name: Test failed, color: '#FF6B6B', percent_complete: 70}
- {id: 12, name: Closed, color: '#DEE2E6', percent_complete: 100, closed: true}
- {id: 13, name: On hold, color: '#FFC078'}
- {id: 14, name: Rejected, color: '#FFA8A8', closed: true}
types:
- id: 1
  name: Task
  color: '#1A67A3'
  default: true
  backlogs: task
  statuses: [New, In progress, Closed, On hold, Rejected]
- id: 2
  name: Milestone
  color: '#35C53F'
  default: true
  milestone: true
  statuses: [New, To be scheduled, Scheduled, In progress, Closed, On hold, Rejected]
  attribute_groups: {Details: [priority, date, projectPhase, category, version]}
- id: 3
  name: Summary task
  color: '#FF922B'
  default: true
  statuses: [New, To be scheduled, Scheduled, In progress, Closed, On hold, Rejected]
  attribute_groups: {Details: [priority, date, projectPhase, category, version]}
- id: 4
  name: Feature
  color: '#5C7CFA'
  backlogs: story
  statuses: [New, In specification, Specified, In progress, Developed, In testing, Tested, Test failed, Closed,
    On hold, Rejected]
- id: 5
  name: Epic
  color: '#845EF7'
  backlogs: story
  statuses: [New, In specification, Specified, In progress, Developed, In testing, Tested, Test failed, Closed,
    On hold, Rejected]
- id: 6
  name: User story
  color: '#00B0F0'
  backlogs: story
  statuses: [New, In specification, Specified, In progress, Developed, In testing, Tested, Test failed, Closed,
    On hold, Rejected]
- id: 7
  name: Bug
  color: '#F03E3E'
  backlogs: story
  statuses: [New, Confirmed, In progress, Developed, In testing, Tested, Test failed, Closed, On hold, Rejected]
priorities:
- {id: 7, name: Low, color: '#C5F6FA'}
- {id: 8, name: Normal, color: '#74C0FC', default: true}
- {id: 9, name: High, color: '#F59F00'}
- {id: 10, name: Immediate, color: '#CC5DE8'}
time_entry_activities:
- {id: 1, name: Management, default: true}
- {id: 2, name: Specification}
- {id: 3, name: Development}
- {id: 4, name: Testing}
- {id: 5, name: Support}
- {id: 6, name: Other}
project_phase_definitions:
- {id: 1, name: Initiating}
- {id: 2, name: Planning, start_gate: Ready for Planning}
- {id: 3, name: Executing, start_gate: Ready for Executing}
- {id: 4, name: Closing, start_gate: Ready for Closing}
non_working_days:
- {id: 1, name: Frost day, date: '2030-01-09'}
custom_fields:
- id: 1
  name: Tools
  format: list
  multiple: true
  options:
  - {id: 1, value: Spade}
  - {id: 2, value: Rake}
- {id: 2, name: Depth, format: float}
users:
- {id: 1, builtin: system}
- {id: 2, builtin: deleted}
- {id: 3, builtin: anonymous}
- {id: 4, login: admin, admin: true}
- {id: 5, login: ada, last_name: Löwe, updated_at: '2030-01-07T12:30:00Z'}
- {id: 6, login: bob}
groups:
- {id: 7, name: Diggers, members: [bob]}
projects:
- id: 1
  identifier: garden
  name: Garden
  modules: [work_package_tracking, costs, news, wiki, forums, documents]
  types: [Task, Milestone, Summary task]
  members:
  - {id: 1, principal: ada, roles: [Project admin]}
  - {id: 2, principal: Diggers, roles: [Member], created_at: '2030-01-07T09:10:00Z'}
  - {id: 3, principal: bob, created_at: '2030-01-07T09:10:00Z'}
  categories:
  - {id: 1, name: Beds}
  versions:
  - {id: 1, name: '1.10', created_at: '2030-01-07T09:20:00Z'}
- id: 2
  identifier: yard
  name: Yard
  modules: [work_package_tracking, costs, news, wiki, forums, documents]
  types: [Task, Milestone, Summary task]
  created_at: '2030-01-07T12:50:00Z'
  members:
  - {id: 4, principal: ada, roles: [Project admin], created_at: '2030-01-07T12:50:00Z'}
  - {id: 5, principal: Diggers, roles: [Member], created_at: '2030-01-07T12:50:00Z'}
  - {id: 6, principal: bob, created_at: '2030-01-07T12:50:00Z'}
  categories:
  - {id: 2, name: Beds}
  versions:
  - {id: 2, name: '1.10', created_at: '2030-01-07T12:50:00Z'}
storages:
- id: 1
  name: Cloud
  connected: [admin]
  projects:
  - {id: 1, project: garden}
  - {id: 2, project: yard, created_at: '2030-01-07T12:50:00Z'}
work_packages:
- id: 1
  subject: Plant the beds
  project: garden
  author: ada
  schedule_manually: false
  watchers: [ada]
  lock_version: 4
  created_at: '2030-01-07T09:30:00Z'
  history:
  - id: 1
    state:
      updated_at: '2030-01-07T09:30:00Z'
      start_date: null
      due_date: null
      duration: null
      schedule_manually: true
      total_work: null
      total_remaining_work: null
      total_percent_complete: null
      lock_version: 1
  comments:
  - id: 3
    text: |
      _Updated automatically by changing values within child work package #2_
    state:
      updated_at: '2030-01-07T09:40:00Z'
      total_remaining_work: 4h
      total_percent_complete: 0
      lock_version: 3
    created_at: '2030-01-07T09:40:00Z'
  - id: 7
    author: admin
    text: |
      _Updated automatically by changing values within child work package #2_
    created_at: '2030-01-07T10:20:00Z'
- id: 2
  subject: Dig deep
  project: garden
  description: Mind the **roots**, Zoë
  status: In progress
  author: ada
  assignee: bob
  category: 1
  version: 1
  parent: 1
  start_date: '2030-01-08'
  due_date: '2030-01-10'
  work: 4h
  remaining_work: 3h
  custom_fields: {Tools: [Spade, Rake], Depth: 0.5}
  watchers: [ada]
  lock_version: 2
  created_at: '2030-01-07T09:40:00Z'
  attachments:
  - id: 1
    name: soil.bin
    author: admin
    created_at: '2030-01-07T11:00:00Z'
    base64: AP+Jc29pbA==
  file_links:
  - {id: 1, name: plot.pdf, origin_id: '31', created_at: '2030-01-07T11:20:00Z'}
  history:
  - id: 2
    state:
      updated_at: '2030-01-07T09:40:00Z'
      subject: Dig
      status: New
      remaining_work: 4h
      percent_complete: 0
      lock_version: 1
    attached: []
    linked: []
  - id: 6
    author: admin
    state: {updated_at: '2030-01-07T10:20:00Z'}
    attached: []
    linked: []
    created_at: '2030-01-07T10:20:00Z'
  - id: 9
    text: "Two\nlines \U0001F331"
    state: {updated_at: '2030-01-07T10:40:00Z'}
    attached: []
    linked: []
    created_at: '2030-01-07T10:40:00Z'
    reactions:
    - {id: 1, reaction: heart, created_at: '2030-01-07T10:50:00Z'}
  - id: 10
    author: admin
    state: {updated_at: '2030-01-07T11:00:00Z'}
    linked: []
    created_at: '2030-01-07T11:00:00Z'
  - {id: 11, author: admin, created_at: '2030-01-07T11:20:00Z'}
- id: 3
  subject: Sow
  project: garden
  author: ada
  start_date: '2030-01-14'
  schedule_manually: false
  watchers: [ada]
  lock_version: 2
  created_at: '2030-01-07T09:50:00Z'
  history:
  - id: 4
    state: {updated_at: '2030-01-07T09:50:00Z', start_date: null, schedule_manually: true, lock_version: 1}
  - {id: 8, author: admin, created_at: '2030-01-07T10:30:00Z'}
relations:
- {id: 1, from: 3, type: follows, to: 2, lag: 1}
time_entries:
- {id: 1, work_package: 2, user: ada, hours: 1.5h, created_at: '2030-01-07T11:30:00Z'}
queries:
- id: 1
  name: Open beds
  project: garden
  filters:
  - status: {operator: o, values: []}
  created_at: '2030-01-07T11:40:00Z'
  views:
  - {id: 1, created_at: '2030-01-07T11:50:00Z'}
- id: 2
  name: Open beds
  project: yard
  filters:
  - status: {operator: o, values: []}
  created_at: '2030-01-07T12:50:00Z'
  views:
  - {id: 2, created_at: '2030-01-07T12:50:00Z'}
news:
- {id: 1, project: garden, title: Frost ahead, created_at: '2030-01-07T12:00:00Z'}
wiki_pages:
- id: 1
  title: Rules
  project: garden
  text: No dogs
  updated_at: '2030-01-07T11:10:00Z'
  attachments:
  - id: 2
    name: rules.txt
    created_at: '2030-01-07T11:10:00Z'
    text: "cr\r\nlf"
- id: 2
  title: Rules
  project: yard
  text: No dogs
  created_at: '2030-01-07T12:50:00Z'
  attachments:
  - id: 3
    name: rules.txt
    created_at: '2030-01-07T12:50:00Z'
    text: "cr\r\nlf"
documents:
- {id: 1, title: Deed, project: garden}
posts:
- {id: 1, subject: Hello, project: garden}
- {id: 2, subject: Hello, project: yard, created_at: '2030-01-07T12:50:00Z'}
grids:
- id: 1
  user: admin
  created_at: '2030-01-07T12:10:00Z'
  widgets:
  - {id: 1, identifier: news, start_row: 1, end_row: 2, start_column: 1, end_column: 2}
notifications:
- id: 1
  recipient: bob
  work_package: 2
  reason: assigned
  actor: ada
  activity: 2
  created_at: '2030-01-07T09:40:00Z'
- id: 2
  recipient: bob
  work_package: 2
  reason: assigned
  actor: admin
  activity: 6
  created_at: '2030-01-07T10:20:00Z'
- id: 3
  recipient: ada
  work_package: 2
  reason: watched
  actor: admin
  activity: 6
  created_at: '2030-01-07T10:20:00Z'
- id: 4
  recipient: ada
  work_package: 1
  reason: watched
  actor: admin
  activity: 7
  created_at: '2030-01-07T10:20:00Z'
- id: 5
  recipient: ada
  work_package: 3
  reason: watched
  actor: admin
  activity: 8
  created_at: '2030-01-07T10:30:00Z'
- id: 6
  recipient: bob
  work_package: 2
  reason: assigned
  actor: ada
  activity: 9
  created_at: '2030-01-07T10:40:00Z'
- id: 7
  recipient: bob
  work_package: 2
  reason: assigned
  actor: admin
  activity: 10
  created_at: '2030-01-07T11:00:00Z'
- id: 8
  recipient: ada
  work_package: 2
  reason: watched
  actor: admin
  activity: 10
  created_at: '2030-01-07T11:00:00Z'
- id: 9
  recipient: bob
  work_package: 2
  reason: assigned
  actor: admin
  activity: 11
  created_at: '2030-01-07T11:20:00Z'
- id: 10
  recipient: ada
  work_package: 2
  reason: watched
  actor: admin
  activity: 11
  created_at: '2030-01-07T11:20:00Z'
reminders:
- id: 1
  work_package: 2
  remind_at: '2030-02-01T12:00:00Z'
  note: Water
  created_at: '2030-01-07T12:20:00Z'
jobs:
- {id: 1, uuid: a15ac21b-fbac-4965-a048-9a193049b5cc, user: admin, project: yard}
sessions:
- {id: 1, user: ada, token: E8FJ1-zuYBCQ8rul9MYwgNEUNdaVjTCwotqueRenE2o}
oauth_applications:
- {id: 1, name: Planner, redirect_uris: ['https://planner.example/back'], user: ada}
oauth_codes:
- id: 1
  application: Planner
  user: ada
  code: c9IpEWzBZ1--veaszbjl1MPiv5T78Mstlq7q0cSB5h0
  redirect_uri: https://planner.example/back
  created_at: '2030-01-07T13:00:00Z'
oauth_tokens:
- id: 1
  application: Planner
  user: ada
  access_token: PkL6kG0nng7h_FxZ6rgP4qipFV_k79inVhJxLpgmNfc
  created_at: '2030-01-07T13:00:00Z'
webhooks:
- {id: 1, name: Bell, url: 'https://bell.invalid/ring', secret: ding, enabled: false}
permissions:
- {id: 1, user: bob, project: garden, deny: [add_work_packages]}
faults:
- {id: 1, method: GET, path: /api/v3/types, status: 502, times: 1}
last_ids: {work_packages: 4}
