"""The rules of users and groups, and of the roles that they hold."""
