"""Tests of the client in tracker.py. With mockop installed, run `pytest examples`."""

import pytest
from tracker import Tracker, TrackerError

pytestmark = pytest.mark.mockop("scenario.yaml")


@pytest.fixture
def waits():
    """The client notes here how long it would sleep."""
    return []


@pytest.fixture
def ada(mockop, waits):
    return Tracker(mockop.url, mockop.api_key("ada"), sleep=waits.append)


def test_an_upload_is_retried(mockop, ada):
    mockop.fail("POST", "/api/v3/*/attachments", status=503, times=2)

    assert ada.upload(1, "plan.txt", b"Go to the moon.")["fileSize"] == 15
    assert [request.status for request in mockop.requests(method="POST")] == [503, 503, 201]


def test_the_client_waits_as_long_as_it_is_told(mockop, ada, waits):
    mockop.fail(status=429, retry_after=30, times=1)

    ada.work_package(1)

    assert waits == [30]


def test_a_comment_is_not_sent_twice_when_its_answer_is_lost(mockop, ada):
    mockop.fail("POST", "*/activities", after=True)

    with pytest.raises(ConnectionError):
        ada.comment(1, "Ready for launch")

    assert len(mockop.requests(method="POST")) == 1


@pytest.mark.mockop(attachment_max_size="1 KiB")
def test_a_file_over_the_limit_is_refused(ada):
    ada.upload(1, "fits.txt", b"x" * 1024)

    with pytest.raises(TrackerError, match="too large"):
        ada.upload(1, "too-big.txt", b"x" * 1025)


def test_uploads_are_offered_only_to_those_who_may(mockop, ada):
    assert ada.may_attach(1)

    mockop.deny("add_work_package_attachments", "edit_work_packages", "add_work_packages", user="ada")

    assert not ada.may_attach(1)
    with pytest.raises(TrackerError) as refusal:
        ada.upload(1, "plan.txt", b"Go to the moon.")
    assert refusal.value.status == 403


def test_a_stale_edit_is_a_conflict(mockop, ada):
    bob = Tracker(mockop.url, mockop.api_key("bob"))
    as_ada_read_it = ada.work_package(1)
    bob.rename(bob.work_package(1), "Bob was first")

    with pytest.raises(TrackerError) as refusal:
        ada.rename(as_ada_read_it, "Ada was second")

    assert refusal.value.status == 409
    assert ada.work_package(1)["subject"] == "Bob was first"


def test_comments_carry_the_time_of_the_server(mockop, ada):
    mockop.clock.freeze("2040-01-02T09:00:00Z")
    first = ada.comment(1, "Good morning")
    mockop.clock.advance("8h")
    second = ada.comment(1, "Good night")

    assert first["createdAt"] == "2040-01-02T09:00:00.000Z"
    assert second["createdAt"] == "2040-01-02T17:00:00.000Z"
