"""Resources that a new OpenProject has none of, and that no scenario can hold."""

from mockop.api.kit.call import Call
from mockop.api.kit.collections import collection
from mockop.api.kit.hal import href, href_of
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.domain.errors import not_found
from mockop.domain.projects import access as projects
from mockop.domain.time_entries.access import TO_SEE_COSTS
from mockop.domain.work_packages import access as work_packages

routes = Routes()


def _serve_below_work_packages(name: str, *permissions: str) -> None:
    @routes.get(f"/work_packages/{{id}}/{name}")
    def list_nothing(call: Call, id: int) -> Json:
        work_package = work_packages.find_visible(call.actor, id)
        call.actor.require(work_package.project, *permissions)
        return collection(f"{href_of(work_package)}/{name}", [])


_serve_below_work_packages("revisions", "view_work_packages")
_serve_below_work_packages("cost_entries", *TO_SEE_COSTS)
_serve_below_work_packages("summarized_costs_by_type", *TO_SEE_COSTS)
_serve_below_work_packages("github_pull_requests", "show_github_content")
_serve_below_work_packages("gitlab_issues", "show_gitlab_content")
_serve_below_work_packages("gitlab_merge_requests", "show_gitlab_content")


@routes.get("/projects/{project}/budgets")
def list_budgets(call: Call, key: str) -> Json:
    project = projects.find_visible(call.actor, key)
    call.actor.require(project.id, "view_budgets")
    return collection(f"{href_of(project)}/budgets", [])


@routes.get("/help_texts")
def list_help_texts(call: Call) -> Json:
    return collection(href("/help_texts"), [])


@routes.get("/budgets/{id}")
@routes.get("/help_texts/{id}")
@routes.get("/project_phases/{id}")
def find_nothing(call: Call, id: int) -> Json:
    raise not_found("no scenario holds records of this kind")


@routes.get("/attachments/{id}/uploaded")
def finish_direct_upload(call: Call, id: int) -> Json:
    raise not_found("no attachment waits for a direct upload, which needs an object store")


@routes.get("/custom_actions/{id}")
@routes.post("/custom_actions/{id}/execute")
def find_custom_action(call: Call, id: int) -> Json:
    call.actor.require_anywhere("edit_work_packages")
    return find_nothing(call, id)
