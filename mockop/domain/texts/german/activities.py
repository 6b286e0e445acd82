"""The details of an activity."""

TEXTS = {
    "(deleted option)": "(gelöschte Option)",
    "(missing value or lacking permissions to access)": (
        "(Fehlender Wert oder fehlende Zugriffsberechtigungen)"
    ),
    "1 day": "1 Tag",
    "_The changes were retracted._": "_Die Änderungen wurden zurückgezogen._",
    "_Updated automatically by changing values within child work package #{id}_\n": (
        "_Automatisch durch die Änderungen in Unteraufgabe #{id} aktualisiert_\n"
    ),
    "Dates changed": "Datum geändert",
    "Duplicate work package updated:": "Dupliziertes Arbeitspaket aktualisiert:",
    "include non-working days": "Mit Wochenenden",
    "No": "Nein",
    "Scheduling mode": "Planungsmodus",
    "working days only": "Nur Werktage",
    "Yes": "Ja",
    "{count} days": "{count} Tage",
    "{label} by changes to a related work package": (
        "{label} nach Änderungen an einem zugehörigen Arbeitspaket"
    ),
    "{label} by changes to related {link}": "{label} durch Änderungen an verwandtem Arbeitspaket {link}",
    "{label} The status was automatically updated by the duplicated work package {link}": (
        "{label} Der Status wurde automatisch durch das als Duplikat markierte Arbeitspaket {link} "
        "aktualisiert"
    ),
    "{label} changed ({link})": "{label} geändert ({link})",
    "{label} changed from {old} {gap}to {new}": "{label} geändert von {old} {gap}zu {new}",
    "{label} deleted ({link})": "{label} wurde gelöscht ({link})",
    "{label} deleted ({old})": "{label} {old} wurde gelöscht",
    "{label} link to {name} ({storage}) added": "{label} Link zu {name} ({storage}) hinzugefügt",
    "{label} link to {name} ({storage}) removed": "{label} Link zu {name} ({storage}) entfernt",
    "{label} set ({link})": "{label} gesetzt ({link})",
    "{label} set to Automatic": "{label} auf Automatisch setzen",
    "{label} set to Manual": "{label} auf Manuell setzen",
    "{label} set to {new}": "{label} wurde auf {new} gesetzt",
    "{label} {name} added as attachment": "{label} {name} als Anhang hinzugefügt",
    "{label} {name} removed as attachment": "{label} {name} als Anhang entfernt",
    "{month}/{day}/{year}": "{day}.{month}.{year}",
}
