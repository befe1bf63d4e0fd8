"""What programs can depend on, as sets of lines. `python -m tests.surface` prints them for a new release."""

import inspect
import json
import re

import typer
from pydantic import BaseModel

import bridgedeck
from bridgedeck.cli.app import app
from tests.support import run_cli


def _arguments(name, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        positional = f" at {place}" if parameter.kind == parameter.POSITIONAL_OR_KEYWORD else ""
        yield f"{name}({parameter.name}{positional})"
        if parameter.default is not parameter.empty:
            yield f"{name}({parameter.name}={parameter.default!r})"


def _members(name, thing):
    yield name
    if inspect.isfunction(thing):
        yield from _arguments(name, thing)
    elif inspect.ismodule(thing):
        for key in thing.__all__:
            yield from _members(f"{name}.{key}", getattr(thing, key))
    elif inspect.isclass(thing) and issubclass(thing, BaseModel):
        yield from (f"{name}.{key}" for key in thing.model_fields)
    elif inspect.isclass(thing):
        yield from (f"{name}[{place}] is {key}" for place, key in enumerate(getattr(thing, "_fields", ())))
        yield from (f"{name}.{key}" for key in vars(thing) if not key.startswith("_"))


def _flags():
    """From each command's help: every spelling of an option, and every word that it may take."""
    for name in ("", *typer.main.get_command(app).commands):
        for line in run_cli(*name.split(), "--help").out.splitlines():
            if option := re.match(r"  (-\w, )?(--[\w-]+)(?: [\[<](\S+)[\]>])?", line):
                short, long, choices = option.groups("")
                words = [f"{long} {word}" for word in choices.split("|")] if "|" in choices else []
                yield from (f"{name} {flag}".strip(" ,") for flag in (short, long, *words) if flag)


def _fields(node, path=""):
    """Of a JSON Schema: each field, and each word that it may hold."""
    yield from (f"{path} = {word}" for word in node.get("enum", ()))
    for key, inner in node.get("properties", {}).items():
        yield f"{path}.{key}"
        yield from _fields(inner, f"{path}.{key}")
    for inner in (node.get("items"), node.get("additionalProperties"), *node.get("anyOf", ())):
        if isinstance(inner, dict):
            yield from _fields(inner, path)


def surface():
    return {
        "python": sorted(_members("bridgedeck", bridgedeck)),
        "flags": sorted(_flags()),
        "case": sorted(set(_fields(run_cli("schema", "input").json))),
        "result": sorted(set(_fields(run_cli("schema", "result").json))),
    }


if __name__ == "__main__":
    print(json.dumps(surface(), indent=0))
