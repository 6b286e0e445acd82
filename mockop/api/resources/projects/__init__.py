"""Projects, with their versions, categories, statuses and phases."""
