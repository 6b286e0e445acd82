"""What a user whose language is German reads."""

import pytest

from tests.api.support import try_change
from tests.support import links, where

SCENARIO = """
settings: {journal_aggregation_minutes: 0}
users:
  - {id: 5, login: gerd, language: de, admin: true}
  - {id: 6, login: ada}
custom_fields:
  - {id: 1, name: Hours, format: int, types: [Task], projects: [garden]}
projects:
  - {id: 1, name: Garden, status: at_risk, members: {gerd: [Member], ada: [Member]}}
work_packages:
  - {id: 1, project: garden, type: Task, subject: Dig, author: ada}
  - {id: 2, project: garden, type: Task, subject: Sow, author: ada}
relations:
  - {id: 1, from: 2, type: relates, to: 1}
"""


@pytest.fixture
def gerd(site):
    return site.user("gerd")


def last_details(client):
    return [each["raw"] for each in client.get("/work_packages/1/activities").elements[-1]["details"]]


class TestErrors:
    def test_the_message_is_german_and_the_identifier_is_not(self, gerd):
        answer = gerd.get("/projects/9")
        assert answer.error == (404, "NotFound")
        assert answer["message"] == "Die angeforderte Ressource konnte nicht gefunden werden."

    def test_what_was_sent_is_quoted_as_it_is(self, gerd):
        assert try_change(gerd, 1, {"estimatedTime": "Monday"}).messages == [
            "Ungültiges Format für Eigenschaft 'estimatedTime': "
            "Ein Format der Art 'ISO 8601 Zeitspanne' wurde erwartet, aber 'Monday' wurde übergeben."
        ]

    def test_a_label_inside_a_message_is_german(self, gerd):
        assert try_change(gerd, 1, links(assignee="/users/999")).messages == [
            "Der gewählte Nutzer darf dem Arbeitspaket nicht als 'Zugewiesen an' zugewiesen werden."
        ]

    def test_an_accountable_who_is_not_allowed(self, gerd):
        assert try_change(gerd, 1, links(responsible="/users/999")).messages == [
            "Verantwortlich Der gewählte Nutzer darf dem Arbeitspaket nicht als 'Verantwortlich' "
            "zugewiesen werden."
        ]

    def test_bad_json_is_refused_before_the_language_is_known(self, gerd):
        assert gerd.post("/projects", body="{").messages == ["The request could not be parsed as JSON."]


class TestComplaints:
    @pytest.mark.parametrize(
        ("path", "body", "message"),
        [
            ("/projects", {"name": "Shed", "identifier": "garden"}, "Kennung ist bereits vergeben."),
            ("/users", {"login": "x", "email": "x"}, "E-Mail ist keine gültige E-Mail-Adresse."),
            ("/versions", links(definingProject="/projects/1"), "Name muss ausgefüllt werden."),
            ("/time_entries", links(workPackage="/work_packages/1"), "Stunden muss ausgefüllt werden."),
            ("/work_packages", {"subject": "x" * 256}, "Thema ist zu lang (nicht mehr als 255 Zeichen)."),
        ],
    )
    def test_label_and_complaint_are_german(self, gerd, path, body, message):
        assert message in gerd.post(path, body).messages

    def test_a_custom_field_keeps_its_name(self, gerd):
        assert try_change(gerd, 1, {"customField1": "many"}).messages == ["Hours ist keine ganzzahlige Zahl."]

    def test_a_form_has_them_too(self, gerd):
        errors = gerd.post("/projects/form", {"name": ""}).embedded["validationErrors"]
        assert errors["name"]["message"] == "Name muss ausgefüllt werden."


class TestLabels:
    def test_a_schema_names_attributes_in_german_but_not_custom_fields(self, gerd):
        schema = gerd.get(gerd.get("/work_packages/1").links["schema"]["href"])
        names = [schema[name]["name"] for name in ("dueDate", "estimatedTime", "customField1")]
        assert names == ["Endtermin", "Aufwand", "Hours"]
        assert schema["_attributeGroups"][0]["name"] == "Personen"

    def test_money_has_a_decimal_comma(self, gerd):
        assert gerd.get("/work_packages/1")["overallCosts"] == "0,00 EUR"

    def test_weekdays(self, gerd):
        assert gerd.get("/days/week").each("name")[:2] == ["Montag", "Dienstag"]

    def test_stored_names_and_the_titles_of_actions_stay_english(self, gerd):
        own = gerd.get("/work_packages/1").links
        assert (own["type"]["title"], own["addComment"]["title"]) == ("Task", "Add comment")


