"""The result of one case, verdict first."""

import math
from collections.abc import Iterator

from bridgedeck.report import wording
from bridgedeck.report.blocks import Block, Toned
from bridgedeck.report.input_view import input_block
from bridgedeck.results.run_case import RunCase
from bridgedeck.solver.curves import LEVELS
from bridgedeck.texts import Translator
from bridgedeck.texts.figures import figures


def case_blocks(case: RunCase, say: Translator) -> list[Block]:
    status = wording.status(case.status, say)
    first, *more = verdict_lines(case, say)
    title = wording.title(case, say)
    return [
        Block(title, rows=[(status, first), *(("", line) for line in more)], align="kl"),
        input_block(case, say),
        *finding_blocks(case, say),
        check_block(case, say),
        *notice_blocks(case, say),
        # Again at the end, which is what a short terminal is left showing.
        Block(lines=[Toned(f"{status}  {first}", case.status)]),
    ]


def finding_blocks(case: RunCase, say: Translator) -> list[Block]:
    return [_capacities(case, say), _lives(case, say), _history(case, say), _loss(case, say)]


def check_used(case: RunCase, name: str, say: Translator) -> str:
    value = wording.utilisation(case.checks[name].utilisation, say)
    return say("check_used", check=wording.check_name(name, say), value=value)


def headline(case: RunCase, say: Translator) -> str:
    checks = case.checks
    if failed := sorted((n for n in checks if not checks[n].passed), key=lambda n: -checks[n].utilisation):
        listed = say("list_separator").join(check_used(case, name, say) for name in failed)
        return say("verdict_fails", checks=listed)
    highest = check_used(case, case.governing_check, say)
    return say("verdict_strict" if case.status == "fail" else "verdict_passes", check=highest)


def verdict_lines(case: RunCase, say: Translator) -> Iterator[str]:
    yield Toned(headline(case, say), "strong")
    design = case.figure("design_life")
    yield say(
        "verdict_mode",
        mode=say(f"mode_{case.governing_mode}"),
        trial=say("verdict_trial") if case.modes[case.governing_mode].basis == "trial" else "",
        life=wording.life(design, case, say, unit=True),
        required=wording.required_life(case, say),
    )
    if case.figure("traffic.design_damage_so_far") >= 1:
        both = case.figure("traffic.mean_damage_so_far") >= 1
        yield Toned(say("used_up_both" if both else "used_up_design"), "fail")
    if joint := case.modes.get("joint"):
        panel = case.modes["shear_compression"]
        rank = (joint.design_life, case.figure("capacities.joint_design_kn"))
        first = rank < (panel.design_life, case.figure("capacities.shear_compression_design_kn"))
        yield say("joint_first" if first else "panel_first")
    omitted = [say(f"mode_{name}") for name, mode in case.modes.items() if mode.basis == "not_covered"]
    omitted += [say("jra_checks") for warning in case.warnings if warning.code == "jra_not_covered"]
    if omitted:
        yield Toned(say("verdict_not_covered", modes=say("list_separator").join(omitted)), "warning")
    if warnings := case.warnings:
        yield Toned(say("verdict_warnings", count=len(warnings)), "warning")


def _capacities(case: RunCase, say: Translator) -> Block:
    state = say("wet" if case.input("load.wet") else "dry")
    rows = []
    for code, mean, design in (
        ("shear_compression", "shear_compression_kn", "shear_compression_design_kn"),
        ("joint", "joint_kn", "joint_design_kn"),
        ("rebar_yield", "rebar_yield_kn", "rebar_yield_kn"),
        ("reduced_yield", "reduced_yield_kn", "reduced_yield_kn"),
        ("punching", "", "punching_kn"),
    ):
        values = [case.figure(f"capacities.{key}") for key in (mean, design)]
        if not math.isnan(values[1]):
            rows.append((say(f"capacity_{code}", state=state), *(_or_dash(value) for value in values)))
    return Block(say("title_capacities"), ("", say("mean"), say("design")), rows, "lrr")


def _or_dash(value: float) -> str:
    return "-" if math.isnan(value) else figures(value)


def _lives(case: RunCase, say: Translator) -> Block:
    rows = []
    for name, (basis, *lives) in case.modes.items():
        shown = ["-" if basis == "not_covered" else wording.life(life, case, say) for life in lives]
        label = say(f"mode_{name}")
        rows.append(
            (
                Toned(label, "strong") if name == case.governing_mode else label,
                *shown,
                say(f"basis_{basis}"),
            )
        )
    chance = say("failure_probability", value=wording.probability(case.figure("failure_probability")))
    header = ("", say("mean"), say("design"), say("basis"))
    return Block(say(f"title_lives_{case.life_unit}"), header, rows, "lrrk", [chance])


