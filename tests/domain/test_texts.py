"""The German catalogue stays in step with the source."""

import ast
import subprocess
import sys
from collections import Counter
from pathlib import Path
from string import Formatter

import mockop
from mockop.domain.texts import Text, translate
from mockop.domain.texts.german import CATALOGUE, SUBJECTS

SOURCE = Path(mockop.__file__).parent


def strings_in_the_source():
    paths = [path for folder in ("api", "domain") for path in (SOURCE / folder).rglob("*.py")]
    trees = [ast.parse(path.read_bytes()) for path in paths if path.parent.name != "german"]
    return {node.value for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant)}


def places(template):
    return sorted(name for _, name, _, _ in Formatter().parse(template) if name is not None)


def test_every_key_is_a_string_in_the_source():
    assert CATALOGUE.keys() - strings_in_the_source() == set()


def test_both_wordings_have_the_same_places():
    assert [english for english, german in CATALOGUE.items() if places(english) != places(german)] == []


def test_no_key_is_in_two_subjects():
    counts = Counter(english for subject in SUBJECTS for english in subject.TEXTS)
    assert [english for english, count in counts.items() if count > 1] == []


def test_a_value_is_translated_only_if_it_is_a_text():
    text = Text("{first} and {second}", first=Text("Monday"), second="Friday")
    assert translate(text, "de") == "Montag und Friday"
    assert str(text) == "Monday and Friday"


def test_a_text_that_the_catalogue_lacks_stays_english():
    assert translate(Text("Water {count} beds", count=2), "de") == "Water 2 beds"


def test_the_catalogue_is_loaded_only_for_german():
    script = """
import sys, mockop
from mockop.domain.texts import translate
with mockop.serve({}):
    for language in ("en", "de"):
        print(translate("Monday", language), "mockop.domain.texts.german" in sys.modules)
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=SOURCE.parent)
    assert run.stdout.splitlines() == ["Monday False", "Montag True"], run.stderr
