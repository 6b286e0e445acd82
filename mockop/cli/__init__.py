"""The command line. A command is a module with `declare` and `run`, which imports what is slow in `run`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

import mockop
from mockop.cli import check, dump, generate, health, importing, scenarios, schema, serve
from mockop.cli.kit import CommandError, Parser

COMMANDS = {
    "serve": serve,
    "check": check,
    "dump": dump,
    "generate": generate,
    "import": importing,
    "scenarios": scenarios,
    "schema": schema,
    "health": health,
}


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        return _run(options)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader has had enough, as `head` does. Python would complain when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1


def _run(options: argparse.Namespace) -> int:
    try:
        COMMANDS[options.command].run(options)
        sys.stdout.flush()
    # This name is looked up only after an error, so a command that reads no scenario stays light.
    except mockop.ScenarioError as error:
        print(error, file=sys.stderr)
    except CommandError as error:
        print(f"mockop: {error}", file=sys.stderr)
    else:
        return 0
    return 1


def _parser() -> Parser:
    parser = Parser(prog="mockop", description="A stateful fake of OpenProject's API v3.")
    parser.add_argument("--version", action=_ShowVersion, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, command in COMMANDS.items():
        command.declare(commands.add_parser(name, help=command.__doc__, description=command.__doc__))
    return parser


class _ShowVersion(argparse.Action):
    """Looks the version up only when asked, because that is slow."""

    def __call__(self, parser: argparse.ArgumentParser, *unused: object, **also_unused: object) -> None:
        from importlib.metadata import version

        print(f"mockop {version('mockop')}")
        parser.exit()
