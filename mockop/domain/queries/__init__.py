"""Saved queries, and the views that put them in menus."""
