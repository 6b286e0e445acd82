import pytest

from tests.api.work_packages.support import (
    SITE,
    child_of,
    create,
    dates,
    during,
    march,
    patch,
    path,
    post,
    read,
    relate,
)

SCENARIO = SITE


@pytest.fixture
def first(mia):
    """It ends on a Friday."""
    return create(mia, **during(1, 5))


@pytest.fixture
def second(mia, first):
    id = create(mia, duration="P2D")
    relate(mia, id, "follows", first)
    return id


def test_the_first_predecessor_makes_a_work_package_automatic(mia, second):
    successor = read(mia, second)
    assert (successor["scheduleManually"], successor["lockVersion"]) == (False, 1)
    assert dates(successor) == (8, 9, "P2D")


@pytest.mark.parametrize(("lag", "start"), [(None, 8), (0, 8), (2, 10), (5, 15), (-1, 5), (-2, 4)])
def test_lag_is_in_working_days(mia, first, lag, start):
    id = create(mia)
    relate(mia, id, "follows", first, lag=lag)
    assert dates(read(mia, id)) == (start, None, None)


def test_one_that_ignores_non_working_days_starts_on_saturday(mia, first):
    id = create(mia, ignoreNonWorkingDays=True)
    relate(mia, id, "follows", first)
    assert read(mia, id)["startDate"] == march(6)


def test_successors_move_later_and_earlier(mia, first, second):
    patch(mia, first, dueDate=march(11))
    assert dates(read(mia, second)) == (12, 15, "P2D")
    patch(mia, first, dueDate=march(1))
    assert dates(read(mia, second)) == (2, 3, "P2D")


def test_one_that_two_paths_lead_to_moves_once_after_the_later(mia, first, second):
    last = create(mia)
    relate(mia, last, "follows", first)
    relate(mia, last, "follows", second)
    lock_version = read(mia, last)["lockVersion"]
    patch(mia, first, dueDate=march(8))
    assert (read(mia, last)["startDate"], read(mia, last)["lockVersion"]) == (march(11), lock_version + 1)


def test_a_move_reaches_what_the_caller_cannot_see(mia, ben, first):
    hidden = create(mia, {"project": "/projects/2"})
    relate(mia, hidden, "follows", first)
    patch(ben, first, dueDate=march(9))
    assert read(mia, hidden)["startDate"] == march(10)


def test_a_manual_successor_stays(mia, first, second):
    patch(mia, second, scheduleManually=True, **during(1, 2))
    patch(mia, first, dueDate=march(11))
    assert dates(read(mia, second)) == (1, 2, "P2D")
    assert dates(patch(mia, second, scheduleManually=False)) == (12, 15, "P2D")


def test_an_automatic_start_cannot_be_chosen(mia, second):
    assert dates(patch(mia, second, startDate=march(22))) == (8, 9, "P2D")
    assert dates(patch(mia, second, dueDate=march(12))) == (8, 12, "P5D")
    refused = patch(mia, second, dueDate=march(4))
    assert refused.messages[0].startswith("Finish date can only be set to 2027-03-08 or later")


def test_children_wait_for_the_predecessors_of_their_automatic_parent(mia, first, second):
    child = child_of(mia, second, scheduleManually=False, duration="P3D")
    patch(mia, first, dueDate=march(12))
    assert dates(read(mia, child)) == dates(read(mia, second)) == (15, 17, "P3D")
    patch(mia, second, scheduleManually=True)
    assert read(mia, child)["scheduleManually"] is True


def test_with_nothing_to_follow_it_is_manual_again(mia, first, second):
    mia.delete(path(first))
    assert (read(mia, second)["scheduleManually"], dates(read(mia, second))) == (True, (8, 9, "P2D"))
    assert patch(mia, second, scheduleManually=False)["scheduleManually"] is True
    assert "no predecessors or children" in post(mia, scheduleManually=False)["message"]


def test_a_move_beyond_the_calendar_is_refused_whole(mia, first, second):
    assert patch(mia, first, dueDate="9999-12-31").status == 422
    assert dates(read(mia, first)) == (1, 5, "P5D")


@pytest.fixture
def waiting(mia):
    """It is automatic, from the 8th to the 10th."""
    predecessor, successor = create(mia, **during(1, 5)), create(mia, duration="P3D")
    relate(mia, successor, "follows", predecessor)
    return successor


def test_a_finish_and_a_duration_cannot_pull_a_successor_forward(mia, waiting):
    assert patch(mia, waiting, dueDate=march(9), duration="P3D").messages == [
        "Start date can only be set to 2027-03-08 or later so as not to violate the work package's "
        "relationships."
    ]


def test_a_successor_that_is_pushed_back_returns_in_a_second_version(mia, waiting):
    before = read(mia, waiting)["lockVersion"]
    changed = patch(mia, waiting, dueDate=march(19), duration="P2D")
    assert (dates(changed), changed["lockVersion"]) == ((8, 9, "P2D"), before + 2)


def test_a_successor_keeps_its_finish_when_every_day_counts(mia, waiting):
    patch(mia, waiting, dueDate=march(15))
    assert dates(patch(mia, waiting, ignoreNonWorkingDays=True)) == (6, 15, "P10D")


def test_a_new_automatic_child_is_moved_after_it_is_saved(mia, waiting):
    child = post(mia, {"parent": path(waiting)}, scheduleManually=False, **during(1, 2))
    assert (dates(child), child["lockVersion"]) == ((8, 9, "P2D"), 1)


def test_a_new_child_of_a_manual_successor_stays_automatic(mia, waiting):
    patch(mia, waiting, scheduleManually=True)
    assert post(mia, {"parent": path(waiting)}, scheduleManually=False)["scheduleManually"] is False


def test_a_manual_child_without_a_start_gets_the_earliest_of_its_new_parent(mia, waiting):
    adopted = patch(mia, create(mia, duration="P2D"), {"parent": path(waiting)})
    assert (dates(adopted), adopted["scheduleManually"]) == ((8, 9, "P2D"), True)


def test_a_predecessor_further_up_keeps_a_new_parent_manual(mia, waiting):
    middle = child_of(mia, waiting)
    child_of(mia, middle)
    assert read(mia, middle)["scheduleManually"] is True


def test_a_negative_lag_counts_back_from_the_last_working_day(mia):
    weekend, successor = create(mia, ignoreNonWorkingDays=True, **during(6, 7)), create(mia)
    relate(mia, successor, "follows", weekend, lag=-1)
    assert read(mia, successor)["startDate"] == march(5)
