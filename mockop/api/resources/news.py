from mockop.api.kit.call import Call
from mockop.api.kit.hal import href, href_of, link, link_to
from mockop.api.kit.listing import Listing
from mockop.api.kit.parsing import read_changes
from mockop.api.kit.reply import Json, Reply, created, no_content
from mockop.api.kit.routes import Routes
from mockop.api.kit.showing import show
from mockop.domain import content, news
from mockop.domain.attributes import CREATED_AT, ID, UPDATED_AT
from mockop.model.records.content import News

routes = Routes()


@routes.get("/news")
def list_news(call: Call) -> Json:
    listing: Listing[News] = Listing(call, content.filters(), content.ORDERS)
    return listing.page(href("/news"), content.all_visible(call.actor, call.world.news))


@routes.post("/news")
def create_news(call: Call) -> Reply:
    return created(call.represent_alone(news.create(call.actor, read_changes(call.body, news.WRITABLE))))


@routes.get("/news/{id}")
def read_news(call: Call, id: int) -> Json:
    return call.represent_alone(_find(call, id))


@routes.patch("/news/{id}")
def update_news(call: Call, id: int) -> Json:
    item = _find(call, id)
    return call.represent_alone(news.update(call.actor, item, read_changes(call.body, news.WRITABLE)))


@routes.delete("/news/{id}")
def delete_news(call: Call, id: int) -> Reply:
    news.delete(call.actor, _find(call, id))
    return no_content()


def _find(call: Call, id: int) -> News:
    return content.find_visible(call.actor, call.world.news, id)


@routes.represents(News)
def represent_news(call: Call, item: News) -> Json:
    links = {"self": link_to(item), "author": link_to(call.world.users[item.author])}
    if news.may_manage(call.actor, item):
        links["updateImmediately"] = link(href_of(item), method="patch")
        links["delete"] = link(href_of(item), method="delete")
    return {"_type": "News", **show(call, item, (ID, *news.WRITABLE, CREATED_AT, UPDATED_AT), links)}


@routes.embeds(News)
def embed_in_news(call: Call, item: News) -> Json:
    return call.embed(project=call.world.projects[item.project], author=call.world.users[item.author])
