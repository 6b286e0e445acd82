"""Scenarios: YAML to a world and back.

Loading reads the files (`sources`, `text`), flattens and merges their records (`rows`, `implied`), reads
each value by its field's type (`shapes`), adds `defaults` and runs `checks`. `kinds` holds what is
particular to a kind of record, so a new field or table needs nothing here.
"""

from mockop.scenario.dumping import dump, dump_record, dump_settings
from mockop.scenario.live import patch_settings, read_record
from mockop.scenario.loading import load, load_text, source_files
from mockop.scenario.problems import ScenarioError
from mockop.scenario.schema import json_schema
from mockop.scenario.sources import Source, bundled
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
