"""List the bundled scenarios."""

from argparse import Namespace

from mockop.cli.kit import Parser


def declare(parser: Parser) -> None:
    """It has no options."""


def run(options: Namespace) -> None:
    from mockop import scenario

    descriptions = scenario.bundled()
    width = max(map(len, descriptions))
    for name, description in descriptions.items():
        print(f"{name:{width}}  {description}")
