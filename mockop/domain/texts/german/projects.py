"""A project's status, its hidden ancestors, and what a copy takes along."""

TEXTS = {
    "At risk": "Gefährdet",
    "Copy project": "Projekt kopieren",
    "Created project {name}": "Das Projekt {name} wurde erstellt",
    "Discontinued": "Eingestellt",
    "File storages": "Dateispeicher",
    "File storages: Project folders": "Dateispeicher: Projektordner",
    "Finished": "Abgeschlossen",
    "Forums": "Foren",
    "No objects of this type": "Kein Inhalt dieser Art.",
    "Not started": "Nicht gestartet",
    "Off track": "Unplanmäßig",
    "On track": "Planmäßig",
    "One object of this type": "Ein Objekt dieses Typs",
    "Project life cycle": "Projekt-Lebenszyklus",
    "Project members": "Projektmitglieder",
    "Project overview": "Projektübersicht",
    "Send email notifications during the project copy": (
        "Sende Mailbenachrichtigungen beim Kopieren des Projekts."
    ),
    "Undisclosed - The ancestor is invisible because of lacking permissions.": (
        "Unbekannt - Das übergeordnete Element ist wegen fehlender Berechtigungen nicht sichtbar."
    ),
    "Undisclosed - The selected parent is invisible because of lacking permissions.": (
        "Unbekannt - Das ausgewählte Elternelement ist wegen fehlender Berechtigungen nicht sichtbar."
    ),
    "Versions": "Versionen",
    "Wiki pages": "Wiki-Seiten",
    "Wiki pages: attachments": "Wiki-Seiten: Anhänge",
    "Work packages": "Arbeitspakete",
    "Work packages: attachments": "Arbeitspakete: Anhänge",
    "Work packages: categories": "Arbeitspakete: Kategorien",
    "Work packages: file links": "Arbeitspakete: Datei-Links",
    "Work packages: saved views": "Arbeitspakete: gespeicherte Ansichten",
    "Work packages: shares": "Arbeitspakete: Geteilte Zugriffe",
    "{count} objects of this type": '"{count}" Ein Objekt dieses Typs',
}
