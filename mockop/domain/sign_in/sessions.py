"""Logging in with a password. A session lasts until its user logs out."""

from itertools import islice

from mockop.domain.actor import Actor
from mockop.domain.sign_in.issuing import keep_latest, mint
from mockop.model.records.credentials import Session
from mockop.model.records.people import User
from mockop.model.world import World

MAX_SESSIONS_PER_USER = 100
MAX_OFFERED_USERS = 24


class LoginError(Exception):
    """Its text is for the request log: the form does not tell whether a user exists."""


def check_password(world: World, login: str, password: str) -> User:
    login = login.strip()
    user = world.users.first("login", login)
    user = user or world.users.find(lambda each: each.login.casefold() == login.casefold())
    if user is None or user.builtin:
        raise LoginError("no user has this login")
    if not password or password != user.password:
        raise LoginError(f"the password of {user.login} is another")
    if user.status != "active":
        raise LoginError(f"{user.login} is {user.status}")
    return user


def default_password(login: str) -> str:
    return f"{login}-password"


def offered_users(world: World) -> list[User]:
    """Those who can be picked without typing: their password is no secret anyway."""
    open_to_all = (
        user
        for user in world.users
        if user.status == "active" and not user.builtin and user.password == default_password(user.login)
    )
    return list(islice(open_to_all, MAX_OFFERED_USERS))


def start(actor: Actor) -> Session:
    world = actor.world
    id = world.next_id("sessions")
    token = mint("session", id, actor.now, actor.user.login, actor.user.password)
    session = world.put(Session(id=id, user=actor.id, token=token))
    keep_latest(world, world.sessions.where("user", actor.id), MAX_SESSIONS_PER_USER)
    return session


def end(world: World, token: str | None) -> None:
    if token and (session := world.sessions.first("token", token)):
        world.remove(session)


def user_of(world: World, token: str | None) -> User | None:
    session = world.sessions.first("token", token) if token else None
    user = world.users.get(session.user) if session else None
    return user if user and user.status == "active" else None
