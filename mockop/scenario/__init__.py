"""Scenarios: YAML to a world and back.

`text` reads files, `shapes` reads and writes single values by their field's type, and `format` says which
keys and defaults each kind of record has. `loading` and `dumping` put them to work on a whole world, and
`live` on one that is running. A new field or table needs nothing here.
"""

from mockop.scenario.dumping import dump, dump_record, dump_settings
from mockop.scenario.format.schema import json_schema
from mockop.scenario.live import patch_settings, read_record
from mockop.scenario.loading import load, load_text, source_files
from mockop.scenario.problems import ScenarioError
from mockop.scenario.text.sources import Source, bundled
from mockop.scenario.text.spellings import parse_duration, parse_moment
from mockop.scenario.text.yaml_writer import to_yaml

__all__ = [
    "ScenarioError",
    "Source",
    "bundled",
    "dump",
    "dump_record",
    "dump_settings",
    "json_schema",
    "load",
    "load_text",
    "parse_duration",
    "parse_moment",
    "patch_settings",
    "read_record",
    "source_files",
    "to_yaml",
]
