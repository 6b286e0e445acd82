import pytest

from tests.api.work_packages.support import (
    MILESTONE,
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

SCENARIO = SITE + "statuses: [{name: Rejected, excluded_from_totals: true}]"


def totals(answer):
    return answer["derivedEstimatedTime"], answer["derivedRemainingTime"], answer["derivedPercentageDone"]


def test_totals_add_up_own_values_and_all_below(mia):
    top = create(mia, estimatedTime="PT2H")
    middle = child_of(mia, top)
    leaf = child_of(mia, middle, estimatedTime="PT6H", percentageDone=50)
    assert totals(read(mia, top)) == ("PT8H", "PT5H", 38)
    assert totals(read(mia, leaf)) == (None, None, None)
    mia.delete(path(leaf))
    assert totals(read(mia, top)) == ("PT2H", "PT2H", 0)
    assert totals(read(mia, middle)) == (None, None, None)


def test_a_status_can_keep_work_out_of_the_totals(mia):
    top = create(mia, estimatedTime="PT2H")
    middle = child_of(mia, top, estimatedTime="PT4H")
    child_of(mia, middle, estimatedTime="PT1H")
    patch(mia, middle, {"status": "/statuses/14"})
    assert totals(read(mia, top)) == ("PT3H", "PT3H", 0)


def test_a_move_between_two_branches_leaves_their_common_ancestor_alone(mia):
    top = create(mia)
    left, right = child_of(mia, top), child_of(mia, top)
    leaf = child_of(mia, left, estimatedTime="PT1H")
    lock_version = read(mia, top)["lockVersion"]
    patch(mia, leaf, {"parent": path(right)})
    assert [read(mia, id)["derivedEstimatedTime"] for id in (left, right, top)] == [None, "PT1H", "PT1H"]
    assert read(mia, top)["lockVersion"] == lock_version


def test_a_new_child_takes_the_dates_that_fit(mia):
    parent = create(mia, **during(1, 5))
    assert dates(post(mia, {"parent": path(parent)})) == (1, 5, "P5D")
    assert dates(post(mia, {"parent": path(parent)}, startDate=march(9))) == (9, None, None)


def test_a_parent_is_automatic_from_its_first_child_until_its_last(mia):
    parent = create(mia, **during(22, 23))
    child = child_of(mia, parent, **during(1, 9))
    assert (read(mia, parent)["scheduleManually"], dates(read(mia, parent))) == (False, (1, 9, "P7D"))
    assert dates(patch(mia, parent, **during(15, 16))) == (1, 9, "P7D")
    patch(mia, child, {"parent": None})
    assert (read(mia, parent)["scheduleManually"], dates(read(mia, parent))) == (True, (1, 9, "P7D"))


def test_a_manual_parent_keeps_its_dates_and_passes_on_those_below(mia):
    top = create(mia)
    middle = child_of(mia, top)
    leaf = child_of(mia, middle)
    patch(mia, middle, scheduleManually=True, **during(1, 2))
    patch(mia, leaf, **during(8, 9))
    assert dates(read(mia, middle)) == (1, 2, "P2D")
    assert dates(read(mia, top)) == (1, 9, "P7D")


def test_an_automatic_parent_ignores_non_working_days_if_a_child_does(mia):
    parent = create(mia)
    child_of(mia, parent, ignoreNonWorkingDays=True, **during(5, 7))
    assert (read(mia, parent)["ignoreNonWorkingDays"], read(mia, parent)["duration"]) == (True, "P3D")
    assert patch(mia, parent, ignoreNonWorkingDays=False).error == (422, "PropertyIsReadOnly")


def test_each_pass_is_a_version_and_an_activity_of_the_parent(mia):
    parent = create(mia)
    created = post(mia, {"parent": path(parent)}, estimatedTime="PT1H", **during(1, 2))
    assert created.embedded["parent"]["lockVersion"] == 0
    assert read(mia, parent)["lockVersion"] == 2
    _, of_totals, of_dates = mia.get(f"{path(parent)}/activities").elements
    assert f"within child work package #{created['id']}_" in of_totals["comment"]["raw"]
    assert of_dates["details"][0]["raw"] == "Finish date set to 03/02/2027"


def test_only_an_update_is_named_as_the_cause_of_a_move(mia):
    parent = create(mia)
    child, _ = child_of(mia, parent, **during(1, 2)), child_of(mia, parent, **during(3, 4))

    def latest_detail():
        return mia.get(f"{path(parent)}/activities").elements[-1]["details"][0]["raw"]

    patch(mia, child, dueDate=march(5))
    assert latest_detail() == f"Dates changed by changes to related #{child}"
    mia.delete(path(child))
    assert latest_detail() == "Finish date changed from 03/05/2027 to 03/04/2027"


def test_a_total_may_be_rounded_to_100(mia):
    parent = create(mia)
    child = child_of(mia, parent, estimatedTime="P20D", remainingTime="PT1H")
    assert (read(mia, child)["percentageDone"], read(mia, parent)["derivedPercentageDone"]) == (99, 100)


def test_a_parent_that_turns_automatic_keeps_its_own_days(mia):
    parent = create(mia)
    child_of(mia, parent)
    patch(mia, parent, scheduleManually=True, ignoreNonWorkingDays=True)
    assert patch(mia, parent, scheduleManually=False)["ignoreNonWorkingDays"] is True


def test_a_parent_can_have_several_faults(mia):
    milestone = create(mia, {"type": MILESTONE})
    assert patch(mia, milestone, {"parent": path(milestone)}).messages == [
        "Parent cannot be a milestone.",
        "Parent cannot be assigned to itself.",
    ]


@pytest.mark.parametrize(
    ("candidate", "complaint"),
    [
        ("itself", "cannot be assigned to itself."),
        ("unknown", "does not exist."),
        ("milestone", "cannot be a milestone."),
        ("hidden", "may not be accessed."),
        ("grandchild", "A work package cannot be linked to one of its subtasks."),
        ("below a related one", "A work package cannot be linked to one of its subtasks."),
        ("second successor", "A work package cannot be linked to one of its subtasks."),
    ],
)
def test_refused_parents(mia, ben, candidate, complaint):
    id, successor, second = create(mia), create(mia), create(mia)
    relate(mia, id, "precedes", successor)
    relate(mia, successor, "precedes", second)
    candidates = {
        "itself": id,
        "unknown": 999,
        "milestone": create(mia, {"type": MILESTONE}),
        "hidden": create(mia, {"project": "/projects/2"}),
        "grandchild": child_of(mia, child_of(mia, id)),
        "below a related one": child_of(mia, successor),
        "second successor": second,
    }
    assert patch(ben, id, {"parent": path(candidates[candidate])}).messages == [f"Parent {complaint}"]


def test_one_may_join_a_predecessor_under_its_parent(mia):
    parent, successor = create(mia), create(mia)
    relate(mia, successor, "follows", child_of(mia, parent))
    assert patch(mia, successor, {"parent": path(parent)}).status == 200


def test_a_parent_cannot_become_a_milestone(mia):
    parent = create(mia)
    child_of(mia, parent, **during(1, 5))
    refused = patch(mia, parent, {"type": MILESTONE})
    assert refused.messages == ["Type cannot be a milestone because this work package has children."]
