"""What commands share: options that also come from the environment, and printing."""

import os
import shlex
import sys
from argparse import Action, ArgumentParser, ArgumentTypeError, Namespace
from typing import Any

PREFIX = "MOCKOP_"
SCENARIO_VARIABLE = "MOCKOP_SCENARIO"
YES, NO = ("1", "true", "yes", "on"), ("0", "false", "no", "off")


class CommandError(Exception):
    """The command cannot go on. Its text is all that the user sees."""


class Parser(ArgumentParser):
    def __init__(self, **details: Any) -> None:
        super().__init__(**details)
        self._variables: dict[str, Action] = {}
        self._lists: set[str] = set()

    def add_option(self, flag: str, *, help: str, is_list: bool = False, **details: Any) -> None:
        """`--max-file-size` is also MOCKOP_MAX_FILE_SIZE. A list there is split like a shell line."""
        variable = PREFIX + flag.removeprefix("--").replace("-", "_").upper()
        self._variables[variable] = self.add_argument(flag, help=f"{help} [{variable}]", **details)
        if is_list:
            self._lists.add(variable)

    def add_scenario(self) -> None:
        default = os.environ.get(SCENARIO_VARIABLE) or "demo"
        about = f"a bundled name or a file (default: demo) [{SCENARIO_VARIABLE}]"
        self.add_argument("scenario", nargs="?", default=default, metavar="SCENARIO", help=about)

    def parse_known_args(self, args: Any = None, namespace: Any = None) -> Any:
        """The environment is read first, so that the command line outranks it."""
        namespace = namespace or Namespace()
        for variable, action in self._variables.items():
            text = os.environ.get(variable, "")
            # Kubernetes sets MOCKOP_PORT to such a URL beside a service that is named mockop.
            if text and not (variable == "MOCKOP_PORT" and text.startswith("tcp://")):
                try:
                    for each in shlex.split(text) if variable in self._lists else [text]:
                        self._apply(action, each, namespace)
                except (ArgumentTypeError, ValueError) as error:
                    self.error(f"{variable}: {error}")
        if self._variables:
            self._warn_of_misspelt_variables()
        return super().parse_known_args(args, namespace)

    def _warn_of_misspelt_variables(self) -> None:
        """Other names are left alone: Kubernetes sets some, and people keep the address in one."""
        known = [*self._variables, SCENARIO_VARIABLE]
        for name in os.environ:
            if name.startswith(PREFIX) and name not in known:
                from difflib import get_close_matches

                for meant in get_close_matches(name, known, n=1, cutoff=0.9):
                    print(f"mockop: {name!r} is ignored; did you mean {meant}?", file=sys.stderr)

    def _apply(self, action: Action, text: str, namespace: Namespace) -> None:
        if action.nargs != 0:
            value: Any = action.type(text) if callable(action.type) else text
            action(self, namespace, value)
        elif text.lower() in YES:
            action(self, namespace, None)
        elif text.lower() not in NO:
            raise ValueError(f"{text!r} is neither true nor false")


def print_file(text: str) -> None:
    """Output that is meant for a file is UTF-8, whatever the terminal's encoding."""
    sys.stdout.flush()
    sys.stdout.buffer.write(text.encode())
