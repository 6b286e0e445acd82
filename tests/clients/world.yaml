# The demo, and one record of each kind that it lacks
extends: demo

settings:
  users_deletable_by_admins: true

custom_fields:
  - {name: Billed until, format: date, applies_to: project}

projects:
  - {identifier: courier, custom_fields: {Cost centre: RD-200, Billed until: 2000-01-01}}
  - {identifier: office, modules: [work_package_tracking, costs, news, wiki, budgets, github, gitlab, repository]}

grids:
  - project: courier
    name: Overview
    widgets: [{identifier: project_description, start_row: 1, end_row: 2, start_column: 1, end_column: 2}]
  - {user: admin, name: My page}

notifications:
  - {recipient: admin, work_package: 1, activity: 2, actor: jonas, reason: mentioned}
  - {recipient: admin, work_package: 1, activity: 3, actor: tomas, reason: watched, read: true}

reminders:
  - {creator: admin, work_package: 8, remind_at: +3d, note: Ask about the wire}

non_working_days:
  - {date: 2090-05-01, name: Labour Day}
