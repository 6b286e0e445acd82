import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mockop.scenario import ScenarioError, dump, load, load_text, to_yaml
from mockop.scenario.format.kinds import KINDS
from tests.scenario.support import assert_loads_back, problems_of

GARDEN = "projects: [{name: Garden}, {name: Pond, categories: [Fish]}]\n"
TWO = GARDEN + "work_packages: [{project: garden, subject: Dig}, {project: garden, subject: Sow}]\n"


def dig(fields):
    return f"{GARDEN}work_packages: [{{project: garden, subject: Dig, {fields}}}]"


def test_every_problem_is_told_with_its_line_and_a_suggestion():
    assert problems_of("""
        settings:
          attachment_max_size: lots
        users:
          - login: ada
            emial: ada@example.org
          - login: ada
            api_key: other
        projects:
          - name: Garden
            name: Yard
            members: {adda: [Membr]}
        work_packages:
          - project: gardne
        permissions:
          - deny:
              - log_time
              - edit_workpackages
        user: []
    """) == [
        "s.yaml:2: settings: attachment_max_size: expected a size such as 1024, 500 kB or 5 MiB, not 'lots'",
        "s.yaml:5: unknown key 'emial'; did you mean 'email'?",
        "s.yaml:6: the user at s.yaml:4 already has the login 'ada'",
        "s.yaml:10: 'name' is given twice; the first is on line 9",
        "s.yaml:11: principal: there is no user or group 'adda'; did you mean 'ada'?",
        "s.yaml:11: roles: there is no role 'Membr'; did you mean 'Member'?",
        "s.yaml:13: project: there is no project 'gardne'; did you mean 'garden'?",
        "s.yaml:13: this work package needs 'subject'",
        "s.yaml:17: deny: unknown permission 'edit_workpackages'; did you mean 'edit_work_packages'?",
        "s.yaml:18: unknown key 'user'; did you mean 'users'?",
    ]


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (" \n", "1: this is empty"),
        ("- a", "1: a scenario is a mapping"),
        ("\n#\nversion: 2\nnovelty: 1", "2: version: this mockop reads format version 1, not '2'"),
        ("users:\n\t- ada", "2: a tab indents this line"),
        ("users:\n  - Zoë".encode("cp1252"), "2: the file is not valid UTF-8; is it in a legacy code page"),
        (b"users: \x01", "1: the character U+0001"),
        ("users: [ada\nprojects: []", "2: not valid YAML"),
        ("users: []\n---\nusers: []", "2: a scenario is one YAML document"),
        ("users: !!python/object:os.system [ls]", "1: the tag"),
        ("users: &a [*a]", "1: *a names no finished anchor"),
        ('{"users": [],\n "users": []}', "2: 'users' is given twice"),
        ('{"users": ["\\ud800"]}', "1: login: '\\ud800' holds half of a UTF-16 pair"),
        ("users: {ada: {admin: true}}", "1: users: expected a list"),
        (
            "users: [{id: 9, login: a}]\ngroups: [{id: 9, name: b}]",
            "2: the user at s.yaml:1 already has the id",
        ),
        ("users: [ada, {login: bob, api_key: ada-key}]", "1: the user at s.yaml:1 already has the api_key"),
        ("users: [{first_name: Ada}]", "1: this user needs 'login'"),
        ("users: [{login: a, preferences: {time_zone: Mars}}]", "1: time_zone: expected a name such as"),
        ("users: [{login: a, global_roles: Member}]", "1: 'Member' is a role for projects"),
        ("projects: [Garden, garden]", "1: the project at s.yaml:1 already has the identifier 'garden'"),
        ("projects: [{identifier: My Garden}]", "1: identifier: use lower-case letters"),
        ("projects: [{name: A, parent: b}, {name: B, parent: a}]", "1: the parents go round in a circle"),
        ("projects: [{name: A, description: one, two}]", "1: unknown key 'two'; inside {…}, put text"),
        ("projects: [{name: A, versions: [{name: B, project: 2}]}, B]", "1: project: leave it out here"),
        (
            "permissions: [{user: admin, role: Member, deny: log_time}]",
            "1: a switch is for a user or for a role",
        ),
        ("permissions: [{user: admin}]", "1: a switch needs 'grant' or 'deny'"),
        ("faults: [{path: api}]", "1: path: expected a path"),
        ("faults: [{path: '/api/v3/users/{id}'}]", "1: path: write * in place of '{id}'"),
        ("faults: [{path: '/api/v3/users/:id'}]", "1: path: write * in place of ':id'"),
        ("faults: [{path: /__mockop/reset}]", "1: path: no fault strikes the control API"),
        ("permissions: [{grant: log_time, deny: log_time}]", "1: 'log_time' is both granted and denied"),
        (
            "projects: [{name: A, members: [admin]}]",
            "1: members: give each one's roles, as in {ada: [Member]}",
        ),
        (dig("type: Milestone, start_date: +1d, due_date: +9d"), "2: a milestone has one day"),
        ("clock: 9999-12-31", "1: clock: expected a time in the years"),
        ("attachments: [{name: a, text: b, base64: Yg==}]", "1: give only one of 'text' and 'base64'"),
        ("attachments: [{name: a, container: {kind: posts, id: 1}}]", "1: container: there is no post"),
        ("queries: [{name: A, columns: [subjct]}]", "1: columns: unknown column 'subjct'; did you mean"),
        ("queries: [{name: A, filters: [{staus: {operator: o}}]}]", "1: filters: unknown filter 'staus'"),
        ("queries: [{name: A, sort_by: [id, desc]}]", "1: sort_by: write the order as"),
        (dig("parent: 1"), "2: the parents go round in a circle: 1 → 1"),
        (dig("parent: 7"), "2: parent: there is no work package with the id 7"),
        (dig("category: Fish"), "2: category: 'Fish' belongs to another project"),
        (dig("start_date: 2030-03-02, due_date: 2030-03-01"), "2: due_date is before start_date"),
        (dig("due_date: 03/04/2030"), "2: due_date: expected a date such as"),
        (dig("work: 1h, remaining_work: 2h"), "2: work is less than remaining_work"),
        (dig("custom_fields: {Depth: 1}"), "2: custom_fields: there is no custom field 'Depth'"),
        (dig("comments: [{version: 5}]"), "2: version: activities count up from 1, so this one is number 2"),
        (dig("assignee: {deleted: 9}"), "2: assignee: expected the name or id of a user or group"),
        (
            TWO.replace("Sow", "Dig") + "time_entries: [{work_package: Dig}]",
            "3: work_package: 'Dig' is ambiguous",
        ),
        (TWO + "relations: [{from: 1, to: 1}]", "3: a work package cannot be related to itself"),
        (
            TWO + "relations: [{from: 1, type: follows, to: 2}, {from: 2, type: follows, to: 1}]",
            "3: work packages follow each other in a circle",
        ),
    ],
)
def test_nonsense_is_one_problem(text, problem):
    (told,) = problems_of(text)
    assert told.startswith(f"s.yaml:{problem}")


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        (dig("estimatedTime: 2h"), "did you mean 'work'?"),
        (dig("dueDate: +2d"), "did you mean 'due_date'?"),
        (dig("comments: [{user: admin, text: Deeper}]"), "did you mean 'author'?"),
        (dig("status: Done"), "choose from 'New', "),
        (dig("description: Hello, world"), "put text that holds a comma in quotes"),
        ("attachment_max_size: 5", "put it under 'settings'"),
        ("projects: [{name: A, work_packages: [Dig]}]", "list these at the top level"),
        ("projects:\n- name: #1 fans", "text that starts with # needs quotes"),
        ("faults:\n- path: */attachments", "put text that starts with * or & in quotes"),
        ("demo", "write 'extends: demo'"),
    ],
)
def test_a_common_mistake_is_told_with_its_remedy(text, hint):
    (told,) = problems_of(text)
    assert hint in told


