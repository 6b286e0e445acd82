import pytest

from tests.api.work_packages.support import SITE, child_of, create, path, read, relate
from tests.support import links, where

SCENARIO = (
    SITE
    + """
work_packages:
  - {id: 1, project: bakery, subject: Mix, start_date: 2027-03-01, due_date: 2027-03-02}
  - {id: 2, project: bakery, subject: Prove}
  - {id: 3, project: bakery, subject: Bake}
  - {id: 4, project: mill, subject: Grind}
relations:
  - {id: 1, from: 1, type: blocks, to: 2}
  - {id: 2, from: 2, type: blocks, to: 3}
  - {id: 3, from: 1, type: requires, to: 4}
"""
)
CIRCULAR = "This relation would create a circular dependency."


def ends(relation):
    return relation.embedded["from"]["id"], relation["type"], relation.embedded["to"]["id"]


@pytest.mark.parametrize(
    ("sent", "stored"),
    [
        ("precedes", "follows"),
        ("blocked", "blocks"),
        ("duplicated", "duplicates"),
        ("partof", "includes"),
        ("required", "requires"),
    ],
)
def test_a_reverse_type_is_stored_the_other_way_round(ben, sent, stored):
    relation = relate(ben, 3, sent, 1)
    assert (relation.status, ends(relation), relation["reverseType"]) == (201, (1, stored, 3), sent)


def test_only_follows_has_a_lag(ben):
    assert "lag" not in relate(ben, 3, "relates", 1, lag=9999).json
    assert relate(ben, create(ben), "follows", 1, lag=-2001).messages == [
        "Lag must be greater than or equal to -2000."
    ]


@pytest.mark.parametrize(
    ("source", "type", "target", "messages"),
    [
        (1, "relates", 1, [CIRCULAR]),
        (2, "relates", 1, [CIRCULAR]),
        (3, "blocks", 1, [CIRCULAR]),
        (1, "relates", 2, ["Related work package has already been taken.", CIRCULAR]),
        (2, "relates", 4, ["Related work package not found or not visible."]),
        (3, "adores", 1, ["Relation type is not set to one of the allowed values."]),
    ],
)
def test_refused_relations(ben, source, type, target, messages):
    assert relate(ben, source, type, target).messages == messages


def test_a_cycle_may_pass_through_a_hierarchy(ben):
    child, grandchild = child_of(ben, 3), child_of(ben, child_of(ben, 3))
    assert relate(ben, child, "blocks", 1).messages == [CIRCULAR]
    assert relate(ben, grandchild, "includes", 3).messages == [CIRCULAR]
    assert relate(ben, grandchild, "relates", 3).status == 201
    assert relate(ben, grandchild, "blocks", child).status == 201


def test_the_stored_source_decides_who_may_write(site, ben):
    site.control.post("/permissions", {"user": "ben", "project": "mill", "grant": ["view_work_packages"]})
    assert relate(ben, 2, "blocked", 4).status == 403
    assert relate(ben, 2, "blocks", 4).status == 201


def test_an_update_may_turn_a_relation_round_but_not_move_it(ben):
    assert ends(ben.patch("/relations/1", {"type": "precedes"})) == (2, "follows", 1)
    assert read(ben, 2)["scheduleManually"] is True
    assert ben.patch("/relations/1", links(to=path(3))).error == (422, "PropertyIsReadOnly")
    assert ends(ben.get("/relations/1")) == (2, "follows", 1)


def test_a_change_of_type_cannot_close_a_cycle(ben):
    own = relate(ben, 3, "relates", 1).links["self"]["href"]
    assert ben.patch(own, {"type": "blocks"}).messages == [CIRCULAR]
    assert ben.patch(own, {"type": "blocked"}).status == 200


def test_without_its_last_predecessor_a_successor_is_manual(ben):
    own = relate(ben, 3, "follows", 1).links["self"]["href"]
    assert read(ben, 3)["scheduleManually"] is False
    assert ben.delete(own).status == 204
    assert read(ben, 3)["scheduleManually"] is True


def test_a_relation_with_a_hidden_end_is_hidden(ben):
    assert [ben.get("/relations/3").status, ben.delete("/relations/3").status] == [404, 404]


@pytest.mark.parametrize(
    ("filters", "ids"),
    [
        ([], [2, 1]),
        ([where("from", "=", "1")], [1]),
        ([where("involved", "=", "2"), where("to", "=", "3")], [2]),
        ([where("type", "=", "blocked"), where("id", "!", "2")], [1]),
        # Only the end that is not named has to be visible.
        ([where("involved", "=", "4")], [3]),
    ],
)
def test_filters(ben, filters, ids):
    assert ben.get("/relations", filters=filters).each("id") == ids


def test_those_of_a_work_package_have_moved(ben):
    moved = ben.get(f"{path(3)}/relations")
    assert moved.status == 308
    assert ben.get(moved.headers["Location"]).each("id") == [2]


def test_a_missing_end_is_reported_before_a_missing_permission(site, ben):
    unknown = relate(ben, 2, "precedes", 99)
    assert unknown.messages == ["Related work package not found or not visible."]
    assert unknown.embedded["details"] == {"attribute": "from"}
    assert site.user("ola").post(f"{path(2)}/relations", {"type": "relates"}).status == 422


def test_the_ids_in_filters_are_numbers(ben):
    assert ben.get("/relations", filters=[where("id", ">=", "2")]).each("id")[-1] == 2
    refused = ben.get("/relations", filters=[where("from", "=", "two")])
    assert refused.messages == ["Filters Related work package is not an integer."]
