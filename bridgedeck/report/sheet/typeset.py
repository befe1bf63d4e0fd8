"""The plain characters of a terminal, set as print has them: N/mm², βp1 and 2.74×10¹⁵."""

import re
from collections.abc import Callable, Iterable
from html import escape, unescape

from markupsafe import Markup

from bridgedeck.report.safe_text import printable
from bridgedeck.texts import Language
from bridgedeck.texts.figures import WITH_EXPONENT, in_japanese

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_IN_PRINT = {
    "N/mm2": "N/mm²",
    "mm2/m": "mm²/m",
    "in2/ft": "in²/ft",
    "kN.m/m": "kN·m/m",
    "kip.ft/ft": "kip·ft/ft",
    "gamma_c": "γc",
    "gamma_b": "γb",
    "beta_p1": "βp1",
    "beta_p2": "βp2",
    "kN x": "kN ×",
    "kip x": "kip ×",
}
_PLAIN = re.compile(rf"(?<![A-Za-z_.])(?:{'|'.join(map(re.escape, _IN_PRINT))})(?![A-Za-z\d_])")
_POWER = re.compile(r"(?<=×10)\^(-?\d+)")
_SYMBOL = re.compile(r"([αβγσ])(ck|p[12]|[bBce])(?![A-Za-z\d])")


class Typesetter:
    def __init__(self, lang: Language, verbatim: Iterable[str] = ()) -> None:
        """`verbatim` is what users wrote, which stays as it is wherever it appears."""
        self._lang = lang
        at_risk = {
            text
            for text in map(printable, verbatim)
            if self._set(text) != text or _POWER.search(text) or _SYMBOL.search(text)
        }
        longest_first = sorted(at_risk, key=lambda text: (-len(text), text))
        alternatives = "|".join(map(re.escape, longest_first)) or "(?!)"
        self._verbatim = re.compile(rf"(?<![\d.])({alternatives})(?!\d)")

    def in_html(self, text: str) -> Markup:
        def marked_up(own: str) -> str:
            raised = _POWER.sub(lambda match: f"<sup>{match[1].replace('-', '−')}</sup>", escape(own))
            return _SYMBOL.sub(r"\1<sub>\2</sub>", raised)

        return Markup(self._joined(text, marked_up))

    def in_svg(self, svg: str) -> str:
        def raised(own: str) -> str:
            return _POWER.sub(lambda match: match[1].translate(_RAISED), escape(own))

        return re.sub(r"(?<=>)[^<>]+(?=</text>)", lambda text: self._joined(unescape(text[0]), raised), svg)

    def _joined(self, text: str, mark_up: Callable[[str], str]) -> str:
        pieces = self._verbatim.split(printable(text))
        pieces[::2] = (mark_up(self._set(own)) for own in pieces[::2])
        pieces[1::2] = map(escape, pieces[1::2])
        return "".join(pieces)

    def _set(self, text: str) -> str:
        if self._lang == "ja":
            text = re.sub(r"(?<![A-Za-z])MPa(?![A-Za-z])", "N/mm2", in_japanese(text))
        text = re.sub(WITH_EXPONENT, r"\1×10^\2", text)
        return _PLAIN.sub(lambda match: _IN_PRINT[match[0]], text)
