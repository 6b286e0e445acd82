from mockop.api.kit import forms
from mockop.api.kit.call import Call
from mockop.api.kit.forms import NOT_LOCKED, update_links
from mockop.api.kit.hal import filtered, href, href_of, link, link_to
from mockop.api.kit.listing import Listing
from mockop.api.kit.parsing import as_object, as_text, links_in, read_changes
from mockop.api.kit.reply import Json, Reply, created, no_content
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show
from mockop.api.resources.projects.lists import project_page
from mockop.domain.attributes import CREATED_AT, ID, PROJECT, UPDATED_AT, Attribute, Changes, Format
from mockop.domain.people import access, memberships, search
from mockop.domain.people.memberships import PRINCIPAL, ROLES, USER
from mockop.domain.violations import Draft
from mockop.model.records.access import Membership
from mockop.model.records.queries import Condition

routes = Routes()

MEMBERSHIPS = href("/memberships")
# The text of the mail that OpenProject would send. mockop sends none.
MESSAGE = Attribute("notificationMessage", "Message", Format.MARKDOWN)


@routes.get("/memberships")
def list_memberships(call: Call) -> Json:
    listing = Listing(call, search.membership_filters(call.actor), search.membership_orders(call.world))
    page = listing.page(MEMBERSHIPS, access.visible_memberships(call.actor))
    for condition in listing.conditions:
        if condition.name == "role" and condition.operator in ("=", "!"):
            _keep_roles(page, condition)
    return page


def _keep_roles(page: Json, condition: Condition) -> None:
    """OpenProject's filter on roles also takes the other roles out of each membership that it finds."""
    named = {href(f"/roles/{id}") for id in condition.values}
    is_wanted = condition.operator == "="
    for element in page["_embedded"]["elements"]:
        links = element["_links"]
        links["roles"] = [role for role in links["roles"] if (role["href"] in named) == is_wanted]


@routes.get("/memberships/available_projects")
def list_available_projects(call: Call) -> Json:
    call.actor.require_anywhere("manage_members")
    return project_page(call, call.actor.projects_with("manage_members"), selects=False)


@routes.get("/memberships/{id}")
def read_membership(call: Call, id: int) -> Json:
    return call.represent_alone(access.find_membership(call.actor, id))


@routes.post("/memberships")
def create_membership(call: Call) -> Reply:
    draft = memberships.draft_new(call.actor, _sent(call))
    return created(call.represent_alone(memberships.save(call.actor, draft.valid())))


@routes.patch("/memberships/{id}")
def update_membership(call: Call, id: int) -> Json:
    return call.represent_alone(memberships.save(call.actor, _draft_change(call, id).valid()))


@routes.delete("/memberships/{id}")
def delete_membership(call: Call, id: int) -> Reply:
    memberships.delete(call.actor, access.find_membership(call.actor, id))
    return no_content()


@routes.get("/memberships/schema")
def read_schema(call: Call) -> Json:
    access.require_members_anywhere(call.actor)
    return _schema(call, [PROJECT, PRINCIPAL, ROLES], self_href=f"{MEMBERSHIPS}/schema")


@routes.post("/memberships/form")
def create_form(call: Call) -> Json:
    call.actor.require_anywhere("manage_members")
    draft = memberships.draft_in_form(call.actor, _sent(call))
    links = [PROJECT, PRINCIPAL, ROLES]
    schema = _schema(call, links, allowed=_allowed_for_new(call, draft.record))
    payload = _payload(call, draft.record, links)
    return forms.form(call, MEMBERSHIPS, "post", payload=payload, schema=schema, violations=draft.violations)


@routes.post("/memberships/{id}/form")
def update_form(call: Call, id: int) -> Json:
    draft = _draft_change(call, id)
    membership = draft.record
    links = [PROJECT.replace(writable=False), PRINCIPAL.replace(writable=False), ROLES]
    unit = "system" if membership.project is None else "project"
    schema = _schema(call, links, allowed={ROLES.name: filtered(href("/roles"), ("unit", "=", [unit]))})
    roles = tuple(role.id for role in memberships.all_roles(call.world, membership))
    payload = _payload(call, membership.replace(roles=roles), links)
    return forms.form(
        call, href_of(membership), "patch", payload=payload, schema=schema, violations=draft.violations
    )


def _draft_change(call: Call, id: int) -> Draft[Membership]:
    membership = access.find_membership(call.actor, id)
    memberships.require_manageable(call.actor, membership)
    return memberships.draft_change(call.actor, membership, _sent(call))


def _sent(call: Call) -> Changes:
    links = call.body | links_in(call.body)
    return read_changes(links | {USER.name: links.get(PRINCIPAL.name)}, [PROJECT, USER, ROLES])


def _allowed_for_new(call: Call, membership: Membership) -> dict[str, str]:
    """Neither list offers what would repeat a membership."""
    projects = f"{MEMBERSHIPS}/available_projects"
    if call.world.principal(membership.principal):
        projects = filtered(projects, ("principal", "!", [str(membership.principal)]))
    conditions = [NOT_LOCKED]
    if membership.project in call.world.projects:
        conditions.append(("member", "!", [str(membership.project)]))
    principals = filtered(href("/principals"), *conditions)
    return {PROJECT.name: projects, PRINCIPAL.name: principals, ROLES.name: href("/roles")}


def _schema(
    call: Call, links: list[Attribute], *, self_href: str | None = None, allowed: dict[str, str] | None = None
) -> Json:
    attributes = [ID, CREATED_AT, UPDATED_AT, MESSAGE, *links]
    schema = forms.schema(call, attributes, self_href=self_href, allowed=allowed)
    schema[MESSAGE.name]["location"] = "_meta"
    return schema


def _payload(call: Call, membership: Membership, links: list[Attribute]) -> Json:
    message = as_object(as_object(call.body.get("_meta")).get(MESSAGE.name))
    meta = {MESSAGE.name: call.markdown(as_text(message.get("raw")) or "")}
    return {"_meta": meta, **forms.payload(call, membership, links)}


@routes.represents(Membership)
def represent_membership(call: Call, membership: Membership) -> Json:
    own = href_of(membership)
    links: Json = {
        "self": link(own, title=memberships.holder(call.world, membership).name),
        "schema": link(f"{MEMBERSHIPS}/schema"),
        "roles": [link_to(role) for role in memberships.all_roles(call.world, membership)],
    }
    if membership.project is not None and call.actor.may(membership.project, "manage_members"):
        links |= update_links(own)
    attributes = [ID, CREATED_AT, UPDATED_AT, PROJECT, PRINCIPAL]
    return {"_type": "Membership", **show(call, membership, attributes, links)}


@routes.embeds(Membership)
def embed_in_membership(call: Call, membership: Membership) -> Json:
    world = call.world
    ends = call.embed(
        project=world.projects.get(membership.project), principal=memberships.holder(world, membership)
    )
    return ends | {"roles": call.represent_all(memberships.all_roles(world, membership))}
