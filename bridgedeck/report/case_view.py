"""The result of one case, verdict first."""

import math
from collections.abc import Iterator

from bridgedeck.report import wording
from bridgedeck.report.blocks import Block, Toned
from bridgedeck.report.input_view import input_block
from bridgedeck.solver.fatigue import LEVELS
from bridgedeck.solver.outcome import Outcome
from bridgedeck.texts import Translator
from bridgedeck.texts.figures import figures


def case_blocks(outcome: Outcome, say: Translator) -> list[Block]:
    status = wording.status(outcome.status, say)
    first, *more = verdict_lines(outcome, say)
    title = wording.title(outcome, say)
    return [
        Block(title, rows=[(status, first), *(("", line) for line in more)], align="kl"),
        input_block(outcome, say),
        *finding_blocks(outcome, say),
        check_block(outcome, say),
        *notice_blocks(outcome, say),
        # Again at the end, which is what a short terminal is left showing.
        Block(lines=[Toned(f"{status}  {first}", outcome.status)]),
    ]


def finding_blocks(outcome: Outcome, say: Translator) -> list[Block]:
    return [_capacities(outcome, say), _lives(outcome, say), _history(outcome, say), _loss(outcome, say)]


def check_used(outcome: Outcome, name: str, say: Translator) -> str:
    value = wording.utilisation(outcome.checks[name].utilisation, say)
    return say("check_used", check=wording.check_name(name, say), value=value)


def headline(outcome: Outcome, say: Translator) -> str:
    checks = outcome.checks
    if failed := sorted((n for n in checks if not checks[n].passed), key=lambda n: -checks[n].utilisation):
        listed = say("list_separator").join(check_used(outcome, name, say) for name in failed)
        return say("verdict_fails", checks=listed)
    highest = check_used(outcome, outcome.governing_check, say)
    return say("verdict_strict" if outcome.status == "fail" else "verdict_passes", check=highest)


def verdict_lines(outcome: Outcome, say: Translator) -> Iterator[str]:
    yield Toned(headline(outcome, say), "strong")
    design = outcome.figure("design_life")
    yield say(
        "verdict_mode",
        mode=say(f"mode_{outcome.governing_mode}"),
        trial=say("verdict_trial") if outcome.modes[outcome.governing_mode].basis == "trial" else "",
        life=wording.life(design, outcome, say, unit=True),
        required=wording.required_life(outcome, say),
    )
    if outcome.figure("traffic.design_damage_so_far") >= 1:
        both = outcome.figure("traffic.mean_damage_so_far") >= 1
        yield Toned(say("used_up_both" if both else "used_up_design"), "fail")
    if joint := outcome.modes.get("joint"):
        panel = outcome.modes["shear_compression"]
        rank = (joint.design_life, outcome.figure("capacities.joint_design_kn"))
        first = rank < (panel.design_life, outcome.figure("capacities.shear_compression_design_kn"))
        yield say("joint_first" if first else "panel_first")
    omitted = [say(f"mode_{name}") for name, mode in outcome.modes.items() if mode.basis == "not_covered"]
    omitted += [say("jra_checks") for warning in outcome.warnings if warning.code == "jra_not_covered"]
    if omitted:
        yield Toned(say("verdict_not_covered", modes=say("list_separator").join(omitted)), "warning")
    if warnings := outcome.warnings:
        yield Toned(say("verdict_warnings", count=len(warnings)), "warning")


def _capacities(outcome: Outcome, say: Translator) -> Block:
    state = say("wet" if outcome.input("load.wet") else "dry")
    rows = []
    for code, mean, design in (
        ("shear_compression", "shear_compression_kn", "shear_compression_design_kn"),
        ("joint", "joint_kn", "joint_design_kn"),
        ("rebar_yield", "rebar_yield_kn", "rebar_yield_kn"),
        ("reduced_yield", "reduced_yield_kn", "reduced_yield_kn"),
        ("punching", "", "punching_kn"),
    ):
        values = [outcome.figure(f"capacities.{key}") for key in (mean, design)]
        if not math.isnan(values[1]):
            rows.append((say(f"capacity_{code}", state=state), *(_or_dash(value) for value in values)))
    return Block(say("title_capacities"), ("", say("mean"), say("design")), rows, "lrr")


def _or_dash(value: float) -> str:
    return "-" if math.isnan(value) else figures(value)


def _lives(outcome: Outcome, say: Translator) -> Block:
    rows = []
    for name, (basis, *lives) in outcome.modes.items():
        shown = ["-" if basis == "not_covered" else wording.life(life, outcome, say) for life in lives]
        label = say(f"mode_{name}")
        rows.append(
            (
                Toned(label, "strong") if name == outcome.governing_mode else label,
                *shown,
                say(f"basis_{basis}"),
            )
        )
    chance = say("failure_probability", value=wording.probability(outcome.figure("failure_probability")))
    header = ("", say("mean"), say("design"), say("basis"))
    return Block(say(f"title_lives_{outcome.life_unit}"), header, rows, "lrrk", [chance])


