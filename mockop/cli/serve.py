"""Serve a scenario until stopped."""

import gc
import os
import re
from argparse import ArgumentTypeError, Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from mockop.cli.kit import Parser

ORIGIN = re.compile(r"\*|null|[a-z][a-z0-9+.-]*://(\[[0-9a-f:]+\]|[^/:\s?#*@]+)(:(\d+|\*))?")


def declare(parser: Parser) -> None:
    parser.add_scenario()
    declare_address(parser)
    add = parser.add_option
    setting: dict[str, Any] = {"dest": "settings", "action": "append", "default": []}
    add("--set", type=_assignment, metavar="KEY=VALUE", is_list=True, help="a setting; repeatable", **setting)
    add(
        "--dialect",
        type=lambda text: ("dialect", text),
        metavar="NAME",
        help="whose answers to give",
        **setting,
    )
    add(
        "--max-file-size",
        type=lambda text: ("attachment_max_size", text),
        metavar="SIZE",
        help="the largest upload, as in 1024 or '5 MiB'",
        **setting,
    )
    add(
        "--cors",
        type=_origins,
        action="extend",
        default=[],
        metavar="ORIGIN",
        help="also allow pages from this origin; repeatable",
    )
    add("--watch", action="store_true", help="reload when the scenario or a file that it names changes")
    add("--state", type=_filled, metavar="FILE", help="keep the data in this file across restarts")
    add("--control-token", type=_filled, metavar="TOKEN", help="the Bearer token that the control API needs")
    add("--tls-cert", metavar="FILE", help="serve HTTPS with this PEM certificate")
    add("--tls-key", metavar="FILE", help="its private key, unless the certificate's file holds it")
    add("--quiet", action="store_true", help="print the address, and no users or requests")


def declare_address(parser: Parser) -> None:
    add = parser.add_option
    add("--host", type=_filled, default="127.0.0.1", help="the address to listen on (default: 127.0.0.1)")
    add("--port", type=_port, default=8080, help="0 picks a free one (default: 8080)")


def _filled(text: str) -> str:
    if not text.strip():
        raise ArgumentTypeError("must not be empty")
    return text.strip()


def _port(text: str) -> int:
    if not (re.fullmatch(r"[0-9]{1,5}", text) and int(text) <= 65535):
        raise ArgumentTypeError(f"{text!r} is not a number from 0 to 65535")
    return int(text)


def _assignment(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not (key and equals):
        raise ArgumentTypeError(f"{text!r} is not of the form KEY=VALUE")
    return key.strip(), value


def _origins(text: str) -> list[str]:
    """As a browser writes them: in lower case, without a slash or the scheme's own port."""
    origins = [each.lower().removesuffix("/") for each in text.replace(",", " ").split()]
    for origin in origins:
        if not ORIGIN.fullmatch(origin):
            raise ArgumentTypeError(f"{origin!r} is not an origin such as http://localhost:5173")
    return [re.sub(r"^(http://.*):80$|^(https://.*):443$", r"\1\2", origin) for origin in origins]


def run(options: Namespace) -> None:
    # Start-up makes little garbage, and looking for it takes time.
    gc.disable()
    with _no_trusted_certificates():
        from mockop.cli.launch import launch

    launch(options)


@contextmanager
def _no_trusted_certificates() -> Iterator[None]:
    """Importing aiohttp parses all of them for its client, which takes a fifth of the start-up.

    So a request that this process sends over HTTPS needs `ssl=ssl.create_default_context()`.
    """
    before = os.environ.get("SSL_CERT_FILE")
    os.environ["SSL_CERT_FILE"] = os.devnull
    try:
        yield
    finally:
        if before is None:
            del os.environ["SSL_CERT_FILE"]
        else:
            os.environ["SSL_CERT_FILE"] = before
