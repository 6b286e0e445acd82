"""The rules of work packages."""
