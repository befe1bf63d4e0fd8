"""Figures of a result in words."""

import math

from bridgedeck.report.blocks import Toned
from bridgedeck.results.run_case import RunCase
from bridgedeck.texts import Translator
from bridgedeck.texts.figures import exact, figures

_ENDLESS = {"cycles": 1e10, "years": 1e4}


def utilisation(value: float, say: Translator) -> str:
    """Never rounded onto 1 from either side."""
    if value == math.inf:
        return say("unbounded")
    if value >= 100 or 0 < value < 0.001:
        return figures(value, 3)
    text = f"{value:.3f}"
    return text if text != "1.000" or value == 1 else "0.999" if value < 1 else "1.001"


def percent(share: float) -> str:
    if math.isnan(share):
        return "-"
    if 0 < share < 1e-5:
        return "< 0.001 %"
    return "> 99.9 %" if 0.9995 <= share < 1 else f"{figures(100 * share, 3, trim=True)} %"


def probability(share: float) -> str:
    """The normal tail is not known beyond the tests, so no more is claimed than they can show."""
    return "< 0.1 %" if share < 0.001 else "> 99.9 %" if share > 0.999 else percent(share)


def _is_endless(value: float, case: RunCase) -> bool:
    return value > max(_ENDLESS[case.life_unit], 10 * case.figure("required_life"))


def _with_unit(text: str, case: RunCase, say: Translator) -> str:
    return say(f"in_{case.life_unit}" + "_one" * (text == "1"), value=text)


def life(value: float, case: RunCase, say: Translator, *, unit: bool = False, short: bool = False) -> str:
    if value == math.inf:
        return say("no_failure")
    if _is_endless(value, case):
        return say("endless_short" if short else "endless")
    required = case.figure("required_life")
    # More digits where four would round the life onto the required one, or past it.
    for digits in range(4 if value >= 10 else 3, 13):
        rounded = float(f"{value:.{digits - 1}e}")
        if (rounded > required) == (value > required):
            break
    text = figures(value, digits, trim=value == round(value), plain_below=7 if short else 10)
    return _with_unit(text, case, say) if unit else text


def required_life(case: RunCase, say: Translator) -> str:
    return _with_unit(exact(case.figure("required_life")), case, say)


def check_name(name: str, say: Translator) -> str:
    kind, _, own = name.partition(":")
    return say(f"check_{kind}", name=own)


def status(name: str, say: Translator) -> Toned:
    return Toned(say(f"status_{name}"), name)


def place(case: RunCase, say: Translator) -> str:
    source, row = case.input("source") or "", case.input("row")
    return f"{source}, {say('at_row', row=str(row))}" if row else source


def title(case: RunCase, say: Translator) -> str:
    return f"{case.name}  ({place(case, say)})"


def varied(value: float | str) -> str:
    """A value of a sweep."""
    return value if isinstance(value, str) else exact(value)
