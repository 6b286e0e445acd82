import json
import subprocess
from collections import Counter

import pytest

from tests.clients.environments import install, isolated

RECORDS = {
    "projects": 5,
    "work_packages": 15,
    "attachments": 3,
    "relations": 8,
    "time_entries": 7,
    "versions": 5,
    "memberships": 17,
    "users": 9,
    "roles": 13,
    "statuses": 14,
    "types": 7,
    "priorities": 4,
}


@pytest.fixture
def tap(server, home):
    """Runs it with these arguments and settings, and returns what it prints."""
    # Its SDK imports pkg_resources, which later versions of setuptools lack.
    program = install("tap-openproject==0.3.0", "setuptools<81") / "tap-openproject"

    def run(*arguments, **settings):
        # Without `base_url`, it would read a public server.
        settings |= {"base_url": server.api_url, "api_key": server.api_key()}
        (home / "tap.json").write_text(json.dumps(settings))
        done = subprocess.run(
            [program, "--config", "tap.json", *arguments], capture_output=True, **isolated(home)
        )
        assert done.returncode == 0, done.stderr[-3000:]
        return done.stdout

    server.reset()
    return run


def counted(output):
    messages = map(json.loads, output.splitlines())
    return Counter(message["stream"] for message in messages if message["type"] == "RECORD")


def test_it_reads_every_stream(tap):
    assert {stream["stream"] for stream in json.loads(tap("--discover"))["streams"]} == set(RECORDS)
    assert counted(tap()) == RECORDS


def test_it_follows_the_pages(tap, server):
    server.configure(per_page_options=[2], max_page_size=2)

    assert counted(tap()) == RECORDS


def test_it_reads_one_project(tap):
    counts = counted(tap(project_identifiers=["battery"]))

    assert (counts["projects"], counts["work_packages"]) == (1, 3)
    # It sends `filter` for `filters`, which only lists of work packages take.
    assert counts["time_entries"] == RECORDS["time_entries"]


def test_it_reads_from_a_date(tap):
    assert counted(tap(start_date="2000-01-01T00:00:00Z")) == RECORDS
