"""The `mockop` fixture and marker. pytest loads this in every run, so the server is imported late."""

import os
import sys
from collections.abc import Generator, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from mockop.scenario import Source
    from mockop.server.handle import Handle
    from mockop.server.shared import SharedServer

# On a test, while it has the fixture.
SERVER = pytest.StashKey["SharedServer"]()


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addini(
        "mockop_scenario", "the mockop fixture's scenario: a bundled name or a path", default="demo"
    )


def pytest_configure(config: pytest.Config) -> None:
    about = "the mockop fixture's scenario (a bundled name, a path or a dict), and settings that outrank it"
    config.addinivalue_line("markers", f"mockop(scenario, **settings): {about}")


@pytest.fixture(scope="session")
def _mockop_server(pytestconfig: pytest.Config) -> Iterator["SharedServer"]:
    with _plain_imports(pytestconfig):
        from mockop.server.shared import SharedServer

        server = SharedServer()
    yield server
    server.thread.stop()


@contextmanager
def _plain_imports(config: pytest.Config) -> Iterator[None]:
    """pytest would compile all of a plugin's package anew for its asserts, which doubles the start-up."""
    rewriter: Any = config.pluginmanager.rewrite_hook
    if rewriter not in sys.meta_path:
        yield
        return
    place = sys.meta_path.index(rewriter)
    del sys.meta_path[place]
    try:
        yield
    finally:
        sys.meta_path.insert(place, rewriter)


@pytest.fixture
def mockop(request: pytest.FixtureRequest, _mockop_server: "SharedServer") -> Iterator["Handle"]:
    """A running fake OpenProject on a fresh copy of the scenario."""
    from mockop.scenario import ScenarioError

    try:
        handle = _mockop_server.begin_test(*_marked(request.node))
    except ScenarioError as error:
        raise pytest.fail.Exception(f"mockop refuses the scenario:\n{error}", pytrace=False) from None
    request.node.stash[SERVER] = _mockop_server
    yield handle
    del request.node.stash[SERVER]
    _mockop_server.thread.raise_crash()


def _marked(test: pytest.Item) -> tuple["Source", dict[str, Any]]:
    """The markers of a test's module, its class and itself add up, and the nearest wins."""
    config = test.config
    project = config.inipath.parent if config.inipath else config.rootpath
    source = _located(config.getini("mockop_scenario"), project)
    settings: dict[str, Any] = {}
    for marker in reversed(list(test.iter_markers("mockop"))):
        settings |= marker.kwargs
        named = [*marker.args, *([settings.pop("scenario")] if "scenario" in settings else [])]
        if len(named) > 1:
            pytest.fail("the mockop marker takes one scenario; `extends` joins several", pytrace=False)
        if named:
            source = _located(named[0], test.path.parent, project)
    return source, settings


def _located(source: "Source", *folders: Path) -> "Source":
    if not isinstance(source, str | os.PathLike):
        return source
    # Unlike Path.is_file, this does not raise for YAML text, which is too long for a file's name.
    return next(filter(os.path.isfile, (folder / source for folder in folders)), source)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item: pytest.Item) -> Generator[None, object, object]:
    """An error inside mockop fails the test, even if the client coped with the 500."""
    try:
        return (yield)
    finally:
        if server := item.stash.get(SERVER, None):
            server.thread.raise_crash()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item: pytest.Item) -> Generator[None, pytest.TestReport, pytest.TestReport]:
    report = yield
    if report.failed and (server := item.stash.get(SERVER, None)):
        report.sections.append(("mockop: last requests", server.report()))
    return report