class TestProjects:
    def test_the_status(self, gerd):
        status = gerd.get("/projects/1").links["status"]
        assert status == {"href": "/api/v3/project_statuses/at_risk", "title": "Gefährdet"}

    def test_the_parts_of_a_copy(self, gerd):
        schema = gerd.post("/projects/1/copy/form", {}).embedded["schema"]
        assert schema["copyVersions"]["name"] == "Versionen"
        assert schema["copyVersions"]["description"]["raw"] == "Kein Inhalt dieser Art."


class TestQueries:
    @pytest.mark.parametrize(
        ("path", "title"),
        [
            ("/queries/filters/watcher", "Beobachter"),
            ("/queries/operators/~", "enthält"),
            ("/queries/columns/assignee", "Zugewiesen an"),
            ("/queries/sort_bys/subject-desc", "Thema (Absteigend)"),
        ],
    )
    def test_titles(self, gerd, path, title):
        assert gerd.get(path).links["self"]["title"] == title

    def test_a_refused_filter(self, gerd):
        answer = gerd.get("/work_packages", filters=[where("priority", "=", "999")])
        assert answer.messages == ["Priorität Filter enthält ungültige Werte."]

    def test_a_refused_operator(self, gerd):
        answer = gerd.get("/work_packages", filters=[where("subjectOrId", "t")])
        assert answer.messages == ["Titel oder id Operator ist nicht auf einen erlaubten Wert gesetzt."]

    def test_a_relation_has_a_german_name_and_an_english_type(self, gerd):
        relation = gerd.get("/relations/1")
        assert (relation["name"], relation["type"]) == ("Verwandt mit", "relates")


class TestActivities:
    def test_the_note_on_a_parent_is_stored_in_the_language_of_the_writer(self, site, gerd):
        gerd.delete("/relations/1")
        try_change(gerd, 1, {"estimatedTime": "PT1H", **links(parent="/work_packages/2")})
        note = site.user("ada").get("/work_packages/2/activities").elements[-1]["comment"]["raw"]
        assert note == "_Automatisch durch die Änderungen in Unteraufgabe #1 aktualisiert_\n"

    def test_details_are_in_the_language_of_the_reader(self, site, gerd):
        try_change(site.user("ada"), 1, {"subject": "Dig deep"})
        assert last_details(gerd) == ["Thema geändert von Dig zu Dig deep"]
        assert last_details(site.user("ada")) == ["Subject changed from Dig to Dig deep"]

    def test_the_scheduling_mode(self, gerd):
        assert "Planungsmodus auf Manuell setzen" in last_details(gerd)

    def test_a_bad_request_is_german_unless_it_is_about_a_parameter(self, gerd):
        path = gerd.get("/work_packages/1/activities").elements[0]["_links"]["self"]["href"]
        refusals = [gerd.patch(f"{path}/emoji_reactions", {"reaction": name}) for name in ("heart", "x")]
        assert [refusal["message"] for refusal in refusals] == [
            "Ungültige Anfrage: Dieser Aktivitätstyp unterstützt keine Emoji-Reaktionen.",
            "Bad request: reaction does not have a valid value",
        ]

    def test_a_date_starts_with_its_day(self, gerd):
        try_change(gerd, 1, {"startDate": "2030-03-04"})
        assert last_details(gerd) == ["Anfangstermin wurde auf 04.03.2030 gesetzt"]

    def test_a_custom_field_keeps_its_name(self, gerd):
        try_change(gerd, 1, {"customField1": 3})
        try_change(gerd, 1, {"customField1": None})
        assert last_details(gerd) == ["Hours 3 wurde gelöscht"]


def test_the_sign_in_page_follows_the_browser(site):
    assert ">Anmelden</button>" in site.pages.get("/login", headers={"Accept-Language": "de-DE"}).text
