"""Reloads the scenario when one of its files changes."""

import asyncio
from collections.abc import Callable
from pathlib import Path

from mockop import scenario
from mockop.control.instance import Instance

# Polling also works where file events do not arrive, as in folders mounted into a container.
INTERVAL = 0.15

Stamp = tuple[int, int, int] | None


def stamp_of(path: Path) -> Stamp:
    """It changes when the file is written, replaced or removed."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns, status.st_size


class Watcher:
    """Make it before the scenario is loaded, so that no edit falls between the two."""

    def __init__(self, source: str, say: Callable[[str], None], complain: Callable[[str], None]) -> None:
        self.source = source
        self.say = say
        self.complain = complain
        self._loaded = {path: stamp_of(path) for path in scenario.source_files(source)}

    @property
    def files(self) -> list[Path]:
        return list(self._loaded)

    async def keep_loading(self, instance: Instance) -> None:
        before = self._loaded
        while True:
            await asyncio.sleep(INTERVAL)
            now = {path: stamp_of(path) for path in self._loaded}
            # An editor may save in several steps, so wait until the files are at rest.
            if now != self._loaded and now == before:
                self._reload(instance)
            before = now

    def _reload(self, instance: Instance) -> None:
        named = {path: stamp_of(path) for path in scenario.source_files(self.source)}
        earlier = {path: stamp_of(path) for path in self._loaded}
        try:
            instance.main.load(scenario.load(self.source))
        except scenario.ScenarioError as error:
            # A broken file may not tell all the files that it names.
            self._loaded = earlier | named
            self.complain(f"{error}\nmockop goes on with the last good scenario")
        else:
            self._loaded = named
            self.say(f"reloaded {self.source}")
