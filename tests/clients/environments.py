"""Each client is installed from PyPI into an environment of its own, once."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.processes import ROOT

ENVIRONMENTS = Path(os.environ.get("CLIENT_ENVIRONMENTS", ROOT / "build" / "clients"))


def install(requirement, *constraints, python=(3, 11)):
    """The folder with the environment's commands."""
    folder = ENVIRONMENTS / requirement.replace("==", "-")
    if not (folder / "installed").exists():
        subprocess.run([_interpreter(python), "-m", "venv", "--clear", folder], check=True)
        subprocess.run([folder / "bin" / "pip", "install", "--quiet", requirement, *constraints], check=True)
        (folder / "installed").touch()
    return folder / "bin"


def _interpreter(oldest):
    if sys.version_info >= oldest:
        return sys.executable
    name = "python{}.{}".format(*oldest)
    found = shutil.which(os.environ.get("CLIENT_PYTHON", name))
    if not found or subprocess.run([found, "--version"], capture_output=True).returncode:
        pytest.fail(f"this client needs {name}: put it on PATH, or name it in CLIENT_PYTHON", pytrace=False)
    return found


def isolated(home, **variables):
    """How to start a client so that it finds none of the user's settings, keys or proxies."""
    own = {"HOME": str(home), "PATH": os.defpath, "LANG": "C.UTF-8", "COLUMNS": "200"}
    no_keyring = {"PYTHON_KEYRING_BACKEND": "keyring.backends.fail.Keyring"}
    return {"cwd": home, "env": own | no_keyring | variables, "encoding": "utf-8"}
