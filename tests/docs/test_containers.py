"""No engine runs the examples. tests/test_container.py tries the image's own commands."""

import re

from mockop.cli import main
from tests.docs.manual import page
from tests.processes import ROOT


def test_the_mounted_scenario_loads():
    [name] = re.findall(r"serve /scenarios/(\S+)", page("containers"))
    assert main(["check", str(ROOT / "examples" / name)]) == 0
