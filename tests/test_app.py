import socket
from urllib.parse import urlsplit

import mockop
from tests.support import basic

ADMIN = basic("apikey", "admin-key")
SCENARIO = "{projects: [{name: Apollo}], work_packages: [{project: apollo, subject: Launch}]}"


async def test_two_applications_share_nothing(aiohttp_client):
    one = await aiohttp_client(mockop.create_app({}, instance_name="One"), headers=ADMIN)
    two = await aiohttp_client(mockop.create_app({}), headers=ADMIN)

    await two.post("/__mockop/faults", json={"status": 502})

    assert (await (await one.get("/api/v3")).json())["instanceName"] == "One"
    assert (await two.get("/api/v3")).status == 502


def test_an_empty_answer_has_no_content_type(site):
    answer = site.admin.send(
        "OPTIONS", "/types", headers={"Origin": "a", "Access-Control-Request-Method": "GET"}
    )
    assert (answer.status, answer.body, answer.headers["Content-Type"]) == (200, b"", None)


def test_head_has_the_headers_of_get_and_no_body(site):
    path = "/health_checks/default"
    got, head = site.pages.get(path), site.pages.send("HEAD", path)
    assert (head.headers["Content-Length"], head.body) == (str(len(got.body)), b"")


def test_a_long_url_is_read(site):
    assert site.admin.get("/types", padding="x" * 20_000).status == 200


def test_a_body_that_cannot_be_read_is_refused_and_logged(site):
    answer = site.admin.post("/projects", body=b"plain", headers={"Content-Type": "multipart/form-data"})

    [entry] = site.control.get("/requests")["requests"]
    assert (answer["_type"], answer.status, entry["status"], entry["user"]) == ("Error", 400, 400, "admin")


def test_a_client_that_leaves_in_the_middle_of_its_body_does_no_harm(site, caplog):
    address = urlsplit(site.url)
    for path in "/api/v3/projects", "/__mockop/faults":
        with socket.create_connection((address.hostname, address.port)) as connection:
            connection.sendall(
                f"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\n{{".encode()
            )
            site.control.get("/health")

    assert site.admin.get("/types").status == 200
    assert caplog.records == []
