from mockop.control.log import LoggedRequest
from mockop.control.routes import all_control_routes
from mockop.model.records.faults import Fault
from tests.docs.manual import examples, needs_curl, page, run_curl


@needs_curl
def test_the_examples_succeed(mockop, tmp_path):
    run_curl(examples("control-api", "sh"), mockop.url, tmp_path)
    assert [request.user for request in mockop.requests()] == ["lena"]


def test_every_route_and_field_is_documented():
    paths = [route.path.removeprefix("/__mockop") for route in all_control_routes() if not route.is_open]
    fields = [f"`{name}`" for name in (*Fault.__struct_fields__, *LoggedRequest.__struct_fields__)]
    assert [each for each in paths + fields if each not in page("control-api")] == []
