import re
import shlex
import subprocess

import pytest

from mockop.cli import main
from tests.docs.manual import examples, page
from tests.processes import MOCKOP, environment, serving


def test_the_examples_succeed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    *commands, serve = "".join(examples("command-line", "sh")).splitlines()
    script = "\n".join([f'mockop() {{ {shlex.join(MOCKOP)} "$@"; }}', *commands])
    subprocess.run(["sh", "-ec", script], env=environment(), check=True)
    with serving(*shlex.split(serve)[2:]) as process:
        assert process.site.visitor.get("/configuration")["maximumAttachmentFileSize"] == 2 * 2**20


def test_a_refusal_is_printed_as_shown():
    [shown] = examples("command-line", "text")
    with serving() as process:
        process.site.user("lena").delete("/work_packages/1")
        printed = process.wait_for(".*DELETE.*\n")[0]
    times = re.compile(r"\d\d:\d\d:\d\d|\d+ ms")
    assert times.sub("", printed) == times.sub("", shown)


def test_every_option_is_documented(capsys):
    with pytest.raises(SystemExit):
        main(["serve", "--help"])
    names = set(re.findall(r"MOCKOP_\w+", capsys.readouterr().out))
    assert names == set(re.findall(r"MOCKOP_\w+", page("command-line")))
