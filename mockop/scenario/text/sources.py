"""The files of a scenario: bundled ones, those that it extends, and those that it attaches."""

import os
import textwrap
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from mockop.scenario.problems import Place, Problems, ScenarioError, quote, refusal, suggest
from mockop.scenario.text import syntax
from mockop.scenario.text.nodes import Entry, Node, each_item, from_python

# A bundled name, a path, YAML of several lines, or the data itself.
Source = str | os.PathLike[str] | Mapping[str, object]

VERSION = 1
MAX_FILE_SIZE = 512 * 2**20
MAX_FILES_EXTENDED = 100

_PACKAGE = Path(__file__).resolve().parents[2]
# A wheel holds these folders inside the package, and a checkout beside it.
BUNDLE = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent
FIXTURES = BUNDLE / "fixtures"
SCENARIOS = BUNDLE / "scenarios"


def bundled() -> dict[str, str]:
    """The bundled scenarios, each described by the comment on its first line."""
    first_lines = {path.stem: path.read_text("utf-8").partition("\n")[0] for path in SCENARIOS.glob("*.yaml")}
    return {name: line.removeprefix("# ") for name, line in sorted(first_lines.items())}


@cache
def _bundled_files() -> dict[str, Path]:
    return {path.stem: path for folder in (FIXTURES, SCENARIOS) for path in folder.glob("*.yaml")}


@cache
def _parse_bundled(path: Path) -> Node:
    return syntax.parse(path.read_bytes(), Place(path.name), Problems())


class Sources:
    """Reads one scenario's documents, and remembers which files that took."""

    def __init__(self, problems: Problems) -> None:
        self.problems = problems
        # Whatever a document extends comes before it.
        self.documents: list[Entry] = []
        self.files: dict[Path, None] = {}
        self._chain: list[Path] = []

    def add(self, source: Source) -> None:
        if isinstance(source, Mapping):
            place = Place("scenario", folder=Path())
            self._add_document(from_python(source, place), place)
        elif isinstance(source, str) and "\n" in source:
            self.add_text(textwrap.dedent(source), "scenario", folder=Path())
        elif isinstance(source, str | os.PathLike):
            self._add_file(os.fspath(source), Place(folder=Path()))
        else:
            raise refusal(Place(), f"a scenario is a bundled name, a path or a dict, not {quote(source)}")

    def add_text(self, text: bytes | str, name: str, folder: Path | None = None) -> None:
        place = Place(name, 1, folder)
        if len(text) > MAX_FILE_SIZE:
            raise refusal(place, f"larger than {MAX_FILE_SIZE:,} bytes")
        self._add_document(syntax.parse(text, place, self.problems), place)

    def attachment(self, name: str, place: Place) -> bytes:
        """The content of a file beside the scenario, or else of a bundled fixture."""
        if place.folder is not None and os.path.lexists(place.folder / name):
            return self._read(place.folder / name)
        fixtures = {f"fixtures/files/{file.name}": file for file in (FIXTURES / "files").iterdir()}
        if name in fixtures:
            return self._read(fixtures[name])
        if place.folder is None:
            raise ValueError(f"{quote(name)} is not a bundled fixture{suggest(name, fixtures)}")
        return self._read(place.folder / name)

    def _add_file(self, name: str, named_at: Place) -> None:
        try:
            path = self._locate(name, named_at)
            real = Path(os.path.realpath(path))
            if real in self._chain:
                circle = " → ".join(file.name for file in [*self._chain[self._chain.index(real) :], real])
                raise ValueError(f"the files extend each other in a circle: {circle}")
            if real in self.files:
                return
            if len(self.files) >= MAX_FILES_EXTENDED:
                raise ValueError(f"more than {MAX_FILES_EXTENDED} files are extended")
            content = self._read(path)
        except ValueError as error:
            raise refusal(named_at, f"extends: {error}" if named_at.file else str(error)) from None
        place = Place(str(path), 1, path.parent)
        is_bundled = path == _bundled_files().get(name.removesuffix(".yaml"))
        self._chain.append(real)
        try:
            document = _parse_bundled(path) if is_bundled else syntax.parse(content, place, self.problems)
            self._add_document(document, place)
        finally:
            self._chain.pop()

    def _locate(self, name: str, named_at: Place) -> Path:
        names = _bundled_files()
        if name in names:
            return names[name]
        path = None if named_at.folder is None else named_at.folder / os.path.expanduser(name)  # noqa: PTH111
        if path is not None and os.path.lexists(path):
            return path
        if named_at.file and name.removesuffix(".yaml") in names:
            return names[name.removesuffix(".yaml")]
        if path is None:
            raise ValueError(f"{quote(name)} is not a bundled scenario{suggest(name, names)}")
        if not path.suffix and path.name == name:
            raise ValueError(
                f"{quote(name)} is neither a file nor a bundled scenario{suggest(name, bundled())}"
            )
        return path

    def _read(self, path: Path) -> bytes:
        self.files[Path(os.path.realpath(path))] = None
        content = bytearray()
        try:
            # A pipe or a device tells no size, so the limit is kept while reading.
            with path.open("rb") as file:
                while len(content) <= MAX_FILE_SIZE and (chunk := file.read(2**20)):
                    content += chunk
        except OSError as error:
            raise ValueError(f"cannot read {path}: {error.strerror}") from None
        if len(content) > MAX_FILE_SIZE:
            raise ValueError(f"{path} is larger than {MAX_FILE_SIZE:,} bytes")
        return bytes(content)

    def _add_document(self, document: Node, place: Place) -> None:
        if document is None:
            document = Entry(place)
        if not isinstance(document, Entry):
            what = f"a scenario is a mapping with keys such as 'users', not {quote(document)}"
            is_bundled = isinstance(document, str) and document in _bundled_files()
            raise refusal(place, f"{what}; write 'extends: {document}'" if is_bundled else what)
        version = document.get("version", VERSION)
        if version not in (VERSION, "1", "1.0") or version is True:
            what = f"version: this mockop reads format version {VERSION}, not {quote(version)}"
            raise refusal(document.place_of("version"), what)

        unread = Problems()
        for name, named_at in each_item(document.get("extends", "stock"), document.place_of("extends")):
            try:
                if not isinstance(name, str | os.PathLike):
                    raise refusal(named_at, f"extends: expected a bundled name or a path, not {quote(name)}")
                self._add_file(os.fspath(name), named_at)
            except ScenarioError as error:
                unread += error.problems
        # Without its base, a document would only seem to be full of wrong references.
        unread.refuse()
        self.documents.append(document)
