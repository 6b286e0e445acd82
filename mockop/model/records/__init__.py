"""One module a subject. A record's fields are also its keys in a scenario file."""
