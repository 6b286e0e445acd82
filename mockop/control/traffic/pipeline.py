"""The way of a request to the API: a fault may strike, and the log gets it in the end."""

import time

import msgspec

from mockop.api.kit.api import Api
from mockop.api.kit.authentication import sender
from mockop.api.kit.call import Call
from mockop.api.kit.language import choose_language
from mockop.api.kit.pipeline import finish, refuse, respond
from mockop.api.kit.reply import Reply
from mockop.api.kit.request import Request
from mockop.control.instance import Instance
from mockop.control.log.exchanges import describe
from mockop.control.sandbox import Sandbox
from mockop.control.traffic import faults
from mockop.control.traffic.sandbox_names import without_name
from mockop.domain.errors import ApiError
from mockop.model.records.faults import Fault
from mockop.model.world import World


class Outcome(msgspec.Struct, frozen=True):
    reply: Reply
    # The work is done by now. Only the answer waits, so it cannot land in the world of a later test.
    delay: float = 0
    drop: bool = False


def answer_api(
    api: Api, instance: Instance, sandbox: Sandbox, request: Request, unread: ApiError | None = None
) -> Outcome:
    """`unread` is what kept the request from being read to its end."""
    began, world = time.perf_counter(), sandbox.world
    if sandbox.name is not None:
        request = without_name(instance, request)
    fault = None if unread else faults.strike(world, request)
    if unread:
        outcome = Outcome(_refusal(api, world, request, unread))
    elif fault:
        outcome = _suffer(api, world, request, fault)
    else:
        outcome = Outcome(instance.answers.respond(api, world, request))

    id = next(instance.request_ids)
    exchange = describe(
        request, outcome.reply, id=id, now=world.clock.now(), sandbox=sandbox.name, began=began
    )
    if fault:
        exchange.summary.fault = fault.id
    if outcome.drop:
        exchange.summary.status = None
    instance.record(sandbox, exchange)
    return outcome


def _suffer(api: Api, world: World, request: Request, fault: Fault) -> Outcome:
    real = respond(api, world, request) if faults.lets_through(fault) else None
    error, drop = faults.error_of(fault, request), faults.drops(fault)
    if real and not (error or drop):
        real.reason = "; ".join(filter(None, [real.reason, faults.explain(fault, None)]))
        return Outcome(real, fault.delay)
    reply = _refusal(api, world, request, error) if error and not drop else Reply()
    reply.user = real.user if real else sender(world, request)
    reply.reason = faults.explain(fault, real.status if real else None)
    if real:
        reply.changes, reply.crash = real.changes, real.crash
    return Outcome(reply, fault.delay, drop)


def _refusal(api: Api, world: World, request: Request, error: ApiError) -> Reply:
    user = sender(world, request)
    call = Call(api, world, request, user)
    call.language = choose_language(call.actor.user, request)
    reply = refuse(call, error)
    reply.user = user
    return finish(world, request, reply)
