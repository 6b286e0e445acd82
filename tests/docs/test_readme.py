import re

from tests.docs.manual import examples, run_tests
from tests.support import Client, basic


def test_the_curl_line_reads_a_work_package(mockop):
    [(key, path)] = re.findall(r"apikey:(\S+) http://[^/]+(\S+)", examples("README", "console")[0])
    assert Client(mockop.url, basic("apikey", key)).get(path)["_type"] == "WorkPackage"


def test_the_scenario_denies_the_upload(site):
    kim = site.load(examples("README", "yaml")[0]).user("kim")
    assert kim.get("/work_packages/1")["subject"] == "Repair the oven"
    assert kim.upload("/work_packages/1/attachments", "plan.txt", b"Go").status == 403


def test_the_test_passes(pytester):
    run_tests(pytester, examples("README", "python")).assert_outcomes(passed=1)
