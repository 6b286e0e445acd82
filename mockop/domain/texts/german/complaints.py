"""What can be wrong with an attribute. Each follows the label of the attribute."""

TEXTS = {
    "can not be set to null as finish date and duration are known.": (
        "kann nicht auf Null gesetzt werden, als Enddatum und Dauer bekannt sind."
    ),
    "can not be set to null as start date and duration are known.": (
        "kann nicht auf Null gesetzt werden, da Startdatum und Dauer bekannt sind."
    ),
    "can not be set to null as start date and finish date are known.": (
        "kann nicht auf Null gesetzt werden, als Start- und Enddatum bekannt sind."
    ),
    "can only be a valid date range.": "kann nur ein gültiger Datumsbereich sein.",
    "can only be configured to be delivered at a full hour.": (
        "kann nur in vollen Stunden konfiguriert werden."
    ),
    "can only be set to {date} or later so as not to violate the work package's relationships.": (
        "muss mindestens auf {date} gesetzt werden, um Beziehungen zu anderen Arbeitspaketen nicht zu "
        "verletzten."
    ),
    "can't be blank.": "muss ausgefüllt werden.",
    "cannot be a milestone because this work package has children.": (
        "kann kein Meilenstein werden, da dieses Arbeitspaket Unterelemente besitzt."
    ),
    "cannot be a milestone.": "darf kein Meilenstein sein.",
    "cannot be assigned to a project.": "kann keinem Projekt zugeordnet werden.",
    "cannot be assigned to itself.": "kann nicht selbst zugewiesen werden.",
    "cannot be changed for existing relations.": "kann für bestehende Beziehungen nicht geändert werden.",
    "cannot be changed.": "kann nicht geändert werden.",
    "cannot be deleted.": "kann nicht entfernt werden.",
    "cannot be higher than Work.": "Kann nicht größer als der Aufwand sein.",
    "cannot be in another project.": "darf nicht in einem anderen Projekt sein.",
    "cannot be lower than Remaining work.": "Kann nicht kleiner sein als Verbleibender Aufwand.",
    "cannot be set to false (automatically scheduled) as it has no predecessors or children.": (
        "kann nicht auf false gesetzt werden (automatisch geplant), da es keine Vorgänger oder Kinder hat."
    ),
    "cannot be set when Work is 0h": "kann nicht eingestellt werden, wenn Aufwand gleich Null ist",
    "does not exist.": "existiert nicht.",
    "does not match Work and Remaining work": "stimmt nicht mit Aufwand und Verbleibender Aufwand überein",
    "end value needs to be larger than the start value.": "der Endwert muss größer sein als der Startwert.",
    "filter does not exist.": "Filter existiert nicht.",
    "filter has invalid values.": "Filter enthält ungültige Werte.",
    "has already been taken.": "ist bereits vergeben.",
    "has an unassignable role.": "hat eine nicht zuweisbare Rolle.",
    "is invalid because no valid transition exists from old to new status for the current user's roles.": (
        "ist ungültig, da kein valider Übergang vom alten zum neuen Status für die aktuelle Rolle des "
        "Nutzers existiert."
    ),
    "is invalid.": "ist ungültig.",
    "is larger than the interval between the start and the finish date.": (
        "ist größer als das Intervall zwischen dem Start- und dem Enddatum."
    ),
    "is locked.": "ist gesperrt.",
    "is not a number.": "ist keine Zahl.",
    "is not a valid date time.": "ist kein gültiges Datum.",
    "is not a valid date.": "ist kein gültiges Datum.",
    "is not a valid email address.": "ist keine gültige E-Mail-Adresse.",
    "is not a valid status for new users.": "ist kein gültiger Status für neue Benutzer.",
    "is not a valid URL.": "ist keine gültige URL.",
    "is not allowed to view this resource.": "darf diese Ressource nicht sehen.",
    "is not an integer.": "ist keine ganzzahlige Zahl.",
    "is not available due to a system configuration.": (
        "ist aufgrund einer Systemkonfiguration nicht verfügbar."
    ),
    "is not linked to project.": "ist nicht mit dem Projekt verknüpft.",
    "is not on start date, although this is required for milestones.": (
        "ist nicht identisch mit dem Startdatum, obwohl dies bei Meilensteinen Pflicht ist."
    ),
    "is not set to one of the allowed values.": "ist nicht auf einen erlaubten Wert gesetzt.",
    "is not the current user.": "ist nicht der aktuelle Benutzer.",
    "is outside of the grid.": "ist außerhalb des Rasters.",
    "is reserved.": "ist nicht verfügbar.",
    "is smaller than the interval between the start and the finish date.": (
        "ist kleiner als das Intervall zwischen Start und Enddatum."
    ),
    "is too large (maximum size is {count} Bytes).": "ist zu groß (nicht mehr als {count} Bytes erlaubt).",
    "is too long (maximum is {count} characters).": "ist zu lang (nicht mehr als {count} Zeichen).",
    "is too short (minimum is {count} characters).": "ist zu kurz (nicht weniger als {count} Zeichen).",
    "may not be accessed.": "kann nicht zugegriffen werden.",
    "must be 0h when Work is set and % Complete is 100%.": (
        "muss 0h sein, wenn Aufwand gesetzt und % abgeschlossen 100% ist."
    ),
    "must be an integer.": "muss eine ganze Zahl sein.",
    "must be between 0 and 100.": "muss zwischen 0 und 100 liegen.",
    "must be empty when Work is empty and %\N{NO-BREAK SPACE}Complete is 100%.": (
        "muss leer bleiben, wenn Aufwand gesetzt und % abgeschlossen 100% ist."
    ),
    "must be greater than 0.": "muss größer als 0 sein.",
    "must be greater than or equal to 0.": "muss größer oder gleich 0 sein.",
    "must be greater than or equal to the start date.": "muss größer als oder gleich dem Anfangsdatum sein.",
    "must be greater than or equal to {count}.": "muss größer oder gleich {count} sein.",
    "must be greater than the start date.": "muss größer als das Anfangsdatum sein.",
    "must be greater than {count}.": "muss größer als {count} sein.",
    "must be in the future.": "muss in der Zukunft liegen.",
    "must be less than or equal to {count}.": "muss kleiner oder gleich {count} sein.",
    "must exist": "muss ausgefüllt werden",
    "need to be assigned.": "muss zugeordnet werden.",
    "needs to be active.": "muss aktiv sein.",
    "not found or not visible.": "nicht gefunden oder nicht sichtbar.",
    "overlap.": "überlappen.",
    "needs to have the property '{name}' set.": "muss die Eigenschaft '{name}' gesetzt haben.",
    "required when Remaining work and % Complete are set.": (
        "ist erforderlich, wenn Verbleibender Aufwand und % abgeschlossen eingestellt sind."
    ),
    "required when Work and % Complete are set.": (
        "ist erforderlich, wenn Aufwand und % abgeschlossen eingestellt sind."
    ),
    "required when Work and Remaining work are set.": (
        "Ist erforderlich, wenn Aufwand und Verbleibender Aufwand gesetzt ist."
    ),
    "requires at least the Professional enterprise plan.": (
        "benötigt mindestens Professional Enterprise Plan."
    ),
    "was attempted to be written but is not writable.": (
        "wurde versucht zu beschreiben, ist aber nicht beschreibbar."
    ),
}
