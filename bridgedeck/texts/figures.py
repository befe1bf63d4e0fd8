"""Numbers as an engineer writes them."""

import math
import re

# As `figures` and the percentages of a report write them; never part of a longer word.
WITH_EXPONENT = r"(?<![A-Za-z\d_.])(\d(?:\.\d+)?)e(-?\d+)(?![A-Za-z\d_]|\.\w)"
PERCENTAGE = r"(?:([<>]) )?(\d[\d,.]*) %"


def figures(value: float, digits: int = 4, *, trim: bool = False, plain_below: int = 10) -> str:
    """Round to significant figures, with thousands separators. `trim` drops trailing zeros.

    From the power of ten `plain_below`, the number is written with an exponent.
    """
    if value == 0:
        return "0"
    if not math.isfinite(value):
        return str(value)
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    exponent = int(power)
    if not -5 < exponent < plain_below:
        return f"{_trimmed(mantissa) if trim else mantissa}e{exponent}"
    text = f"{float(f'{mantissa}e{power}'):,.{max(digits - 1 - exponent, 0)}f}"
    return _trimmed(text) if trim else text


def exact(value: float) -> str:
    """An input as it was understood: every digit that a user could have typed."""
    return f"{value:,.0f}" if value == round(value) else figures(value, 8, trim=True)


def as_typed(value: float) -> str:
    """An input: whole if someone could have typed it, and to four figures if it came from another unit."""
    short = float(f"{value:.6g}")
    return exact(short) if abs(short - value) <= 1e-10 * abs(value) else figures(value, 4, trim=True)


def in_japanese(text: str) -> str:
    """2.74×10^15 and 99.9%超, in characters that a Japanese terminal has."""
    bounds = {"<": "未満", ">": "超", None: ""}
    text = re.sub(PERCENTAGE, lambda match: f"{match[2]}%{bounds[match[1]]}", text)
    return re.sub(WITH_EXPONENT, r"\1×10^\2", text)


def _trimmed(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text
