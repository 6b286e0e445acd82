SCENARIO = """
users: [{login: ada}]
roles: [{name: Guest, permissions: [view_work_packages]}]
projects:
  - name: Code
    modules: [work_package_tracking, repository, github, gitlab, meetings]
    members: {ada: [Guest]}
  - {name: Plain, modules: [work_package_tracking]}
work_packages:
  - {id: 1, project: code, subject: Merge}
  - {id: 2, project: plain, subject: Sweep}
"""

LINKS = {
    "revisions": {"href": "/api/v3/work_packages/1/revisions"},
    "github": {"href": "/work_packages/1/tabs/github", "title": "github"},
    "gitlab": {"href": "/work_packages/1/tabs/gitlab", "title": "gitlab"},
    "meetings": {"href": "/work_packages/1/tabs/meetings", "title": "meetings"},
}


def module_links(client, id):
    return {name: link for name, link in client.get(f"/work_packages/{id}").links.items() if name in LINKS}


def test_a_module_that_is_on_adds_its_link(site):
    assert module_links(site.admin, 1) == LINKS
    assert module_links(site.admin, 2) == {}


def test_the_link_needs_the_permission_of_the_module(site):
    assert module_links(site.user("ada"), 1) == {}
