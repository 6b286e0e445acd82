import pytest

from tests.api.work_packages.support import MILESTONE, SITE, create, dates, during, march, patch, post

SCENARIO = SITE + "non_working_days: [{name: Bread day, date: 2027-03-17}]"


@pytest.mark.parametrize(
    ("sent", "expected"),
    [
        ({"startDate": march(4)}, (4, 5, "P2D")),
        ({"dueDate": march(9)}, (1, 9, "P7D")),
        ({"duration": "P6D"}, (1, 8, "P6D")),
        ({"duration": "PT71H"}, (1, 2, "P2D")),
        ({"dueDate": march(9), "duration": "P3D"}, (5, 9, "P3D")),
        (during(6, 14), (8, 15, "P6D")),
        ({"startDate": march(16), "duration": "P2D"}, (16, 18, "P2D")),
        ({"startDate": march(6), "duration": "P2D", "ignoreNonWorkingDays": True}, (6, 7, "P2D")),
        ({"startDate": None}, (None, 5, None)),
        ({"duration": None}, (1, None, None)),
        ({"date": march(10)}, (10, 10, "P1D")),
    ],
)
def test_one_value_that_is_not_sent_gives_way(ben, sent, expected):
    assert dates(patch(ben, create(ben, **during(1, 5)), **sent)) == expected


@pytest.mark.parametrize(
    ("sent", "message"),
    [
        (during(9, 8), "Finish date must be greater than or equal to the start date."),
        (during(1, 5) | {"duration": "P4D"}, "Duration is smaller than the interval"),
        (during(1, 5) | {"duration": "P6D"}, "Duration is larger than the interval"),
        (during(1, None) | {"duration": "P2D"}, "Finish date can not be set to null"),
        ({"duration": "PT8H"}, "Duration must be greater than 0."),
        ({"startDate": "9999-12-31", "duration": "P2D"}, "mockop keeps no date"),
        ({"dueDate": march(1), "duration": "P999999999D"}, "mockop keeps no date"),
    ],
)
def test_dates_that_disagree_are_refused(ben, sent, message):
    refused = post(ben, **sent)
    assert refused.status == 422
    assert refused.messages[0].startswith(message)


def test_new_working_days_count_from_the_next_update(site, ben):
    id = create(ben, **during(1, 5))
    site.configure(working_days=[1, 2, 3, 4])
    assert dates(ben.get(f"/work_packages/{id}")) == (1, 5, "P5D")
    assert dates(patch(ben, id, subject="Knead again")) == (1, 8, "P5D")


def test_a_milestone_keeps_the_finish_and_lasts_one_day(ben):
    id = create(ben, **during(1, 5))
    assert patch(ben, id, {"type": MILESTONE})["date"] == march(5)
    assert patch(ben, id, date=march(6), duration="P9D")["date"] == march(8)
    assert patch(ben, id, **during(1, 2)).messages[0].endswith("this is required for milestones.")


def test_a_start_alone_gives_a_milestone_its_date(ben):
    assert patch(ben, create(ben, {"type": MILESTONE}), startDate=march(4))["date"] == march(4)
