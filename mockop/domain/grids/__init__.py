"""Grids: the layout of widgets on a user's own page, or on a project's overview."""
