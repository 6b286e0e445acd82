"""tests/browser runs the example page itself."""

import re
import shlex
import ssl
from contextlib import closing
from http.client import HTTPSConnection

import trustme

from tests.docs.manual import page
from tests.processes import ROOT, serving


def test_the_folder_that_the_example_serves_has_a_page():
    [folder] = re.findall(r"http.server .* --directory (\S+)", page("frontend"))
    assert (ROOT / folder / "index.html").is_file()


def test_the_tls_example_serves_a_page_on_https_localhost(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    authority, context = trustme.CA(), ssl.create_default_context()
    authority.configure_trust(context)
    certificate = authority.issue_cert("127.0.0.1")
    certificate.cert_chain_pems[0].write_to_path("cert.pem")
    certificate.private_key_pem.write_to_path("key.pem")
    [options] = re.findall(r"^mockop serve (.*--tls-cert.*)$", page("frontend"), re.MULTILINE)

    with (
        serving(*shlex.split(options)) as process,
        closing(HTTPSConnection(process.url.removeprefix("https://"), context=context)) as connection,
    ):
        connection.request("GET", "/api/v3", headers={"Origin": "https://localhost:5173"})
        assert connection.getresponse().headers["Access-Control-Allow-Origin"] == "https://localhost:5173"