def _residual(outcome: Outcome, say: Translator, level: str) -> str:
    share, force = (outcome.figure(f"residual_capacity.{level}_{key}") for key in ("share", "kn"))
    return say("used_up") if math.isnan(share) else f"{figures(force)} kN ({wording.percent(share)})"


def _history(outcome: Outcome, say: Translator) -> Block:
    header = ("", say("mean"), say("design"))
    residual = [_residual(outcome, say, level) for level in LEVELS]
    if outcome.load_kind == "traffic":
        return _years(outcome, say, header, residual)
    rows = [
        (say("row_residual_after"), *residual),
        (say("row_miner"), *(figures(outcome.figure(f"steps.{level}_miner_sum"), 3) for level in LEVELS)),
    ]
    lines = []
    if steps := outcome.input("load.steps"):
        count = figures(outcome.figure("steps.equivalent_passes"))
        lines.append(say("equivalent_passes", count=count, force=steps[0].force))
    return Block(say("title_after"), header, rows, "lrr", lines)


def _years(outcome: Outcome, say: Translator, header: tuple[str, ...], residual: list[str]) -> Block:
    def both(key: str) -> list[float]:
        return [outcome.figure(f"traffic.{level}_{key}") for level in LEVELS]

    def years(key: str) -> list[str]:
        pairs = zip(both(key), both("damage_so_far"), strict=True)
        return [say("used_up") if done >= 1 else wording.life(value, outcome, say) for value, done in pairs]

    rows = [(say("row_remaining"), *years("remaining_life"))]
    if outcome.figure("traffic.age"):
        rows.append((say("row_damage"), *(figures(damage, 3) for damage in both("damage_so_far"))))
        rows.append((say("row_residual_today"), *residual))
    lines = []
    heavy = {
        key: outcome.figure(f"traffic.heavy_axles.{key}")
        for key in ("from_kn", "share_of_axles", "share_of_damage")
    }
    if outcome.input("load.wet"):
        rows.append((say("row_kept_dry"), *years("life_kept_dry")))
        lines.append(say("wet_damage", share=wording.percent(outcome.figure("traffic.wet_share_of_damage"))))
    if not math.isnan(heavy["share_of_damage"]):
        axles, damage = (wording.percent(heavy[f"share_of_{key}"]) for key in ("axles", "damage"))
        lines.append(
            say("heavy_damage", load=figures(heavy["from_kn"], trim=True), axles=axles, damage=damage)
        )
    return Block(say("title_today"), header, rows, "lrr", lines)


def critical_depth(outcome: Outcome, say: Translator) -> str:
    depth = outcome.figure("critical_depth_mm")
    if depth in (0, math.inf):
        return say("critical_none" if depth else "critical_zero")
    # Rounded down, so that the depth to watch for is never overstated.
    return say("critical_depth", depth=f"{math.floor(depth * 10) / 10:.1f}")


def _loss(outcome: Outcome, say: Translator) -> Block:
    table = outcome.capacity_by_loss
    keys = ("shear_compression", "rebar_yield", "punching")
    rows = (
        [(say(f"loss_{key}"), *(figures(row[f"{key}_kn"]) for row in table)) for key in keys] if table else []
    )
    header = (say("loss_depth"), *(f"{row['depth_mm']:g}" for row in table)) if table else ()
    return Block(say("title_loss"), header, rows, "l" + "r" * len(table), [critical_depth(outcome, say)])


def check_block(outcome: Outcome, say: Translator) -> Block:
    rows = []
    for name, check in outcome.checks.items():
        if check.demand is None or check.limit is None:
            design = wording.life(outcome.figure("design_life"), outcome, say, unit=True)
            compared = [wording.required_life(outcome, say), design]
        else:
            compared = [f"{figures(value)} {check.unit}" for value in (check.demand, check.limit)]
        result = wording.status("pass" if check.passed else "fail", say)
        rows.append(
            (wording.check_name(name, say), *compared, wording.utilisation(check.utilisation, say), result)
        )
    header = ("", say("demand"), say("limit"), say("utilisation"), "")
    return Block(say("title_checks"), header, rows, "lrrrk")


def notice_blocks(outcome: Outcome, say: Translator) -> list[Block]:
    return [
        Block(say("title_warnings"), items=[Toned(say.render(text), "warning") for text in outcome.warnings]),
        Block(say("title_notes"), items=[say.render(text) for text in outcome.notes]),
    ]
