"""OpenProject's German wording."""

CATALOGUE = {
    # Errors
    "The requested resource could not be found.": "Die angeforderte Ressource konnte nicht gefunden werden.",
    "The work package you are looking for cannot be found or has been deleted.": (
        "Das von Ihnen gesuchte Arbeitspaket konnte nicht gefunden werden oder wurde gelöscht."
    ),
    "You are not authorized to access this resource.": (
        "Sie sind nicht berechtigt auf diese Ressource zuzugreifen."
    ),
    "Could not update the resource because of conflicting modifications.": (
        "Die Ressource konnte wegen parallelen Zugriffs nicht aktualisiert werden."
    ),
    "Multiple field constraints have been violated.": "Einschränkungen für mehrere Felder wurden verletzt.",
    "Invalid format for property '{name}': Expected format like '{expected}', but got '{actual}'.": (
        "Ungültiges Format für Eigenschaft '{name}': "
        "Ein Format der Art '{expected}' wurde erwartet, aber '{actual}' wurde übergeben."
    ),
    "YYYY-MM-DD (ISO 8601 date only)": "YYYY-MM-DD (Datum nach ISO 8601)",
    "For property '{name}' a link like '{expected}' is expected, but got '{actual}'.": (
        "Für die Eigenschaft '{name}' wird ein Link wie '{expected}' erwartet. Gesandt wurde '{actual}'."
    ),
    "Expected CONTENT-TYPE to be '{expected}' but got '{actual}'.": (
        "Es wird der CONTENT-TYPE '{expected}' erwartet, es wurde aber der CONTENT-TYP '{actual}' gesandt."
    ),
    "Cannot find the resource given as the context.": (
        "Die als Kontext übergebene Ressource konnte nicht gefunden werden."
    ),
    # What can be wrong with an attribute
    "can't be blank.": "muss ausgefüllt werden.",
    "filter has invalid values.": "Filter enthält ungültige Werte.",
    "is too long (maximum is {count} characters).": "ist zu lang (nicht mehr als {count} Zeichen).",
    "is too large (maximum size is {count} Bytes).": "ist zu groß (nicht mehr als {count} Bytes erlaubt).",
    "is not allowed to view this resource.": "darf diese Ressource nicht sehen.",
    "was attempted to be written but is not writable.": (
        "wurde versucht zu beschreiben, ist aber nicht beschreibbar."
    ),
    # Labels
    "Created on": "Erstellt",
    "File": "Datei",
    "Memberships": "Mitgliedschaften",
    "Subject": "Thema",
    "User": "Benutzer",
}
