class UnfitError(Exception):
    """The recipe cannot be followed in this world. Its text says why."""
