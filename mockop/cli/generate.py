"""Print a scenario of made-up projects, users and work packages."""

from argparse import Namespace

from mockop.cli.kit import CommandError, Parser, print_file

OPTIONS = {
    "seed": "the same seed gives the same file (default: 1)",
    "projects": "how many projects (default: 5)",
    "users": "how many users besides the admin (default: 12)",
    "work_packages": "how many work packages (default: 200)",
    "locale": "one of Faker's, such as de_DE (default: en_US)",
}


def declare(parser: Parser) -> None:
    for name, about in OPTIONS.items():
        parser.add_argument(_flag(name), metavar="LOCALE" if name == "locale" else "N", help=about)


def run(options: Namespace) -> None:
    from mockop import scenario
    from mockop.scenario.generating.printing import generate
    from mockop.scenario.generating.recipe import Recipe
    from mockop.scenario.live import context_of
    from mockop.scenario.shapes.structs import keys_of

    context = context_of(scenario.load({}))
    given = {}
    for name, key in keys_of(Recipe, may_dangle=False).items():
        if (text := getattr(options, name)) is not None:
            try:
                given[name] = key.shape.read(text, context)
            except ValueError as error:
                raise CommandError(f"{_flag(name)}: {error}") from None
    print_file(generate(Recipe(**given)))


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")
