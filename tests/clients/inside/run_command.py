"""Runs in a program's environment: imports it once, then runs each line of input as a command in a fork."""

import json
import os
import sys
import tempfile
import traceback
from importlib.metadata import entry_points


def run(main, arguments):
    with tempfile.TemporaryFile("w+") as output:
        if not os.fork():
            os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
            os.dup2(output.fileno(), 1)
            os.dup2(output.fileno(), 2)
            sys.argv = arguments
            finish(main)
        _, status = os.wait()
        output.seek(0)
        return status == 0, output.read()


def finish(main):
    """End the fork as the program would end, but without the interpreter's slow clean-up."""
    try:
        code = main()
    except SystemExit as exit:
        code = exit.code
    except Exception:
        traceback.print_exc()
        code = 1
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(1 if code else 0)


if __name__ == "__main__":
    name = sys.argv[1]
    program = entry_points(group="console_scripts")[name].load()
    for line in sys.stdin:
        print(json.dumps(run(program, [name, *json.loads(line)])), flush=True)
