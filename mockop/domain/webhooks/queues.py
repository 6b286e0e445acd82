"""Each webhook has a queue of deliveries, which wait on the world's clock."""

from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from operator import attrgetter

from mockop.domain.actor import Actor
from mockop.domain.webhooks.events import occurrences
from mockop.model.records.webhooks import Delivery, Webhook
from mockop.model.store import Change
from mockop.model.world import World

MAX_WAITING = 5000
# By the number of the attempt that timed out.
RETRY_WAITS = {1: timedelta(seconds=3), 2: timedelta(seconds=18)}


def enqueue(actor: Actor, changes: Sequence[Change], origin: str) -> None:
    webhooks = list(actor.world.webhooks)
    happened = occurrences(actor, changes) if webhooks else []
    for webhook in webhooks:
        deliveries = [
            Delivery(event=each.event, about=each.about, due_at=actor.now + each.wait, origin=origin)
            for each in happened
            if each.concerns(webhook)
        ]
        if deliveries:
            # A change that joins an activity starts its wait again.
            joined = {each.about for each in deliveries}
            kept = [
                each for each in webhook.queue if not (each.about in joined and _is_held(each, actor.now))
            ]
            _store(actor.world, webhook, kept + deliveries)


def _is_held(delivery: Delivery, now: datetime) -> bool:
    return delivery.about.kind == "activities" and delivery.attempt == 1 and delivery.due_at > now


def is_waiting(webhook: Webhook) -> bool:
    return webhook.enabled and bool(webhook.queue)


def is_due(world: World, webhook_id: int) -> bool:
    webhook = world.webhooks[webhook_id]
    return is_waiting(webhook) and webhook.queue[0].due_at <= world.clock.now()


def take_next(world: World, webhook: Webhook) -> Delivery:
    world.put(webhook.replace(queue=webhook.queue[1:], dropped=0))
    return webhook.queue[0]


def retry(world: World, webhook_id: int, timed_out: Delivery) -> None:
    if wait := RETRY_WAITS.get(timed_out.attempt):
        webhook = world.webhooks[webhook_id]
        again = timed_out.replace(attempt=timed_out.attempt + 1, due_at=world.clock.now() + wait)
        _store(world, webhook, [*webhook.queue, again])


def _store(world: World, webhook: Webhook, deliveries: Iterable[Delivery]) -> None:
    queue = sorted(deliveries, key=attrgetter("due_at"))
    excess = max(len(queue) - MAX_WAITING, 0)
    world.put(webhook.replace(queue=tuple(queue[excess:]), dropped=webhook.dropped + excess))
