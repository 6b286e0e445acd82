# The server that the tests of `mockop import` read. Every text that must not outlive --anonymize holds "zq".
clock: {now: 2031-05-14T10:00:00Z, frozen: true}
created_at: -100d
settings: {instance_name: Zq Orchards, max_page_size: 2, per_page_options: [2], working_days: [1, 2, 3, 4, 6]}
non_working_days: [{date: 2029-07-02, name: Zq day}]
statuses: [{id: 40, name: Zq ripening}]
roles:
  - {name: Zq picker, permissions: [view_work_packages, edit_work_packages, work_package_assigned]}
  - {name: Zq founder, global: true, permissions: [add_project]}
users:
  - {id: 9, login: admin, first_name: Zqa, last_name: Zqroot, admin: true}
  - {id: 11, login: zqivy, first_name: Zqivy, last_name: Zq Thorn, email: ivy@zq.example, custom_fields: {Zq badge: zq7}}
  - {id: 12, login: zqoak, first_name: Zqoak, last_name: Zqbark, language: de, global_roles: [Zq founder]}
  - {id: 13, login: zqelm, first_name: Zqelm, last_name: Zqleaf, status: locked}
  - {id: 14, login: zqash, first_name: Zqash, last_name: Zqtwig}
  - {id: 15, login: zqfir, first_name: Zqfir, last_name: Zqcone}
groups: [{id: 20, name: Zq crew, members: [zqoak]}]
custom_fields:
  - {id: 3, name: Zq variety, format: list, multiple: true, options: [{id: 7, value: Zq red}, {id: 8, value: Zq gold}]}
  - {id: 4, name: Zq row, max_length: 6, types: [Task], projects: [zq-apples]}
  - {id: 5, name: Zq taster, format: user}
  - {id: 6, name: Zq notes, format: text}
  - {id: 7, name: Zq crates, format: int}
  - {id: 8, name: Zq map, format: link}
  - {id: 9, name: Zq season, format: version}
  - {id: 10, name: Zq ledger, applies_to: project, projects: [zq-apples]}
  - {id: 11, name: Zq badge, applies_to: user}
  - {id: 12, name: Zq ladder, applies_to: time_entry}
projects:
  - id: 3
    identifier: zq-apples
    name: Zq apples
    description: Zq **trees**
    status: at_risk
    status_explanation: Zq frost
    custom_fields: {Zq ledger: zq-1}
    types: [Task, Milestone, Bug]
    members: {zqivy: [Member], Zq crew: [Reader], zqoak: [Project admin], zqelm: [Member], zqash: [Zq picker]}
    categories: [{id: 5, name: Zq pruning, default_assignee: zqivy}]
    versions: [{id: 6, name: Zq autumn, description: Zq crop, end_date: 2031-10-01, sharing: descendants}]
  - {id: 4, identifier: zq-cider, name: Zq cider, parent: zq-apples, modules: [work_package_tracking], members: {zqash: [Reader]}}
  - {id: 6, identifier: zq-secret, name: Zq secret}
  - {id: 7, identifier: zq-old, name: Zq old, archived: true}
storages: [{id: 2, name: Zq cloud, host: "https://zq.example/", projects: [zq-apples], connected: [admin]}]
work_packages:
  - {id: 10, project: zq-apples, subject: Zq harvest, schedule_manually: false, watchers: [zqivy, zqoak]}
  - id: 11
    project: zq-apples
    subject: "Zq pick: 日本語"
    description: "Zq line\n\n- [ ] zq item"
    parent: 10
    author: zqelm
    assignee: Zq crew
    responsible: zqivy
    category: Zq pruning
    version: Zq autumn
    status: Zq ripening
    start_date: 2031-05-12
    due_date: 2031-05-20
    work: 3.33h
    remaining_work: 1h
    lock_version: 4
    created_at: -9d
    custom_fields:
      {Zq variety: [Zq red, Zq gold], Zq row: zq4, Zq taster: zqivy, Zq notes: Zq sweet, Zq crates: 0,
       Zq map: "https://zq.example/map", Zq season: Zq autumn}
    attachments:
      - {id: 21, name: zq.txt, text: zq content, description: Zq list, author: zqivy}
      - {id: 22, name: zq.png, file: fixtures/files/frame-sketch.png}
    file_links: [{id: 31, name: zq.pdf, origin_id: zq9, mime_type: application/zq, created_by: Zq Someone}]
    comments:
      - {id: 51, author: zqivy, text: Zq first, created_at: -8d, attachments: [{id: 23, name: zq.log, text: zq}]}
      - {id: 52, author: 2, text: Zq from someone who left, created_at: -7d}
  - {id: 12, project: zq-apples, subject: Zq feast, type: Milestone, date: 2031-06-02, status: Closed}
  - {id: 13, project: zq-apples, subject: Zq worm, type: Bug, story_points: 3}
  - {id: 14, project: zq-cider, subject: Zq press, version: Zq autumn, parent: 13}
  - {id: 15, project: zq-secret, subject: Zq recipe}
relations:
  - {id: 4, from: 12, type: follows, to: 11, lag: 2, description: Zq wait}
  - {id: 5, from: 15, to: 11}
  - {id: 6, from: 14, type: blocks, to: 12}
time_entries:
  - {id: 8, work_package: 11, user: zqivy, hours: 1.5, activity: Testing, comment: Zq climbed, custom_fields: {Zq ladder: zq2}}
  - {id: 9, project: zq-apples, hours: 2}
queries:
  - id: 5
    name: Zq open picks
    project: zq-apples
    user: zqivy
    public: true
    filters:
      - subject: {operator: "~", values: [zq]}
      - assignee: {operator: "=", values: [me, "12"]}
      - dueDate: {operator: "<t+", values: ["30"]}
      - customField3: {operator: "=", values: ["7"]}
    columns: [id, subject, customField4]
    sort_by: [[dueDate, desc]]
    group_by: status
  - {id: 6, name: Zq everything, views: []}
news: [{id: 2, project: zq-apples, title: Zq blossom, summary: Zq early, description: Zq white, author: zqoak}]
