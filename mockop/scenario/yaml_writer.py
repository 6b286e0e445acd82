"""Data as YAML that is pleasant to read."""

from typing import Any

import yaml

from mockop.scenario.syntax import BARE

LINE_WIDTH = 110


class Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    def ignore_aliases(self, data: Any) -> bool:
        return True


def _represent_text(dumper: Dumper, text: str) -> Any:
    style = "|" if "\n" in text else "'" if BARE.fullmatch(text) else None
    # YAML would read these as line breaks.
    if not text.isascii() and not set(text).isdisjoint("\x85\u2028\u2029"):
        style = '"'
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style=style)


def _represent_mapping(dumper: Dumper, mapping: dict[str, Any]) -> Any:
    """A mapping stays on one line if it is short and flat."""
    is_flat = not any(isinstance(value, dict | list) for value in mapping.values())
    is_short = is_flat and len(text := repr(mapping)) < LINE_WIDTH and "\\n" not in text
    return dumper.represent_mapping("tag:yaml.org,2002:map", mapping, flow_style=is_short)


Dumper.add_representer(str, _represent_text)
Dumper.add_representer(dict, _represent_mapping)


def to_yaml(data: Any) -> str:
    options = {"sort_keys": False, "allow_unicode": True, "default_flow_style": None, "width": LINE_WIDTH}
    text: str = yaml.dump(data, Dumper=Dumper, **options)  # type: ignore[call-overload]
    return text
