import gc
import os
from typing import NamedTuple

import pytest

from mockop.cli import main


class Result(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def run(capfd, monkeypatch, tmp_path):
    """Runs a command that ends by itself, in this process and in an empty folder."""
    monkeypatch.chdir(tmp_path)
    for name in [name for name in os.environ if name.startswith("MOCKOP_")]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("MOCKOP_PORT", "0")

    def run(*arguments):
        try:
            code = main(list(map(str, arguments)))
        except SystemExit as stop:
            code = stop.code
        gc.enable()
        return Result(code, *capfd.readouterr())

    return run
