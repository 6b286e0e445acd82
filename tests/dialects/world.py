"""One world for both dialects. Ada and Ben work in the garden, and the cellar is hidden from them."""

WORLD = """
created_at: 2026-03-02T08:00:00.250Z
clock: {now: 2026-03-11T12:00:00Z, frozen: true}
settings: {dialect: DIALECT, enterprise: true, attachment_max_size: 100, journal_aggregation_minutes: 0}
users:
  - {id: 4, login: admin, admin: true}
  - {id: 5, login: ada, first_name: Ada, last_name: Moss, email: ada@garden.example}
  - {id: 6, login: ben, first_name: Ben, last_name: Reed, email: reed@garden.example}
  - {id: 7, login: cy, first_name: Cy, last_name: Thorn, email: cy@hedge.example}
  - {id: 8, login: dot, status: invited}
groups:
  - {id: 20, name: Diggers}
custom_fields:
  - {name: Soil, format: text, types: [Task], projects: [garden]}
  - {name: Tool, format: list, options: [Spade, Fork], types: [Task], projects: [garden]}
  - {name: Notes, format: text, types: [Task], projects: [garden]}
projects:
  - {id: 1, name: Garden, description: Behind the house, parent: cellar, types: [Task, Milestone, Bug],
     internal_comments: true,
     members: {ada: [Project admin], ben: [Member], cy: [Member], Diggers: [Member]},
     categories: [{id: 1, name: Beds}, {id: 2, name: Lawn}], versions: [{id: 1, name: Spring}]}
  - {id: 2, name: Cellar, versions: [{id: 2, name: Winter, sharing: system}]}
  - {id: 3, name: Shed, types: [Task], members: {ada: [Project admin]}}
storages:
  - {id: 1, name: Cloud, host: "https://cloud.garden.example/", projects: [garden], connected: [ada]}
work_packages:
  - id: 1
    project: garden
    parent: 2
    subject: Dig the beds
    description: Dig *deep*
    author: ada
    assignee: ben
    responsible: ada
    version: Spring
    start_date: 2026-03-16
    due_date: 2026-03-17
    work: 7h 30m
    custom_fields: {Soil: Clay, Tool: Fork}
    watchers: [ben]
    history: [{id: 1}]
    attachments:
      - {id: 1, name: plan.txt, text: two rows, description: The plan, author: ada}
    file_links:
      - {id: 1, name: map.png, origin_id: "77", mime_type: image/png, size: 512, creator: ada,
         created_by: Ada, modified_by: Ben, origin_created_at: 2026-01-01T10:00:00Z,
         origin_modified_at: 2026-01-02T10:00:00Z}
      - {id: 2, name: Photos, origin_id: x78, mime_type: application/x-op-directory, creator: ada}
    comments:
      - {id: 2, author: ada, text: Mind the *roots*, attachments: [{id: 2, name: roots.txt, text: oak}]}
      - {id: 3, author: ada, text: Quietly, internal: true}
  - {id: 2, project: garden, subject: Prepare for spring, history: [{id: 4}]}
  - {id: 3, project: garden, parent: 1, subject: Sharpen the spade, assignee: Diggers, history: [{id: 5}]}
  - {id: 4, project: cellar, subject: Store the seeds, history: [{id: 6}],
     attachments: [{id: 3, name: seeds.txt, text: beans}]}
  - {id: 5, project: garden, parent: 4, type: Bug, subject: Slugs, history: [{id: 7}]}
  - {id: 6, project: garden, type: Milestone, subject: First harvest, date: 2026-07-01, history: [{id: 8}]}
  - {id: 7, project: cellar, parent: 5, subject: Find the salt, history: [{id: 9}]}
relations:
  - {id: 1, from: 1, type: blocks, to: 6}
  - {id: 2, from: 1, type: relates, to: 4}
time_entries:
  - {id: 1, work_package: 1, user: ada, hours: 1h}
wiki_pages:
  - {id: 1, project: garden, title: Seeds, attachments: [{id: 4, name: list.txt, text: peas}]}
queries:
  - id: 1
    name: Mine
    project: garden
    user: ada
    filters: [{status: {operator: o}}, {assignee: {operator: "=", values: [me]}}]
    columns: [subject, assignee, dueDate]
    sort_by: [[parent, desc], [dueDate, asc]]
    group_by: assignee
  - {id: 2, name: Starred, user: ada, starred: true, public: true, sums: true}
"""


def world_in(dialect):
    return WORLD.replace("DIALECT", dialect)
