"""Influence lines against SymPy's beam, and the truck search against Table A4-1 and an exhaustive search."""

import itertools

import numpy as np
import pytest
import sympy
from pytest import approx
from sympy.physics.continuum_mechanics.beam import Beam

from bridgedeck.formulas import aashto, beam, trucks

INCH, FOOT = 25.4, 304.8
KIP_FOOT_PER_FOOT = 4448.2216152605 * 1000  # N·mm per metre


def sympy_moments(girders, spacing, overhang, load, sections):
    """Under a unit load downward, with sagging positive; its own places run from the left edge."""
    strip = Beam((girders - 1) * spacing + 2 * overhang, 1, 1)
    reactions = [strip.apply_support(overhang + index * spacing, "roller") for index in range(girders)]
    strip.apply_load(1, overhang + load, -1)
    strip.solve_for_reaction_loads(*reactions)
    moment = strip.bending_moment()
    return [float(moment.subs(strip.variable, sympy.Integer(overhang + x))) for x in sections]


@pytest.mark.parametrize("girders", [2, 3, 6])
def test_influence_lines_match_sympy(girders):
    spacing, overhang = 2700, 1300
    width = (girders - 1) * spacing
    sections = [-900, 0, 150, 1100, 2550, 2700, width - 800, width, width + 400]
    loads = [-1200, 1100, width - 1900, width + 700]
    found = beam.influence(girders=girders, spacing=spacing, sections=sections, loads=loads)
    for column, load in zip(found.T, loads, strict=True):
        assert column == approx(sympy_moments(girders, spacing, overhang, load, sections), abs=1e-8)


def live_moments(layout, offset):
    """Sagging and hogging in kip·ft/ft."""
    levers = np.array(
        [trucks.greatest_sagging(layout).lever, trucks.greatest_hogging(layout, offset=offset).lever]
    )
    moments = aashto.live_moment(lever=levers, spacing=layout.spacing, hogging=np.array([False, True]))
    return moments.value / KIP_FOOT_PER_FOOT


@pytest.mark.parametrize(
    ("feet", "sagging", "hogging"), [(6, 4.83, 4.88), (8, 5.69, 6.48), (10, 6.89, 7.85), (12, 8.01, 10.28)]
)
def test_envelope_over_the_decks_of_table_a4_1_is_within_2_percent_of_its_row(feet, sagging, hogging):
    overhangs = (21 * INCH, min(0.625 * feet, 6) * FOOT)
    layouts = [
        trucks.Layout(girders, feet * FOOT, overhang - 21 * INCH)
        for girders, overhang in itertools.product(range(3, 8), overhangs)
        if (girders - 1) * feet >= 14
    ]
    greatest = np.max([live_moments(layout, 0) for layout in layouts], axis=0)
    assert greatest == approx([sagging, hogging], rel=0.02)


def test_live_moments_of_the_state_example():
    found = live_moments(trucks.Layout(4, 11 * FOOT, 42 * INCH), 24 * INCH)
    assert found == approx([7.48, 4.52], abs=0.005)  # it prints 7.46 and 4.52


def test_one_truck_on_a_simple_span_peaks_where_statics_says():
    # Two equal loads g apart give at most (S − g/2)²/(2·S), with one of them g/4 from midspan.
    span, gauge = 14.3 * FOOT, 6 * FOOT
    found = trucks.greatest_sagging(trucks.Layout(2, span, 2.1 * FOOT))
    assert found.lever == approx(1.2 * (span - gauge / 2) ** 2 / (2 * span), rel=1e-7)
    assert found.section == approx(span / 2 - gauge / 4, abs=1)


def seeded_layouts(count):
    random = np.random.default_rng(14)
    while count:
        layout = trucks.Layout(
            int(random.integers(2, 7)), random.uniform(900, 4570), random.uniform(-500, 2300)
        )
        if layout.lanes:
            count -= 1
            yield layout, random.uniform(0, layout.spacing / 4)


