"""Filters and sort keys, from which every collection declares its own."""
