from mockop.control.sandbox import MAX_SNAPSHOTS
from tests.control.support import logged, rename, subject


def test_a_snapshot_brings_back_everything_but_the_log_any_number_of_times(site):
    rename(site.admin, "Kept")
    site.set_clock("2040-01-01T00:00:00Z")
    site.control.post("/faults", {"path": "/api/v3/types", "times": 1})
    state = site.control.get("/state").body
    assert site.control.put("/snapshots/before%20launch").json == {"name": "before launch"}

    for _ in range(2):
        rename(site.admin, "Lost")
        site.configure(instance_name="Lost")
        site.control.patch("/clock", {"advance": "P1D"})
        assert site.admin.get("/types").status == 503
        assert site.control.post("/snapshots/before%20launch/restore").status == 200
        assert site.control.get("/state").body == state

    assert len(logged(site, status=503)) == 2


def test_a_snapshot_outlives_a_reset_and_can_be_read_as_a_scenario(site):
    rename(site.admin, "Kept")
    site.control.put("/snapshots/one")
    site.control.post("/reset")

    site.load(site.control.get("/snapshots/one").body)

    assert subject(site.admin) == "Kept"


def test_snapshots_are_listed_and_deleted(site):
    site.control.put("/snapshots/one")
    site.control.put("/snapshots/two")
    assert site.control.delete("/snapshots/one").status == 204

    assert site.control.get("/snapshots").json == {"snapshots": [{"name": "two"}]}
    for method, path in ("GET", "one"), ("DELETE", "one"), ("POST", "one/restore"):
        answer = site.control.send(method, f"/snapshots/{path}")
        assert (answer.status, answer["error"]) == (404, "there is no snapshot 'one'")


def test_one_too_many_is_refused_but_an_old_name_can_be_used_again(site):
    for number in range(MAX_SNAPSHOTS):
        site.control.put(f"/snapshots/{number}")
    assert site.control.put("/snapshots/more").status == 409
    assert site.control.put("/snapshots/0").status == 200
