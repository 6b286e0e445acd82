"""The history of work packages as people read it, and their comments on it."""
