"""Widgets, which appear only inside a grid."""

from typing import Any

from mockop.api.kit.call import Call
from mockop.api.kit.parsing import as_number, as_object, as_text
from mockop.api.kit.reply import Json
from mockop.domain.errors import invalid_body
from mockop.domain.identifiers import UNKNOWN
from mockop.model.records.grids import Widget

MAX_WIDGETS = 1000
PLACES = {
    "startRow": "start_row",
    "endRow": "end_row",
    "startColumn": "start_column",
    "endColumn": "end_column",
}
QUERY_OPTIONS = ("queryId", "queryProps")
# What a widget shows of its options, besides its name.
SHOWN_OPTIONS = {
    "time_entries_current_user": ("days",),
    "work_packages_accountable": QUERY_OPTIONS,
    "work_packages_assigned": QUERY_OPTIONS,
    "work_packages_created": QUERY_OPTIONS,
    "work_packages_graph": (*QUERY_OPTIONS, "chartType"),
    "work_packages_table": QUERY_OPTIONS,
    "work_packages_watched": QUERY_OPTIONS,
}


def read_widgets(sent: Any) -> list[Widget]:
    entries = sent if isinstance(sent, list) else []
    if len(entries) > MAX_WIDGETS:
        raise invalid_body(f"mockop takes no more than {MAX_WIDGETS} widgets in a grid.")
    return [_read_widget(as_object(entry)) for entry in entries]


def _read_widget(json: Json) -> Widget:
    options = dict(as_object(json.get("options")))
    if isinstance(text := options.get("text"), dict):
        options["text"] = text.get("raw")
    return Widget(
        id=_whole_number(json.get("id")),
        grid=UNKNOWN,
        identifier=as_text(json.get("identifier")) or "",
        options=options,
        **{field: _whole_number(json.get(name)) for name, field in PLACES.items()},
    )


def _whole_number(value: Any) -> int:
    number = as_number(value)
    return number if isinstance(number, int) else 0


def represent_widget(call: Call, widget: Widget) -> Json:
    saved = {"id": widget.id} if widget.id else {}
    places = {name: getattr(widget, field) for name, field in PLACES.items()}
    return represent_kind(call, widget.identifier, widget.options) | saved | places


def represent_kind(call: Call, identifier: str, options: Json) -> Json:
    shown: Json = {"days": {}} if identifier == "time_entries_current_user" else {}
    shown |= {name: options[name] for name in ("name", *SHOWN_OPTIONS.get(identifier, ())) if name in options}
    if identifier == "custom_text":
        shown["text"] = call.markdown(as_text(options.get("text")) or "")
    return {"_type": "GridWidget", "identifier": identifier, "options": shown}
