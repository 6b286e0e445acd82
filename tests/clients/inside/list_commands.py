"""Runs in a program's environment: prints the commands of a click group or a Typer application."""

import importlib
import sys


def commands(command, *path):
    if not hasattr(command, "commands"):
        yield " ".join(path)
    for name, each in getattr(command, "commands", {}).items():
        yield from commands(each, *path, name)


if __name__ == "__main__":
    root = getattr(importlib.import_module(sys.argv[1]), sys.argv[2])
    if not hasattr(root, "commands"):
        root = importlib.import_module("typer.main").get_command(root)
    print(*commands(root), sep="\n")
