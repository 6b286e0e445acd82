import ssl

import pytest
import trustme

from tests.processes import eventually, serving
from tests.receiver import Receiver


@pytest.mark.parametrize(("is_trusted", "status"), [(True, 200), (False, -1)])
def test_a_receiver_on_https_gets_its_webhook_if_its_certificate_is_trusted(tmp_path, is_trusted, status):
    authority, trusted = trustme.CA(), tmp_path / "trusted.pem"
    (authority if is_trusted else trustme.CA()).cert_pem.write_to_path(trusted)
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(tls)

    with Receiver(tls) as receiver, serving("empty", SSL_CERT_FILE=str(trusted)) as process:
        site = process.site.load(f"webhooks: [{{url: '{receiver.url}/hook'}}]")
        site.admin.post("/projects", {"name": "Garden"})

        def deliveries():
            return site.control.get("/requests?path=https://*")["requests"]

        eventually(deliveries)
        assert deliveries()[0]["status"] == status
