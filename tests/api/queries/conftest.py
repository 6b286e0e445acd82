import pytest

SCENARIO = """
created_at: 2026-01-05T08:00:00Z
clock: {now: "2026-03-11T12:00:00Z", frozen: true}
roles:
  - {name: Onlooker, permissions: [view_work_packages]}
users:
  - {id: 5, login: ada}
  - {id: 6, login: bob}
  - {id: 7, login: eve}
custom_fields:
  - {id: 1, name: Soil, format: list, types: [Task], projects: [garden], options: [Clay, Sand]}
projects:
  - {id: 1, name: Garden, members: {ada: [Member], bob: [Reader], eve: [Onlooker]},
     categories: [{name: Beds}]}
  - {id: 2, name: Shed, members: {ada: [Member]}}
work_packages:
  - {project: garden, subject: Dig, assignee: ada}
  - {project: garden, subject: Sow, status: Closed}
  - {project: shed, subject: Oil the mower, assignee: ada}
queries:
  - {id: 1, name: Mine, user: ada, public: true, project: garden,
     filters: [{assignee: {operator: "=", values: [me]}}]}
  - {id: 2, name: Bob's own, user: bob, project: garden}
  - {id: 3, name: Picks, user: ada, public: true, filters: [{id: {operator: "=", values: ["2", "3"]}}],
     sort_by: [[subject, asc]]}
"""


@pytest.fixture
def site(running_site):
    return running_site.load(SCENARIO)
