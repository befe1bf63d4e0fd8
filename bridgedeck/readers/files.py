"""Opening input files: the one place that touches the disk for reading."""

import io
import os
import stat
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import BinaryIO, NamedTuple

from bridgedeck.case.problems import Refusal
from bridgedeck.readers import encoding


class ReadOptions(NamedTuple):
    encoding: str | None = None
    sheet: str | None = None
    progress: Callable[[str, float], None] = lambda _file, _share: None


def beside(file: str | None, named: str) -> str:
    """The path that a file names. Backslashes count as separators, so that Windows cases run in CI."""
    path = os.path.join(os.path.dirname(file or ""), named.replace("\\", "/"))
    tidy = os.path.normpath(path)
    # Behind a symbolic link, dropping `folder/..` would lead somewhere else.
    same = ".." not in path or "\0" in path or os.path.realpath(tidy) == os.path.realpath(path)
    return (tidy if same else path).replace(os.sep, "/")


@contextmanager
def open_bytes(path: str) -> Iterator[BinaryIO]:
    try:
        mode = os.stat(path).st_mode
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise Refusal("no_file") from None
    except OSError as error:
        raise Refusal("unreadable_file", cause=error.strerror) from None
    if not stat.S_ISREG(mode):  # a pipe or a device might never end
        raise Refusal("not_a_file")
    try:
        with open(path, "rb") as stream:
            yield stream
    except OSError as error:
        raise Refusal("unreadable_file", cause=error.strerror or str(error)) from None


def size_of(stream: BinaryIO) -> int:
    return os.fstat(stream.fileno()).st_size


@contextmanager
def as_text(stream: BinaryIO, chosen: str | None) -> Iterator[io.TextIOWrapper]:
    """Decoded, with every kind of line end as a line feed."""
    name = encoding.detect(stream, chosen)
    stream.seek(0)
    try:
        with io.TextIOWrapper(stream, encoding=name) as text:
            yield text
    except UnicodeError:
        raise Refusal("wrong_encoding", name=name) from None
