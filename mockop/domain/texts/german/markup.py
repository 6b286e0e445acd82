"""What rendering adds to a text."""

TEXTS = {
    "Calling create_work_package_link macro from outside project context.": (
        "Rufe create_work_link Makro aus externen Projekt auf."
    ),
    "Error executing the macro {name} ({cause})": "Fehler beim Ausführen des Makros {name} ({cause})",
    "Group {name}": "Gruppe {name}",
    "New work package": "Neues Arbeitspaket",
    "New {type}": "Neu {type}",
    "No type found with name '{type}' in project '{project}'.": (
        "Es konnte kein Typ namens '{type}' im Projekt '{project}' gefunden werden."
    ),
    "Table of Contents is empty as no headings are present.": (
        "Inhaltsverzeichnis ist leer, da keine Überschriften vorhanden sind."
    ),
    "The macro does no longer exist.": "Das Makro existiert nicht mehr.",
    "User {name}": "Benutzer {name}",
}
