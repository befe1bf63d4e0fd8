"""The steps from the moments of a section to its strength and crack control, at any of three places."""

from bridgedeck.report.sheet.chapter import Chapter, Page
from bridgedeck.report.sheet.chapters.aashto import add_utilisation

MOMENT = "kip·ft/ft"


def add_strength(chapter: Chapter, page: Page, check: str) -> None:
    chapter.add("M_u", "1.25 × {M_DC} + 1.5 × {M_DW} + 1.75 × {M_LL}", MOMENT, title="factored_moment")
    chapter.add("M_cr", "0.67 × 1.6 × 0.24 × √({f}) × {t}^[2] / 6", MOMENT, title="cracking_moment")
    chapter.add("M_req", "max({M_u}, min(1.33 × {M_u}, {M_cr}))", MOMENT, title="required_moment")
    chapter.add("A_s", "", "in²/ft", ref="input", title="tension_steel")
    chapter.add("d", "", "in", ref="input", title="effective_depth")
    chapter.add("beta_1", "min(max(0.85 − 0.05 × ({f} − 4), 0.65), 0.85)", title="block_factor")
    add_balanced_block(chapter)
    chapter.add("a", "min({A_s} × {f_y} / (0.85 × {f} × 12), {a_b})", "in", title="block")
    chapter.add("strain", "0.003 × ({beta_1} × {d} / {a} − 1)", ref="definition", title="bar_strain")
    chapter.add("phi", "min(max(0.75 + 50 × ({strain} − 0.002), 0.75), 0.9)", title="resistance_factor")
    chapter.add("M_r", "{phi} × 0.85 × {f} × {a} × ({d} − {a} / 2)", MOMENT, title="factored_resistance")
    add_utilisation(chapter, page, check, "{M_req} / {M_r}")


def add_balanced_block(chapter: Chapter) -> None:
    template = "{beta_1} × {d} × 0.003 / (0.003 + {f_y} / 29000)"
    chapter.add("a_b", template, "in", ref="definition", title="balanced_block")


def add_crack_control(chapter: Chapter, page: Page, check: str) -> None:
    chapter.add("M_s", "{M_DC} + {M_DW} + {M_LL}", MOMENT, title="service_moment")
    chapter.add("n", "29000 / (2500 × {f}^[0.33])")
    steel = "{n} × {A_s} / 12"
    chapter.add("x", f"√(({steel})^[2] + 2 × {steel} × {{d}}) − {steel}", "in", ref="definition")
    chapter.add("I", "4 × {x}^[3] + {n} × {A_s} × ({d} − {x})^[2]", "in⁴/ft", ref="definition")
    chapter.add("f_ss", "{n} × 12 × {M_s} × ({d} − {x}) / {I}", "ksi", ref="definition", title="sigma_s")
    thickness = "{t}" if chapter["t"] == chapter["t_today"] else "{t_today}"
    chapter.add("d_c", thickness + " − {d}", "in", ref="definition", title="centre_cover")
    chapter.add("beta_s", "1 + {d_c} / (0.7 × {d})", title="strain_ratio")
    limit = "min(700 × {gamma_e} / ({beta_s} × ({spacing} + 2 × {d_c})), 0.6 × {f_y})"
    chapter.add("f_sa", limit, "ksi", title="crack_limit")
    add_utilisation(chapter, page, check, "{f_ss} / {f_sa}")
