"""Puts the application on a socket: in a thread of its own for tests, or for the command line."""

from mockop.server.threaded import Server, serve

__all__ = ["Server", "serve"]
