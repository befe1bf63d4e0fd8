"""The formulas on a million slabs, against structuralcodes and fatpack."""

import fatpack
import numpy as np
from harness import fastest, state
from structuralcodes.codes import mc2010

from bridgedeck.formulas import en1992, jsce, miner, takeda

_SLABS = 1_000_000
_PEER_SLABS = 100_000


def _capacities() -> None:
    draw = np.random.default_rng(1)
    strength, depth = draw.uniform(21, 50, _SLABS), draw.uniform(140, 220, _SLABS)
    main, distribution = draw.uniform(0.008, 0.016, _SLABS), draw.uniform(0.003, 0.012, _SLABS)
    slabs = list(zip(strength[:_PEER_SLABS].tolist(), depth[:_PEER_SLABS].tolist(), strict=True))

    def peer() -> None:
        for f, d in slabs:
            moment = mc2010.m_ed(157e3, 0, 1875, True, False, False, False)
            rotation = mc2010.psi_punching_level_two(1250, 345, d, 200_000, moment, 60e3)
            mc2010.v_rdc_punching(mc2010.k_psi(mc2010.k_dg(20), d, rotation), 1400 + 3.14159 * d, d, f, 1.0)

    ratios = {"main_ratio": main, "distribution_ratio": distribution}
    ours = {
        "JSCE": lambda: jsce.punching(strength=strength, depth=depth, ratio=main, perimeter=1400),
        "Eurocode": lambda: en1992.punching(strength=strength, depth=depth, perimeter=1400, **ratios),
        "Takeda": lambda: takeda.shear_compression(
            strength=strength, width=200 + 2 * depth, depth=depth, **ratios
        ),
    }
    loop, *times = fastest(peer, *ours.values(), rounds=7)
    for name, seconds in zip(ours, times, strict=True):
        theirs, each = loop / _PEER_SLABS, seconds / _SLABS
        state(
            f"structuralcodes in a loop / {name}, per slab",
            theirs / each,
            f"{theirs * 1e9:.0f} ns / {each * 1e9:.0f} ns",
            least=5,
        )


def _miner_sum() -> None:
    loads = np.random.default_rng(1).uniform(30, 120, _SLABS)
    curve = fatpack.LinearEnduranceCurve(90.0)
    theirs, ours = fastest(
        lambda: curve.find_miner_sum(loads),
        lambda: miner.damage_sum(log_life=takeda.log_life(ratio=loads / 216)),
        rounds=25,
    )
    state(
        "Miner's sum of a million loads / fatpack's",
        ours / theirs,
        f"{ours * 1e3:.1f} ms / {theirs * 1e3:.1f} ms",
        most=1,
    )


def main() -> None:
    _capacities()
    _miner_sum()


if __name__ == "__main__":
    main()
