"""The working of the checks."""

import math
from collections.abc import Iterator

from bridgedeck.report.sheet.chapter import Chapter
from bridgedeck.solver.working import StripTerms, Terms, Working
from bridgedeck.texts import Translator


def check_chapters(working: Working, say: Translator) -> Iterator[Chapter]:
    common, case = working.section(), working.case
    yield _fatigue(working, say)
    yield _punching(common | working.punching(), say)
    if "jra_thickness" in case.checks:
        yield _jra(working, common, say)
    for strip in working.strips():
        yield _connector(strip, case.input("criteria.level"), say)


def _fatigue(working: Working, say: Translator) -> Chapter:
    chapter = Chapter(say("chapter_fatigue"), say, working.verdict(), "ours")
    if 0 < chapter["u"] < math.inf:
        chapter.add("scale")
        chapter.add("u", "1 / {scale}")
    else:
        chapter.add("u")
    if chapter["u1"] < math.inf:
        chapter.add("u1")
        chapter.add("P_f", "Φ(({u1} − 1) / 0.147)")
    return chapter


def _punching(terms: Terms, say: Translator) -> Chapter:
    chapter = Chapter(say("chapter_punching"), say, terms, "jsce_punching")
    chapter.add("dm0", "({d0} + {dd0}) / 2", "mm", ref="definition")
    if terms["s"]:
        chapter.add("dm", "{dm0} − {s}", "mm", ref="ours")
    chapter.add("p", "({A_s} / {d0} + {A_d} / {dd0}) / 2000", ref="definition")
    chapter.add("u0", "2 × ({a} + {b})", "mm", ref="definition")
    chapter.add("beta_d", "min((1000 / {dm0})^[1/4], 1.5)")
    chapter.add("beta_p", "min((100 × {p})^[1/3], 1.5)")
    chapter.add("beta_r", "1 + 1 / (1 + 0.25 × {u0} / {dm})")
    chapter.add("f_p", "min(0.20 × √({f} / {gamma_c}), 1.2)", "MPa")
    chapter.add(
        "V_p", "{beta_d} × {beta_p} × {beta_r} × {f_p} × ({u0} + π × {dm}) × {dm} / (1000 × {gamma_b})", "kN"
    )
    chapter.add("u", "{P} / {V_p}", ref="definition")
    return chapter


def _jra(working: Working, common: Terms, say: Translator) -> Chapter:
    shared, *directions = working.jra()
    chapter = Chapter(say("chapter_jra"), say, common | shared, "jra")
    continuous = working.case.input("slab.continuity") == "continuous"
    span = "{L} / 1000"
    chapter.add("h0", f"{30 if continuous else 40} × {span} + 110", "mm")
    chapter.add("h_min", "max({k1} × {h0}, 160)", "mm")
    chapter.add("w", "(24.5 × {h} + 22.5 × {pavement}) / 1000", "kN/m²")
    chapter.add("M_l", f"{{c}} × (0.12 × {span} + 0.07) × 100 × (1 + max({span} − 2.5, 0) / 12)", "kN·m/m")
    chapter.add("M_g", f"{{w}} × ({span})^[2] / {10 if continuous else 8}", "kN·m/m")
    chapter.add("M_main", "{M_l} + {M_g}", "kN·m/m")
    chapter.add("M_dist", f"{{c}} × (0.10 × {span} + 0.04) × 100", "kN·m/m")
    chapter.add("sigma_ca", "min({f} / 3, 10)", "MPa")
    steel = "0.015 × ({A} + {A_t})"
    for name, terms in zip(("main", "distribution"), directions, strict=True):
        chapter.text("sheet_jra_direction", direction=say(f"label_{name}"))
        chapter.use(terms)
        chapter.add(
            "x",
            f"√(({steel})^[2] + 0.03 × ({{A}} × {{d}} + {{A_t}} × {{d_t}})) − {steel}",
            "mm",
            ref="definition",
        )
        inertia = "1000 × {x}^[3] / 3 + 15 × {A} × ({d} − {x})^[2] + 15 × {A_t} × ({x} − {d_t})^[2]"
        chapter.add("I", inertia, "mm⁴/m", ref="definition")
        chapter.add("sigma_s", "15 × {M} × 10^[6] × ({d} − {x}) / {I}", "MPa", ref="definition")
        chapter.add("sigma_c", "{M} × 10^[6] × {x} / {I}", "MPa", ref="definition")
    return chapter


def _connector(strip: StripTerms, level: str, say: Translator) -> Chapter:
    chapter = Chapter(say("chapter_connector", name=strip.name), say, strip.terms, "hosaka")
    if strip.terms["bar"]:
        chapter.add("X", "(({hole}^[2] − {bar}^[2]) × {f} + {bar}^[2] × {f_u}) / 1000", "kN", ref="8")
        chapter.add("Q_mean", "max(1.45 × {X} − 26.1, 0)", "kN", ref="8")
        chapter.add("Q_design", "max(1.45 × {X} − 106.1, 0)", "kN", ref="9")
    else:
        chapter.add("X", "{hole}^[2] × √({plate} / {hole}) × {f} / 1000", "kN", ref="6")
        chapter.add("Q_mean", "max(3.38 × {X} − 39.0, 0)", "kN", ref="6")
        chapter.add("Q_design", "max(3.38 × {X} − 121.0, 0)", "kN", ref="7")
    chapter.add("R", f"{{holes}} × {{Q_{level}}}", "kN", ref="definition")
    if strip.terms["R"]:
        chapter.add("u", "{shear} / {R}", ref="definition")
    return chapter
