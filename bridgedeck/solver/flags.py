"""Warnings, which fail a strict run, and notes, which only qualify a result."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from bridgedeck.case.batch import Batch
from bridgedeck.case.fields import SPECTRUM
from bridgedeck.case.spectra import BUILT_IN, LIGHTEST_LORRY_AXLE, Spectrum
from bridgedeck.formulas import takeda
from bridgedeck.solver.checks import jra_asked, jra_covered
from bridgedeck.solver.columns import KN, Array
from bridgedeck.solver.connectors import Strip
from bridgedeck.solver.section import Section
from bridgedeck.texts import Message, message

_LONE_AXLE = 1.5  # times the next heaviest


class Flag(NamedTuple):
    code: str
    rows: Array  # where it is raised
    values: Mapping[str, Any] = {}  # columns, or one value for all
    warns: bool = True

    def at(self, row: int) -> Message:
        values = {key: v[row].item() if isinstance(v, np.ndarray) else v for key, v in self.values.items()}
        return Message(self.code, values)


def _note(code: str, rows: Array) -> Flag:
    return Flag(code, rows, warns=False)


def flags_of(
    batch: Batch, today: Section, strips: Sequence[Strip], figures: Mapping[str, Array]
) -> list[Flag]:
    found = (
        *range_flags(today),
        *_method_flags(today, figures),
        *_connector_flags(strips),
        *_traffic_flags(batch, figures),
    )
    return [flag for flag in found if flag.rows.any()]


def calibrated_terms(section: Section) -> dict[str, Array]:
    deck, panel = section.deck, section.panel(design=False)
    return {
        "thickness": deck.thickness,
        "main_ratio": section.main_ratio,
        "distribution_ratio": deck.distribution.ratio,
        "strength": deck.strength,
        "beta_p1": panel.beta_p1,
        "beta_p2": panel.beta_p2,
    }


def outside_calibration(name: str, value: Array) -> Array:
    low, high = takeda.CALIBRATED_RANGE[name]
    return (value < low) | (value > high)


def range_flags(section: Section) -> Iterator[Flag]:
    deck = section.deck
    reinforced = ~deck.prestressed
    for name, value in calibrated_terms(section).items():
        scale = 100 if name.endswith("ratio") else 1
        low, high = takeda.CALIBRATED_RANGE[name]
        # Rounded away from the range, so that the message never shows a value inside it.
        thousandths = np.round(value * scale * 1000, 6)
        shown = np.where(value < low, np.floor(thousandths), np.ceil(thousandths)) / 1000
        values = {"value": shown, "low": round(low * scale, 6), "high": round(high * scale, 6)}
        yield Flag(f"range_{name}", reinforced & outside_calibration(name, value), values)
    yield Flag("no_top_bars", reinforced & (deck.main_top.area == 0))
    yield Flag("supported_edges", deck.edge_factor > 1)
    yield Flag("prestress_few_tests", deck.prestressed)


def _method_flags(section: Section, figures: Mapping[str, Array]) -> Iterator[Flag]:
    deck = section.deck
    yield Flag("modes_not_covered", deck.prestressed)
    yield Flag("joint_confinement", deck.joint.confinement > 1, {"value": deck.joint.confinement})
    yield Flag("jra_not_covered", jra_asked(deck) & ~jra_covered(deck))
    yield _note("joint_few_tests", deck.jointed)
    yield _note("jra_unchecked", jra_covered(deck))
    yield _note("mean_level", ~deck.criteria.design_level)
    ground = figures["heaviest_wet_wheel"] * ~deck.prestressed
    yield _note("sand_no_assurance", ground > 0)
    yield _note("sand_limit", ground * section.sand.value / deck.strength > takeda.SAND_LIMIT)
    tops = (deck.main_top, deck.distribution_top)
    yield _note("top_bars_exposed", np.any([top.after(deck.loss).area < top.area for top in tops], axis=0))


def _connector_flags(strips: Sequence[Strip]) -> Iterator[Flag]:
    for strip in strips:
        parameter, low, high = (np.round(term / KN, 1) for term in strip.per_hole[:3])
        values = {"name": strip.name, "value": parameter, "low": low, "high": high}
        yield Flag("connector_range", (parameter < low) | (parameter > high), values)
        yield Flag("connector_no_strength", strip.check.limit == 0, {"name": strip.name})
    if strips:
        yield _note("connector_spacing", np.any([strip.check.applies for strip in strips], axis=0))


def _traffic_flags(batch: Batch, figures: Mapping[str, Array]) -> Iterator[Flag]:
    if "traffic.age" not in figures:
        return
    spectra, spectrum_of = batch.distinct(SPECTRUM)
    for position, spectrum in enumerate(spectra):
        for code, values in _spectrum_warnings(spectrum) if spectrum else ():
            yield Flag(code, spectrum_of == position, values)
    counted = np.array([s and s.axles_per_vehicle for s in spectra], dtype=float)[spectrum_of]
    given = batch["load.traffic.axles_per_vehicle"]
    values = {"given": given, "counted": np.round(counted, 2)}
    yield Flag("axles_per_vehicle_differs", np.abs(given - counted) > 0.02 * counted, values)
    at_once = ("shear_compression_design_kn", "joint_design_kn", "rebar_yield_kn", "reduced_yield_kn")
    least = np.fmin.reduce([figures[path] for key in at_once if (path := f"capacities.{key}") in figures])
    overloaded = batch.has(SPECTRUM) & (figures["heaviest_wheel_kn"] >= least)
    yield Flag("rare_overload", overloaded & (figures["fatigue_utilisation"] < 1))
    yield _note("traffic_extrapolation", batch.has(SPECTRUM))
    built_in = np.array([bool(s) and s.name in BUILT_IN and not s.survey for s in spectra])
    yield _note("flm4_no_overloads", built_in[spectrum_of])


def _spectrum_warnings(spectrum: Spectrum) -> Iterator[Message]:
    heaviest = float(spectrum.axles[-1])
    if heaviest < LIGHTEST_LORRY_AXLE:
        yield message("light_spectrum", heaviest=heaviest)
    if not (survey := spectrum.survey):
        return
    for kind in ("unreadable", "negative"):
        if left_out := survey.left_out.get(kind):
            line = str(left_out.first_line)
            yield message(f"axle_rows_{kind}", file=survey.file, count=left_out.rows, line=line)
    alone = spectrum.shares[-1] * survey.axles < 1.5
    if alone and len(spectrum.axles) > 2 and heaviest > _LONE_AXLE * spectrum.axles[-2]:
        line, following = str(survey.heaviest_line), round(float(spectrum.axles[-2]), 1)
        yield message("lone_heavy_axle", file=survey.file, line=line, axle=round(heaviest, 1), next=following)
