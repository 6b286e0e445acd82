"""Every permission that OpenProject 16.1 has. Names are separated by white space."""

from collections.abc import Iterable

_GLOBAL = """
    add_project create_backup create_user manage_user manage_placeholder_user view_user_email
    edit_attribute_help_texts manage_public_project_queries introspection
"""

_IN_EVERY_PROJECT = """
    archive_project view_project search_project edit_project select_project_modules
    view_project_attributes edit_project_attributes select_project_custom_fields view_project_phases
    edit_project_phases select_project_phases manage_members view_members manage_versions manage_types
    select_custom_fields add_subprojects copy_projects view_project_query edit_project_query
    manage_overview manage_files_in_project read_files write_files create_files delete_files share_files
"""

_BY_MODULE = {
    "work_package_tracking": """
        view_work_packages add_work_packages edit_work_packages move_work_packages copy_work_packages
        add_work_package_comments edit_own_work_package_comments edit_work_package_comments
        view_internal_comments add_internal_comments edit_own_internal_comments
        edit_others_internal_comments add_work_package_attachments manage_categories export_work_packages
        delete_work_packages manage_work_package_relations manage_subtasks manage_public_queries
        save_queries view_work_package_watchers add_work_package_watchers delete_work_package_watchers
        share_work_packages view_shared_work_packages assign_versions change_work_package_status
        work_package_assigned view_file_links manage_file_links
    """,
    "news": "view_news manage_news comment_news",
    "wiki": """
        view_wiki_pages list_attachments manage_wiki manage_wiki_menu rename_wiki_pages
        change_wiki_parent_page delete_wiki_pages export_wiki_pages view_wiki_edits edit_wiki_pages
        delete_wiki_pages_attachments protect_wiki_pages
    """,
    "repository": """
        browse_repository commit_access manage_repository view_changesets view_commit_author_statistics
    """,
    "forums": """
        manage_forums view_messages add_messages edit_messages edit_own_messages delete_messages
        delete_own_messages
    """,
    "activity": "view_project_activity",
    "costs": """
        view_time_entries view_own_time_entries log_own_time log_time edit_own_time_entries
        edit_time_entries manage_project_activities view_own_hourly_rate view_hourly_rates
        edit_own_hourly_rate edit_hourly_rates view_cost_rates log_own_costs log_costs
        edit_own_cost_entries edit_cost_entries view_cost_entries view_own_cost_entries save_cost_reports
        save_private_cost_reports
    """,
    "backlogs": """
        view_master_backlog view_taskboards select_done_statuses update_sprints
    """,
    "github": "show_github_content",
    "gitlab": "show_gitlab_content",
    "board_view": "show_board_views manage_board_views",
    "budgets": "view_budgets edit_budgets",
    "meetings": """
        view_meetings create_meetings edit_meetings delete_meetings send_meeting_invites_and_outcomes
        manage_agendas manage_outcomes
    """,
    "team_planner_view": "view_team_planner manage_team_planner",
    "calendar_view": "view_calendar manage_calendars share_calendars",
    "documents": "view_documents manage_documents",
    "bim": """
        view_ifc_models manage_ifc_models view_linked_issues manage_bcf delete_bcf save_bcf_queries
        manage_public_bcf_queries
    """,
    "calendar": "",
    "gantt": "",
    "reporting_module": "",
}

# Each permission, and those that are of no use without it.
_NEEDED_BY = {
    "view_project": """
        view_project_attributes view_project_phases add_internal_comments edit_own_internal_comments
        edit_others_internal_comments
    """,
    "view_project_attributes": "edit_project_attributes",
    "view_project_phases": "edit_project_phases",
    "edit_project_phases": "select_project_phases",
    "view_members": "manage_members",
    "view_work_packages": """
        add_work_packages edit_work_packages move_work_packages copy_work_packages
        add_work_package_comments edit_own_work_package_comments edit_work_package_comments
        view_internal_comments add_work_package_attachments export_work_packages delete_work_packages
        manage_work_package_relations manage_subtasks save_queries view_work_package_watchers
        add_work_package_watchers delete_work_package_watchers assign_versions change_work_package_status
        show_board_views view_team_planner view_calendar view_file_links view_linked_issues manage_bcf
        delete_bcf
    """,
    "view_internal_comments": """
        add_internal_comments edit_own_internal_comments edit_others_internal_comments
    """,
    "edit_work_packages": """
        share_work_packages manage_team_planner manage_calendars manage_bcf delete_bcf
    """,
    "view_shared_work_packages": "share_work_packages",
    "view_own_time_entries": "log_own_time",
    "view_time_entries": "log_time",
    "manage_public_queries": """
        manage_board_views manage_team_planner manage_calendars manage_public_bcf_queries
    """,
    "view_team_planner": "manage_team_planner",
    "add_work_packages": "manage_team_planner manage_calendars manage_bcf delete_bcf",
    "save_queries": "manage_team_planner manage_calendars save_bcf_queries",
    "view_calendar": "manage_calendars share_calendars",
    "view_file_links": "manage_file_links",
    "view_ifc_models": "manage_ifc_models",
    "view_linked_issues": "manage_bcf delete_bcf",
    "manage_bcf": "delete_bcf",
    "delete_work_packages": "delete_bcf",
    "save_bcf_queries": "manage_public_bcf_queries",
}

GLOBAL = frozenset(_GLOBAL.split())
IN_EVERY_PROJECT = frozenset(_IN_EVERY_PROJECT.split())
MODULES = {module: frozenset(names.split()) for module, names in _BY_MODULE.items()}
ALL = GLOBAL.union(IN_EVERY_PROJECT, *MODULES.values())

# Every role in a project has these, listed or not.
PUBLIC = frozenset({"view_project", "search_project", "view_news", "view_messages", "view_project_activity"})
OF_ADMINS = ALL - {"work_package_assigned"}


def with_dependents(permissions: Iterable[str]) -> set[str]:
    """These permissions, and all that depend on one of them."""
    found: set[str] = set()
    pending = list(permissions)
    while pending:
        permission = pending.pop()
        if permission not in found:
            found.add(permission)
            pending += _NEEDED_BY.get(permission, "").split()
    return found


def available_with(modules: Iterable[str]) -> frozenset[str]:
    """The permissions that can hold in a project with these modules."""
    return IN_EVERY_PROJECT.union(*(MODULES[module] for module in modules))
