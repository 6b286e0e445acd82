import shutil
from pathlib import Path

import pytest

import mockop
from tests.processes import ROOT

pytest.register_assert_rewrite("tests.clients.cases")


@pytest.fixture(scope="session")
def server():
    with mockop.serve(Path(__file__).with_name("world.yaml")) as running:
        yield running


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """A client's home and working folder, with a picture to upload."""
    folder = tmp_path_factory.mktemp("home")
    shutil.copy(ROOT / "fixtures" / "files" / "frame-sketch.png", folder / "sketch.png")
    return folder