@pytest.mark.parametrize("source", [None, 7, ["demo"], b"demo"])
def test_what_is_no_scenario_is_refused(source):
    with pytest.raises(ScenarioError, match="a scenario is a bundled name, a path or a dict"):
        load(source)


def test_a_problem_in_a_dict_is_told_with_its_path():
    with pytest.raises(ScenarioError) as refusal:
        load({"projects": ["A", {"name": "B", "versions": [{"name": "C", "sharing": "trees"}]}]})
    assert (
        str(refusal.value) == "projects[1].versions[0]: sharing: unknown value 'trees'; did you mean 'tree'?"
    )


@pytest.mark.parametrize(
    "text", ["users: " + "[" * 100_000, '{"users":' * 500 + "1" + "}" * 500], ids=["yaml", "json"]
)
def test_nesting_is_limited(text):
    assert problems_of(text) == ["s.yaml:1: nested more than 200 levels deep"]


@pytest.mark.parametrize(("seed", "levels"), [("ha", 9), ("ha" * 100_000, 3)], ids=["many", "long"])
def test_the_expansion_of_aliases_is_limited(seed, levels):
    lines = [f"k0: &a0 {seed}", *(f"k{n + 1}: &a{n + 1} [{f'*a{n},' * 10}]" for n in range(levels))]
    assert "aliases expand to more than 500,000 values" in problems_of("\n".join(lines))[0]


def test_a_dict_that_holds_itself_is_refused():
    data = {}
    data["users"] = [data]
    with pytest.raises(ScenarioError, match="nested more than"):
        load(data)


ODD = [None, True, -1, 0, 1, 2**70, 1e308, "", " ", "x", "\0", "9999-12-31", "+9999999wd", "P9999Y", [], {}]
ODD_VALUES = st.recursive(
    st.sampled_from(ODD),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["id", "name"]), inner),
    max_leaves=3,
)
SOUND = to_yaml(dump(load("demo")))


@settings(max_examples=50)
@given(st.data())
def test_any_value_in_any_key_is_refused_or_loads_back(data):
    kind = data.draw(st.sampled_from(["users", "projects", "work_packages", "custom_fields", "queries"]))
    key = data.draw(st.sampled_from([*KINDS[kind].keys, *KINDS[kind].nests]))
    change = {"id": 4 if kind == "users" else 1, key: data.draw(ODD_VALUES)}
    try:
        world = load({"extends": "demo", kind: [change]})
    except ScenarioError:
        return
    assert_loads_back(world)


@given(
    st.integers(0, len(SOUND)), st.sampled_from(["", "\t", "'", "*", "&a ", "[", "? ", "<<: ", "!", "\n- "])
)
def test_a_damaged_file_loads_or_is_refused_with_lines(at, junk):
    places = []
    try:
        load_text(SOUND[:at] + junk + SOUND[at + 1 :])
    except ScenarioError as error:
        places = [problem.place for problem in error.problems]
    assert all(1 <= place.line <= SOUND.count("\n") + 2 for place in places)
