"""Runs in a library's environment: evaluates each line of input, and prints how it went."""

import ast
import json
import sys
import traceback


def methods(name, instance):
    public = [each for each in dir(type(instance)) if not each.startswith("_")]
    return [f"{name}.{each}" for each in public if callable(getattr(instance, each))]


def evaluate(source, names):
    *statements, last = ast.parse(source).body
    exec(compile(ast.Module(statements, []), "<call>", "exec"), names)
    return eval(compile(ast.Expression(last.value), "<call>", "eval"), names)


def plain(value):
    return getattr(value, "__dict__", None) or str(value)


def causes(error):
    return "".join(traceback.format_exception_only(error)) + causes(error.__cause__) if error else ""


if __name__ == "__main__":
    prepared = {"methods": methods}
    exec(sys.argv[1], prepared)
    for line in sys.stdin:
        try:
            value = evaluate(json.loads(line), dict(prepared))
            outcome = True, json.dumps(value, default=plain, ensure_ascii=False)
        except Exception as error:
            outcome = False, causes(error)
        print(json.dumps(outcome), flush=True)
