"""Data as YAML that is pleasant to read. Events go straight to the emitter, as `yaml.dump` is slow."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import yaml

from mockop.scenario import collector
from mockop.scenario.text.syntax import BARE, STANDARD_TAG

LINE_WIDTH = 110

DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
RESOLVER = yaml.resolver.Resolver()
# Unless they are escaped, YAML reads these as line breaks.
ODD_BREAKS = frozenset("\x85\u2028\u2029")


@collector.paused()
def to_yaml(data: Any) -> str:
    events: list[yaml.Event] = [yaml.StreamStartEvent(), yaml.DocumentStartEvent()]
    _add(data, events.append, is_top=True)
    events += [yaml.DocumentEndEvent(), yaml.StreamEndEvent()]
    text: str = yaml.emit(events, Dumper=DUMPER, allow_unicode=True, width=LINE_WIDTH)
    return text


def _add(data: Any, emit: Callable[[yaml.Event], None], *, is_top: bool = False) -> None:
    if isinstance(data, dict):
        emit(yaml.MappingStartEvent(None, None, True, flow_style=not is_top and _fits_a_line(data)))
        for key, value in data.items():
            emit(_scalar(key))
            _add(value, emit)
        emit(yaml.MappingEndEvent())
    elif isinstance(data, list | tuple):
        emit(yaml.SequenceStartEvent(None, None, True, flow_style=_is_flat(data)))
        for item in data:
            _add(item, emit)
        emit(yaml.SequenceEndEvent())
    else:
        emit(_scalar(data))


def _is_flat(value: Any) -> bool:
    if isinstance(value, list | tuple):
        return not any(isinstance(item, dict) for item in value)
    return not isinstance(value, dict)


def _fits_a_line(mapping: dict[str, Any]) -> bool:
    if len(mapping) > 8 or not all(map(_is_flat, mapping.values())):
        return False
    text = repr(mapping)
    return len(text) < LINE_WIDTH and "\\n" not in text


@lru_cache(maxsize=1024, typed=True)
def _scalar(value: Any) -> yaml.ScalarEvent:
    if not isinstance(value, str):
        node = yaml.representer.SafeRepresenter().represent_data(value)
        return yaml.ScalarEvent(None, None, (True, False), node.value)
    tag = RESOLVER.resolve(yaml.ScalarNode, value, (True, False))  # type: ignore[no-untyped-call]
    may_go_unquoted = tag == f"{STANDARD_TAG}str" and not BARE.fullmatch(value)
    style = '"' if not ODD_BREAKS.isdisjoint(value) else "|" if "\n" in value else None
    return yaml.ScalarEvent(None, None, (may_go_unquoted, True), value, style=style)
