"""JSON, written one result at a time."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

_ONE_LINE_FROM = 200  # results; a longer list is for programs, and has one result a line


def json_text(
    head: Mapping[str, Any], results: Iterable[Any], count: int, *, ascii_only: bool = False
) -> Iterator[str]:
    def dumped(value: Any, indent: int | None) -> str:
        return json.dumps(value, indent=indent, ensure_ascii=ascii_only, allow_nan=False)

    yield dumped(head, 2).removesuffix("\n}") + ',\n  "results": ['
    for position, result in enumerate(results):
        text = "\n" + dumped(result, 2 if count < _ONE_LINE_FROM else None)
        yield "," * bool(position) + text.replace("\n", "\n    ")
    yield "\n  ]\n}\n"
