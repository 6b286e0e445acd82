import http.client
from contextlib import closing
from urllib.parse import urlsplit

import pytest

from mockop.control.patterns import path_matches
from tests.control.support import APOLLO, logged

UPLOADS = "/work_packages/1/attachments"
PAGE = {"Origin": "http://app.test"}


def fail(site, **fault):
    answer = site.control.post("/faults", fault)
    assert answer.status == 201, answer


def statuses(client, count):
    return [client.get("/statuses/1").status for _ in range(count)]


def test_a_fault_strikes_so_many_times_and_keeps_the_write_from_happening(site):
    fail(site, method="post", path="/api/v3/*/attachments", status=503, times=2)

    assert site.admin.get(UPLOADS).status == 200
    assert site.admin.upload(UPLOADS, "a.txt", b"a").status == 503
    assert site.control.get("/faults")["faults"][0]["times"] == 1
    assert [site.admin.upload(UPLOADS, "a.txt", b"a").status for _ in range(2)] == [503, 201]
    assert site.admin.get(UPLOADS)["total"] == 1
    assert site.control.get("/faults")["faults"] == []


def test_faults_strike_in_the_order_of_their_adding(site):
    fail(site, status=502, times=1)
    fail(site, retry_after=7, times=1)
    fail(site, times=1)
    assert statuses(site.admin, 4) == [502, 429, 503, 200]


@pytest.mark.parametrize(
    ("status", "identifier"),
    [
        (400, "BadRequest"),
        (401, "Unauthenticated"),
        (403, "MissingPermission"),
        (404, "NotFound"),
        (409, "UpdateConflict"),
        (422, "PropertyConstraintViolation"),
        (429, "TooManyRequests"),
        (500, "InternalServerError"),
        (503, "ServiceUnavailable"),
        (599, "Error"),
    ],
)
def test_injected_errors_look_like_real_ones(site, status, identifier):
    fail(site, status=status)
    answer = site.admin.get("/statuses")
    assert (answer["_type"], answer.error) == ("Error", (status, identifier))
    assert answer.headers["Content-Type"] == "application/hal+json; charset=utf-8"
    assert ("WWW-Authenticate" in answer.headers) == (status == 401)


def test_an_injected_error_is_the_real_one_in_the_language_of_the_user(site):
    real = site.user("bob").get("/statuses/999").body
    fail(site, status=404)
    assert site.user("bob").get("/statuses/1").body == real


def test_a_fault_may_bring_its_own_message(site):
    fail(site, status=503, message="Back at {noon}.")
    assert site.admin.get("/statuses").messages == ["Back at {noon}."]


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        ({"status": 429}, "1"),
        ({"status": 429, "retry_after": 0}, "0"),
        ({"status": 503, "retry_after": 9}, "9"),
    ],
)
def test_retry_after(site, fault, expected):
    fail(site, **fault)
    assert site.admin.get("/statuses").headers["Retry-After"] == expected


def test_a_fault_for_one_user_spares_the_others(site):
    fail(site, user="ada", status=500)
    clients = site.user("ada"), site.admin, site.visitor, site.user("nobody")
    assert [client.get("/statuses").status for client in clients] == [500, 200, 401, 401]


def test_a_dropped_connection_writes_nothing(site):
    fail(site, drop=True, times=1)
    with pytest.raises(ConnectionError):
        site.admin.upload(UPLOADS, "a.txt", b"a")
    assert site.admin.get(UPLOADS)["total"] == 0
    assert [(each["status"], each["fault"]) for each in logged(site)] == [(None, 1), (200, None)]


def test_a_write_whose_answer_is_lost(site):
    fail(site, after=True, times=1)
    fail(site, after=True, status=504, times=1)

    with pytest.raises(ConnectionError):
        site.admin.upload(UPLOADS, "a.txt", b"a")
    assert site.admin.upload(UPLOADS, "b.txt", b"b").status == 504

    assert site.admin.get(UPLOADS)["total"] == 2
    assert logged(site, status=504)[0]["reason"] == "fault 2 answered 504 after the API had answered 201"


