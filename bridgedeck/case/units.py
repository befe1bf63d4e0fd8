"""Units, as factors to the one that a bare number is in: mm, MPa or kN."""

from typing import NamedTuple

from bridgedeck.case.spelling import fold

_KGF = 9.80665e-3
_POUND = 4.4482216152605e-3
_PSI = _POUND * 1000 / 25.4**2


class Dimension(NamedTuple):
    bare: str
    units: dict[str, float]  # those listed in messages, likeliest mix-up first
    aliases: dict[str, str]

    def factor(self, unit: str) -> float | None:
        spelling = fold(unit).replace(" ", "").replace("m^2", "m2")
        if not spelling:
            return 1.0
        name = self.aliases.get(spelling, spelling).lower()
        return next((factor for known, factor in self.units.items() if known.lower() == name), None)


LENGTH = Dimension("mm", {"mm": 1, "m": 1000, "cm": 10, "in": 25.4, "ft": 304.8}, {"inch": "in"})
STRESS = Dimension(
    "MPa",
    {"MPa": 1, "N/mm2": 1, "kgf/cm2": _KGF * 10, "psi": _PSI, "ksi": _PSI * 1000},
    {"kg/cm2": "kgf/cm2"},
)
FORCE = Dimension(
    "kN",
    {
        "kN": 1,
        "N": 1e-3,
        "kgf": _KGF,
        "kg": _KGF,
        "tf": 9.80665,
        "t": 9.80665,
        "lb": _POUND,
        "kip": _POUND * 1e3,
    },
    {"lbf": "lb", "lbs": "lb", "kips": "kip", "トン": "t"},
)
SHARE = Dimension("", {"%": 0.01}, {})
FACTOR = Dimension("", {}, {})
PASSES = Dimension("passes", {"passes": 1}, {"cycles": "passes", "回": "passes"})
YEARS = Dimension("years", {"years": 1}, {"year": "years", "yr": "years", "y": "years", "年": "years"})
VEHICLES = Dimension("/day", {"/day": 1}, {"台": "/day", "台/日": "/day"})
