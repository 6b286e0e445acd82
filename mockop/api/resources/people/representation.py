"""How users and groups look."""

from mockop.api.kit.call import Call
from mockop.api.kit.hal import filtered, href, href_of, link, link_to
from mockop.api.kit.outside_links import avatar_url
from mockop.api.kit.reply import Json
from mockop.api.kit.routes import Routes
from mockop.api.kit.selection import Selectable
from mockop.api.kit.showing import embed_linked, show, show_times
from mockop.domain import custom_fields
from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute
from mockop.domain.people import access
from mockop.domain.people.accounts import manages_accounts
from mockop.domain.people.deletion import may_delete
from mockop.model.records.people import Group, Principal, User
from mockop.model.world import World

routes = Routes()


@routes.represents(User)
def represent_user(call: Call, user: User) -> Json:
    actor = call.actor
    json = {"_type": "User", "id": user.id, "name": user.name, "avatar": avatar_url(call, user)}
    if actor.is_admin or user.id == actor.id:
        json |= show_times(user)
    if _sees_account(actor, user):
        json |= {
            "login": user.login,
            "firstName": user.first_name,
            "lastName": user.last_name,
            "status": user.status,
            "identityUrl": user.identity_url,
            "language": user.language,
        }
    if actor.is_admin:
        json["admin"] = user.admin
    if user.email and _sees_email(actor, user):
        json["email"] = user.email
    return json | show(call, user, _custom_attributes(call.world, user), _user_links(call, user))


@routes.embeds(User)
def embed_in_user(call: Call, user: User) -> Json:
    return embed_linked(call, user, _custom_attributes(call.world, user))


def _custom_attributes(world: World, user: User) -> list[Attribute]:
    return [] if user.builtin else custom_fields.attributes_of(custom_fields.applying_to(world, "user"))


def _sees_account(actor: Actor, user: User) -> bool:
    return user.id == actor.id or manages_accounts(actor)


def _sees_email(actor: Actor, user: User) -> bool:
    return _sees_account(actor, user) or actor.may_globally("view_user_email")


def _user_links(call: Call, user: User) -> Json:
    actor, own = call.actor, href_of(user)
    links = _principal_links(call, user)
    if user.status != "locked":
        links["showUser"] = link(f"/users/{user.id}", type="text/html")
    if actor.is_admin:
        links["updateImmediately"] = link(own, title=f"Update {user.login}", method="patch")
    if actor.is_admin and user.status == "active":
        links["lock"] = link(f"{own}/lock", title=f"Set lock on {user.login}", method="post")
    if actor.is_admin and user.status == "locked":
        links["unlock"] = link(f"{own}/lock", title=f"Remove lock on {user.login}", method="delete")
    if may_delete(actor, user):
        links["delete"] = link(own, title=f"Delete {user.login}", method="delete")
    return links


@routes.represents(Group)
def represent_group(call: Call, group: Group) -> Json:
    json: Json = {"_type": "Group", "id": group.id, "name": group.name}
    links = _principal_links(call, group)
    if call.actor.is_admin:
        json |= show_times(group)
        links["delete"] = link(href_of(group), method="delete")
        links["updateImmediately"] = link(href_of(group), method="patch")
    if access.manages_members(call.actor):
        links["members"] = [link_to(user) for user in _members(call.world, group)]
    return json | {"_links": links}


@routes.embeds(Group)
def embed_members(call: Call, group: Group) -> Json:
    if not access.manages_members(call.actor):
        return {}
    return {"members": call.represent_all(_members(call.world, group))}


def _members(world: World, group: Group) -> list[User]:
    return [world.users[id] for id in sorted(group.members)]


def _principal_links(call: Call, principal: Principal) -> Json:
    links = {"self": link_to(principal)}
    if call.actor.may_anywhere(*access.TO_SEE_MEMBERS):
        memberships = filtered(href("/memberships"), ("principal", "=", [str(principal.id)]))
        links["memberships"] = link(memberships, title=call.translate("Memberships"))
    return links


def _represent_selected(call: Call, principal: Principal) -> Json:
    """With `select`, OpenProject answers straight from its database, in that spelling."""
    json = {"_type": type(principal).__name__, "id": principal.id, "name": principal.name}
    if isinstance(principal, Group):
        json["email"] = ""
    elif _sees_account(call.actor, principal):
        json |= {"email": principal.email, "firstname": principal.first_name, "lastname": principal.last_name}
    return json | {"_links": {"self": link_to(principal)}}


SELECTABLE = Selectable(
    links=("self",),
    properties=("_type", "id", "name", "email", "firstname", "lastname"),
    represent=_represent_selected,
)
