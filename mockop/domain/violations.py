"""What is wrong with a write, gathered so that all of it is reported at once."""

from typing import Generic, TypeVar

from mockop.domain.attributes import Attribute
from mockop.domain.errors import ApiError, combined, read_only, violation
from mockop.domain.texts import Text

T = TypeVar("T")

BLANK = "can't be blank."
DOES_NOT_EXIST = "does not exist."
INVALID = "is invalid."
NOT_ALLOWED = "is not set to one of the allowed values."
NOT_A_NUMBER = "is not a number."
NOT_AN_INTEGER = "is not an integer."
READ_ONLY = "was attempted to be written but is not writable."
TAKEN = "has already been taken."
TOO_LONG = "is too long (maximum is {count} characters)."
TOO_SHORT = "is too short (minimum is {count} characters)."
UNCHANGEABLE = "cannot be changed."


def labelled(label: Text | str, complaint: Text) -> Text:
    """A label that is a plain string is a stored name, and those are never translated."""
    return Text("{label} {complaint}", label=label, complaint=complaint)


def sentence(label: str, complaint: str, **values: object) -> Text:
    """As in "Subject can't be blank.". Label and complaint are translated on their own."""
    return labelled(Text(label), Text(complaint, **values))


def about(attribute: Attribute, complaint: str, **values: object) -> Text:
    label = attribute.label if attribute.is_custom else Text(attribute.label)
    return labelled(label, Text(complaint, **values))


class Violations:
    """An attribute's errors stay together, at the place where its first one came."""

    def __init__(self) -> None:
        self.by_attribute: dict[str, list[ApiError]] = {}

    def __bool__(self) -> bool:
        return bool(self.by_attribute)

    def append(self, error: ApiError) -> None:
        self.by_attribute.setdefault(error.attribute or "base", []).append(error)

    def add(self, attribute: Attribute, complaint: str, **values: object) -> None:
        self.append(violation(attribute.name, about(attribute, complaint, **values)))

    def add_message(self, name: str, message: Text | str) -> None:
        """For an error that does not start with a label. That of the whole record is named `base`."""
        self.append(violation(name, message))

    def add_read_only(self, attribute: Attribute) -> None:
        self.append(read_only(attribute.name, about(attribute, READ_ONLY)))

    def check_present(self, attribute: Attribute, value: object) -> None:
        if is_blank(value):
            self.add(attribute, BLANK)

    def check_length(self, attribute: Attribute, value: str | None) -> None:
        if value and attribute.max_length and len(value) > attribute.max_length:
            self.add(attribute, TOO_LONG, count=attribute.max_length)

    def raise_any(self) -> None:
        if self:
            raise combined([error for errors in self.by_attribute.values() for error in errors])


class Draft(Generic[T]):
    """A record as a write would leave it. A form shows it; the write saves it if it is `valid`."""

    def __init__(self, record: T, violations: Violations) -> None:
        self.record = record
        self.violations = violations

    def valid(self) -> T:
        self.violations.raise_any()
        return self.record


def is_blank(value: object) -> bool:
    return value is None or value == () or (isinstance(value, str) and not value.strip())
