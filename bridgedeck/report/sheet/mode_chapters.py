"""The working of the section and of each failure mode."""

import math
from collections.abc import Iterator

from bridgedeck.report.sheet.chapter import Chapter
from bridgedeck.solver.working import Terms, Working
from bridgedeck.texts import Translator


def mode_chapters(working: Working, say: Translator) -> Iterator[Chapter]:
    common = working.section()
    yield _section(common, say)
    for name in ("shear_compression", "joint"):
        if name in working.case.modes:
            yield _shear_compression(working, name, common, say)
    yield _bending(working, common, say)
    if not common["A_p"]:
        yield _fracture(working, common, say)
        yield _sand(working, common, say)


def _section(terms: Terms, say: Translator) -> Chapter:
    chapter = Chapter(say("chapter_section"), say, terms, "definition")
    chapter.text("sheet_symbols")
    chapter.add("A_s", "{a_s} × 1000 / {s_s}", "mm²/m")
    chapter.add("A_d", "{a_d} × 1000 / {s_d}", "mm²/m")
    if terms["A_p"]:
        chapter.add("A_p", "{a_p} × 1000 / {s_p}", "mm²/m")
        chapter.add("p1", "({A_s} + {A_p} × {d_p} / {d0}) / (1000 × {d0})", ref="takeda")
    else:
        chapter.add("p1", "{A_s} / (1000 × {d0})")
    chapter.add("p2", "{A_d} / (1000 × {dd0})")
    if terms["s"]:
        chapter.text("sheet_loss")
        chapter.add("d", "{d0} − {s}", "mm", ref="ours")
        chapter.add("dd", "{dd0} − {s}", "mm", ref="ours")
    else:
        chapter.text("sheet_no_loss")
    chapter.add("B", "{b} + 2 × {dd}", "mm", ref="takeda_width")
    return chapter


def _shear_compression(working: Working, name: str, common: Terms, say: Translator) -> Chapter:
    chapter = Chapter(say(f"chapter_{name}"), say, common | working.shear_compression(name), "takeda")
    extra = ""
    if name == "joint":
        chapter.text("sheet_joint")
        chapter.add("A_j", "{a_j} × 1000 / {s_j}", "mm²/m", ref="definition")
        chapter.add("p1", "{A_j} / (1000 × {d0})", ref="definition")
        chapter.add("p2", "2 × {p2_panel}")
        extra = " × {kappa}"
    elif common["A_p"]:
        chapter.add("sigma_p", "1000 × {F} / ({s_p} × {h})", "MPa")
        chapter.add("f_vt", "0.23 × {f}^[2/3]", "MPa", ref="4.9")
        chapter.add("beta_n", "min(√(1 + {sigma_p} / {f_vt}), 2)", ref="4.9")
        extra = " × {beta_n}"
    capacity = "3.14–3.16"
    chapter.add("beta_p1", "(100 × {p1})^[1/3 + 0.5 × 100 × {p2}]", ref=capacity)
    chapter.add("beta_p2", "1 + 0.125 × {p2} / {p1}", ref=capacity)
    chapter.add("beta_d", "min((1000 / {d0})^[1/4], 1.5)", ref=capacity)
    chapter.text("sheet_alphas")
    rest = extra + " × {beta_d} × 0.32 × {f}^[1/3] × {B} × {d} / 1000"
    chapter.add("V_mean", "2 × {alpha_e} × {alpha_b} × {beta_p1} × {beta_p2}" + rest, "kN", ref=capacity)
    _life(chapter, working, "mean")
    if working.case.input("criteria.level") == "design":
        chapter.add("phi", "1 − 0.147 × {z}", ref="ours")
        held = "min({alpha_b}, 1) × min({beta_p1}, 1.33) × min({beta_p2}, 1.14)"
        chapter.add("V_design", "{phi} × 2 × {alpha_e} × " + held + rest, "kN", ref="ours")
        _life(chapter, working, "design")
    return chapter


