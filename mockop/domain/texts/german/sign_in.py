"""The words that mockop's sign-in pages share with OpenProject's."""

TEXTS = {
    "Authorize": "Autorisieren",
    "Authorize {application}": "Autorisiere {application}",
    "Cancel": "Abbrechen",
    "Invalid user or password": "Benutzer oder Kennwort ist ungültig.",
    "Sign in": "Anmelden",
    "Sign out": "Abmelden",
}
