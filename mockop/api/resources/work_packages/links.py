"""The links of a work package that say what the reader may do with it."""

from mockop.api.kit.call import Call
from mockop.api.kit.forms import update_links
from mockop.api.kit.hal import filtered, href, href_of, link, link_to
from mockop.api.kit.reply import Json
from mockop.domain.time_entries.access import TO_LOG, TO_SEE_COSTS, TO_SEE_TIME
from mockop.domain.work_packages.attributes import is_milestone
from mockop.model.records.projects import Project
from mockop.model.records.work_packages import WorkPackage

PAGE = "text/html"
TABS = {"github": "show_github_content", "gitlab": "show_gitlab_content", "meetings": "view_meetings"}


def schema_href(project_id: int | str, type_id: int | str) -> str:
    return href(f"/work_packages/schemas/{project_id}-{type_id}")


def preview_link(context: str | None) -> Json:
    return link(href("/render/markdown") + (f"?context={context}" if context else ""), method="post")


def custom_fields_link(call: Call, project: Project) -> Json:
    target = f"/projects/{project.identifier}/settings/custom_fields"
    return link(target, type=PAGE, title=call.translate("Custom fields"))


def configure_form_link(type_id: int) -> Json:
    return link(f"/types/{type_id}/edit?tab=form_configuration", type=PAGE, title="Configure form")


def action_links(call: Call, work_package: WorkPackage) -> Json:
    own = href_of(work_package)
    held = call.actor.permissions(work_package.project)
    links = {
        "self": link_to(work_package),
        "schema": link(schema_href(work_package.project, work_package.type)),
        "activities": link(f"{own}/activities"),
        "relations": link(f"{own}/relations"),
        "availableRelationCandidates": link(
            f"{own}/available_relation_candidates", title="Potential work packages to relate to"
        ),
        "previewMarkup": preview_link(own),
        "github_pull_requests": link(f"{own}/github_pull_requests", title="GitHub pull requests"),
        "gitlab_merge_requests": link(f"{own}/gitlab_merge_requests", title="Gitlab merge requests"),
        "gitlab_issues": link(f"{own}/gitlab_issues", title="Gitlab Issues"),
    }
    if call.actor.is_admin:
        links["configureForm"] = configure_form_link(work_package.type)
    for more in (_editing, _in_project, _adding, _watching, _costs, _pages, _modules):
        links |= more(call, work_package, held)
    return links


def _editing(call: Call, work_package: WorkPackage, held: frozenset[str]) -> Json:
    own = href_of(work_package)
    links: Json = {}
    if not held.isdisjoint(("edit_work_packages", "change_work_package_status", "assign_versions")):
        links |= update_links(own)
    if "delete_work_packages" in held:
        links["delete"] = link(own, method="delete")
    if "manage_subtasks" in held:
        links["changeParent"] = link(own, method="patch", title=f"Change parent of {work_package.subject}")
    return links


def _in_project(call: Call, work_package: WorkPackage, held: frozenset[str]) -> Json:
    links = {}
    if "add_work_packages" in held and not is_milestone(call.world, work_package.type):
        target = href(f"/projects/{call.world.projects[work_package.project].identifier}/work_packages")
        links["addChild"] = link(target, method="post", title=f"Add child of {work_package.subject}")
    if "select_custom_fields" in held:
        links["customFields"] = custom_fields_link(call, call.world.projects[work_package.project])
    return links


def _adding(call: Call, work_package: WorkPackage, held: frozenset[str]) -> Json:
    own = href_of(work_package)
    links = {}
    if "add_work_package_comments" in held:
        links["addComment"] = link(f"{own}/activities", method="post", title="Add comment")
    if "manage_work_package_relations" in held:
        links["addRelation"] = link(f"{own}/relations", method="post", title="Add relation")
    if "view_file_links" in held:
        links["fileLinks"] = link(f"{own}/file_links")
    if "manage_file_links" in held:
        links["addFileLink"] = link(f"{own}/file_links", method="post")
    return links


def _watching(call: Call, work_package: WorkPackage, held: frozenset[str]) -> Json:
    actor = call.actor
    own = href_of(work_package)
    links = {}
    watchers = f"{own}/watchers"
    if actor.id in work_package.watchers:
        links["unwatch"] = link(f"{watchers}/{actor.id}", method="delete")
    elif not actor.is_visitor:
        links["watch"] = link(watchers, method="post", payload={"user": link(href_of(actor.user))})
    if "view_work_package_watchers" in held:
        links["watchers"] = link(watchers)
    if "add_work_package_watchers" in held:
        anyone = {"user": link(href("/users/{user_id}"))}
        links["addWatcher"] = link(watchers, method="post", payload=anyone, templated=True)
        links["availableWatchers"] = link(f"{own}/available_watchers")
    if "delete_work_package_watchers" in held:
        links["removeWatcher"] = link(f"{watchers}/{{user_id}}", method="delete", templated=True)
    return links


def _costs(call: Call, work_package: WorkPackage, held: frozenset[str]) -> Json:
    id = work_package.id
    subject = work_package.subject
    links = {}
    if not held.isdisjoint(TO_LOG):
        links["logTime"] = link(href("/time_entries"), title=f"Log time on work package '{subject}'")
    if not held.isdisjoint(TO_SEE_TIME):
        entries = filtered(href("/time_entries"), ("work_package_id", "=", [str(id)]))
        links["timeEntries"] = link(entries, title="Time entries")
    if not held.isdisjoint(("log_costs", "log_own_costs")):
        target = f"/work_packages/{id}/cost_entries/new"
        links["logCosts"] = link(target, type=PAGE, title=f"Log costs on {subject}")
    if not held.isdisjoint(TO_SEE_COSTS):
        report = (
            f"/projects/{work_package.project}/cost_reports?fields%5B%5D=WorkPackageId"
            f"&operators%5BWorkPackageId%5D=%3D&set_filter=1&values%5BWorkPackageId%5D={id}"
        )
        links["showCosts"] = link(report, type=PAGE, title="Show cost entries")
        links["costsByType"] = link(f"{href_of(work_package)}/summarized_costs_by_type")
    return links


def _pages(call: Call, work_package: WorkPackage, held: frozenset[str]) -> Json:
    page = f"/work_packages/{work_package.id}"
    subject = work_package.subject
    links = {}
    if "move_work_packages" in held:
        links["move"] = link(f"{page}/move/new", type=PAGE, title=f"Move work package '{subject}'")
    if "add_work_packages" in held:
        links["copy"] = link(f"{page}/copy", type=PAGE, title=f"Copy work package '{subject}'")
    if "export_work_packages" in held:
        links["pdf"] = link(f"{page}.pdf", type="application/pdf", title="Export as PDF")
        links["generate_pdf"] = link(
            f"{page}/generate_pdf_dialog", type="text/vnd.turbo-stream.html", title="Generate PDF"
        )
        links["atom"] = link(f"{page}.atom", type="application/rss+xml", title="Atom feed")
    return links


def _modules(call: Call, work_package: WorkPackage, held: frozenset[str]) -> Json:
    """Clients tell by these links whether a module is on and may be read."""
    links = {
        tab: link(f"/work_packages/{work_package.id}/tabs/{tab}", title=tab)
        for tab, permission in TABS.items()
        if permission in held
    }
    if "view_changesets" in held:
        links["revisions"] = link(f"{href_of(work_package)}/revisions")
    return links
