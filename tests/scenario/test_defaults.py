from datetime import UTC, date, datetime

from mockop.scenario import load
from tests.scenario.support import assert_loads_back, each, world_of

NOON = datetime(2030, 3, 6, 12, tzinfo=UTC)  # a Wednesday


def work_packages(*entries, **rest):
    listed = [{"project": "garden", "subject": "Dig", **entry} for entry in entries]
    return load({"clock": NOON, "projects": ["Garden"], "work_packages": listed, **rest})


def test_the_smallest_scenario_has_the_built_in_users_and_an_admin():
    assert each(load({}).users, "id", "builtin", "login", "admin", "api_key", "status") == [
        (1, "system", "", False, None, "active"),
        (2, "deleted", "", False, None, "locked"),
        (3, "anonymous", "", False, None, "active"),
        (4, None, "admin", True, "admin-key", "active"),
    ]


def test_a_login_is_enough_for_a_user():
    ada = load({"users": [{"login": "ada.byron"}]}).users[4]
    assert (ada.name, ada.email) == ("Ada Byron", "ada.byron@example.com")
    assert (ada.api_key, ada.password) == ("ada.byron-key", "ada.byron-password")


def test_no_admin_is_added_beside_a_listed_one():
    assert each(load({"users": [{"login": "root", "admin": True}]}).users, "login")[3:] == ["root"]
    assert each(load({"users": ["admin"]}).users, "login", "admin")[3:] == [("admin", True)]


def test_built_in_users_take_the_lowest_ids_that_are_not_given():
    world = load({"users": [{"id": 1, "login": "admin"}, "ada"], "groups": [{"id": 3, "name": "A"}, "B"]})
    assert each(world.users, "id", "last_name")[1:] == [(2, "System"), (4, ""), (5, "Anonymous"), (6, "User")]
    assert each(world.groups, "id") == [3, 7]


def test_ids_count_up_around_those_that_are_given():
    world = work_packages({"subject": "a"}, {"subject": "b"}, {"subject": "c", "id": 2})
    assert each(world.work_packages, "id", "subject") == [(1, "a"), (2, "c"), (3, "b")]
    assert world.next_id("work_packages") == 4


def test_a_project_needs_a_name_or_an_identifier():
    world = load({"projects": [{"name": "Über & Co"}, {"identifier": "back-yard"}, {"name": "2030"}]})
    assert each(world.projects, "identifier", "name") == [
        ("uber-and-co", "Über & Co"),
        ("back-yard", "Back yard"),
        ("project-2030", "2030"),
    ]


def test_a_project_that_lists_no_types_has_the_default_ones_and_those_in_use():
    assert work_packages({"type": "Bug"}).projects[1].types == (1, 2, 3, 7)


def test_a_work_package_takes_the_stock_defaults():
    world = work_packages({})
    assert each(world.work_packages, "type", "status", "priority", "author", "position") == [
        (1, 1, 8, 4, None)
    ]
    assert each(world.work_packages, "created_at", "updated_at", "watchers") == [(NOON, NOON, ())]


def test_memberships_are_numbered_global_first_and_group_members_after_their_group():
    world = world_of("""
        roles: [{name: Founder, global: true}]
        users: [ada, bob, {login: cy, global_roles: [Founder]}]
        groups: [{name: Crew, members: [ada, bob]}]
        projects: [{name: Garden, members: {Crew: Reader, bob: Member}}]
    """)
    members = [(world.principal(each.principal).name, each.project, each.roles) for each in world.memberships]
    assert members == [
        ("Cy User", None, (12,)),
        ("Crew", 1, (10,)),
        ("Ada User", 1, ()),
        ("Bob User", 1, (9,)),
    ]


def test_two_of_start_finish_and_duration_give_the_third():
    world = work_packages(
        {"start_date": "2030-03-07", "due_date": "2030-03-12"},
        {"start_date": "2030-03-07", "duration": "P3D"},
        {"due_date": "2030-03-12", "duration": 3},
        {"start_date": "2030-03-07", "due_date": "2030-03-12", "ignore_non_working_days": True},
        {"type": "Milestone", "date": "2030-03-07"},
        non_working_days=[{"date": "2030-03-08"}],
    )
    spans = [(each.start_date.day, each.due_date.day, each.duration) for each in world.work_packages]
    assert spans == [(7, 12, 3), (7, 12, 3), (7, 12, 3), (7, 12, 6), (7, 7, 1)]


