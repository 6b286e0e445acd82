"""Validate scenarios, and print every problem."""

from argparse import Namespace

from mockop.cli.kit import Parser


def declare(parser: Parser) -> None:
    parser.add_argument("scenarios", nargs="+", metavar="FILE", help="a file or a bundled name")


def run(options: Namespace) -> None:
    from mockop import scenario

    problems = []
    for source in options.scenarios:
        try:
            scenario.load(source)
        except scenario.ScenarioError as error:
            problems += error.problems
        else:
            print(f"{source}: ok")
    if problems:
        raise scenario.ScenarioError(problems)
