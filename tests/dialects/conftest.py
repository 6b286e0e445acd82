import pytest

pytest.register_assert_rewrite("tests.dialects.table")
