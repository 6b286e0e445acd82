"""What commands share: options that also come from the environment, and printing."""

import os
import sys
from argparse import ArgumentParser
from typing import Any

YES, NO = ("1", "true", "yes", "on"), ("0", "false", "no", "off")


class CommandError(Exception):
    """The command cannot go on. Its text is all that the user sees."""


def add_option(parser: ArgumentParser, flag: str, *, help: str, **details: Any) -> None:
    """`--max-file-size` falls back on MOCKOP_MAX_FILE_SIZE. An empty variable counts as unset."""
    variable = "MOCKOP_" + flag.removeprefix("--").replace("-", "_").upper()
    if text := os.environ.get(variable):
        details["default"] = text
    parser.add_argument(flag, help=f"{help} [{variable}]", **details)


def add_scenario(parser: ArgumentParser) -> None:
    add_option(parser, "scenario", nargs="?", default="demo", help="a bundled name or a file (demo)")


def print_file(text: str) -> None:
    """Output that is meant for a file is UTF-8, whatever the terminal's encoding."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode())
