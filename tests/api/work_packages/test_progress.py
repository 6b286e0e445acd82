import pytest

from tests.api.work_packages.support import SITE, create, patch

SCENARIO = SITE
NAMES = {"W": "estimatedTime", "R": "remainingTime", "P": "percentageDone"}
HALF_DONE = {"W": "PT8H", "R": "PT4H"}


def named(values):
    return {NAMES[letter]: value for letter, value in values.items()}


@pytest.mark.parametrize(
    ("held", "sent", "expected"),
    [
        ({}, {"W": "PT8H"}, ("PT8H", "PT8H", 0)),
        ({}, {"R": "PT3H"}, ("PT3H", "PT3H", 0)),
        ({}, {"P": "30"}, (None, None, 30)),
        ({}, {"P": "30.5 %"}, (None, None, 30)),
        ({}, {"R": "PT6H", "P": 25}, ("PT8H", "PT6H", 25)),
        ({}, {"W": "PT20M"}, ("PT19M48S", "PT19M48S", 0)),
        ({"P": 75}, {"W": "PT8H"}, ("PT8H", "PT2H", 75)),
        ({"P": 75}, {"R": "PT2H"}, ("PT8H", "PT2H", 75)),
        (HALF_DONE, {"W": "PT10H"}, ("PT10H", "PT6H", 40)),
        (HALF_DONE, {"W": "PT2H"}, ("PT2H", "PT0S", 100)),
        (HALF_DONE, {"W": "PT0S"}, ("PT0S", "PT0S", None)),
        (HALF_DONE, {"R": "PT1H"}, ("PT8H", "PT1H", 88)),
        (HALF_DONE, {"P": 25}, ("PT8H", "PT6H", 25)),
        (HALF_DONE, {"W": None}, (None, None, 50)),
        (HALF_DONE, {"R": None}, (None, None, 50)),
        (HALF_DONE, {"P": None}, ("PT8H", None, None)),
        (HALF_DONE, {"W": "PT8H", "R": "PT1H", "P": 87}, ("PT8H", "PT1H", 87)),
        ({}, {"W": "PT3H10M", "P": 50}, ("PT3H10M12S", "PT1H34M48S", 50)),
        ({"W": "PT8H", "P": 100}, {"R": None}, ("PT8H", None, None)),
        ({"W": "P20D"}, {"R": "PT1H"}, ("P20D", "PT1H", 99)),
    ],
)
def test_what_is_not_sent_follows(ben, held, sent, expected):
    answer = patch(ben, create(ben, **named(held)), **named(sent))
    assert tuple(answer.json.get(name) for name in NAMES.values()) == expected


@pytest.mark.parametrize(
    ("sent", "message"),
    [
        ({"R": "PT9H"}, "Remaining work cannot be higher than Work."),
        ({"W": "PT3H", "R": "PT4H"}, "Work cannot be lower than Remaining work."),
        ({"W": "-PT1H"}, "Work must be greater than or equal to 0."),
        ({"W": "PT0S", "P": 10}, "% Complete cannot be set when Work is 0h"),
        ({"W": "PT8H", "R": "PT4H", "P": 52}, "% Complete does not match Work and Remaining work"),
        ({"W": None, "R": "PT4H", "P": 50}, "Work required when Remaining work and % Complete are set."),
        ({"R": "PT2H", "P": None}, "% Complete required when Work and Remaining work are set."),
        ({"R": "PT9H", "P": 100}, "Remaining work must be 0h when Work is set and %\xa0Complete is 100%."),
        ({"R": "PT1H", "P": 100}, "Remaining work must be 0h when Work is set and %\xa0Complete is 100%."),
    ],
)
def test_values_that_disagree_are_refused(ben, sent, message):
    assert patch(ben, create(ben, **named(HALF_DONE)), **named(sent)).messages == [message]


def test_first_work_cannot_be_sent_with_an_empty_percentage(ben):
    refused = patch(ben, create(ben), estimatedTime="PT8H", percentageDone=None)
    assert refused.messages == ["% Complete required when Work and Remaining work are set."]


def test_no_work_does_not_clear_a_percentage_that_stood_alone(ben):
    refused = patch(ben, create(ben, percentageDone=40), estimatedTime="PT0S")
    assert refused.messages == ["% Complete cannot be set when Work is 0h"]
