"""Puts an activity's changes into words. Records are named as they are called today."""

import html
from typing import Any, NamedTuple

from mockop.domain.activities.changes import (
    SCHEDULING_MODE,
    WORKING_DAYS,
    FileChange,
    ValueChange,
    changes_in,
)
from mockop.domain.actor import Actor
from mockop.domain.attributes import Attribute, Format, as_ids
from mockop.domain.people import access as people
from mockop.domain.projects import versions
from mockop.domain.texts import Text, translate
from mockop.domain.work_packages import access as work_packages
from mockop.domain.work_packages.attributes import PERCENT_COMPLETE, TOTAL_PERCENT_COMPLETE
from mockop.model.record import Address
from mockop.model.records.activities import Activity
from mockop.model.records.work_packages import WorkPackage

# From this length of a value on, "changed from … to …" takes two lines.
LONG_VALUE = 100


class Phrase(NamedTuple):
    """The same words as plain text and as HTML."""

    raw: str
    html: str

    def tagged(self, tag: str, attributes: str = "") -> "Phrase":
        return Phrase(self.raw, f"<{tag}{attributes}>{self.html}</{tag}>") if self.raw else self

    def linked(self, target: str, attributes: str = "") -> "Phrase":
        return self.tagged("a", f'{attributes} href="{_escaped(target)}"')


def phrase(text: str) -> Phrase:
    return Phrase(text, _escaped(text))


def _escaped(text: str) -> str:
    return html.escape(text).replace("&#x27;", "&#39;")


