"""Exit with 0 if the server that `serve` would start with these options is up."""

from argparse import Namespace
from contextlib import closing
from typing import TYPE_CHECKING

from mockop.cli.kit import CommandError, Parser
from mockop.cli.serve import declare_address

if TYPE_CHECKING:
    from ssl import SSLContext

TIMEOUT = 3


def declare(parser: Parser) -> None:
    declare_address(parser)
    parser.add_option("--tls-cert", metavar="FILE", help="ask over HTTPS, trusting this certificate")


def run(options: Namespace) -> None:
    import http.client

    host = "127.0.0.1" if options.host in ("0.0.0.0", "::") else options.host
    try:
        connection = http.client.HTTPConnection(host, options.port, timeout=TIMEOUT)
        if options.tls_cert:
            context = _trusting(options.tls_cert)
            connection = http.client.HTTPSConnection(host, options.port, timeout=TIMEOUT, context=context)
        with closing(connection):
            connection.request("GET", "/__mockop/health")
            status = connection.getresponse().status
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise CommandError(f"no answer from {host}, port {options.port}: {error}") from None
    if status != 200:
        raise CommandError(f"{host}, port {options.port} answers {status}")
    print("ok")


def _trusting(certificate: str) -> "SSLContext":
    """The server must show this very certificate, whoever issued it and for whatever name."""
    import ssl

    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname = False
    context.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN
    context.load_verify_locations(certificate)
    return context
