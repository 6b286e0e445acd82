"""How the draft shows users, projects, attachments, relations and queries."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import href_of, link, link_to
from mockop.api.kit.outside_links import avatar_url
from mockop.api.kit.reply import Json
from mockop.api.resources.queries.parts import takes_links
from mockop.dialects.shared import in_seconds
from mockop.domain.attachments.containers import container_of
from mockop.domain.people.search import STATUS_NUMBERS
from mockop.domain.work_package_search.base_filters import WorkPackageFilter, inner_name_of
from mockop.domain.work_package_search.search import Search
from mockop.domain.work_packages.relations import MANAGE
from mockop.model.records.files import Attachment
from mockop.model.records.people import Principal, User
from mockop.model.records.projects import Project
from mockop.model.records.queries import Query
from mockop.model.records.work_packages import Relation, WorkPackage


def link_to_person(person: Principal) -> Json:
    login = person.login if isinstance(person, User) else ""
    return link(href_of(person), title=f"{person.name} - {login}" if login else person.name)


def show_user(call: Call, user: User, **links: Json) -> Json:
    return {
        "_type": "User",
        "_links": {"self": link_to_person(user), **links},
        "id": user.id,
        "login": user.login,
        "firstName": user.first_name,
        "lastName": user.last_name,
        "name": user.name,
        "mail": user.email,
        "avatar": avatar_url(call, user),
        "createdAt": in_seconds(user.created_at),
        "updatedAt": in_seconds(user.updated_at),
        "status": int(STATUS_NUMBERS[user.status]),
    }


def show_project(call: Call, project: Project) -> Json:
    own = href_of(project)
    may_see = call.actor.may(project.id, "view_work_packages")
    work_packages = call.world.work_packages.where("project", project.id) if may_see else []
    return {
        "_type": "Project",
        "_links": {
            "self": link_to(project),
            "categories": link(f"{own}/categories"),
            "versions": link(f"{own}/versions"),
            "workPackages": [link_to(work_package) for work_package in work_packages],
        },
        "id": project.id,
        "identifier": project.identifier,
        "name": project.name,
        "description": project.description,
        "homepage": None,
        "createdOn": in_seconds(project.created_at),
        "updatedOn": in_seconds(project.updated_at),
    }


def show_attachment(call: Call, attachment: Attachment, container_link: str = "workPackage") -> Json:
    links = {"self": link_to(attachment), "author": link_to_person(call.world.users[attachment.author])}
    if isinstance(container := container_of(call.world, attachment), WorkPackage):
        links[container_link] = link_to(container)
    return {
        "_type": "Attachment",
        "_links": links,
        "id": attachment.id,
        "fileName": attachment.name,
        "diskFileName": f"{attachment.created_at:%y%m%d%H%M%S}_{attachment.name}",
        "description": attachment.description,
        "fileSize": len(attachment.content),
        "contentType": attachment.content_type,
        "digest": attachment.digest,
        "downloads": attachment.downloads,
        "createdAt": in_seconds(attachment.created_at),
    }


def show_relation(call: Call, relation: Relation, seen_from: WorkPackage) -> Json:
    source, target = call.world.work_packages[relation.source], call.world.work_packages[relation.target]
    links = {
        "self": link(href_of(relation)),
        "relatedFrom": link(href_of(source)),
        "relatedTo": link(href_of(target)),
    }
    if call.actor.may(source.project, MANAGE):
        address = f"{href_of(seen_from)}/relations/{relation.id}"
        links["remove"] = link(address, method="delete", title="Remove relation")
    return {"_type": f"Relation::{relation.type.capitalize()}", "_links": links}


def show_query(call: Call, query: Query) -> Json:
    search = Search(call.actor, query)
    return {
        "_type": "Query",
        "_links": {
            "self": link_to(query),
            "project": link_to(search.scope.project),
            "user": link_to_person(call.world.users[query.user]),
        },
        "id": query.id,
        "name": query.name,
        "filters": [
            {_filter_name(filter): {"operator": use.operator, "values": _present(use.values)}}
            for filter, use in search.conditions
            if filter
        ],
        "isPublic": query.public,
        "columnNames": [column.inner_name for column in search.columns],
        "sortCriteria": [[inner_name_of(ordering.name), ordering.direction] for ordering in query.sort_by],
        "groupBy": search.grouping and search.grouping.inner_name,
        "displaySums": query.sums,
        "isStarred": query.starred,
    }


def _filter_name(filter: WorkPackageFilter) -> str:
    """One that names records is called after its foreign key."""
    name = inner_name_of(filter.name)
    is_key = takes_links(filter) and name != "id" and not name.startswith("cf_")
    return f"{name.removesuffix('_id')}_id" if is_key else name


def _present(values: tuple[str, ...]) -> list[str] | None:
    return [value for value in values if value] or None
