"""What must hold for any whole deck."""

import json
import tempfile
from pathlib import Path

from hypothesis import assume, given, settings
from hypothesis import strategies as st

import bridgedeck
from tests.decks import jra_deck, used
from tests.support import changed, result, run_cli, write

SIZES = ["D13", "D16", "D19", "D25", "#5"]
STRESSES = ("_bars", "_concrete", "aashto_crack")
ON_CANTILEVER = ("jra_cantilever", "aashto_overhang", "aashto_crack_overhang", "aashto_collision")


@st.composite
def decks(draw):
    def layer(cover):
        return {"size": draw(st.sampled_from(SIZES)), "spacing": draw(st.integers(90, 300)), "cover": cover}

    thickness, width = draw(st.integers(190, 320)), draw(st.integers(0, 700))
    edge = thickness + draw(st.integers(-20, 30))
    collision = {"moment": draw(st.integers(20, 150)), "tension": draw(st.integers(0, 200))}
    return jra_deck(
        {
            "slab.thickness": thickness,
            "slab.span": draw(st.integers(2000, 3900)),
            "slab.concrete.strength": draw(st.integers(21, 50)),
            "slab.main": {"bottom": layer(35), "top": {"bars": "D16@200", "cover": 52}},
            "slab.distribution": {"bottom": layer(62), "top": {"bars": "D13@200"}},
            "slab.sanding_depth": draw(st.sampled_from([0, 0, 15])),
            "deck": {
                "girders": draw(st.integers(2, 6)),
                "support_offset": draw(st.integers(0, 300)),
                "over_girders": {"haunch": draw(st.integers(0, 150)), "top": layer(52)},
                "cantilever": {
                    "length": draw(st.integers(width // 2 + 900, 1700)),
                    "thickness": edge + draw(st.integers(0, 150)),
                    "edge_thickness": edge,
                    "top": layer(52),
                    "barrier": {"width": width, "weight": draw(st.integers(0, 15))},
                    "collision": collision | draw(st.sampled_from([{}, {"length": 1500}, {"length": 4000}])),
                },
            },
            "load": {"wet": False, "force": 80, "cycles": 2_000_000},
            "criteria": {"jra": {"heavy_vehicles_per_day": 700}, "aashto": {}},
        }
    )


def value_at(source, path):
    for key in path.split("."):
        source = source[key]
    return source


@settings(max_examples=30)
@given(
    decks(),
    st.sampled_from(
        ["slab.main.bottom", "slab.distribution.bottom", "deck.over_girders.top", "deck.cantilever.top"]
    ),
    st.integers(1, 45),
)
def test_more_tension_steel_never_raises_a_stress(source, layer, closer):
    spacing = f"{layer}.spacing"
    before, after = (
        result(changed(source, {spacing: value_at(source, spacing) - by}))["checks"] for by in (0, closer)
    )
    stresses = [name for name in before if any(part in name for part in STRESSES)]
    assert len(stresses) >= 5
    assert [name for name in stresses if after[name]["demand"] > before[name]["demand"]] == []


@settings(max_examples=30)
@given(
    decks(),
    st.sampled_from(["deck.cantilever.length", "deck.cantilever.barrier.weight"]),
    st.floats(1.001, 1.3),
)
def test_a_longer_cantilever_or_a_heavier_barrier_never_helps_the_cantilever(source, path, factor):
    before, after = (used(result(changed(source, {path: value_at(source, path) * by}))) for by in (1, factor))
    names = [name for name in before if name.startswith(ON_CANTILEVER)]
    assert len(names) >= 3
    for name in names:
        if name in after:
            assert after[name] >= before[name] * (1 - 1e-12), name
        else:
            assert after[f"{name.partition('_')[0]}_scope"] > 1


@settings(max_examples=20)
@given(decks(), st.integers(1, 60))
def test_a_loss_never_helps_a_code_check(source, deeper):
    loss = source["slab"]["sanding_depth"]
    before, after = (used(result(changed(source, {"slab.sanding_depth": loss + by}))) for by in (0, deeper))
    assert [
        name for name in before if name.startswith("aashto") and after[name] < before[name] * (1 - 1e-12)
    ] == []
    assert [
        name for name in before if name.startswith(("jra_over", "jra_cant")) and after[name] < before[name]
    ] == []


@settings(max_examples=8)
@given(decks(), st.sampled_from(["criteria.jra", "criteria.aashto", "neither"]))
def test_the_deck_that_size_writes_passes_check(source, dropped):
    with tempfile.TemporaryDirectory() as folder:
        path, sized = (
            write(Path(folder) / "deck.yaml", changed(source, {dropped: None})),
            Path(folder) / "sized.yaml",
        )
        ran = run_cli("size", path, "-o", sized, "-f", "json")
        assume(ran.code == 0)
        proposed, checked = ran.json["results"][0], bridgedeck.check(sized).to_dict()
    assert checked["status"] == "pass" and "deck.cantilever.top.bars" in proposed["section"]
    assert used(checked) == used(proposed)
    assert "hogging_bars_overlap" not in [warning["code"] for warning in checked["warnings"]]


EXTREMES = {
    "slab.span": [600, 4572, 15_000],
    "slab.sanding_depth": [29, 150],
    "slab.pavement": [0, 500],
    "deck.girders": [2, 3, 30],
    "deck.support_offset": [0, 149],
    "deck.over_girders.haunch": [0, 500],
    "deck.cantilever.length": [150, 2300, 8000],
    "deck.cantilever.thickness": [120, 1500],
    "deck.cantilever.edge_thickness": [120, 1500],
    "deck.cantilever.top.bars": ["D6@2000", "D32@40"],
    "deck.cantilever.barrier": [{"width": 0, "weight": 0}, {"width": 3000, "weight": 100, "centroid": 0}],
    "deck.cantilever.collision": [
        {"moment": 1, "tension": 2000},
        {"moment": 1000, "tension": 0, "length": 300},
    ],
}


@settings(max_examples=40)
@given(st.fixed_dictionaries({}, optional={path: st.sampled_from(ends) for path, ends in EXTREMES.items()}))
def test_a_deck_at_the_ends_of_its_ranges_has_finite_figures_and_drops_no_code(ends):
    both = {"criteria.aashto": {}, "deck.cantilever.collision": {"moment": 87, "tension": 106}}
    found = result(jra_deck(both | {"criteria.jra.pavement": None} | ends))
    json.dumps(found, allow_nan=False)
    checks = set(found["checks"])
    assert {"jra_scope", "jra_cantilever_bars"} & checks and {"aashto_scope", "aashto_collision"} & checks
