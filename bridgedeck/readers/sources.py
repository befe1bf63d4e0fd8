"""From paths, folders, dicts and Cases to chunks of cases, in the order given."""

import os
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from bridgedeck.case.batch import Chunk
from bridgedeck.case.models import Case
from bridgedeck.case.problems import InputError, Place, Problem, Refusal, problems_of, refused
from bridgedeck.case.tree import Node, from_python
from bridgedeck.readers.drafts import Draft, chunk_of, draft
from bridgedeck.readers.files import ReadOptions
from bridgedeck.readers.linked import Files, identity
from bridgedeck.texts import Message, message

Source: TypeAlias = str | os.PathLike[str] | Mapping[str, Any] | Case

_CASE_KEYS = ("slab", "load", "table")
_YAML = (".yaml", ".yml")
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")
_CHUNK_CASES = 2048


class _File(NamedTuple):
    path: str
    in_folder: bool = False
    fault: Message | None = None


class Reader:
    def __init__(self, options: ReadOptions) -> None:
        self.files = Files(options)
        self.other_files = 0  # YAML files in folders that are not cases
        self._seen: set[Hashable] = set()

    def chunks(self, sources: Iterable[Source]) -> Iterator[Chunk]:
        waiting: list[Draft] = []
        for source in sources:
            for item in self._items(source):
                if waiting and (isinstance(item, Chunk) or len(waiting) >= _CHUNK_CASES):
                    yield chunk_of(waiting)
                    waiting = []
                if isinstance(item, Chunk):
                    yield item
                else:
                    waiting.append(item)
        if waiting:
            yield chunk_of(waiting)

    def one_case(self, path: str) -> Draft:
        """The single case of a YAML file, for the commands that vary it. It may still have problems."""
        documents = self.files.documents(path)
        if len(documents) != 1 or not isinstance(documents[0], Node) or "table" in documents[0]:
            raise refused(Refusal("not_one_case"), path)
        return self._draft(documents[0], _stem(path))

    def _items(self, source: Source) -> Iterator[Draft | Chunk]:
        if isinstance(source, Mapping | Case):
            try:
                yield from self._document(from_python(source), "case", None)
            except Refusal as refusal:
                yield _rejected("case", None, problems_of(refused(refusal, None)))
            return
        named = os.fspath(source)
        found = list(_expand(named))
        any_case = False
        for position, file in enumerate(found):
            for item in self._file(file):
                any_case = True
                yield item
            if len(found) > 1:
                self.files.options.progress(named, (position + 1) / len(found))
        if not any_case and not any(identity(file.path) in self._seen for file in found):
            yield _rejected(named, named, [Problem(Place(named), None, message("no_cases"))])

    def _file(self, file: _File) -> Iterator[Draft | Chunk]:
        path, name = file.path, _stem(file.path)
        if identity(path) in self._seen:
            return
        try:
            if file.fault:
                raise InputError([Problem(Place(path), None, file.fault)])
            # Excel saves "Unicode text" as .txt, and Notepad adds that to deck.yaml.
            if path.lower().endswith(_TABLES) and not path.lower().removesuffix(".txt").endswith(_YAML):
                from bridgedeck.readers.tables.inventory import inventory_alone

                self._seen.add(identity(path))
                yield from inventory_alone(path, self.files)
                return
            documents = self.files.documents(path)
        except InputError as error:
            # Hidden files belong to other tools, whose YAML may use tags of their own.
            if file.in_folder and os.path.basename(path).startswith("."):
                self.other_files += 1
            else:
                self._seen.add(identity(path))
                yield _rejected(name, path, problems_of(error))
            return
        if file.in_folder and not any(map(_is_case, documents)):
            self.other_files += 1
            return
        self._seen.add(identity(path))
        for number, document in enumerate(documents or [None], start=1):
            yield from self._document(document, f"{name} ({number})" if len(documents) > 1 else name, path)

    def _document(self, tree: Any, name: str, path: str | None) -> Iterator[Draft | Chunk]:
        if not isinstance(tree, Node) or (not _is_case(tree) and ("thickness" in tree or "wet" in tree)):
            yield _rejected(name, path, [Problem(Place(path, 1), None, message("not_a_case"))])
        elif "table" in tree:
            from bridgedeck.readers.tables.inventory import inventory_of_case

            try:
                yield from inventory_of_case(tree, self.files)
            except InputError as error:
                yield _rejected(name, path, problems_of(error))
        else:
            yield self._draft(tree, name)

    def _draft(self, tree: Node, name: str) -> Draft:
        entry = draft(tree, self.files)
        entry.values.update(
            name=entry.values.get("name") or name, source=tree.place.file, line=tree.place.line
        )
        return entry


def _is_case(document: Any) -> bool:
    return isinstance(document, Node) and any(key in document for key in _CASE_KEYS)


def _stem(path: str) -> str:
    return os.path.splitext(os.path.basename(path))[0] or path


def _rejected(name: str, path: str | None, problems: Iterable[Problem]) -> Draft:
    return Draft(Node(Place(path)), {"name": name, "source": path}, list(problems))


def _expand(named: str) -> Iterator[_File]:
    """Windows shells leave wildcards to the program."""
    paths = [named]
    if not os.path.lexists(named) and any(mark in named for mark in "*?["):
        from glob import glob

        paths = sorted(glob(named, recursive=True))
        if not paths:
            yield _File(named, fault=message("no_match"))
    for path in paths:
        yield from _walk(path) if os.path.isdir(path) else [_File(path.replace(os.sep, "/"))]


def _walk(folder: str) -> list[_File]:
    found = []
    visited = set()

    def unreadable(error: OSError) -> None:
        found.append(_File(error.filename, fault=message("unreadable_file", cause=error.strerror)))

    for parent, folders, names in os.walk(folder, onerror=unreadable, followlinks=True):
        if identity(parent) in visited:  # a link back up the tree
            folders.clear()
            continue
        visited.add(identity(parent))
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        paths = (os.path.join(parent, name) for name in sorted(names) if name.lower().endswith(_YAML))
        found += [_File(path.replace(os.sep, "/").removeprefix("./"), in_folder=True) for path in paths]
    return found
