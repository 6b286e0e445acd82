# The demo, where nobody may change projects or what is in them, not even the admin
version: 1
extends: demo

permissions:
  - deny: [
      add_internal_comments, add_messages, add_project, add_subprojects, add_work_package_attachments,
      add_work_package_comments, add_work_package_watchers, add_work_packages, archive_project,
      assign_versions, change_wiki_parent_page, change_work_package_status, comment_news, commit_access,
      copy_projects, copy_work_packages, create_backup, create_files, create_meetings, create_user,
      delete_bcf, delete_files, delete_meetings, delete_messages, delete_own_messages, delete_wiki_pages,
      delete_wiki_pages_attachments, delete_work_package_watchers, delete_work_packages,
      edit_attribute_help_texts, edit_budgets, edit_cost_entries, edit_hourly_rates, edit_meetings,
      edit_messages, edit_others_internal_comments, edit_own_cost_entries, edit_own_hourly_rate,
      edit_own_internal_comments, edit_own_messages, edit_own_time_entries, edit_own_work_package_comments,
      edit_project, edit_project_attributes, edit_project_phases, edit_project_query, edit_time_entries,
      edit_wiki_pages, edit_work_package_comments, edit_work_packages, log_costs, log_own_costs, log_own_time,
      log_time, manage_agendas, manage_bcf, manage_board_views, manage_calendars, manage_categories,
      manage_documents, manage_file_links, manage_files_in_project, manage_forums, manage_ifc_models,
      manage_members, manage_news, manage_outcomes, manage_overview, manage_placeholder_user,
      manage_project_activities, manage_public_bcf_queries, manage_public_project_queries,
      manage_public_queries, manage_repository, manage_subtasks, manage_team_planner, manage_types,
      manage_user, manage_versions, manage_wiki, manage_wiki_menu, manage_work_package_relations,
      move_work_packages, protect_wiki_pages, rename_wiki_pages, save_bcf_queries, save_cost_reports,
      save_private_cost_reports, save_queries, select_custom_fields, select_done_statuses,
      select_project_custom_fields, select_project_modules, select_project_phases,
      send_meeting_invites_and_outcomes, share_calendars, share_files, share_work_packages, update_sprints,
      write_files]
