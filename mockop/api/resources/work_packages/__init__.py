"""A single work package, with its forms, schemas, relations and watchers."""
