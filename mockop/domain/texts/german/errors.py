"""Messages that stand on their own, and their parts."""

TEXTS = {
    "A work package assigned to a closed version cannot be reopened": (
        "Das Arbeitspaket ist einer abgeschlossenen Version zugeordnet und kann daher nicht wieder "
        "geöffnet werden."
    ),
    "A work package cannot be linked to one of its subtasks.": (
        "Ein Arbeitspaket kann nicht mit einer seiner Unteraufgaben verlinkt werden."
    ),
    "Admin User cannot be locked/removed. At least one admin must be active.": (
        "Dieser Admin-Benutzer kann nicht gesperrt oder entfernt werden. Mindestens ein Admin muss aktiv "
        "sein."
    ),
    "An internal error has occurred.": "Ein interner Fehler ist aufgetreten.",
    "An ongoing time entry already exists for this user.": (
        "Eine laufende Zeitbuchung existiert bereits für diesen Nutzer."
    ),
    "Bad request: {problem}": "Ungültige Anfrage: {problem}",
    "Can't group by: {name}": "Kann nicht gruppieren nach: {name}",
    "Can't sort by column: {name}": "Kann nicht nach Spalte sortieren: {name}",
    "Cannot find the resource given as the context.": (
        "Die als Kontext übergebene Ressource konnte nicht gefunden werden."
    ),
    "Could not update the resource because of conflicting modifications.": (
        "Die Ressource konnte wegen parallelen Zugriffs nicht aktualisiert werden."
    ),
    "Date part of startTime ({start}) must be the same as the spentOn ({spent_on}) date.": (
        "Der Datumsteil von startTime ({start}) muss mit dem Datum von spentOn ({spent_on}) übereinstimmen."
    ),
    "Display mode is mutually exclusive with group by '{name}'. You cannot activate both.": (
        'Anzeigemodus schließt sich gegenseitig mit der Gruppierung nach "{name}" aus. Beide können nicht'
        " zeitgleich aktiv sein."
    ),
    "Error attempting to create dependent object: {kind} - {name}: {fault}": (
        "Fehler beim Versuch, abhängiges Objekt zu erstellen: {kind} - {name}: {fault}"
    ),
    "Expected CONTENT-TYPE to be '{expected}' but got '{actual}'.": (
        "Es wird der CONTENT-TYPE '{expected}' erwartet, es wurde aber der CONTENT-TYP '{actual}' gesandt."
    ),
    "Filters need to include at least one filter for principal, context or id with the '=' operator.": (
        "Filter müssen mindestens einen Filter für Principal, Kontext oder ID mit dem '=' Operator enthalten."
    ),
    "For property '{name}' a link like '{expected}' is expected, but got '{actual}'.": (
        "Für die Eigenschaft '{name}' wird ein Link wie '{expected}' erwartet. Gesandt wurde '{actual}'."
    ),
    "Invalid format for property '{name}': Expected format like '{expected}', but got '{actual}'.": (
        "Ungültiges Format für Eigenschaft '{name}': Ein Format der Art '{expected}' wurde erwartet, aber"
        " '{actual}' wurde übergeben."
    ),
    "Invalid query column: {name}": "Ungültige Filter-Spalte: {name}",
    "ISO 8601 duration": "ISO 8601 Zeitspanne",
    "Missing property '{name}'.": "Fehlende Eigenschaft '{name}'.",
    "Multiple field constraints have been violated.": "Einschränkungen für mehrere Felder wurden verletzt.",
    "Placeholder Users is only available in the OpenProject Enterprise edition": (
        "Placeholder Users ist nur in OpenProject Enterprise on-premises verfügbar"
    ),
    "Please choose at least one user or group.": (
        "Bitte wählen Sie mindestens einen Benutzer oder eine Gruppe."
    ),
    "Project not found": "Projekt nicht gefunden",
    "Public - The user has no permission to create public views.": (
        "Öffentlich - Der Nutzer hat nicht die Berechtigung öffentliche Ansichten zu erstellen."
    ),
    "The category of a work package must be within the same project as the work package.": (
        "Ein Arbeitpaket und seine Kategorie müssen im selben Projekt sein."
    ),
    "The chosen user is not allowed to be '{label}' for this work package.": (
        "Der gewählte Nutzer darf dem Arbeitspaket nicht als '{label}' zugewiesen werden."
    ),
    "The content type of the file cannot be blank.": "Der Content-Type der Datei darf nicht leer sein.",
    "The context provided is not a link to a resource.": (
        "Der übergebene Kontext ist kein Link zu einer Ressource."
    ),
    "The current user account status does not allow this operation.": (
        "Für diesen Nutzeraccount ist die angeforderte Statusänderung nicht zulässig."
    ),
    "The email notification settings can only be set globally.": (
        "Die E-Mail-Benachrichtigungseinstellungen können nur global gesetzt werden."
    ),
    "The file was rejected by an automatic filter. '{type}' is not allowed for upload.": (
        "Die Datei wurde von einem automatischen Filter abgelehnt. ‚{type}‘ ist für den Upload nicht "
        "zulässig."
    ),
    "The project has an archived ancestor.": "Das Projekt hat einen archivierten Vorgänger.",
    "The query parameter 'filters' is missing or malformed.": (
        'Der Query-Parameter "filters" fehlt oder ist fehlerhaft.'
    ),
    "The reminder you are looking for cannot be found or has been deleted.": (
        "Die Erinnerung konnte nicht gefunden werden oder wurde gelöscht."
    ),
    "The requested resource could not be found.": "Die angeforderte Ressource konnte nicht gefunden werden.",
    "The requested select of {unknown} is not supported. Supported selects are {offered}.": (
        "Die angeforderte Auswahl von {unknown} wird nicht unterstützt. Unterstützte Auswahlen sind "
        "{offered}."
    ),
    "The resource given is not supported as context.": (
        "Die übergebene Ressource wird nicht als Kontext unterstützt."
    ),
    "The specified category does not exist.": "Die angegebene Kategorie existiert nicht.",
    "The version cannot be deleted as it has work packages attached to it.": (
        "Die Version kann nicht gelöscht werden, da sie Arbeitspakete enthält, die an sie angeschlossen sind."
    ),
    "The work package is in a readonly status so its attributes cannot be changed.": (
        "Das Arbeitspaket befindet sich in einem schreibgeschützten Status, so dass seine Attribute nicht"
        " geändert werden können."
    ),
    "The work package you are looking for cannot be found or has been deleted.": (
        "Das von Ihnen gesuchte Arbeitspaket konnte nicht gefunden werden oder wurde gelöscht."
    ),
    "There must only be one global notification setting.": (
        "Es darf nur eine globale Benachrichtigungseinstellung geben."
    ),
    "There was no request body.": "Die Abfrage enthielt keinen Inhalt.",
    "This activity type does not support emoji reactions.": (
        "Dieser Aktivitätstyp unterstützt keine Emoji-Reaktionen."
    ),
    "This relation would create a circular dependency.": (
        "Diese Beziehung würde eine zyklische Abhängigkeit erzeugen."
    ),
    "Timestamps contain forbidden values: {values}": "Zeitstempel enthalten ungültige Werte: {values}",
    "Too many elements created at once. Expected {limit} at most, got {count}.": (
        "Zu viele Elemente gleichzeitig erstellt. Maximal {limit} erwartet, {count} bekommen."
    ),
    "Work packages in non descendant projects reference versions of the project or its descendants.": (
        "Arbeitspakete in nicht verknüpften Projekten verweisen auf Versionen des Projekts oder seiner "
        "verknüpften Projekte."
    ),
    "You are not authorized to access this resource.": (
        "Sie sind nicht berechtigt auf diese Ressource zuzugreifen."
    ),
    "You can only set one reminder at a time for a work package. Please delete or update the "
    "existing reminder.": (
        "Sie können nur eine Erinnerung gleichzeitig für ein Arbeitspaket festlegen. Bitte löschen oder "
        "aktualisieren Sie die bestehende Erinnerung."
    ),
    "You do not have the permissions required to archive all sub-projects. Please contact an "
    "administrator.": (
        "Sie haben nicht die erforderlichen Berechtigungen, um alle Unterprojekte zu archivieren. Bitte "
        "kontaktieren Sie einen Administrator."
    ),
    "YYYY-MM-DD (ISO 8601 date only)": "YYYY-MM-DD (Datum nach ISO 8601)",
    "YYYY-MM-DDThh:mm:ss[.lll][+hh:mm] (any compatible ISO 8601 datetime)": (
        "JJJJ-MM-TTThh:mm:ss[.lll][+hh:mm] (kompatible ISO 8601-Datum)"
    ),
    "{first} and {second}": "{first} und {second}",
}
