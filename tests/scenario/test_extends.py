import pytest

from mockop.scenario import ScenarioError, load, source_files
from tests.scenario.support import each, problems_of, world_of


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_settings_merge_by_key_along_a_chain_of_relative_paths(write):
    write("parts/a.yaml", "settings: {instance_name: A, hours_per_day: 6}")
    write("parts/b.yaml", "{extends: a.yaml, settings: {instance_name: B}}")
    settings = load(write("c.yaml", "extends: [parts/b.yaml, empty]")).settings
    assert (settings.instance_name, settings.hours_per_day, settings.gravatar) == ("B", 6, False)


def test_a_file_that_is_extended_twice_counts_once(write):
    write("a.yaml", "{projects: [Garden], work_packages: [{project: garden, subject: Dig}]}")
    write("b.yaml", "extends: a.yaml")
    assert each(load(write("c.yaml", "extends: [a.yaml, b.yaml]")).work_packages, "subject") == ["Dig"]


def test_a_record_amends_the_one_with_its_id_or_natural_key():
    world = world_of("""
        extends: demo
        users: [{login: MAYA, language: de}, {login: zed}]
        work_packages: [{id: 2, subject: Renamed}]
    """)
    assert (world.users[5].login, world.users[5].last_name, world.users[5].language) == (
        "maya",
        "Okafor",
        "de",
    )
    assert (world.work_packages[2].subject, world.work_packages[2].status) == ("Renamed", 7)
    assert world.users.first("login", "zed").id == load("demo").next_id("users")


def test_references_follow_a_renamed_record():
    world = world_of("statuses: [{id: 1, name: Open}]")
    assert world.statuses[world.types[1].statuses[0]].name == "Open"


def test_a_new_default_status_takes_over():
    assert each(
        world_of("statuses: [{name: Idea, default: true}]").statuses.where("default", True), "id"
    ) == [15]


def test_a_nested_list_is_replaced_and_a_top_level_one_adds(write):
    write(
        "a.yaml", "{users: [ada, bob], projects: [{name: Garden, members: {ada: Member}, versions: [A, B]}]}"
    )
    text = """
        extends: a.yaml
        projects: [{name: Garden, versions: [{name: B, status: closed}]}]
        memberships:
          - {principal: bob, project: garden, roles: Member}
          - {principal: ada, project: 1, roles: Reader}
    """
    world = load(write("b.yaml", text))
    assert each(world.versions, "id", "name", "status") == [(2, "B", "closed")]
    assert each(world.memberships, "principal", "roles") == [(4, (10,)), (5, (9,))]


def test_nothing_can_be_extended():
    assert list(world_of("extends: []").statuses) == []
    assert problems_of("{extends: [], projects: [A], work_packages: [{project: a, subject: Dig}]}") == [
        "s.yaml:1: this work package needs 'priority', and there is none to fall back on"
    ]


def test_a_circle_of_files_is_refused(write):
    write("a.yaml", "extends: b.yaml")
    with pytest.raises(ScenarioError, match=r"a\.yaml:1: extends: .* circle: b\.yaml → a\.yaml → b\.yaml"):
        load(write("b.yaml", "extends: a.yaml"))


def test_a_problem_is_told_in_the_file_that_has_it(write):
    base = write("a.yaml", "users:\n  - {login: ada, admin: maybe}")
    with pytest.raises(ScenarioError) as refusal:
        load(write("b.yaml", "{extends: a.yaml, users: [{login: ada, language: de}]}"))
    assert str(refusal.value) == f"{base}:2: admin: expected true or false, not 'maybe'"


def test_a_misspelt_bundled_name_gets_a_suggestion():
    with pytest.raises(ScenarioError, match="neither a file nor a bundled scenario; did you mean 'demo'"):
        load("dmeo")


def test_text_from_outside_reads_no_file_but_the_bundled_ones(write):
    path = write("a.yaml", "version: 1")
    assert "is not a bundled scenario" in problems_of(f"extends: {path}")[0]
    for name in path, "fixtures/files/../stock.yaml":
        assert "is not a bundled fixture" in problems_of(f"attachments: [{{file: {name}}}]")[0]


def test_the_files_of_a_broken_scenario_are_known_too(write, tmp_path):
    base = write("parts/a.yaml", "attachments: [{file: here.txt}, {file: missing.txt}]")
    here, top = write("parts/here.txt", "hi"), write("b.yaml", "{extends: parts/a.yaml, nonsense: 1}")
    assert {top, base, here, tmp_path / "parts/missing.txt"} <= set(source_files(top))


def test_text_of_several_lines_is_a_scenario_whose_paths_start_here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "base.yaml").write_text("projects: [Garden]")
    world = load("""
        extends: base.yaml
        projects: [Pond]
    """)
    assert [project.name for project in world.projects] == ["Garden", "Pond"]
