"""The rules of projects, and of the versions and categories in them."""
