"""Grids and their widgets."""
