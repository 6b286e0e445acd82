"""Saved queries, with their forms, schemas, parts and views."""