class Narrator:
    """Tells one activity to one reader. Links to files start with `origin`."""

    def __init__(self, actor: Actor, activity: Activity, language: str, origin: str) -> None:
        self.actor = actor
        self.world = actor.world
        self.activity = activity
        self.language = language
        self.origin = origin

    def details(self) -> list[Phrase]:
        cause = [] if self.activity.cause is None else [self._cause()]
        return cause + [
            self._value_change(each) if isinstance(each, ValueChange) else self._file_change(each)
            for each in changes_in(self.world, self.activity)
        ]

    def _cause(self) -> Phrase:
        is_closing = self.world.users[self.activity.author].builtin == "system"
        label = self._label("Duplicate work package updated:" if is_closing else "Dates changed")
        related = work_packages.get_visible(self.actor, self.activity.cause)
        if related is None:
            return self._say("{label} by changes to a related work package", label=label)
        link = self._link_to(related)
        if is_closing:
            text = "{label} The status was automatically updated by the duplicated work package {link}"
            return self._say(text, label=label, link=link)
        return self._say("{label} by changes to related {link}", label=label, link=link)

    def _link_to(self, related: WorkPackage) -> Phrase:
        name = _escaped(f"{self.world.types[related.type].name} #{related.id}: {related.subject}")
        state = ""
        if self.world.statuses[related.status].closed:
            state = "closed "
            name = f'<span class="hidden-for-sighted">{self._translate("closed")}</span>{name}'
        attributes = f' title="{_escaped(related.subject)}" class="work_package {state}"'
        return Phrase(f"#{related.id}", name).linked(f"/work_packages/{related.id}", attributes)

    def _value_change(self, change: ValueChange) -> Phrase:
        attribute = change.attribute
        label = phrase(attribute.label_in(self.language)).tagged("strong")
        if attribute.format is Format.MARKDOWN:
            return self._text_change(label, change)
        if attribute is SCHEDULING_MODE:
            template = "{label} set to Manual" if change.new else "{label} set to Automatic"
            return self._say(template, label=label)
        if attribute is WORKING_DAYS:
            days = self._say("include non-working days" if change.new else "working days only")
            return self._say("{label} set to {new}", label=label, new=days.tagged("i"))

        old, new = (phrase(self._word(attribute, value)).tagged("i") for value in (change.old, change.new))
        if not new.raw:
            return self._say("{label} deleted ({old})", label=label, old=old.tagged("strike"))
        if not old.raw:
            return self._say("{label} set to {new}", label=label, new=new)
        gap = Phrase(_break("\n", old.raw, new.raw), _break("<br/>", old.html, new.html))
        return self._say("{label} changed from {old} {gap}to {new}", label=label, old=old, gap=gap, new=new)

    def _text_change(self, label: Phrase, change: ValueChange) -> Phrase:
        """A long text is not quoted. The detail links to the page that compares its versions."""
        attribute = change.attribute
        field = f"custom_fields_{attribute.field}" if attribute.is_custom else attribute.name
        path = f"/journals/{self.activity.id}/diff/{field}"
        target = f"{path}?activity_page=work_packages%2F{self.activity.work_package}"
        link = Phrase(path, self._say("Details").linked(target, ' target="_top" class="diff-details"').html)
        if change.new is None:
            return self._say("{label} deleted ({link})", label=label, link=link)
        if change.old is None:
            return self._say("{label} set ({link})", label=label, link=link)
        return self._say("{label} changed ({link})", label=label, link=link)

    def _file_change(self, change: FileChange) -> Phrase:
        note, label = change.note, self._label("File")
        if note.storage is None:
            name = self._file_name(change, "attachments", "content")
            if change.is_added:
                return self._say("{label} {name} added as attachment", label=label, name=name)
            return self._say("{label} {name} removed as attachment", label=label, name=name)
        parts = {"name": self._file_name(change, "file_links", "open"), "storage": phrase(note.storage)}
        if change.is_added:
            return self._say("{label} link to {name} ({storage}) added", label=label, **parts)
        return self._say("{label} link to {name} ({storage}) removed", label=label, **parts)

    def _file_name(self, change: FileChange, kind: str, action: str) -> Phrase:
        """A link, for as long as the file exists."""
        name = phrase(change.note.name)
        if not change.is_added:
            return name.tagged("i").tagged("strike")
        if change.note.id not in self.world.tables[kind]:
            return name.tagged("i")
        return name.linked(f"{self.origin}/api/v3/{kind}/{change.note.id}/{action}")

    def _word(self, attribute: Attribute, value: Any) -> str:
        match attribute.format:
            case _ if value is None:
                return ""
            case Format.LINK:
                return ", ".join(filter(None, (self._name(attribute, id) for id in as_ids(value))))
            case Format.DATE:
                parts = {"day": f"{value.day:02}", "month": f"{value.month:02}", "year": f"{value.year:04}"}
                return self._translate(Text("{month}/{day}/{year}", **parts))
            case Format.HOURS:
                return f"{value:.2f}".rstrip("0").removesuffix(".") + "h"
            case Format.DAYS:
                return self._translate("1 day" if value == 1 else Text("{count} days", count=value))
            case Format.BOOLEAN:
                return self._translate("Yes" if value else "No")
            case _ if attribute in (PERCENT_COMPLETE, TOTAL_PERCENT_COMPLETE):
                return f"{value}%"
            case _:
                return str(value)

    def _name(self, attribute: Attribute, id: int) -> str | None:
        """As in OpenProject, what has been deleted has no name any more, unless it was a user or group."""
        if attribute.is_custom:
            return self._custom_name(attribute, id)
        if "users" in attribute.targets:
            return (self.world.principal(id) or self.world.builtin_user("deleted")).name
        record = self.world.at(Address(attribute.targets[0], id))
        return record.display_name if record else None

    def _custom_name(self, attribute: Attribute, id: int) -> str:
        """Unlike other attributes, a custom field names only what the reader can see."""
        if "users" in attribute.targets:
            principal = self.world.principal(id)
            if principal and people.shares_a_project(self.actor, principal):
                return principal.name
        elif "versions" in attribute.targets:
            version = self.world.versions.get(id)
            if version and versions.is_listed(self.actor, version):
                return version.name
        else:
            option = self.world.at(Address(attribute.targets[0], id))
            return (option and option.display_name) or self._translate("(deleted option)")
        return self._translate("(missing value or lacking permissions to access)")

    def _label(self, label: str) -> Phrase:
        return self._say(label).tagged("strong")

    def _say(self, template: str, **parts: Phrase) -> Phrase:
        wording = self._translate(template)
        return Phrase(
            wording.format_map({name: part.raw for name, part in parts.items()}),
            wording.format_map({name: part.html for name, part in parts.items()}),
        )

    def _translate(self, text: Text | str) -> str:
        return translate(text, self.language)


def _break(mark: str, *values: str) -> str:
    return mark if max(map(len, values)) >= LONG_VALUE else ""
