"""Storages, and the project storages that put them to use."""
