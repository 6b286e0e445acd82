"""YAML or JSON text to nodes. Nothing recurses here, so no file can exhaust the stack."""

import json
import re
from typing import Any

import yaml

from mockop.scenario.problems import Place, Problems, quote, refusal
from mockop.scenario.text.encodings import decode
from mockop.scenario.text.nodes import Bare, Entry, Items, Node, too_deep
from mockop.scenario.text.tree import MERGE, Tree

MAX_ALIASED_VALUES = 500_000
# Towards that limit, a long text counts as many values.
CHARACTERS_PER_VALUE = 100

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
NULLS = frozenset({"", "~", "null", "Null", "NULL"})
BARE = re.compile(r"[-+]?\.?[0-9][-+0-9_.eE]*|true|True|TRUE|false|False|FALSE")
SPECIAL_STARTS = "0123456789+-.~<nNtTfF"
STANDARD_TAG = "tag:yaml.org,2002:"
JSON_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[][{}\n]|[^][{}\s:,]+')
# What YAML does not allow in a file.
UNPRINTABLE = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")


def parse(content: bytes | str, place: Place, problems: Problems) -> Node:
    """The one document in a file. What stops the reading is raised, and the rest goes to `problems`."""
    text = decode(content, place)
    if not text.strip():
        raise refusal(place, "this is empty; the smallest scenario is 'version: 1'")
    tree = Tree(place, problems)
    if _is_json(text):
        _read_json(text, tree)
    else:
        _read_yaml(text, tree)
    return tree.root


def _is_json(text: str) -> bool:
    """JSON is read apart, as YAML parsers stumble over its escaped emoji and its long keys."""
    if not re.match(r"\s*[{\[]", text):
        return False
    try:
        json.loads(text, parse_int=len, parse_float=len)
    except (ValueError, RecursionError):
        return False
    return True


def _read_json(text: str, tree: Tree) -> None:
    for match in JSON_TOKEN.finditer(text):
        token = match[0]
        if token[0] == '"':
            tree.add(json.loads(token) if "\\" in token else token[1:-1], tree.place)
        elif token == "\n":
            tree.move_to(tree.place.line + 1)
        elif token in "{[":
            tree.open(Entry if token == "{" else Items)
        elif token in "]}":
            tree.close()
        else:
            tree.add(None if token == "null" else Bare(token), tree.place)


def _read_yaml(text: str, tree: Tree) -> None:
    if found := UNPRINTABLE.search(text):
        tree.move_to(text.count("\n", 0, found.start()) + 1)
        what = f"the character U+{ord(found[0]):04X} cannot stand in a scenario; is this a text file?"
        raise refusal(tree.place, what)
    parser = LOADER(text)
    try:
        _follow_events(parser, tree)
    except yaml.MarkedYAMLError as error:
        raise _explain(error, text, tree) from None
    finally:
        parser.dispose()


def _follow_events(parser: Any, tree: Tree) -> None:
    anchors = Anchors(tree)
    for event in iter(parser.get_event, None):
        kind = type(event)
        if event.start_mark.line + 1 != tree.place.line:
            tree.move_to(event.start_mark.line + 1)
        if kind is yaml.ScalarEvent:
            node = _scalar(event, tree)
            tree.add(node, tree.place)
            extra = len(event.value) // CHARACTERS_PER_VALUE
            tree.values += extra
            if event.anchor:
                anchors.known[event.anchor] = node, 1 + extra
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            tree.open(Entry if kind is yaml.MappingStartEvent else Items)
            anchors.open(event)
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            anchors.close(tree.close())
        elif kind is yaml.AliasEvent:
            tree.add(anchors.resolve(event), tree.place)
        elif kind is yaml.DocumentStartEvent and tree.values and not _is_empty(parser.peek_event()):
            raise refusal(tree.place, "a scenario is one YAML document, and a second one starts here")


def _is_empty(event: yaml.Event) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.value


class Anchors:
    """The nodes that `&name` marks, each with the count of values in it."""

    def __init__(self, tree: Tree) -> None:
        self.known: dict[str, tuple[Node, int]] = {}
        self._tree = tree
        self._aliased = 0
        self._open: list[tuple[str | None, int]] = []

    def open(self, event: Any) -> None:
        if event.tag not in (None, f"{STANDARD_TAG}map", f"{STANDARD_TAG}seq"):
            self._tree.problems.add(self._tree.place, f"the tag {quote(event.tag)} is not supported")
        self._open.append((event.anchor, self._tree.values))

    def close(self, node: Node) -> None:
        name, values_before = self._open.pop()
        if name:
            self.known[name] = node, self._tree.values - values_before

    def resolve(self, event: Any) -> Node:
        if event.anchor not in self.known:
            what = f"*{event.anchor} names no finished anchor; put text that starts with * in quotes"
            raise refusal(self._tree.place, what)
        node, values = self.known[event.anchor]
        self._aliased += values
        self._tree.values += values
        if self._aliased > MAX_ALIASED_VALUES:
            raise refusal(self._tree.place, f"aliases expand to more than {MAX_ALIASED_VALUES:,} values")
        return node


def _scalar(event: Any, tree: Tree) -> Node:
    text: str = event.value
    if event.tag is not None:
        return _tagged(text, event.tag, tree)
    if event.style or text[:1] not in SPECIAL_STARTS:
        return text
    if text in NULLS:
        return None
    if text == "<<":
        return MERGE
    return Bare(text) if BARE.fullmatch(text) else text


def _tagged(text: str, tag: str, tree: Tree) -> Node:
    match tag.removeprefix(STANDARD_TAG):
        case "str" | "timestamp":
            return text
        case "int" | "float" | "bool":
            return Bare(text)
        case "null":
            return None
        case "binary":
            entry = Entry(tree.place)
            entry["base64"] = text
            return entry
    what = f"the tag {quote(tag)} is not supported; put text that starts with ! in quotes"
    tree.problems.add(tree.place, what)
    return text


def _explain(error: yaml.MarkedYAMLError, text: str, tree: Tree) -> ValueError:
    lines = text.rstrip("\n").split("\n")
    number = min(error.problem_mark.line + 1 if error.problem_mark else 1, len(lines))
    tree.move_to(number)
    line, problem = lines[number - 1], error.problem or ""
    indent = line[: len(line) - len(line.lstrip())]
    if "\t" in indent or re.match(r"\s*-\t", line):
        return refusal(tree.place, "a tab indents this line, and YAML allows only spaces")
    if "\xa0" in indent:
        return refusal(tree.place, "a no-break space indents this line, and YAML allows only plain spaces")
    if "nesting depth" in problem:
        return too_deep(tree.place)
    what = f"not valid YAML: {problem}"
    if error.context and error.context_mark and error.context_mark.line + 1 != number:
        what += f", {error.context} that starts on line {error.context_mark.line + 1}"
    if problem.startswith("found character") and error.problem_mark:
        what += f" ({quote(line[error.problem_mark.column :][:1])}); put text that starts with it in quotes"
    if error.context in ("while scanning an alias", "while scanning an anchor"):
        what += "; put text that starts with * or & in quotes"
    if problem.startswith("mapping values are not allowed"):
        what += "; check the indentation, and put text that holds ': ' in quotes"
    return refusal(tree.place, what)
