"""Read a running OpenProject, and print it as a scenario."""

import re
import sys
from argparse import ArgumentTypeError, Namespace
from typing import TYPE_CHECKING

from mockop.cli.kit import CommandError, Parser, print_file

if TYPE_CHECKING:
    from mockop.scenario.importing.copying import Copy

COUNTED = ("projects", "work_packages", "attachments", "relations", "time_entries", "queries", "news")


def declare(parser: Parser) -> None:
    add = parser.add_argument
    add("url", metavar="URL", help="as in https://projects.example.com")
    parser.add_option("--api-key", metavar="KEY", help="of any user; the copy holds what they can see")
    add(
        "--project",
        dest="projects",
        action="append",
        default=[],
        metavar="PROJECT",
        help="only this identifier or id; repeatable",
    )
    add("--anonymize", action="store_true", help="replace people, texts and files with made-up ones")
    add(
        "--max-attachment-size",
        type=_size,
        default=2**20,
        metavar="SIZE",
        help="larger attachments are listed, but not downloaded (default: 1 MiB)",
    )
    add("--retries", type=_retries, default=10, metavar="N", help="for each request (default: 10)")


def _size(text: str) -> int:
    from mockop.scenario.text.spellings import parse_size

    try:
        return parse_size(text)
    except ValueError as error:
        raise ArgumentTypeError(error) from None


def _retries(text: str) -> int:
    if not re.fullmatch("[0-9]{1,2}", text):
        raise ArgumentTypeError(f"{text!r} is not a number from 0 to 99")
    return int(text)


def run(options: Namespace) -> None:
    from mockop.scenario.importing.copying import copy_of
    from mockop.scenario.importing.harvest import Wishes
    from mockop.scenario.importing.remote import CopyError

    api_key = (options.api_key or "").strip()
    if not api_key:
        raise CommandError("import needs an API key: set MOCKOP_API_KEY, or give --api-key")
    wishes = Wishes(options.projects, options.anonymize, options.max_attachment_size, options.retries)
    try:
        copy = copy_of(options.url, api_key, wishes, _tell)
    except CopyError as error:
        raise CommandError(error) from None
    print_file(copy.text)
    _sum_up(copy)


def _tell(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def _sum_up(copy: "Copy") -> None:
    counts = (f"{kind.replace('_', ' ')} {len(list(copy.world.tables[kind])):,}" for kind in COUNTED)
    _tell(f"Imported: {', '.join(counts)}")
    if copy.gaps:
        _tell("The key could not see, or the copy leaves out:")
    for what, count in copy.gaps.items():
        _tell(f"  {what} ({count:,})" if count > 1 else f"  {what}")
    _tell(f"In the copy, the key of this user is {copy.world.users[copy.me].api_key!r}.")
