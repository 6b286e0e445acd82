"""The key `generate`: how much it adds, to what, and what it refuses."""

import subprocess
import sys

import pytest

from mockop.scenario import load, load_text
from mockop.scenario.generating.writer import WORDS, Writer
from tests.scenario.support import assert_loads_back, contents, each, problems_of, world_of

CLOCK = "clock: {now: 2031-05-14T10:00:00Z, frozen: true}\n"


def made(recipe, rest=""):
    return load_text(f"{CLOCK}generate: {recipe}\n{rest}")


@pytest.mark.parametrize("count", [0, 1, 2, 3, 7, 500])
def test_the_counts_are_exact(count):
    world = made(f"{{projects: 3, users: 9, work_packages: {count}}}")
    assert each(world.work_packages, "id") == list(range(1, count + 1))
    assert each(world.projects, "archived") == [False] * 3
    assert len({work_package.project for work_package in world.work_packages}) == min(count, 3)
    assert len([user for user in world.users if not user.builtin]) == 1 + 9
    assert each(world.users.where("admin", True), "login") == ["admin"]


def test_a_seed_decides_everything():
    assert contents(made("{seed: 5}")) == contents(made("{seed: 5}")) != contents(made("{seed: 6}"))


def test_there_is_some_of_everything():
    world = made("{}")
    parents = {work_package.id: work_package.parent for work_package in world.work_packages}
    assert any(parents.get(parent) for parent in parents.values())
    assert {"follows", "relates"} <= set(each(world.relations, "type"))
    assert set(each(world.attachments, "content_type")) == {"text/plain", "text/csv", "image/png"}
    assert any(each(world.activities, "text"))
    assert any(each(world.time_entries, "hours"))
    assert any(each(world.work_packages, "watchers"))
    assert any(each(world.projects, "parent"))
    assert len(set(each(world.work_packages, "subject"))) > 150


@pytest.mark.parametrize("weekday", range(4, 11))
def test_plans_lie_around_the_clock_and_history_before_it(weekday):
    world = load({"clock": {"now": f"2030-03-{weekday:02}T00:30:00Z", "frozen": True}, "generate": {}})
    now = world.clock.now()
    planned = [each for each in world.work_packages if each.due_date]
    assert min(each(planned, "due_date")) < now.date() < max(each(planned, "start_date"))
    for work_package in planned:
        assert work_package.created_at.date() <= work_package.start_date
        assert work_package.due_date <= now.date() or not world.statuses[work_package.status].closed
        times = each(world.activities.where("work_package", work_package.id), "created_at")
        assert times == sorted(set(times))
        assert times[-1] == work_package.updated_at <= now
    assert all(entry.spent_on <= entry.created_at.date() <= now.date() for entry in world.time_entries)


def test_it_adds_to_what_is_listed():
    before, after = (load_text(f"{CLOCK}extends: demo\n{rest}") for rest in ("", "generate: {}"))
    for kind in "users", "projects", "work_packages", "activities", "attachments", "memberships":
        listed = list(before.tables[kind])
        assert list(after.tables[kind])[: len(listed)] == listed
    assert len(list(after.work_packages)) == len(list(before.work_packages)) + 200
    assert_loads_back(after)


def test_without_new_projects_and_users_the_listed_ones_get_the_work():
    world = made(
        "{projects: 0, users: 0, work_packages: 40}",
        """
users: [ada]
projects:
  - {name: Old, archived: true}
  - {name: Wiki, modules: [wiki]}
  - {name: Garden, types: [Task], members: {ada: [Member]}}
""",
    )
    ada = world.users.first("login", "ada").id
    assert set(each(world.work_packages, "project", "type", "author")) == {(3, 1, ada)}


def test_a_listed_name_is_not_made_again():
    first = made("{users: 2, projects: 1}")
    login, identifier = list(first.users)[-1].login, first.projects[1].identifier
    world = made("{users: 2, projects: 1}", f"users: [{login}]\nprojects: [{{identifier: {identifier}}}]")
    assert list(world.users)[-1].login == f"{login}2"
    assert_loads_back(world)


def test_a_recipe_is_merged_with_the_one_that_it_extends():
    world = world_of("{extends: large, generate: {work_packages: 30}}")
    assert (len(list(world.projects)), len(list(world.work_packages))) == (20, 30)


def test_large_is_served(site):
    site.load("extends: large")
    assert site.admin.get("/work_packages", filters=[], pageSize=1)["total"] == 5000


@pytest.mark.parametrize(
    ("locale", "word"), [("de-de", "für"), ("fr", "pour"), ("es_MX", "para"), ("ja_JP", "for")]
)
def test_texts_are_in_the_language_or_else_in_english(locale, word):
    world = made(f"{{locale: {locale}, work_packages: 30}}")
    assert f" {word} " in world.projects[1].name
    user = list(world.users)[-1]
    assert user.language == locale[:2]
    assert user.login.isascii()


@pytest.mark.parametrize("path", sorted(WORDS.iterdir()), ids=lambda path: path.name)
def test_every_phrase_can_be_filled_in(path):
    writer = Writer(path.stem, seed=1)
    assert writer.phrases.keys() == Writer("en", seed=1).phrases.keys()
    topic = writer.topic(0)
    for kind, phrases in writer.phrases.items():
        assert not any("{" in writer.say(kind, topic) for _ in phrases)


@pytest.mark.parametrize("locale", ["fa_IR", "ta_IN", "uz_UZ"])
def test_users_in_other_scripts_pass_the_api(site, locale):
    site.load(f"generate: {{locale: {locale}, users: 25, work_packages: 0}}")
    for user in site.admin.get("/users", pageSize=100).elements:
        body = {name: user[name] for name in ("login", "firstName", "lastName", "email")}
        assert site.admin.post(f"/users/{user['id']}/form", body).embedded["validationErrors"] == {}


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("generate: {work_packages: 100001}", "work_packages: expected 100000 or less, not '100001'"),
        ("generate: {users: 10001}", "users: expected 10000 or less, not '10001'"),
        ("generate: {projects: -1}", "projects: expected 0 or more, not '-1'"),
        ("generate: {seeds: 1}", "unknown key 'seeds'; did you mean 'seed'?"),
        ("generate: 5", "expected a mapping, not '5'"),
        ("generate: {locale: de_DEE}", "Faker has no locale 'de_DEE'; did you mean 'de_DE'?"),
        (
            "generate: {projects: 0}",
            "work packages need an active project that tracks them; ask for 1 or more projects",
        ),
        ("{extends: [], generate: {}}", "work packages need a type, and the scenario has none"),
        (
            "{custom_fields: [{name: Essay, required: true, min_length: 999999999}], generate: {}}",
            "'Essay' asks for more than 1,000 characters",
        ),
    ],
)
def test_a_wrong_recipe_is_refused(text, problem):
    assert problems_of(text) == [f"s.yaml:1: generate: {problem}"]


def test_faker_is_imported_only_when_used():
    code = "import sys, mockop.cli, mockop.app; mockop.scenario.load('demo'); print('faker' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"
