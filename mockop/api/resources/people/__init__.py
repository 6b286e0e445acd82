"""Users, groups, and the roles that they hold."""
