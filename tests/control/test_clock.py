import pytest

NOON = "2040-06-01T12:00:00.000Z"


def test_writes_carry_the_time_of_the_clock(site):
    site.set_clock(NOON)
    assert site.admin.upload("/work_packages/1/attachments", "a.txt", b"a")["createdAt"] == NOON


def test_a_clock_runs_on_unless_it_is_frozen(site):
    assert site.control.put("/clock", {"now": "2040-06-01T14:00:00+02:00"})["frozen"] is False
    while (now := site.control.get("/clock")["now"]) == NOON:
        pass
    assert NOON < now < "2040-06-01T13"


@pytest.mark.parametrize(
    ("by", "expected"),
    [("PT5M", "06-01T12:05"), ("1d 4h", "06-02T16:00"), (120, "06-01T12:02"), ("-1h", "06-01T11:00")],
)
def test_advancing_keeps_it_frozen(site, by, expected):
    site.set_clock(NOON)
    answer = site.control.patch("/clock", {"advance": by})
    assert answer.json == {"now": f"2040-{expected}:00.000Z", "frozen": True}


def test_it_can_be_stopped_where_it_is_and_started_again(site):
    stopped = site.control.patch("/clock", {"frozen": True}).json
    assert site.control.get("/clock").json == stopped
    assert site.control.patch("/clock", {"frozen": False})["frozen"] is False


def test_a_reset_goes_back_to_the_clock_of_the_scenario(site):
    site.load(f"clock: {{now: '{NOON}', frozen: true}}")
    site.control.patch("/clock", {"advance": "P1D"})
    site.control.post("/reset")
    assert site.control.get("/clock")["now"] == NOON


def test_the_state_names_the_clock_only_if_it_was_set(site):
    assert "\nclock:" not in site.control.get("/state").text
    site.set_clock(NOON)
    assert "\nclock:" in site.control.get("/state").text


@pytest.mark.parametrize(
    ("method", "body", "cause"),
    [
        ("PUT", {}, "now or frozen"),
        ("PUT", {"now": "soon"}, "expected a time"),
        ("PUT", {"now": "9999-12-31T23:59:59Z"}, "between the years"),
        ("PUT", {"now": NOON, "freeze": True}, "freeze"),
        ("PATCH", {"advance": "a while"}, "expected a duration"),
        ("PATCH", {"advance": 1e300}, "between the years"),
        ("PATCH", {"advance": "P9000Y"}, "between the years"),
    ],
)
def test_a_wrong_order_leaves_the_clock_alone(site, method, body, cause):
    site.set_clock(NOON)
    answer = site.control.send(method, "/clock", body)
    assert answer.status == 422
    assert cause in answer["error"]
    assert site.control.get("/clock").json == {"now": NOON, "frozen": True}
