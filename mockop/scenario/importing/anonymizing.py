"""Replaces people and free text. A text stays only if its key is known to hold none, or it is stock data."""

from itertools import count
from typing import Any

from mockop.domain.projects.naming import derive_identifier
from mockop.model.world import World
from mockop.scenario.distinct import Distinct, login_of
from mockop.scenario.format.kinds import KINDS
from mockop.scenario.generating.files import make_files
from mockop.scenario.generating.writer import Writer
from mockop.scenario.importing.harvest import Harvest
from mockop.scenario.shapes.base import Values

# These hold times, amounts, or names from a fixed list. The reading of filters has seen to their texts.
HARMLESS = """
    created_at updated_at origin_created_at origin_modified_at date start_date due_date end_date spent_on
    duration work remaining_work total_work total_remaining_work hours time_zone color builtin status sharing
    language type format applies_to backlogs modules permissions statuses attribute_groups origin_status
    project_folder_mode filters columns sort_by group_by timestamps timeline_zoom_level timeline_labels
    display_representation
"""
KEPT = frozenset(HARMLESS.split())
# Loading has a default for these.
DROPPED = ("email", "host", "origin_id", "mime_type", "created_by", "modified_by")
# The kind of phrase for a key. Any other key gets a comment.
PHRASES = {"subject": "task", "title": "milestone", "summary": "context", "comment": "effort"}
NAME_ATTEMPTS = 20


def anonymize(harvest: Harvest) -> None:
    """What is put in follows from ids and order. It is no hash or cipher of what it replaces."""
    anonymizer = Anonymizer(harvest)
    harvest.settings.pop("instance_name", None)
    for kind in KINDS:
        for _, entry in sorted(harvest.tables[kind].items()):
            anonymizer.rewrite(kind, entry)


class Anonymizer:
    def __init__(self, harvest: Harvest) -> None:
        self._harvest = harvest
        self._writer = writer = Writer("en_US", seed=1)
        self._real_names = {
            word
            for user in harvest.tables["users"].values()
            for key in ("first_name", "last_name", "login")
            for word in login_of(user.get(key, "")).split(".")
        }
        self._logins = Distinct(["admin"], separator="")
        self._identifiers = Distinct(separator="-")
        self._project_names = Distinct()
        self._numbers = count(1)
        # Faker's companies are named after people, so they are made here from names that nobody has.
        names = [self._person() for _ in range(8)]
        self._topics = [
            writer.topic(number)._replace(
                people=[first for first, _ in names], companies=[f"{last} Ltd" for _, last in names]
            )
            for number in range(6)
        ]
        self._topic = self._topics[0]

    def rewrite(self, kind: str, entry: Values) -> None:
        if project := entry["id"] if kind == "projects" else entry.get("project"):
            self._topic = self._topics[project % len(self._topics)]
        for key in DROPPED:
            entry.pop(key, None)
        made = self._identity(kind, entry)
        for key, value in entry.items():
            if key in KINDS[kind].nests:
                for nested in value:
                    self.rewrite(KINDS[kind].nests[key].kind, nested)
            elif key == "custom_fields":
                entry[key] = {name: self._custom_value(name, each) for name, each in value.items()}
            elif isinstance(value, str) and value and key not in KEPT and key not in made:
                entry[key] = self._text(key)
        entry |= made

    def _identity(self, kind: str, entry: Values) -> Values:
        """The values that a record is known by."""
        match kind:
            case "users" if "builtin" not in entry:
                first, last = self._person()
                login = "admin" if entry["login"] == "admin" else self._logins(login_of(f"{first} {last}"))
                return {"login": login, "first_name": first, "last_name": last}
            case "projects":
                identifier = self._identifiers(derive_identifier(World(), self._topic.title))
                return {"name": self._project_names(self._topic.title), "identifier": identifier}
            case "attachments" | "file_links":
                files = make_files(self._writer, self._topic, next(self._numbers))
                file = files[entry["id"] % len(files)]
                content = {"content": file.content, "content_type": file.content_type}
                return {"name": file.name, **(content if kind == "attachments" else {})}
        key = "value" if kind == "custom_options" else "name"
        if key not in entry:
            return {}
        is_stock = any(each.get(key) == entry[key] for each in self._harvest.stock.get(kind, []))
        return {key: entry[key] if is_stock else f"{KINDS[kind].noun.capitalize()} {entry['id']}"}

    def _person(self) -> tuple[str, str]:
        """Where it can, it avoids even a chance likeness to a real user's name."""
        for _ in range(NAME_ATTEMPTS):
            names = self._writer.person()
            if self._real_names.isdisjoint(map(login_of, names)):
                break
        return names

    def _text(self, key: str) -> str:
        if key == "description":
            return self._writer.say("context", self._topic)
        return self._writer.say(PHRASES.get(key, "comment"), self._topic)

    def _custom_value(self, name: str, value: Any) -> Any:
        field = self._harvest.tables["custom_fields"][int(name.removeprefix("customField"))]
        if not isinstance(value, str) or field["format"] == "date":
            return value
        number = next(self._numbers)
        texts = {"link": f"https://example.com/{number}", "text": self._text("description")}
        text = texts.get(field["format"], f"X-{number}")
        return text[: field.get("max_length") or None].ljust(min(field.get("min_length", 0), 1000), "0")