def _residual(case: RunCase, say: Translator, level: str) -> str:
    share, force = (case.figure(f"residual_capacity.{level}_{key}") for key in ("share", "kn"))
    return say("used_up") if math.isnan(share) else f"{figures(force)} kN ({wording.percent(share)})"


def _history(case: RunCase, say: Translator) -> Block:
    header = ("", say("mean"), say("design"))
    residual = [_residual(case, say, level) for level in LEVELS]
    if case.load_kind == "traffic":
        return _years(case, say, header, residual)
    rows = [
        (say("row_residual_after"), *residual),
        (say("row_miner"), *(figures(case.figure(f"steps.{level}_miner_sum"), 3) for level in LEVELS)),
    ]
    lines = []
    if steps := case.input("load.steps"):
        count = figures(case.figure("steps.equivalent_passes"))
        lines.append(say("equivalent_passes", count=count, force=steps[0].force))
    return Block(say("title_after"), header, rows, "lrr", lines)


def _years(case: RunCase, say: Translator, header: tuple[str, ...], residual: list[str]) -> Block:
    def both(key: str) -> list[float]:
        return [case.figure(f"traffic.{level}_{key}") for level in LEVELS]

    def years(key: str) -> list[str]:
        pairs = zip(both(key), both("damage_so_far"), strict=True)
        return [say("used_up") if done >= 1 else wording.life(value, case, say) for value, done in pairs]

    rows = [(say("row_remaining"), *years("remaining_life"))]
    if case.figure("traffic.age"):
        rows.append((say("row_damage"), *(figures(damage, 3) for damage in both("damage_so_far"))))
        rows.append((say("row_residual_today"), *residual))
    lines = []
    heavy = {
        key: case.figure(f"traffic.heavy_axles.{key}")
        for key in ("from_kn", "share_of_axles", "share_of_damage")
    }
    if case.input("load.wet"):
        rows.append((say("row_kept_dry"), *years("life_kept_dry")))
        lines.append(say("wet_damage", share=wording.percent(case.figure("traffic.wet_share_of_damage"))))
    if not math.isnan(heavy["share_of_damage"]):
        axles, damage = (wording.percent(heavy[f"share_of_{key}"]) for key in ("axles", "damage"))
        lines.append(
            say("heavy_damage", load=figures(heavy["from_kn"], trim=True), axles=axles, damage=damage)
        )
    return Block(say("title_today"), header, rows, "lrr", lines)


def critical_depth(case: RunCase, say: Translator) -> str:
    depth = case.figure("critical_depth_mm")
    if depth in (0, math.inf):
        return say("critical_none" if depth else "critical_zero")
    # Rounded down, so that the depth to watch for is never overstated.
    return say("critical_depth", depth=f"{math.floor(depth * 10) / 10:.1f}")


def _loss(case: RunCase, say: Translator) -> Block:
    table = case.capacity_by_loss
    keys = ("shear_compression", "rebar_yield", "punching")
    rows = (
        [(say(f"loss_{key}"), *(figures(row[f"{key}_kn"]) for row in table)) for key in keys] if table else []
    )
    header = (say("loss_depth"), *(f"{row['depth_mm']:g}" for row in table)) if table else ()
    return Block(say("title_loss"), header, rows, "l" + "r" * len(table), [critical_depth(case, say)])


def check_block(case: RunCase, say: Translator) -> Block:
    rows = []
    for name, check in case.checks.items():
        if check.demand is None or check.limit is None:
            design = wording.life(case.figure("design_life"), case, say, unit=True)
            compared = [wording.required_life(case, say), design]
        else:
            compared = [f"{figures(value)} {check.unit}" for value in (check.demand, check.limit)]
        result = wording.status("pass" if check.passed else "fail", say)
        rows.append(
            (wording.check_name(name, say), *compared, wording.utilisation(check.utilisation, say), result)
        )
    header = ("", say("demand"), say("limit"), say("utilisation"), "")
    return Block(say("title_checks"), header, rows, "lrrrk")


def notice_blocks(case: RunCase, say: Translator) -> list[Block]:
    return [
        Block(say("title_warnings"), items=[Toned(say.render(text), "warning") for text in case.warnings]),
        Block(say("title_notes"), items=[say.render(text) for text in case.notes]),
    ]
