"""Everything the program says, in English and Japanese. Messages are data until they are rendered."""

from collections.abc import Mapping
from functools import cache
from importlib import import_module
from typing import Literal, NamedTuple

from bridgedeck.texts.figures import figures

Language = Literal["en", "ja"]
LANGUAGES: tuple[Language, ...] = ("en", "ja")
CATALOGUES = ("report", "notices", "deck", "reading", "errors", "methods", "sheet")


class Message(NamedTuple):
    code: str
    values: Mapping[str, object]


def message(code: str, /, **values: object) -> Message:
    return Message(code, values)


@cache
def catalogue(name: str) -> dict[str, tuple[str, str]]:
    texts: dict[str, tuple[str, str]] = import_module(f"{__name__}.catalogue_{name}").TEXTS
    return texts


@cache
def position_of(code: str) -> tuple[int, int]:
    """Where a text stands in the catalogues. Warnings and chapters are shown in that order."""
    for number, name in enumerate(CATALOGUES):
        if code in catalogue(name):
            return number, list(catalogue(name)).index(code)
    raise KeyError(code)


class Translator:
    """Looks a text up by its code and fills in its values."""

    def __init__(self, lang: Language = "en") -> None:
        if lang not in LANGUAGES:
            raise ValueError(f"lang must be one of {', '.join(LANGUAGES)}, not {lang!r}")
        self.lang = lang
        self._position = LANGUAGES.index(lang)

    def __call__(self, code: str, /, **values: object) -> str:
        for name in CATALOGUES:
            if pair := catalogue(name).get(code):
                return pair[self._position].format_map({key: self._show(v) for key, v in values.items()})
        raise KeyError(code)

    def render(self, text: Message) -> str:
        return self(text.code, **text.values)

    def _show(self, value: object) -> object:
        if isinstance(value, Message):
            return self.render(value)
        if isinstance(value, float):
            return figures(value, 6, trim=True)
        return f"{value:,}" if isinstance(value, int) else value
