"""The health check outside the API, which clients and their test harnesses probe."""

from mockop.api.kit.call import Call
from mockop.api.kit.reply import Reply, text_reply
from mockop.api.kit.routes import Routes

routes = Routes()


@routes.page("GET", "/health_checks/default")
def check_health(call: Call) -> Reply:
    return text_reply("default: PASSED Application is running (0.000s)", 200, "text/plain; charset=utf-8")
