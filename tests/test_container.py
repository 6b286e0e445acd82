"""What can be known about the image without a container engine."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from urllib.parse import urlsplit

import pytest
import yaml

from mockop.cli import main
from tests.processes import ROOT, environment, running

DOCKERFILE = (ROOT / "Dockerfile").read_text().replace("\\\n", " ")
MANIFESTS = [ROOT / "compose.yaml", *(ROOT / "examples" / "ci").iterdir()]


def instructions(name):
    return re.findall(rf"^{name} (.*)", DOCKERFILE, re.MULTILINE)


def exec_form(name):
    [instruction] = instructions(name)
    return json.loads(instruction[instruction.index("[") :])


def copied():
    lines = [line.split() for line in instructions("COPY") if not line.startswith("--from")]
    return [source for line in lines for source in line[:-1]]


@pytest.fixture
def installed():
    """A folder with mockop, built from the files that the image copies. It borrows our dependencies."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        folder.chmod(0o755)
        (folder / "src").mkdir()
        for source in copied():
            (shutil.copytree if (ROOT / source).is_dir() else shutil.copy)(
                ROOT / source, folder / "src" / source
            )
        offline = ["--quiet", "--no-index", "--no-deps", "--no-build-isolation"]
        pip = [sys.executable, "-m", "pip", "install", *offline, "--target", folder / "opt", folder / "src"]
        subprocess.run(pip, check=True)
        shutil.rmtree(folder / "src")
        yield folder / "opt"


def test_the_commands_of_the_image_serve_pass_the_health_check_and_stop_cleanly(installed):
    path = f"{installed / 'bin'}{os.pathsep}{os.environ['PATH']}"
    variables = environment(PATH=path, PYTHONPATH=str(installed), MOCKOP_PORT="0", MOCKOP_MAX_FILE_SIZE="9")

    with running(exec_form("ENTRYPOINT") + exec_form("CMD"), env=variables, cwd=installed.parent) as process:
        variables["MOCKOP_PORT"] = str(urlsplit(process.url).port)
        assert subprocess.run(exec_form("HEALTHCHECK"), env=variables, check=False).returncode == 0
        assert process.site.admin.get("/configuration")["maximumAttachmentFileSize"] == 9
        assert process.site.admin.get("/attachments/1/content").body
        assert process.stop() == 0

    assert (installed / "mockop" / "py.typed").exists()


def test_the_image_runs_as_a_numbered_user_who_is_not_root():
    assert int(instructions("USER")[-1].split(":")[0]) > 0


def test_the_build_context_is_what_the_image_copies():
    kept = re.findall(r"^!(.*)", (ROOT / ".dockerignore").read_text(), re.MULTILINE)
    assert sorted(kept) == sorted(copied())


@pytest.mark.parametrize("path", [ROOT / "Dockerfile", *MANIFESTS], ids=lambda path: path.name)
def test_every_variable_is_one_that_serve_reads(path, capsys):
    with pytest.raises(SystemExit):
        main(["serve", "--help"])
    known = re.findall(r"MOCKOP_\w+", capsys.readouterr().out)

    assert set(re.findall(r"MOCKOP_\w+", path.read_text())) <= set(known)
    assert path.suffix != ".yaml" or yaml.safe_load(path.read_text())
