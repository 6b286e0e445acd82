"""Keeps the main world in a file, across restarts."""

import asyncio
import os
import shutil
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import msgspec

from mockop import scenario
from mockop.control.instance import Instance
from mockop.model.world import World
from mockop.server.watching import Stamp, stamp_of

INTERVAL = 0.1
# YAML that is cut short is often still valid. A file that has this first line must have the last.
FIRST_LINE = b"# The state of a mockop server. It is rewritten after each change."
LAST_LINE = b"# End of the state."


class StateError(Exception):
    pass


class StateFile:
    def __init__(self, path: Path, complain: Callable[[str], None]) -> None:
        self.path = path
        self.complain = complain
        # Beside the real file, so that the rename is atomic and a symbolic link stays one.
        self._target = Path(os.path.realpath(path))
        self._draft = self._target.with_name(f".{self._target.name}.tmp")
        self._on_disk: Stamp = None
        self._saved: object = None
        self._last_complaint = ""

    def read(self) -> World | None:
        """None if there is no state yet. An empty file holds none."""
        stamp, world = stamp_of(self.path), None
        try:
            if content := self.path.read_bytes() if stamp else b"":
                if content.startswith(FIRST_LINE) and LAST_LINE not in content:
                    raise StateError(f"{self.path} is cut short, and is left as it is")
                world = scenario.load(self.path)
        except scenario.ScenarioError as error:
            raise StateError(f"{self.path} is damaged, and is left as it is:\n{error}") from None
        except OSError as error:
            raise StateError(f"cannot read {self.path}: {error.strerror}") from None
        self._on_disk = stamp
        return world

    def require_writable(self) -> None:
        try:
            self._draft.touch()
            self._draft.unlink()
        except OSError as error:
            raise StateError(f"cannot write {self.path}: {error.strerror}") from None

    async def keep_saving(self, instance: Instance, stopping: asyncio.Event) -> None:
        """Save soon after each change, and once more on stop. If that last one fails, raise."""
        pause = 0.0
        while not await _is_set_within(stopping, pause):
            began = time.monotonic()
            try:
                await self._save_if_changed(instance.main.world)
                self._last_complaint = ""
            except StateError as error:
                self._complain_once(str(error))
            # A big world leaves at least half of the time to requests.
            pause = max(INTERVAL, time.monotonic() - began)
        world = instance.main.world
        if world.clock.start and not world.clock.frozen:
            self._saved = None
        await self._save_if_changed(world)

    async def _save_if_changed(self, world: World) -> None:
        version = world, world.revision, world.clock
        if version == self._saved:
            return
        if stamp_of(self.path) != self._on_disk:
            # Someone else has touched the file. This raises if they left it damaged.
            self.read()
        await asyncio.to_thread(self._write, scenario.dump(world))
        self._saved = version

    def _write(self, state: dict[str, Any]) -> None:
        if self.path.suffix.lower() == ".json":
            content = msgspec.json.encode(state)
        else:
            content = b"\n".join([FIRST_LINE, scenario.to_yaml(state).encode(), LAST_LINE])
        try:
            with self._draft.open("wb") as draft:
                with suppress(FileNotFoundError):
                    shutil.copymode(self._target, self._draft)
                draft.write(content + b"\n")
                draft.flush()
                os.fsync(draft.fileno())
            self._draft.replace(self._target)
        except OSError as error:
            raise StateError(f"cannot write {self.path}: {error.strerror}") from None
        self._on_disk = stamp_of(self.path)

    def _complain_once(self, problem: str) -> None:
        if problem != self._last_complaint:
            self.complain(f"mockop: the state is not saved: {problem}")
        self._last_complaint = problem


async def _is_set_within(event: asyncio.Event, seconds: float) -> bool:
    with suppress(TimeoutError):
        await asyncio.wait_for(event.wait(), seconds)
    return event.is_set()
