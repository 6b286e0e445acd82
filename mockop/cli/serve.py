"""Serve a scenario until stopped."""

from argparse import ArgumentParser, Namespace

from mockop.cli.kit import add_option, add_scenario


def declare(parser: ArgumentParser) -> None:
    add_scenario(parser)
    add_option(parser, "--host", default="127.0.0.1", help="the address to listen on (127.0.0.1)")
    add_option(parser, "--port", default=8080, type=int, help="0 picks a free one (8080)")


def run(options: Namespace) -> None:
    import threading

    from mockop.server import serve

    with serve(options.scenario, host=options.host, port=options.port) as server:
        print(f"mockop is serving on {server.url}", flush=True)
        threading.Event().wait()
