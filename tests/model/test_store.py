"""The store agrees with a plain dictionary, whatever is written, undone and forked."""

from hypothesis import given
from hypothesis import strategies as st

from mockop.model.records.projects import Category
from mockop.model.world import World

PROJECTS = range(1, 4)
writes = st.lists(st.tuples(st.integers(1, 6), st.none() | st.sampled_from(PROJECTS)), max_size=6)
steps = st.lists(st.tuples(st.sampled_from(["commit", "roll back", "fork", "settle"]), writes), max_size=12)


def write_all(world, expected, batch):
    for id, project in batch:
        if project:
            expected[id] = world.put(Category(id=id, name="Beds", project=project))
        elif id in expected:
            world.remove(expected.pop(id))


def assert_holds(world, expected):
    records = [expected[id] for id in sorted(expected)]
    assert list(world.categories) == records
    for project in PROJECTS:
        assert world.categories.where("project", project) == [
            each for each in records if each.project == project
        ]


@given(steps)
def test_the_store_behaves_like_a_dictionary(steps):
    world, expected, left_behind = World(), {}, []
    for action, batch in steps:
        next_id = world.next_id("categories")
        with world.transaction(commit=action != "roll back"):
            write_all(world, dict(expected) if action == "roll back" else expected, batch)
        if action == "roll back":
            assert world.next_id("categories") == next_id
        elif action == "fork":
            left_behind.append((world, dict(expected)))
            world = world.fork()
        elif action == "settle":
            world.settle()
        assert_holds(world, expected)
    for earlier in left_behind:
        assert_holds(*earlier)