def trial_wheels(layout, count, near, random):
    """Legal sets of trucks: at random, hard against each other or a barrier, and close to `near`."""
    slack = layout.roadway - 10 * FOOT * count
    shifts = np.clip(random.uniform(-0.1, 1.1, (400, count)) * slack, 0, slack)
    shifts[:150, -1] = shifts[:150, 0]
    packed = 2 * FOOT - layout.kerb + 10 * FOOT * np.arange(count)
    if len(near) == 2 * count:
        nudges = random.normal(size=(200, count)) * np.geomspace(0.1, 300, 200)[:, None]
        nudges[::2] = nudges[::2, :1]
        shifts = np.vstack([shifts, np.clip(near[::2] - packed + nudges, 0, slack)])
    left = np.sort(shifts, axis=1) + packed
    return np.hstack([left, left + 6 * FOOT])


@pytest.mark.parametrize(("layout", "offset"), list(seeded_layouts(12)))
def test_the_trucks_found_are_legal_and_no_other_set_bends_the_deck_more(layout, offset):
    random = np.random.default_rng(1)
    strip = {"girders": layout.girders, "spacing": layout.spacing}
    girders = layout.spacing * np.arange(layout.girders)
    searches = [(1, trucks.greatest_sagging(layout))]
    if layout.girders > 2:
        searches.append((-1, trucks.greatest_hogging(layout, offset=offset)))
    for sense, found in searches:
        wheels = np.array(found.wheels)
        assert np.diff(wheels)[::2] == approx(6 * FOOT)
        assert (np.diff(wheels)[1::2] > 4 * FOOT - 1e-5).all() and len(wheels) <= 2 * layout.lanes
        assert (
            wheels[0] > 2 * FOOT - layout.kerb - 1e-5
            and wheels[-1] < girders[-1] + layout.kerb - 2 * FOOT + 1e-5
        )
        ordinates = beam.influence(**strip, sections=found.section, loads=wheels)
        assert sense * ordinates.sum() * (1.2, 1.0, 0.85)[len(wheels) // 2 - 1] == approx(found.lever)

        for count, presence in enumerate((1.2, 1.0, 0.85)[: layout.lanes], start=1):
            for trial in trial_wheels(layout, count, wheels, random)[::3]:
                design_sections = np.concatenate([girders[1:-1] - offset, girders[1:-1] + offset])
                sections = np.concatenate([trial, girders]) if sense > 0 else design_sections
                moments = sense * beam.influence(**strip, sections=sections, loads=trial).sum(axis=1)
                assert presence * moments.max() <= found.lever + 1e-6 * layout.spacing


def test_a_wheel_far_out_on_the_overhang_sags_the_slab_over_the_next_girder():
    layout = trucks.Layout(3, 900, 2300)
    # Both overhangs are loaded: each wheel 2300 − 609.6 out lifts the middle girder by a quarter of that.
    one_overhang = 1.2 * beam.influence(girders=3, spacing=900, sections=900, loads=[-1690.4, 138.4]).sum()
    found = trucks.greatest_sagging(layout)
    assert found.section == 900 and found.lever > one_overhang > 400


def test_the_envelope_reaches_the_peaks_and_never_passes_them():
    layout = trucks.Layout(5, 2650, 730)
    sections, sagging, hogging = trucks.envelope(layout)
    peak = trucks.greatest_sagging(layout).lever
    assert 0.995 * peak < sagging.max() <= peak
    over_inner = hogging[np.isin(sections, [2650, 5300, 7950])].max()
    assert over_inner == approx(trucks.greatest_hogging(layout, offset=0).lever, rel=0.005)


@pytest.mark.parametrize(
    ("feet", "lanes"),
    [(9.99, 0), (10, 1), (19.99, 1), (20, 2), (24, 2), (35.99, 2), (36, 3), (50, 4), (-1, 0)],
)
def test_design_lanes(feet, lanes):
    assert aashto.lanes(roadway=feet * 12 * INCH) == lanes


def test_a_roadway_of_exactly_one_truck_is_analysed_and_a_narrower_one_is_refused():
    assert trucks.greatest_sagging(trucks.Layout(2, 8 * FOOT, FOOT)).lever == approx(1.2 * FOOT)
    with pytest.raises(ValueError, match="too narrow"):
        trucks.greatest_sagging(trucks.Layout(2, 8 * FOOT, 0.99 * FOOT))