def _life(chapter: Chapter, working: Working, level: str) -> None:
    ratio, log_life = f"{{S_{level}}}", f"logN_{level}"
    chapter.add(f"S_{level}", f"{{P}} / ({{V_{level}}})", ref="3.17", title="ratio")
    if working.case.input("criteria.sn_curve") == "bilinear":
        chapter.add(
            log_life,
            f"max((1 − {ratio}) / {{K}}, (0.72 − {ratio}) / 0.018, 0)",
            ref="3.17, 4.8",
            title="curve",
        )
    else:
        chapter.add(log_life, f"max((1 − {ratio}) / {{K}}, 0)", ref="3.17", title="curve")
    chapter.add(f"N_{level}", f"10^[{{{log_life}}}]", ref="definition")


def _bending(working: Working, common: Terms, say: Translator) -> Chapter:
    chapter = Chapter(say("chapter_rebar_yield"), say, common, "takeda_yield")
    chapter.add("arm", "{c} × ({L} − {a}) / 4", "mm", ref="ours")
    for section in dict.fromkeys((working.sound, working.today)):
        chapter.use(working.bending(section))
        if common["s"]:
            chapter.text("sheet_yield_sound" if section is working.sound else "sheet_yield_reduced")
        depth = "{d}"
        if common["A_p"]:
            chapter.add("T", "({A_s} × {f_y} + {A_p} × {f_py}) / 1000", "N/mm", ref="ours")
            chapter.add(
                "d_r", "({A_s} × {f_y} × {d} + {A_p} × {f_py} × {d_p}) / (1000 × {T})", "mm", ref="ours"
            )
            depth = "{d_r}"
        else:
            chapter.add("T", "{A_s} × {f_y} / 1000", "N/mm")
        chapter.add(
            "block", "min({T} / (0.85 × {f}), 0.8 × " + depth + " × 0.0035 / (0.0035 + {f_y} / {E_s}))", "mm"
        )
        chapter.add("M_u", "3 × {B} × 0.85 × {f} × {block} × (" + depth + " − {block} / 2) / 10^[6]", "kN·m")
        chapter.add("P_y", "1000 × {M_u} / {arm}", "kN")
    chapter.text("sheet_yield_rule")
    return chapter


def _fracture(working: Working, common: Terms, say: Translator) -> Chapter:
    chapter = Chapter(say("chapter_rebar_fracture"), say, common | working.fracture(), "takeda")
    strength = "190 × 10^[0.81 − 0.003 × {bar}]"
    chapter.add("sigma_s", "{f_y} × {P} / {P_y}", "MPa", ref="takeda_yield")
    chapter.add("stress_range", "max({sigma_s} − {sigma_min}, 0)", "MPa", ref="takeda_yield")
    if math.isinf(chapter["logN_mean"]):
        chapter.text("sheet_no_range")
    else:
        curve = f"max(log({strength} × (1 − {{sigma_min}} / {{f_u}}) / {{stress_range}}) / 0.12, 0)"
        chapter.add("logN_mean", curve, ref="3.22", title="curve")
        chapter.add("N_mean", "10^[{logN_mean}]", ref="definition")
    if working.case.input("criteria.level") == "design":
        chapter.add("logN_1", f"max(log({strength} / {{sigma_s}}) / 0.12, 0)", ref="3.22")
        chapter.add(
            "logN_design", "max({logN_1}, 2 × {logN_1} − log(2 × 10^[6]))", ref="ours", title="flattened"
        )
        chapter.add("N_design", "10^[{logN_design}]", ref="definition")
    return chapter


def _sand(working: Working, common: Terms, say: Translator) -> Chapter:
    chapter = Chapter(say("chapter_sand_deterioration"), say, common | working.sand(), "takeda")
    if not chapter["P"]:
        chapter.text("sheet_sand_dry")
        return chapter
    chapter.add("E_c", unit="MPa", ref="jsce")
    chapter.add("n", "{E_s} / {E_c}", ref="definition")
    chapter.add("x", "{n} × {A_s} / 1000 × (√(1 + 2000 × {d} / ({n} × {A_s})) − 1)", "mm", ref="definition")
    chapter.add(
        "sigma_c",
        "0.75 × 2 × 1000 × {P} × {arm} / ({B} × {x} × ({d} − {x} / 3))",
        "MPa",
        ref="3.21",
        title="sand_stress",
    )
    chapter.add("S", "min({sigma_c} / {f}, 1/3)", ref="3.20", title="sand_ratio")
    chapter.add("logN", "({S0} − {S}) × 13.5 / 0.85", ref="3.20", title="curve")
    chapter.add("N", "10^[{logN}]", ref="definition")
    return chapter
