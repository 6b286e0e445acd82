import json
import re
import shlex
import socket
import ssl
import subprocess
from urllib.parse import urlsplit
from urllib.request import urlopen

import pytest
import trustme

from tests.processes import MOCKOP, PATIENCE, environment, serving
from tests.support import Client, Site, basic

TOKEN = {"Authorization": "Bearer sesame"}


@pytest.fixture(scope="module")
def demo():
    with serving() as process:
        yield process


def test_the_welcome_lists_keys_and_a_curl_line_that_works(demo):
    _, _, credentials, url = shlex.split(demo.wait_for(r"Try: +(.*)")[1])

    assert re.search(r"admin +admin-key .*\(admin\)", demo.output)
    assert Client(demo.url, basic(*credentials.split(":"))).get(urlsplit(url).path)["total"] > 0


def test_a_request_is_one_line_with_the_reason_for_a_refusal(demo):
    demo.site.admin.get("/statuses/999", page="2")
    line = demo.wait_for(r"^\d\d:\d\d:\d\d (404.*)")[1]
    assert re.fullmatch(r"404 GET /api/v3/statuses/999\?page=2  admin  \d+ ms  there is no .*999.*", line)


def test_text_from_a_request_cannot_steer_the_terminal(demo):
    demo.site.admin.get("/projects/%1B%5B2J%0Afake", q="\x07\x9b\u202e", key="hunter2")
    line = demo.wait_for(r".*fake.*")[0]
    assert line.isprintable()
    assert r"q=\x07\x9b\u202e&key=[hidden]" in line


def test_a_request_that_is_not_http_gets_a_line_and_no_traceback(demo):
    with socket.create_connection(("127.0.0.1", urlsplit(demo.url).port)) as connection:
        connection.sendall(b'GET /api/v3?filters=[{"a": 1}] HTTP/1.1\r\n\r\n')
        assert b" 400 " in connection.recv(100)
    demo.wait_for("^400 for a request that is not valid HTTP: ")
    assert "Traceback" not in demo.output


def test_options_outrank_the_environment_and_every_scenario():
    variables = {
        "MOCKOP_SCENARIO": "small-uploads",
        "MOCKOP_SET": "'instance_name=From the environment' max_page_size=7",
        "MOCKOP_MAX_FILE_SIZE": "1",
        "MOCKOP_CORS": "http://one.test, HTTPS://Two.test:443/",
        "MOCKOP_CONTROL_TOKEN": "sesame",
        "MOCKOP_QUIET": "true",
        "MOCKOP_STATE": "",
    }
    arguments = "--set", "max_page_size=9", "--max-file-size", "2 KiB", "--cors", "http://three.test:*"
    origins = ["http://own.test", "http://one.test", "https://two.test", "http://three.test:*"]
    with serving(*arguments, **variables) as process:
        control = Client(process.url, TOKEN, prefix="/__mockop")
        own = {"attachment_max_size": 5, "instance_name": "Own", "cors_origins": origins[:1]}
        control.put("/scenario", {"settings": own})
        assert control.patch("/settings", {"max_page_size": 3})["max_page_size"] == 3
        control.post("/reset")

        for headers in {}, {"X-Mockop-Sandbox": "one"}:
            settings = control.get("/settings", headers=headers)
            assert (settings["instance_name"], settings["max_page_size"]) == ("From the environment", 9)
            assert (settings["attachment_max_size"], settings["cors_origins"]) == (2048, origins)
        assert process.site.control.post("/reset").status == 401
        assert process.site.admin.get("").status == 200

        assert (process.stop(), process.output) == (0, f"{process.url}\n")


def test_tls(tmp_path, run):
    authority, certificate, key = trustme.CA(), tmp_path / "cert.pem", tmp_path / "key.pem"
    issued = authority.issue_cert("127.0.0.1")
    issued.cert_chain_pems[0].write_to_path(certificate)
    issued.private_key_pem.write_to_path(key)
    context = ssl.create_default_context()
    authority.configure_trust(context)

    with serving("empty", "--tls-cert", certificate, "--tls-key", key) as process:
        assert process.url.startswith("https://")
        with urlopen(f"{process.url}/__mockop/health", context=context) as answer:
            assert json.load(answer) == {"status": "ok"}
        assert run("health", "--port", urlsplit(process.url).port, "--tls-cert", certificate).code == 0


def test_output_that_nobody_reads_holds_up_neither_requests_nor_the_stop():
    command = [*MOCKOP, "serve", "empty", "--port", "0"]
    with subprocess.Popen(command, env=environment(), stdout=subprocess.PIPE, text=True) as popen:
        try:
            site = Site(popen.stdout.readline().split()[-1])
            # Far more than a pipe holds.
            assert {site.admin.get("/" + "x" * 300).status for _ in range(250)} == {404}
        finally:
            popen.terminate()
        assert popen.wait(PATIENCE) == 0