def test_a_delay_holds_up_one_answer_and_no_other(site):
    fail(site, path="/api/v3/types", delay=600)
    with closing(http.client.HTTPConnection(urlsplit(site.url).netloc, timeout=0.1)) as waiting:
        waiting.request("GET", "/api/v3/types", headers=site.admin.headers)
        assert site.admin.get("/statuses").status == 200
        with pytest.raises(TimeoutError):
            waiting.getresponse()


def test_a_delayed_answer_is_the_real_one(site):
    fail(site, delay=0.01)
    assert site.admin.upload(UPLOADS, "a.txt", b"a").status == 201
    assert logged(site)[0]["reason"] == "fault 1 delayed the answer by 0.01 s"


def test_a_rate_strikes_the_same_requests_for_the_same_seed(site):
    def pattern(seed):
        site.control.post("/reset")
        fail(site, status=503, rate=0.3, seed=seed)
        return statuses(site.admin, 60)

    first = pattern(1)
    assert 8 < first.count(503) < 30
    assert pattern(1) == first
    assert pattern(2) != first


def test_the_state_goes_on_with_a_rate_where_it_was(site):
    fail(site, status=503, rate=0.5, times=50)
    statuses(site.admin, 5)
    state = site.control.get("/state").body
    expected = statuses(site.admin, 20)
    assert statuses(site.load(state).admin, 20) == expected


def test_the_faults_of_a_scenario_come_back_with_a_reset(site):
    site.load(APOLLO + "faults: [{status: 502, times: 1}]")
    assert statuses(site.admin, 2) == [502, 200]
    site.control.post("/reset")
    assert statuses(site.admin, 2) == [502, 200]


def test_a_page_can_read_the_error_and_its_preflight_is_spared(site):
    site.configure(cors_origins=[PAGE["Origin"]])
    fail(site, status=503, times=1)

    preflight = site.visitor.send(
        "OPTIONS", "/types", headers=PAGE | {"Access-Control-Request-Method": "GET"}
    )
    answer = site.admin.get("/types", headers=PAGE)

    assert (preflight.status, answer.status) == (200, 503)
    assert answer.headers["Access-Control-Allow-Origin"] == PAGE["Origin"]


def test_faults_are_removed_singly_or_all_at_once(site):
    for status in 500, 502, 503:
        fail(site, status=status)
    assert site.control.delete("/faults/1").status == 204
    assert site.control.delete("/faults/1").status == 404
    assert statuses(site.admin, 1) == [502]
    assert site.control.delete("/faults").status == 204
    assert statuses(site.admin, 1) == [200]


@pytest.mark.parametrize(
    "fault",
    [
        {},
        {"status": 200},
        {"staus": 503},
        {"method": "FETCH"},
        {"path": "api/v3/types"},
        {"path": "/api/v3/types?pageSize=1"},
        {"user": "nobody"},
        {"rate": 1.5},
        {"delay": -1},
        {"times": 0},
    ],
)
def test_a_fault_that_cannot_work_is_refused(site, fault):
    assert site.control.post("/faults", fault).status == 422
    assert site.control.get("/faults")["faults"] == []


@pytest.mark.parametrize(
    ("pattern", "path", "expected"),
    [
        ("*", "/", True),
        ("/", "/", True),
        ("/a/b/", "/a/b", True),
        ("/a", "/a/b", False),
        ("/a/*/d", "/a/b/c/d", True),
        ("/a/*/d", "/a/d", False),
        ("*/b/**/d", "/a/b/c/d", True),
        ("/a/[b]", "/a/b", False),
        ("*b*b", "/a/b", False),
    ],
)
def test_path_patterns(pattern, path, expected):
    assert path_matches(pattern, path) is expected
