"""The files that a path, a wildcard or a folder stands for."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from bridgedeck.readers.linked import identity
from bridgedeck.texts import Message, message

_YAML = (".yaml", ".yml")
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")
_EXCEL_LOCK = "~$"  # starts the name of the file that Excel keeps beside an open workbook


class File(NamedTuple):
    path: str
    in_folder: bool = False
    fault: Message | None = None

    @property
    def is_table(self) -> bool:
        # Excel saves "Unicode text" as .txt, and Notepad adds that to deck.yaml.
        name = self.path.lower()
        return name.endswith(_TABLES) and not name.removesuffix(".txt").endswith(_YAML)


def is_lock_file(path: str) -> bool:
    return os.path.basename(path).startswith(_EXCEL_LOCK) and os.path.isfile(path)


def expand(named: str) -> Iterator[File]:
    """Windows shells leave wildcards to the program."""
    paths = [named]
    if not os.path.lexists(named) and any(mark in named for mark in "*?["):
        paths = [path for path in _matches(named) if not is_lock_file(path)]
        if not paths:
            yield File(named, fault=message("no_match"))
    for path in paths:
        yield from _walk(path) if os.path.isdir(path) else [File(path.replace(os.sep, "/"))]


def _matches(pattern: str) -> list[str]:
    """The brackets of a folder that exists, such as `R5 [2024]`, are no wildcard."""
    from glob import escape, glob

    folder = os.path.dirname(pattern)
    while folder != os.path.dirname(folder) and not os.path.isdir(folder):
        folder = os.path.dirname(folder)
    return sorted(glob(escape(folder) + pattern[len(folder) :], recursive=True))


def _walk(folder: str) -> list[File]:
    found = []
    visited = set()

    def unreadable(error: OSError) -> None:
        found.append(File(error.filename, fault=message("unreadable_file", cause=error.strerror)))

    for parent, folders, names in os.walk(folder, onerror=unreadable, followlinks=True):
        if identity(parent) in visited:  # a link back up the tree
            folders.clear()
            continue
        visited.add(identity(parent))
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in sorted(names):
            file = File(os.path.join(parent, name).replace(os.sep, "/").removeprefix("./"), in_folder=True)
            is_table = file.is_table and not name.startswith(".")
            if (name.lower().endswith(_YAML) or is_table) and not name.startswith(_EXCEL_LOCK):
                found.append(file)
    return found
