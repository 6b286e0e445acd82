"""Print a scenario as one file that needs no other, with all ids given."""

from argparse import Namespace

from mockop.cli.kit import Parser, print_file


def declare(parser: Parser) -> None:
    parser.add_scenario()


def run(options: Namespace) -> None:
    from mockop import scenario

    print_file(scenario.to_yaml(scenario.dump(scenario.load(options.scenario))))
