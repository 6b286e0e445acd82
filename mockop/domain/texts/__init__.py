"""Texts for people. The English wording is the key into the catalogue of each other language."""

from collections.abc import Mapping

LANGUAGES = ("en", "de")


class Text:
    """A template with `{places}`. A value is translated only if it is a Text itself."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return translate(self, "en")


class Capitalized(Text):
    """Only its first letter is a capital, in any language."""


def translate(text: Text | str, language: str) -> str:
    """The text in that language, or in English where the catalogue lacks it."""
    catalogue = _catalogue(language)
    if isinstance(text, str):
        return catalogue.get(text, text)
    template = catalogue.get(text.template, text.template)
    values = {
        name: translate(value, language) if isinstance(value, Text) else value
        for name, value in text.values.items()
    }
    wording = template.format_map(values) if values else template
    return wording.capitalize() if isinstance(text, Capitalized) else wording


def shortened(text: str, max_length: int) -> str:
    return text if len(text) <= max_length else text[: max_length - 3] + "..."


def _catalogue(language: str) -> Mapping[str, str]:
    if language != "de":
        return {}
    from mockop.domain.texts.german import CATALOGUE

    return CATALOGUE
