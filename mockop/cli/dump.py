"""Print a scenario with all its defaults and derived values filled in."""

from argparse import ArgumentParser, Namespace

from mockop.cli.kit import add_scenario, print_file


def declare(parser: ArgumentParser) -> None:
    add_scenario(parser)


def run(options: Namespace) -> None:
    from mockop import scenario

    print_file(scenario.to_yaml(scenario.dump(scenario.load(options.scenario))))
