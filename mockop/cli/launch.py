"""Turns the options of `serve` into a running server. All that can be wrong is found before it listens."""

import asyncio
import errno
import gc
import logging
import os
import socket
import ssl
import sys
from argparse import Namespace
from contextlib import closing
from pathlib import Path

from mockop import scenario
from mockop.cli.kit import CommandError
from mockop.control.instance import Instance
from mockop.control.sandbox import Overrides
from mockop.server.foreground import serve_until_stopped
from mockop.server.listening import bind, url_of
from mockop.server.printing import LogPrinter, Printer
from mockop.server.saving import StateError, StateFile
from mockop.server.terminal import welcome
from mockop.server.watching import Watcher


def launch(options: Namespace) -> None:
    with closing(Printer(sys.stdout)) as out, closing(Printer(sys.stderr)) as complaints:
        try:
            _serve(options, out, complaints)
        except StateError as error:
            raise CommandError(error) from None


def _serve(options: Namespace, out: Printer, complaints: Printer) -> None:
    tls = _tls(options.tls_cert, options.tls_key)
    watcher = Watcher(options.scenario, out.say, complaints.say) if options.watch else None
    instance = _instance(options)
    state = None
    if options.state:
        _require_apart(options.state, [Path(options.scenario), *(watcher.files if watcher else [])])
        state = _resume(instance, StateFile(Path(options.state), complaints.say))
    if not options.quiet:
        instance.observers.append(out.show_request)

    with _bind(options.host, options.port) as listener:

        def on_ready() -> None:
            url = url_of(listener, is_secure=tls is not None)
            out.say(url if options.quiet else welcome(url, options.scenario, instance.main.world))
            logging.getLogger().addHandler(LogPrinter(complaints))
            gc.freeze()
            # Writes leave records and little garbage, so looking for it less often is enough.
            gc.set_threshold(5000)
            gc.enable()

        asyncio.run(
            serve_until_stopped(instance, listener, tls=tls, watcher=watcher, state=state, on_ready=on_ready)
        )


def _instance(options: Namespace) -> Instance:
    world = scenario.load(options.scenario)
    overrides = Overrides(dict(options.settings), tuple(options.cors))
    try:
        return Instance(world, overrides, options.control_token)
    except scenario.ScenarioError as error:
        raise CommandError(f"an option or a MOCKOP_ variable gives a wrong setting:\n{error}") from None


def _require_apart(state: str, sources: list[Path]) -> None:
    if Path(state).exists() and os.path.realpath(state) in map(os.path.realpath, sources):
        raise CommandError(f"--state would overwrite {state}, which is part of the scenario")


def _resume(instance: Instance, state: StateFile) -> StateFile:
    if saved := state.read():
        instance.main.world = instance.main.overrides.applied_to(saved)
    state.require_writable()
    return state


def _bind(host: str, port: int) -> socket.socket:
    try:
        return bind(host, port)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise CommandError(f"port {port} is in use; choose another with --port, or 0 for any") from None
        raise CommandError(f"cannot listen on {host}, port {port}: {error.strerror}") from None
    except (TypeError, ValueError) as error:
        raise CommandError(f"cannot listen on {host!r}: {error}") from None


def _tls(certificate: str | None, key: str | None) -> ssl.SSLContext | None:
    if certificate is None:
        if key is not None:
            raise CommandError("--tls-key needs --tls-cert")
        return None
    for name in filter(None, [certificate, key]):
        if not Path(name).is_file():
            raise CommandError(f"there is no file {name}")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    try:
        # Without a password, OpenSSL would stop to ask for one.
        context.load_cert_chain(certificate, key, password="")
    except ssl.SSLError:
        files = " and ".join(filter(None, [certificate, key]))
        raise CommandError(f"{files} must hold a PEM certificate and its unencrypted key") from None
    except OSError as error:
        raise CommandError(f"cannot read the certificate or its key: {error.strerror}") from None
    return context
