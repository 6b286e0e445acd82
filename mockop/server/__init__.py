"""Puts the application on a socket: in a thread of its own for tests, or in the foreground."""
