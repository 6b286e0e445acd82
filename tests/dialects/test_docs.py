"""The examples of docs/dialects.md."""

import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs/dialects.md").read_text(encoding="utf-8")
EXAMPLES = dict(re.findall(r"```sh\nmockop serve (\S+)\n(.+?)```", PAGE, re.DOTALL))


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
@pytest.mark.parametrize("scenario", ["reference", "draft-2014"])
def test_each_command_succeeds(site, tmp_path, scenario):
    site.load(f"extends: {scenario}")
    for line in EXAMPLES[scenario].splitlines():
        command = [*shlex.split(line.replace("localhost:8080", site.url)), "--fail", "--noproxy", "*"]
        assert subprocess.run(command, cwd=tmp_path, capture_output=True).returncode == 0, line
