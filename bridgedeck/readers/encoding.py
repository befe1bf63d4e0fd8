"""Which encoding a file is in. A doubt is an error, never a guess."""

import codecs
import re
from typing import BinaryIO

from bridgedeck.case.problems import Refusal, quoted

_BLOCK = 1 << 20
_SAMPLE = 200_000
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)

_LATIN = "À-ÖØ-öø-ÿŠšŽžŒœŸ"
_NOT_WESTERN = rf"[^\x00-\x7f{_LATIN}\xa0¡£¥§©ª«®°±²³´µ·º»¼½¾¿×€„…‘’“”•–—™]|[^\x00-\x7f]{{4}}|[{_LATIN}]{{3}}"
_NOT_JAPANESE = r"[\x80-\x9f\ue000-\uf8ff]"
# Kana, full-width forms, or two kanji together: Western text does not decode to these by chance.
_SURELY_JAPANESE = r"[\u3000-\u30ff\uff01-\uff5e]|[\u4e00-\u9fff]{2}|[\uff66-\uff9f]{3}"
# An accent inside a word, a unit's power, or an apostrophe: nor does Japanese decode to these.
_SURELY_WESTERN = (
    rf"[A-Za-z][{_LATIN}]{{1,2}}(?![^\x00-\x7f])|(?<![^\x00-\x7f])[{_LATIN}][a-z]{{2}}"
    r"|m[²³]|[0-9]°|[0-9]×[0-9]|[Øø][0-9]|[a-z]’[a-z]|(?<![^\x00-\x7f])\xa0"
)
# Capitals in the middle of words, which is what kanji look like as Western text.
_GARBLED_CASE = r"[a-zß-öø-ÿšžœ][À-ÖØ-ÞŠŽŒŸ]"


def known_encoding(name: str) -> str:
    try:
        "a".encode(name).decode(name)
        canonical = codecs.lookup(name).name
    except (LookupError, ValueError):
        raise Refusal("unknown_encoding", name=quoted(name)) from None
    # Windows calls its superset Shift_JIS too.
    return "cp932" if canonical == "shift_jis" else canonical


def detect(stream: BinaryIO, chosen: str | None) -> str:
    """`chosen` applies to files that neither carry a byte-order mark nor are valid UTF-8."""
    head = stream.read(4096)
    for mark, name in _MARKS:
        if head.startswith(mark):
            return name
    if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise Refusal("workbook_as_text")
    if b"\0" in head:
        return _utf16_order(head, chosen)
    stream.seek(0)
    if _is_utf8(stream):
        return "utf-8"
    stream.seek(0)
    return chosen or _code_page(_sample(stream))


def _utf16_order(head: bytes, chosen: str | None) -> str:
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 10 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    if chosen and chosen.startswith(("utf-16-", "utf-32-")):
        return chosen
    raise Refusal("not_text")


def _is_utf8(stream: BinaryIO) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        while block := stream.read(_BLOCK):
            decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _sample(stream: BinaryIO) -> bytes:
    """The first lines that are not plain ASCII."""
    lines: list[bytes] = []
    size = 0
    while size < _SAMPLE and (block := stream.read(_BLOCK) + stream.readline(_BLOCK)):
        if not block.isascii():
            lines += [line for line in block.splitlines() if not line.isascii()][:2000]
            size = sum(map(len, lines))
    return b"\n".join(lines)


def _decoded(sample: bytes, name: str, implausible: str) -> str | None:
    try:
        text = sample.decode(name)
    except UnicodeDecodeError:
        return None
    return None if re.search(implausible, text) else text


def _has_everyday_japanese(text: str) -> bool:
    """Full-width kana and signs, or kanji of JIS level 1."""
    return any(b"\x81\x40" <= character.encode("cp932") <= b"\x98\x72" for character in set(text))


def _code_page(sample: bytes) -> str:
    as_utf8 = sample.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd")
    if len(re.findall(r"[^\x00-\x7f]", as_utf8)) > 3 * broken:
        raise Refusal("mixed_encoding")
    japanese = _decoded(sample, "cp932", _NOT_JAPANESE)
    western = _decoded(sample, "cp1252", _NOT_WESTERN)
    if japanese and not western and not _has_everyday_japanese(japanese):
        # Other East Asian encodings decode as half-width kana and rare kanji.
        for other in ("euc-jp", "gbk"):
            if _decoded(sample, other, "\0"):
                raise Refusal("doubtful_encoding", one="cp932", other=other)
    if japanese and western:
        surely_japanese = bool(re.search(_SURELY_JAPANESE, japanese))
        if surely_japanese and re.search(_GARBLED_CASE, western) and _has_everyday_japanese(japanese):
            return "cp932"
        if surely_japanese == bool(re.search(_SURELY_WESTERN, western)):
            raise Refusal("doubtful_encoding", one="cp932", other="cp1252")
        return "cp932" if surely_japanese else "cp1252"
    if japanese or western:
        return "cp932" if japanese else "cp1252"
    raise Refusal("unreadable_encoding")
