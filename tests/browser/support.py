from playwright.sync_api import expect

APOLLO = """
settings: {instance_name: Mission control}
users:
  - {login: ada, first_name: Ada, last_name: Byron}
  - {login: bob}
projects:
  - {name: Apollo, members: {ada: [Member], bob: [Reader]}}
  - {name: Gemini}
work_packages:
  - {project: apollo, subject: Draft the flight plan, assignee: ada}
  - {project: gemini, subject: Dock}
"""

PANELS = {
    "users": "Users",
    "projects": "Projects",
    "requests": "Requests",
    "explorer": "Explorer",
    "permissions": "Permissions",
    "faults": "Faults",
    "settings": "Clock and limits",
    "state": "State",
}


def show(page, site, panel):
    page.goto(f"{site.url}/__mockop/#/{panel}")
    expect(page.get_by_role("heading", level=1)).to_have_text(PANELS[panel.partition("?")[0]])


def card(page, title):
    return page.get_by_role("region", name=title, exact=True)


def rows(page, title):
    return card(page, title).locator("tbody tr")


def press(within, name):
    within.get_by_role("button", name=name, exact=True).click()


def clipboard(page):
    expect(page.get_by_text("Copied.")).to_be_visible()
    return page.evaluate("navigator.clipboard.readText()")
