"""The three kinds of client. Each runs in a process of its own, and has `run(call)` and `operations()`."""

import json
import shlex
import subprocess
from contextlib import AbstractContextManager
from pathlib import Path
from typing import NamedTuple

import yaml

from tests.processes import PATIENCE

INSIDE = Path(__file__).parent / "inside"


class Outcome(NamedTuple):
    succeeded: bool
    output: str


class Conversation(AbstractContextManager):
    """A process that takes one JSON value a line, and answers likewise."""

    def __init__(self, command, surroundings):
        self.errors = surroundings["cwd"] / "stderr.log"
        with self.errors.open("w") as errors:
            pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": errors}
            self.process = subprocess.Popen(command, **pipes, **surroundings)

    def __exit__(self, *exception):
        self.process.terminate()
        self.process.communicate(timeout=PATIENCE)

    def run(self, call):
        """A call is one step, or several with ` && ` between them."""
        output = ""
        for step in call.split(" && "):
            succeeded, printed = self.step(step)
            output += printed
            if not succeeded:
                break
        return Outcome(succeeded, output)

    def say(self, value):
        print(json.dumps(value), file=self.process.stdin, flush=True)

    def hear(self):
        line = self.process.stdout.readline()
        assert line, f"the client ended:\n{self.errors.read_text()}"
        return json.loads(line)


class Command(Conversation):
    """A step is a command line."""

    def __init__(self, program, surroundings):
        self.python = program.with_name("python")
        self.surroundings = surroundings
        super().__init__([self.python, INSIDE / "run_command.py", program.name], surroundings)

    def step(self, line):
        self.say(shlex.split(line))
        return Outcome(*self.hear())

    def operations(self, module, name):
        """The commands of a program that is built on click or Typer."""
        lister = [self.python, INSIDE / "list_commands.py", module, name]
        return set(subprocess.check_output(lister, **self.surroundings).splitlines())


class Library(Conversation):
    """A step is Python source, which runs after `setup`. Its output is the value of its last expression."""

    def __init__(self, python, setup, surroundings):
        super().__init__([python, INSIDE / "evaluate.py", setup], surroundings)

    def step(self, source):
        self.say(source)
        return Outcome(*self.hear())

    def operations(self, **objects):
        """The public methods of these objects, each as `name.method`."""
        listed = [self.run(f"methods({name!r}, {source})") for name, source in objects.items()]
        assert all(each.succeeded for each in listed), listed
        return {method for each in listed for method in json.loads(each.output)}


class McpServer(Conversation):
    """A step is a tool's name, then its arguments as a YAML mapping without the braces."""

    def __init__(self, program, surroundings):
        super().__init__([program], surroundings)
        self.last_id = 0
        caller = {"name": "mockop-tests", "version": "1"}
        self.ask("initialize", protocolVersion="2025-06-18", capabilities={}, clientInfo=caller)
        self.say({"jsonrpc": "2.0", "method": "notifications/initialized"})

    def ask(self, method, **parameters):
        self.last_id += 1
        self.say({"jsonrpc": "2.0", "id": self.last_id, "method": method, "params": parameters})
        while (message := self.hear()).get("id") != self.last_id:
            pass
        return message.get("result") or {"isError": True, "content": [{"text": str(message["error"])}]}

    def step(self, line):
        name, _, arguments = line.partition(" ")
        result = self.ask("tools/call", name=name, arguments=yaml.safe_load(f"{{{arguments}}}"))
        output = "".join(part.get("text") or json.dumps(part) for part in result["content"])
        return Outcome(not result.get("isError"), output)

    def operations(self):
        return {tool["name"] for tool in self.ask("tools/list")["tools"]}
