"""The world that the random writes start from. It has something of every kind that they need."""

SCENARIO = """
clock: {now: 2030-01-07T09:00:00Z, frozen: true}
settings: {users_deletable_by_admins: true, enterprise: true}
roles: [{id: 12, name: Founder, global: true, permissions: [add_project]}]
users: [{login: admin}, {login: ada}, {login: bob}, {login: cy}]
groups: [{name: Diggers, members: [bob, cy]}]
custom_fields:
  - {name: Tools, format: list, multiple: true, options: [Spade, spade, "7"]}
  - {name: Depth, format: float}
  - {name: Helper, format: user}
  - {name: Notes, format: text}
  - {name: Season, format: version}
  - {name: Notes, applies_to: project}
  - {name: Rows, format: int}
  - {name: Sown, format: date}
  - {name: Guide, format: link}
  - {name: Wet, format: bool}
projects:
  - name: Garden
    modules: [work_package_tracking, costs, news, wiki, forums, documents, backlogs]
    members: {ada: [Project admin], Diggers: [Member]}
    categories: [Beds]
    versions: [Spring]
  - {name: Pond, members: {ada: [Member], bob: [Member]}, versions: [Spring]}
  - {name: Shed, members: {ada: [Project admin]}}
storages: [{name: Cloud, projects: [garden, pond], connected: [admin]}]
work_packages:
  - {project: garden, subject: Dig, category: Beds, work: 4h, watchers: [bob], comments: [Deeper]}
  - {project: garden, subject: Sow, start_date: 2030-01-08, duration: 3, version: Spring}
  - {project: pond, subject: Fill, watchers: [ada], attachments: [{name: plan.txt, text: Water}]}
notifications: [{recipient: admin, work_package: 1, reason: mentioned}]
wiki_pages: [{project: garden, title: Rules}]
posts: [{project: garden, subject: Hello}]
documents: [{project: garden, title: Deed}]
oauth_applications: [{name: Planner, redirect_uris: [https://planner.example/back], user: ada}]
"""
