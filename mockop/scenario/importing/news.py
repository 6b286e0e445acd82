"""The news of the chosen projects."""

from mockop.scenario.importing.harvest import Harvest


async def read_news(harvest: Harvest) -> None:
    for news in await harvest.list("/news", "news"):
        if news.id_of("project") in harvest.tables["projects"]:
            links = {"project": news.id_of("project"), "author": harvest.person(news.link("author"))}
            texts = {"description": news.text("description")}
            harvest.add("news", news.dated("title", "summary") | links | texts)
