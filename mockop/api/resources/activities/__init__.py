"""The history of work packages, with comments and reactions."""
