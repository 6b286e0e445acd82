"""What a webhook sends. There is no route: only a scenario names receivers."""

import hmac
from collections.abc import Sequence

import msgspec
from multidict import CIMultiDict

from mockop.api.kit.api import Api
from mockop.api.kit.call import Call
from mockop.api.kit.request import JSON, Request
from mockop.api.kit.routes import Routes
from mockop.domain.actor import Actor
from mockop.domain.permissions import catalogue
from mockop.domain.webhooks import events, queues
from mockop.model.records.webhooks import Delivery, Webhook
from mockop.model.store import Change
from mockop.model.world import World

routes = Routes()


class System(Actor):
    """Has every permission that the modules allow, whatever the switches say."""

    def __init__(self, world: World) -> None:
        super().__init__(world, world.builtin_user("system").replace(admin=True))

    def permissions(self, project_id: int | None) -> frozenset[str]:
        project = self.world.projects.get(project_id)
        return catalogue.available_with(project.modules) if project else catalogue.GLOBAL


@routes.after_write
def enqueue(call: Call, changes: Sequence[Change]) -> None:
    queues.enqueue(call.actor, changes, call.request.origin)


def request_for(api: Api, world: World, webhook: Webhook, delivery: Delivery) -> Request | None:
    """It shows the record as it is now. None if that is gone."""
    subject = events.subject_of(world, delivery.about)
    if subject is None:
        return None
    call = Call(api, world, Request(origin=delivery.origin))
    call.actor = System(world)
    name = delivery.event.partition(":")[0]
    body = msgspec.json.encode({"action": delivery.event, name: call.represent_alone(subject)})
    headers = CIMultiDict({"Content-Type": JSON, "Accept": JSON})
    if webhook.secret:
        headers["X-OP-Signature"] = "sha1=" + hmac.new(webhook.secret.encode(), body, "sha1").hexdigest()
    return Request(method="POST", path=webhook.url, headers=headers, body=body, origin=delivery.origin)
