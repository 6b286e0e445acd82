"""Values for the custom fields that a scenario has."""

from collections.abc import Sequence

from mockop.domain.custom_fields import options_of
from mockop.model.fields import CustomValue
from mockop.model.records.custom_fields import CustomField
from mockop.model.world import World
from mockop.scenario.generating.errors import UnfitError
from mockop.scenario.generating.timeline import Timeline
from mockop.scenario.generating.writer import Topic, Writer
from mockop.scenario.problems import quote

MAX_TEXT_LENGTH = 1_000
MAX_NUMBER_LENGTH = 15
MAX_VALUES = 1_000_000


class CustomValueMaker:
    def __init__(self, world: World, writer: Writer, timeline: Timeline) -> None:
        self._writer = writer
        self._dice = writer.dice
        self._timeline = timeline
        self._options = {
            field.id: [option.id for option in options_of(world, field)] for field in world.custom_fields
        }
        self._left = MAX_VALUES

    def make(
        self, fields: Sequence[CustomField], topic: Topic, users: Sequence[int], versions: Sequence[int] = ()
    ) -> dict[int, CustomValue]:
        """Every required field that can have a value gets one, and half of the others."""
        self._left -= len(fields)
        if self._left < 0:
            raise UnfitError(f"there would be more than {MAX_VALUES:,} custom fields to fill")
        values: dict[int, CustomValue] = {}
        for field in fields:
            if not field.required and self._dice.chance(0.5):
                continue
            ids = {"list": self._options[field.id], "user": users, "version": versions}.get(field.format)
            if ids is None:
                values[field.id] = self._plain(field, topic)
            elif ids:
                several = field.multiple and self._dice.some(self._dice.between(1, 2), ids)
                values[field.id] = tuple(sorted(several)) if several else self._dice.pick(ids)
        return values

    def _plain(self, field: CustomField, topic: Topic) -> CustomValue:
        dice = self._dice
        match field.format:
            case "bool":
                return dice.chance(0.5)
            case "date":
                return self._timeline.dates[dice.between(-20, 40)]
            case "int":
                return self._number(field, spare=0)
            case "float":
                return self._number(field, spare=2) + 0.5
            case "link":
                return _fitted(f"https://example.com/{dice.between(100, 999)}", field)
            case "text":
                return _fitted(self._writer.say("context", topic), field)
        return _fitted(f"{field.name[0].upper()}-{dice.between(100, 999)}", field)

    def _number(self, field: CustomField, spare: int) -> int:
        """The bounds on length count the characters of a number too."""
        wanted = max(field.min_length or 0, 2 + spare)
        length = min(wanted, field.max_length or wanted, MAX_NUMBER_LENGTH)
        digits = max(length - spare, 1)
        return self._dice.between(10 ** (digits - 1), 10**digits - 1)


def _fitted(text: str, field: CustomField) -> str:
    if (field.min_length or 0) > MAX_TEXT_LENGTH:
        raise UnfitError(f"{quote(field.name)} asks for more than {MAX_TEXT_LENGTH:,} characters")
    return text[: field.max_length or None].rstrip().ljust(field.min_length or 0, "0")
