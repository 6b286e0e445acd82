"""From a scenario to a world.

The `loader` flattens and merges the records of all files (`rows`), adds those that go without saying
(`implied`), makes a record of each (`building`) and runs the `checks`.
"""

from contextlib import suppress
from pathlib import Path

from mockop.model.world import World
from mockop.scenario import collector
from mockop.scenario.loading.loader import Loader
from mockop.scenario.problems import ScenarioError
from mockop.scenario.text.sources import Source


@collector.paused()
def load(source: Source) -> World:
    """The world of a bundled scenario, a file or a dict. Raises ScenarioError with all that is wrong."""
    loader = Loader()
    loader.sources.add(source)
    return loader.finish()


@collector.paused()
def load_text(text: bytes | str, *, name: str = "scenario") -> World:
    """The world of YAML or JSON text. It may name what is bundled, and no other file is read for it."""
    loader = Loader()
    loader.sources.add_text(text, name)
    return loader.finish()


@collector.paused()
def source_files(source: Source) -> list[Path]:
    """The files that a scenario reads, or would read if they existed, as far as it can be made out."""
    loader = Loader()
    with suppress(ScenarioError):
        loader.sources.add(source)
        loader.finish()
    return list(loader.sources.files)
