import pytest

from tests.docs.manual import examples, needs_curl, run_curl


@needs_curl
@pytest.mark.parametrize("scenario", ["reference", "draft-2014"])
def test_each_command_succeeds(site, tmp_path, scenario):
    commands_after = dict(example.split("\n", 1) for example in examples("dialects", "sh"))
    site.load(f"extends: {scenario}")
    run_curl([commands_after[f"mockop serve {scenario}"]], site.url, tmp_path)
