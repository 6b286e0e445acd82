"""The rules of work packages, and of their relations and watchers."""
