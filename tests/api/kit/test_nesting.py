import pytest

from tests.support import multipart

SCENARIO = """
projects: [Garden]
work_packages: [{project: garden, subject: Dig}]
"""


def nested(depth, opening="[", closing="]"):
    return '{"lockVersion": 0, "unknown": ' + opening * (depth - 1) + "1" + closing * (depth - 1) + "}"


@pytest.mark.parametrize("brackets", [("[", "]"), ('{"a":', "}")])
def test_json_may_be_a_hundred_levels_deep(site, brackets):
    assert site.admin.patch("/work_packages/1", body=nested(100, *brackets)).status == 200
    for depth in 101, 100_000:
        answer = site.admin.patch("/work_packages/1", body=nested(depth, *brackets))
        assert answer.error == (400, "InvalidRequestBody")
        assert answer.embedded["details"] == {"parseError": "nesting of 101 is too deep"}


def test_brackets_in_a_text_are_no_nesting(site):
    assert site.admin.patch("/work_packages/1", {"lockVersion": 0, "subject": "[" * 200}).status == 200


def test_the_metadata_of_an_upload_has_the_same_limit(site):
    parts = multipart([("metadata", None, nested(101).encode()), ("file", "a.txt", b"a")])
    assert site.admin.post("/work_packages/1/attachments", **parts).error == (400, "InvalidRequestBody")
