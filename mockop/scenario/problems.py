"""What is wrong with a scenario, and where."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

MAX_QUOTE_LENGTH = 60
MAX_CHOICES_SHOWN = 20


class Place(NamedTuple):
    """A line of a file. In Python data, `file` is the path to the value and there is no line."""

    file: str = ""
    line: int = 0
    # Where relative paths start. Without it, only bundled files can be named.
    folder: Path | None = None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class Problem(NamedTuple):
    place: Place
    what: str

    def __str__(self) -> str:
        return f"{self.place}: {self.what}" if self.place.file else self.what


class ScenarioError(ValueError):
    """A scenario is refused. As text, it is one `file:line: what` a line."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Problems(list[Problem]):
    """Gathers problems, so that all of them are told at once."""

    def add(self, place: Place, what: str) -> None:
        self.append(Problem(place, what))

    def catch(self, error: ValueError, place: Place, key: str = "") -> None:
        """Note an error met while reading the value of a key."""
        found = error.problems if isinstance(error, ScenarioError) else [Problem(place, str(error))]
        for problem in found:
            self.add(problem.place, f"{key}: {problem.what}" if key else problem.what)

    def refuse(self) -> None:
        """Raise them, if there are any: file by file, from the top."""
        if self:
            files = {file: rank for rank, file in enumerate(dict.fromkeys(place.file for place, _ in self))}
            raise ScenarioError(sorted(self, key=lambda each: (files[each.place.file], each.place.line)))


def refusal(place: Place, what: str) -> ScenarioError:
    return ScenarioError([Problem(place, what)])


def quote(value: object) -> str:
    """A value as a message shows it: short, and without control characters."""
    if isinstance(value, dict | list):
        return "a mapping" if isinstance(value, dict) else "a list"
    if value is None:
        return "nothing"
    if isinstance(value, int) and value.bit_length() > 256:
        return "a huge number"
    text = str(value)
    return repr(text if len(text) <= MAX_QUOTE_LENGTH else text[:MAX_QUOTE_LENGTH] + "…")


def suggest(typed: object, choices: Iterable[str]) -> str:
    """The end of a message: the choice that was probably meant, or all of them if they are few."""
    import difflib

    by_folded = {choice.casefold(): choice for choice in choices}
    for match in difflib.get_close_matches(str(typed)[:100].casefold(), by_folded, n=1):
        return f"; did you mean {quote(by_folded[match])}?"
    if 0 < len(by_folded) <= MAX_CHOICES_SHOWN:
        return f"; choose from {', '.join(map(quote, by_folded.values()))}"
    return ""
