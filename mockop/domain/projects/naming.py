"""A project's name and identifier."""

import re
import unicodedata
from itertools import chain, count

from mockop.domain.projects.attributes import IDENTIFIER, NAME
from mockop.domain.violations import BLANK, INVALID, TAKEN, Violations, is_blank
from mockop.model.records.projects import Project
from mockop.model.world import World

RESERVED = ("new", "menu", "queries", "export_list_modal")
# A library of OpenProject's refuses these, and names an attribute of its own.
FRIENDLY = IDENTIFIER.replace(name="friendly", label="Friendly")
UNFRIENDLY = re.compile(
    "new|edit|index|session|login|logout|users|admin|stylesheets|assets|javascripts|images"
)

SIGN_WORDS = {
    "&": "and",
    "@": "at",
    "%": "percent",
    "+": "plus",
    "/": "slash",
    "#": "number",
    "*": "star",
    "=": "equals",
}
APOSTROPHES = "'\N{RIGHT SINGLE QUOTATION MARK}"


def derive_identifier(world: World, name: str) -> str:
    """The first free one."""
    base = _slug(name) or "project"
    if base in RESERVED:
        base += "-project"
    candidates = chain([base], (f"{base}-{number}" for number in count(1)))
    return next(each for each in candidates if not world.projects.first("identifier", each))


def _slug(name: str) -> str:
    dotless = re.sub(r"(?<=\S)\.(?=\S)", " dot ", unicodedata.normalize("NFC", name))
    words = re.findall("[a-z0-9]+", "".join(map(_spelled, dotless)).lower())
    return "-".join(words)[: IDENTIFIER.max_length]


def _spelled(character: str) -> str:
    if character in SIGN_WORDS:
        return f" {SIGN_WORDS[character]} "
    if character in APOSTROPHES:
        return ""
    if character.isascii() or not character.isalpha():
        return character
    from anyascii import anyascii

    latin = anyascii(character).replace("'", "")
    return f"{latin} " if unicodedata.name(character, "").startswith("CJK") else latin


def check(world: World, project: Project, violations: Violations) -> None:
    violations.check_present(NAME, project.name)
    violations.check_length(NAME, project.name)
    identifier = project.identifier
    if is_blank(identifier):
        # A new project lacks one only if it has no name either.
        if project.id in world.projects:
            violations.add(IDENTIFIER, BLANK)
        return
    if UNFRIENDLY.fullmatch(identifier):
        violations.add(FRIENDLY, "is reserved.")
    if any(other.id != project.id for other in world.projects.where("identifier", identifier)):
        violations.add(IDENTIFIER, TAKEN)
    violations.check_length(IDENTIFIER, identifier)
    if identifier in RESERVED:
        violations.add(IDENTIFIER, "is reserved.")
    if identifier.isdigit() or not re.fullmatch("[a-z0-9_-]+", identifier):
        violations.add(IDENTIFIER, INVALID)
