"""Print the JSON Schema of scenario files, with which editors complete and check them."""

from argparse import Namespace

from mockop.cli.kit import Parser, print_file


def declare(parser: Parser) -> None:
    """It has no options."""


def run(options: Namespace) -> None:
    import json

    from mockop import scenario

    print_file(json.dumps(scenario.json_schema(), indent=2) + "\n")
