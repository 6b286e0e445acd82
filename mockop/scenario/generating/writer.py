"""Names from Faker, and sentences from the phrases under words/. Faker's own sentences mean nothing."""

import unicodedata
from collections.abc import Iterator, Sequence
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

import yaml
from faker import Faker
from faker.config import AVAILABLE_LOCALES

from mockop.scenario.generating.dice import Dice
from mockop.scenario.generating.errors import UnfitError
from mockop.scenario.problems import quote, suggest

WORDS = Path(__file__).with_name("words")
# Faker warns that fr_QC is an old name of fr_CA.
LOCALES = [locale for locale in AVAILABLE_LOCALES if locale != "fr_QC"]


class Topic(NamedTuple):
    """What the texts of one project speak of."""

    title: str
    things: Sequence[str]
    people: Sequence[str]
    companies: Sequence[str]


class Writer:
    def __init__(self, locale: str, seed: int) -> None:
        locale = _known(locale)
        self.dice = Dice(seed)
        self.language = locale.partition("_")[0]
        self._faker = Faker(locale, use_weighting=False)
        self._faker.seed_instance(seed)
        own = WORDS / f"{self.language}.yaml"
        words = (own if own.exists() else WORDS / "en.yaml").read_bytes()
        self.phrases = yaml.load(words, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        themes = self.phrases.pop("themes")
        self._themes = self.dice.some(len(themes), list(themes.items()))
        # Phrases take turns, so that neighbours differ.
        self._decks: dict[str, Iterator[str]] = {
            kind: cycle(self.dice.some(len(phrases), phrases)) for kind, phrases in self.phrases.items()
        }

    def person(self) -> tuple[str, str]:
        """A first and a last name."""
        # In some languages, both depend on the gender.
        gender = self.dice.pick(("female", "male"))
        first, last = (getattr(self._faker, f"{part}_name_{gender}")().strip() for part in ("first", "last"))
        return (first, last) if _is_plain(first) and _is_plain(last) else self.person()

    def topic(self, number: int, people: Sequence[str] = ()) -> Topic:
        """Topics with numbers in a row have different themes."""
        title, things = self._themes[number % len(self._themes)]
        companies = [" ".join(self._faker.company().split()) for _ in range(4)]
        return Topic(title, things, people or [self.person()[0]], companies)

    def say(self, kind: str, topic: Topic, thing: str | None = None) -> str:
        return self._fill(next(self._decks[kind]), topic, thing)

    def description(self, topic: Topic, thing: str | None = None, *, of_bug: bool = False) -> str:
        context = self.say("context", topic, thing)
        if of_bug:
            return f"{context}\n\n{self.say('steps', topic, thing)}"
        if self.dice.chance(0.5):
            return context
        criteria = (self._fill(each, topic, thing) for each in self.dice.some(3, self.phrases["criteria"]))
        return context + "\n" + "".join(f"\n- [ ] {each}" for each in criteria)

    def _fill(self, phrase: str, topic: Topic, thing: str | None) -> str:
        if "{" not in phrase:
            return phrase
        dice = self.dice
        text = phrase.format(
            title=topic.title,
            thing=thing or dice.pick(topic.things),
            person=dice.pick(topic.people),
            company=dice.pick(topic.companies),
            number=dice.between(2, 9),
        )
        return text[0].upper() + text[1:]


def _is_plain(name: str) -> bool:
    """A few of Faker's names hold signs that the API refuses."""
    return bool(name) and all(unicodedata.category(sign)[0] in "LM" or sign in " '-." for sign in name)


def _known(locale: str) -> str:
    """Also takes de-DE, and a language alone."""
    typed = locale.strip().replace("-", "_").lower()
    by_folded = {each.lower(): each for each in LOCALES}
    of_language = [each for each in by_folded if each.startswith(f"{typed}_")]
    for candidate in "en_us" if typed == "en" else f"{typed}_{typed}", typed, *of_language:
        if candidate in by_folded:
            return by_folded[candidate]
    raise UnfitError(f"Faker has no locale {quote(locale)}{suggest(locale, LOCALES)}")
