"""Takeda's capacity and both S-N curves for a row of the wheel tests, in scalars and without bridgedeck."""

import math

AREAS = {"D6": 31.67, "D10": 71.33, "D13": 126.7, "D16": 198.6, "D19": 286.5}


def capacity(row, lost=0):
    """2·V_bc in kN. A loss leaves the steel ratios and the size factor as they were."""
    d, dd = float(row["main_bottom_depth_mm"]), float(row["dist_bottom_depth_mm"])
    p1, p2 = (
        100 * AREAS[name.split("@")[0]] / float(name.split("@")[1]) / depth
        for name, depth in ((row["main_bottom"], d), (row["dist_bottom"], dd))
    )
    water = 0.69 if row.get("wet") == "yes" else 1
    edges = {"elastic": 1, "free": 0.64, "supported": 1.5}[row["edges"]]
    shear = water * edges * p1 ** (1 / 3 + p2 / 2) * (1 + p2 / p1 / 8) * min((1000 / d) ** 0.25, 1.5)
    width = float(row["wheel_length_mm"]) + 2 * (dd - lost)
    return 0.64 * shear * float(row["fc_mpa"]) ** (1 / 3) * width * (d - lost) / 1000


def line_slope(row):
    return 0.061 if row.get("wet") == "yes" else 0.057


def log_life(curve, row, force, lost=0):
    ratio = force / capacity(row, lost)
    return max(12.76 * math.log10(1.72 / ratio) if curve == "power" else (1 - ratio) / line_slope(row), 0)


def steps_of(row):
    return [tuple(map(float, step.split("x"))) for step in row["steps_to_failure"].split()]
