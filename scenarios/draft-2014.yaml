# Speaks the `draft-2014` dialect, with records under the ids that the 2014 draft of API v3 uses
#
# Each user's API key is LOGIN-key, and the password for /login is LOGIN-password.
version: 1
extends: []
created_at: 2014-05-21T08:51:20Z

settings:
  dialect: draft-2014
  cors_origins: ["http://localhost:*", "http://127.0.0.1:*"]
  gravatar: false
  stand_ins: true
  default_modules: [work_package_tracking, costs, wiki]

statuses:
  - {id: 1, name: New, default: true}
  - {id: 3, name: Resolved}
  - {id: 4, name: Feedback}
  - {id: 5, name: Closed, closed: true}
  - {id: 6, name: Rejected, closed: true}
  - {id: 2, name: In Progress}

priorities:
  - {id: 1, name: Low}
  - {id: 2, name: Normal, default: true}
  - {id: 3, name: High}
  - {id: 4, name: Urgent}
  - {id: 5, name: Immediate}

types:
  - {id: 1, name: Feature, default: true}
  - {id: 2, name: Bug, default: true}

time_entry_activities:
  - {name: Development, default: true}

roles:
  - {name: Non member, builtin: non_member, permissions: [view_work_packages]}
  - {name: Anonymous, builtin: anonymous}
  - name: Member
    workflow: true
    permissions: [
      add_work_package_comments, add_work_package_watchers, add_work_packages, delete_work_package_watchers,
      edit_own_work_package_comments, edit_work_packages, log_own_time, manage_subtasks,
      manage_work_package_relations, save_queries, view_own_time_entries, view_work_package_watchers,
      view_work_packages, work_package_assigned]
  - {name: Reader, permissions: [view_work_packages]}

users:
  - {id: 1, login: admin, first_name: John, last_name: Sheppard, email: shep@example.net, admin: true}
  - {id: 11, login: Adele5450, first_name: Emmie, last_name: Okuneva}
  - {id: 23, login: Alaina5788, first_name: Laron, last_name: Leuschke}
  - {id: 972, login: mister.y, first_name: Mister, last_name: Y}
  - {id: 4581, login: mister.x, first_name: Mister, last_name: X}
  - {id: 4724, login: mister.z, first_name: Mister, last_name: Z}
  - {id: 4725, login: reader, first_name: Rita, last_name: Reader}

custom_fields:
  - {name: Motivation, format: text, types: [Feature]}
  - {name: Risks, format: text, types: [Feature]}

projects:
  - id: 1
    identifier: seeded_project
    name: Seeded Project
    description: Where the API is built.
    members:
      admin: [Member]
      Adele5450: [Member]
      Alaina5788: [Member]
      mister.x: [Member]
      mister.y: [Member]
      mister.z: [Member]
      reader: [Reader]
    categories: [{id: 1, name: Backend}]
    versions: [{id: 2, name: "1.0"}]
  - id: 11
    name: Project example
    categories: [{id: 10, name: Foo}, {id: 11, name: Bar}]
    versions: [{id: 10, name: v1.0}, {id: 11, name: v3.0 Alpha}, {id: 12, name: v2.0}]

work_packages:
  - id: 1
    project: 1
    subject: Lorem ipsum
    lock_version: 13
    history:
      - {id: 1, text: This needs a *better* subject.}
    attachments:
      - {id: 1, name: dolor_sit_amet, text: "twenty-four bytes, these", description: A small file}
  - id: 42
    project: 1
    subject: Draw the frame
    description: "As sketched: !sketch.png!"
    attachments:
      - {id: 2, name: sketch.png, file: fixtures/files/frame-sketch.png}
  - {id: 694, project: 1, type: Bug, subject: Bug in OpenProject}
  - {id: 1298, project: 1, subject: Open up to other programs}
  - {id: 1412, project: 1, subject: Write a first client}
  - id: 1528
    project: 1
    parent: 1298
    subject: Develop API
    description: Develop an API that is a *joy* to use.
    responsible: Alaina5788
    assignee: Adele5450
    version: 2
    created_at: 2014-08-29T12:40:53Z
    custom_fields: {Motivation: Clients keep asking for it.}
    watchers: [Adele5450]
    history:
      - {id: 5970}
    attachments:
      - {id: 91, name: requirements.csv, file: fixtures/files/parts.csv, created_at: 2014-08-29T12:43:49Z}
      - {id: 92, name: requirements.csv, file: fixtures/files/parts.csv, description: Planning,
         created_at: 2014-08-29T12:44:41Z}
  - {id: 1529, project: 1, parent: 1528, subject: Write API documentation}

relations:
  - {id: 38, from: 1528, type: relates, to: 1412}

queries:
  - {id: 1, name: Open work, project: 1, user: admin, public: true, filters: [{status: {operator: o}}]}
  - id: 2
    name: My work packages
    project: 1
    user: admin
    starred: true
    filters:
      - status: {operator: o}
      - assignee: {operator: "=", values: [me]}
    columns: [type, status, priority, subject, assignee]
    sort_by: [[parent, desc]]
