from mockop.server.handle import Handle
from tests.docs.manual import examples, page, run_tests


def test_the_examples_pass(pytester):
    run_tests(pytester, examples("pytest", "python")).assert_outcomes(passed=4)


def test_every_method_is_documented():
    methods = [f"`{name}(" for name in vars(Handle) if not name.startswith("_")]
    assert [each for each in methods if each not in page("pytest")] == []
