"""The scenario of these tests. Its today is Wednesday, 11 March 2026."""

SCENARIO = """
created_at: 2026-01-05T08:00:00Z
clock: {now: "2026-03-11T12:00:00Z", frozen: true}
settings: {journal_aggregation_minutes: 0}
users:
  - {id: 5, login: ada, first_name: Ada, last_name: Young}
  - {id: 6, login: bob, first_name: Bob, last_name: Ábel}
  - {id: 7, login: eve, first_name: Eve, last_name: Moss, language: de}
  - {id: 8, login: lou, status: locked}
  - {id: 9, login: zed}
groups:
  - {id: 10, name: Pickers, members: [eve]}
custom_fields:
  - {id: 1, name: Row, format: string, types: [Task], projects: [orchard]}
  - {id: 2, name: Fruit, format: list, multiple: true, types: [Task], projects: [orchard],
     options: [{id: 1, value: Pear}, {id: 2, value: Apple}, {id: 3, value: Quince}]}
  - {id: 3, name: Crates, format: int, types: [Task], projects: [orchard]}
  - {id: 4, name: Yield, format: float, types: [Task], projects: [orchard]}
  - {id: 5, name: Organic, format: bool, types: [Task], projects: [orchard]}
  - {id: 6, name: Taster, format: user, types: [Task], projects: [orchard]}
  - {id: 7, name: Ripe on, format: date, types: [Task], projects: [orchard]}
  - {id: 8, name: Notes, format: text, types: [Task], projects: [orchard]}
  - {id: 9, name: Vintage, format: version, types: [Task], projects: [orchard]}
projects:
  - id: 1
    name: Orchard
    modules: [work_package_tracking]
    types: [Task, Milestone, Bug]
    members: {ada: [Member], bob: [Reader], lou: [Member], Pickers: [Member]}
    categories: [{id: 1, name: Trees}, {id: 2, name: Bees}]
    versions: [{id: 1, name: Spring}, {id: 2, name: Autumn}]
  - {id: 2, name: Press, parent: orchard, types: [Task, Feature], members: {ada: [Member]}}
  - {id: 3, name: Cellar, members: {zed: [Member]}, versions: [{id: 3, name: Reserve}]}
  - {id: 4, name: Barn, archived: true, members: {ada: [Member]}}
storages:
  - {id: 1, name: Cloud, host: "https://cloud.example/", projects: [orchard]}
work_packages:
  - id: 1
    project: orchard
    subject: Prune the pear trees
    description: Use the long saw.
    author: ada
    assignee: ada
    priority: High
    category: Trees
    version: Spring
    start_date: 2026-03-09
    due_date: 2026-03-13
    work: 20h
    remaining_work: 5h
    watchers: [bob]
    custom_fields: {Row: North 1, Fruit: [Pear, Apple], Crates: 4, Yield: 2.5, Organic: true, Taster: ada,
                    Ripe on: 2026-09-01, Notes: Sweet and firm, Vintage: Autumn}
    attachments: [{name: pruning-guide.txt, text: Cut above a bud.}]
    file_links: [{storage: Cloud, origin_id: "77", name: map.pdf}]
    comments: [{author: bob, text: The ladder is broken., created_at: 2026-03-02T09:00:00Z}]
  - {id: 2, project: orchard, subject: éclair day, type: Milestone, date: 2026-03-16, responsible: ada}
  - {id: 3, project: orchard, subject: Harvest, status: In progress, assignee: Pickers, version: Autumn,
     custom_fields: {Fruit: [Pear], Crates: 10, Organic: false}}
  - {id: 4, project: orchard, subject: Fetch crates, parent: 3, status: Closed, assignee: eve, priority: Low,
     work: 10h, remaining_work: 0h, due_date: 2026-03-04}
  - {id: 5, project: orchard, subject: Wasps in the crates, type: Bug, parent: 4, assignee: bob,
     category: Bees, created_at: 2026-03-10T15:00:00Z}
  - {id: 6, project: press, subject: Juice, type: Feature}
  - {id: 7, project: cellar, subject: Hide the cider, comments: [{text: The ladder is here.}]}
  - {id: 8, project: barn, subject: Sweep}
relations:
  - {from: 5, type: blocks, to: 1}
  - {from: 2, type: relates, to: 6}
"""
ALL = "/work_packages"
ORCHARD = "/projects/orchard/work_packages"


def ids(client, *filters, path=ORCHARD, **parameters):
    answer = client.get(path, filters=list(filters), **parameters)
    assert answer.status == 200, answer
    return answer.each("id")
