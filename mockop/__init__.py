"""A stateful fake of OpenProject's API v3."""