def test_progress_follows_from_work():
    world = work_packages(
        {"work": "8h", "remaining_work": "PT2H"},
        {"work": "1d 4h", "percent_complete": 50},
        {"work": "3h 20m"},
        {"work": 8, "remaining_work": None},
    )
    assert each(world.work_packages, "work", "remaining_work", "percent_complete") == [
        (8, 2, 75),
        (28, 14, 50),
        (3.33, 3.33, 0),
        (8, None, None),
    ]


def test_a_parent_adds_up_its_descendants_and_spans_them_if_it_is_automatic():
    world = work_packages(
        {"schedule_manually": False, "work": 2},
        {"parent": 1, "start_date": "2030-03-07"},
        {"parent": 2, "due_date": "2030-03-15", "work": 6, "remaining_work": 0},
        {"parent": 1, "work": 100, "status": "Rejected"},
        statuses=[{"name": "Rejected", "excluded_from_totals": True}],
    )
    top, manual = world.work_packages[1], world.work_packages[2]
    assert (top.start_date, top.due_date, top.duration) == (date(2030, 3, 7), date(2030, 3, 15), 7)
    assert (top.total_work, top.total_remaining_work, top.total_percent_complete) == (8, 2, 75)
    assert (manual.due_date, manual.total_work) == (None, 6)


def test_a_hierarchy_may_be_deeper_than_the_stack():
    chain = [{"parent": id or None, "work": 1, "schedule_manually": False} for id in range(3000)]
    assert work_packages(*chain).work_packages[1].total_work == 3000


def test_history_is_the_creation_and_then_each_comment():
    comments = [{"id": 1, "text": "Deeper", "created_at": "-1h", "attachments": [{"name": "b.txt"}]}]
    world = work_packages({"created_at": "-3h", "attachments": [{"name": "a.txt"}], "comments": comments})
    dig = world.work_packages[1]
    assert each(world.activities, "id", "version", "text") == [(1, 2, "Deeper"), (2, 1, "")]
    assert all(activity.state is dig for activity in world.activities)
    assert [each(activity.attached, "name") for activity in world.activities] == [["a.txt"]] * 2
    assert [moment.hour for moment in (dig.updated_at, *each(world.attachments, "created_at"))] == [11, 9, 11]


def test_an_attachment_gets_its_type_and_digest():
    files = [
        {"name": "a.txt", "text": "abc"},
        "fixtures/files/frame-sketch.png",
        {"name": "b", "base64": "AP8="},
    ]
    text, image, binary = work_packages({"attachments": files}).attachments
    assert (text.content_type, text.digest) == ("text/plain", "900150983cd24fb0d6963f7d28e17f72")
    assert (image.name, image.content_type) == ("frame-sketch.png", "image/png")
    assert binary.content == b"\0\xff"


def test_a_reverse_relation_is_stored_with_its_ends_swapped():
    world = work_packages({}, {}, relations=[{"from": 1, "type": "precedes", "to": 2}])
    assert each(world.relations, "source", "type", "target", "lag") == [(2, "follows", 1, None)]


def test_a_time_entry_is_in_the_project_of_its_work_package():
    world = work_packages({}, time_entries=[{"work_package": "Dig", "hours": "45m"}])
    assert each(world.time_entries, "project", "hours", "spent_on") == [(1, 0.75, NOON.date())]


def test_a_query_comes_with_a_view_unless_it_lists_its_own():
    queries = [{"id": 9, "name": "A"}, {"id": 2, "name": "B"}, {"name": "C", "views": []}]
    assert each(load({"queries": queries}).views, "id", "query") == [(1, 2), (2, 9)]


def test_a_custom_field_is_for_all_types_and_projects():
    world = work_packages(
        {"custom_fields": {"depth": "2"}}, custom_fields=[{"name": "Depth", "format": "int"}]
    )
    assert each(world.custom_fields, "types", "projects") == [((1, 2, 3, 4, 5, 6, 7), (1,))]
    assert world.work_packages[1].custom_fields == {1: 2}


def test_of_two_versions_with_one_name_that_of_the_same_project_is_meant():
    projects = [{"name": name, "versions": ["Spring"]} for name in ("Pond", "Garden")]
    assert work_packages({"version": "spring"}, projects=projects).work_packages[1].version == 2


def test_an_oauth_application_needs_only_its_name_or_its_client_id():
    world = load({"oauth_applications": [{"name": "My App"}, {"client_id": "cli"}]})
    assert each(world.oauth_applications, "name", "client_id") == [("My App", "my-app"), ("cli", "cli")]
    assert_loads_back(world)
