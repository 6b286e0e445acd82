"""How each type of value is read from a scenario, written to one and described in its schema."""
