"""Writing news."""

from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Changes, Format, apply
from mockop.domain.identifiers import UNKNOWN
from mockop.domain.violations import BLANK, Violations
from mockop.model.records.content import News

PROJECT = Attribute("project", "Project", Format.LINK, targets=("projects",), required=True)
TITLE = Attribute("title", "Title", required=True, max_length=256)
SUMMARY = Attribute("summary", "Summary", max_length=255)
DESCRIPTION = Attribute("description", "Description", Format.MARKDOWN)
WRITABLE = (TITLE, SUMMARY, DESCRIPTION, PROJECT)


def may_manage(actor: Actor, news: News) -> bool:
    return actor.may(news.project, "manage_news")


def create(actor: Actor, changes: Changes) -> News:
    blank = News(
        id=actor.world.next_id("news"),
        project=UNKNOWN,
        title="",
        author=actor.id,
        created_at=actor.now,
        updated_at=actor.now,
    )
    return actor.world.put(_checked(actor, apply(blank, changes)))


def update(actor: Actor, news: News, changes: Changes) -> News:
    actor.require(news.project, "manage_news")
    return actor.save(_checked(actor, apply(news, changes)))


def delete(actor: Actor, news: News) -> None:
    actor.require(news.project, "manage_news")
    actor.world.delete(news)


def _checked(actor: Actor, news: News) -> News:
    violations = Violations()
    if news.project in actor.world.projects:
        actor.require(news.project, "manage_news")
    else:
        violations.add(PROJECT, BLANK)
    violations.check_present(TITLE, news.title)
    violations.check_length(TITLE, news.title)
    violations.check_length(SUMMARY, news.summary)
    violations.raise_any()
    return news.replace(summary=news.summary or "")
