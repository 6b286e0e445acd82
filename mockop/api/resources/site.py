"""The few pages outside the API that clients and their test harnesses probe."""

import html

from mockop.api.kit.call import Call
from mockop.api.kit.hal import with_query
from mockop.api.kit.reply import HTML, Reply, redirect, text_reply
from mockop.api.kit.routes import Routes

routes = Routes()


@routes.page("GET", "/health_checks/default")
def check_health(call: Call) -> Reply:
    return text_reply("default: PASSED Application is running (0.000s)", 200, "text/plain; charset=utf-8")


@routes.page("GET", "/")
def show_home(call: Call) -> Reply:
    origin, settings = call.request.origin, call.world.settings
    if settings.login_required and call.actor.is_visitor:
        return redirect(302, with_query(f"{origin}/login", {"back_url": f"{origin}/"}), content_type=HTML)
    return text_reply(f"<!doctype html><title>{html.escape(settings.instance_name)}</title>", 200, HTML)
