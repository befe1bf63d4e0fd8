"""Valid cases of every kind, for property tests."""

from hypothesis import strategies as st

from tests.support import STRIP

_BARS = st.builds(
    "{}@{}".format, st.sampled_from(["D10", "D13", "D16", "D19", "D25", "#5"]), st.integers(80, 350)
)
FORCES = st.integers(5, 450)
CYCLES = st.sampled_from([1, 2, 100, 40_000, 150_000, 2_000_000, 10**9])


@st.composite
def slabs(draw):
    thickness = draw(st.integers(150, 330))
    slab = {
        "thickness": thickness,
        "span": draw(st.integers(1200, 6000)),
        "continuity": draw(st.sampled_from(["simple", "continuous"])),
        "edges": draw(st.sampled_from(["elastic", "elastic", "free", "supported"])),
        "concrete": {"strength": draw(st.integers(12, 85))},
        "steel": draw(st.sampled_from(["SR235", "SD295", "SD345", "SD490"])),
        "main": {"bottom": {"bars": draw(_BARS), "depth": thickness - 30}},
        "distribution": {"bottom": {"bars": draw(_BARS), "depth": thickness - 50}},
        "sanding_depth": draw(st.sampled_from([0, 0, 12, 45])),
    }
    if draw(st.booleans()):
        slab["main"]["top"] = {"bars": draw(_BARS), "depth": 35}
    if draw(st.integers(0, 3)) == 3:
        slab["prestress"] = {
            "tendons": "1S19.3@250",
            "depth": thickness // 2,
            "force": draw(st.integers(50, 300)),
        }
    if draw(st.integers(0, 3)) == 3:
        main = {"bars": draw(_BARS), "depth": thickness - 40}
        slab["joint"] = {"width": 330, "concrete": {"strength": 50}, "main": main, "confinement": 1.2}
    return slab


CONSTANT = st.fixed_dictionaries({"wet": st.booleans(), "force": FORCES, "cycles": CYCLES})
_STEP = st.fixed_dictionaries({"force": FORCES, "cycles": CYCLES, "wet": st.booleans()})
STEPPED = st.fixed_dictionaries({"wet": st.just(False), "steps": st.lists(_STEP, min_size=1, max_size=10)})
_CLASSES = st.lists(st.integers(40, 320), min_size=1, max_size=12, unique=True).map(
    lambda axles: [{"axle": axle, "share": 1 / len(axles)} for axle in axles]
)
TRAFFIC = st.fixed_dictionaries(
    {
        "wet": st.sampled_from([0, 0.1, 0.5, 1]),
        "traffic": st.fixed_dictionaries(
            {
                "vehicles_per_day": st.integers(1, 8000),
                "service_life": st.integers(71, 200),
                "age": st.sampled_from([0, 30, 70]),
                "growth": st.sampled_from([0, 0.02, -0.03]),
                "past_growth": st.sampled_from([0, 0.04, -0.01]),
                "spectrum": _CLASSES,
                "axles_per_vehicle": st.just(3),
            }
        ),
    }
)
_CRITERIA = st.fixed_dictionaries(
    {
        "level": st.sampled_from(["design", "design", "mean"]),
        "survival": st.sampled_from([0.95, 0.5, 0.99]),
        "sn_curve": st.sampled_from(["linear", "bilinear", "power"]),
    },
    optional={"jra": st.just({"heavy_vehicles_per_day": 700})},
)


def cases(loads=CONSTANT | STEPPED | TRAFFIC):
    strips = st.sampled_from([[STRIP | {"shear": 300}], [STRIP | {"bar": "D13"}]])
    return st.fixed_dictionaries(
        {"slab": slabs(), "load": loads, "criteria": _CRITERIA}, optional={"connectors": strips}
    )
