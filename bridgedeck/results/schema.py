"""The JSON Schema of what `check`, `sweep`, `compare` and `size` print as JSON."""

from typing import Any

from bridgedeck.case.schema import DIALECT
from bridgedeck.results.documents import RESULT_FORMAT
from bridgedeck.results.run_part import STATUSES
from bridgedeck.solver.modes import MODES

_Schema = dict[str, Any]
_LIFE = "life_unit"


def _field(kind: str | list[str], description: str, unit: str = "none", **more: Any) -> _Schema:
    return {"type": kind, "description": description, "x-unit": unit, **more}


def _number(description: str, unit: str = "none", *, null: str = "") -> _Schema:
    if null:
        return _field(["number", "null"], f"{description}; null {null}", unit)
    return _field("number", description, unit)


def _object(description: str, required: tuple[str, ...] = (), /, **properties: _Schema) -> _Schema:
    schema = _field("object", description, properties=properties)
    return schema | {"required": list(required)} if required else schema


def _named(description: str, each: _Schema) -> _Schema:
    return _field("object", description, additionalProperties=each)


def _levels(key: str, description: str, unit: str = "none", null: str = "") -> dict[str, _Schema]:
    return {
        f"{level}_{key}": _number(f"{description}, {level} level", unit, null=null)
        for level in ("mean", "design")
    }


def _notices(description: str) -> _Schema:
    notice = _object(
        "One remark",
        ("code", "message"),
        code=_field("string", "Stable, and the same in every language"),
        message=_field("string", "In the chosen language"),
        values=_field("object", "The figures and names in the message"),
    )
    return _field("array", description, items=notice)


def _errors() -> _Schema:
    error = _object(
        "One fault",
        ("field", "line", "message"),
        code=_field("string", "The same in every language"),
        file=_field(["string", "null"], "The file that holds the fault"),
        line=_field(["integer", "null"], "Its line, from 1"),
        row=_field(["integer", "null"], "Its row of a table, as a spreadsheet numbers it"),
        column=_field(["string", "null"], "The header of its column"),
        field=_field(["string", "null"], "The dotted path of the field"),
        message=_field("string", "Cause and cure"),
    )
    return _field("array", "Why the case could not be checked", items=error)


def _capacities() -> _Schema:
    return _object(
        "Wheel capacities of today's section",
        ("shear_compression_kn", "rebar_yield_kn", "punching_kn"),
        shear_compression_kn=_number("Mean 2 V_bc, wet if load.wet is not zero", "kN"),
        shear_compression_design_kn=_number("The same as the design life takes it", "kN"),
        joint_kn=_number("Mean 2 V_bc of the joint, with its confinement", "kN"),
        joint_design_kn=_number("The same as the design life takes it", "kN"),
        rebar_yield_kn=_number("P_y of the sound section", "kN"),
        reduced_yield_kn=_number("P_y of the section that a measured loss leaves", "kN"),
        punching_kn=_number("JSCE punching capacity, design value", "kN"),
    )


def _traffic() -> _Schema:
    undamaged = "if the mode takes no damage"
    left_out = _object(
        "One kind",
        rows=_field("integer", "How many rows"),
        first_line=_field("integer", "The line of the first"),
    )
    return _object(
        "Under traffic",
        age=_number("Time since opening", "years"),
        impact=_number("The dynamic increment used"),
        axles_per_vehicle=_number("As given, or from the spectrum"),
        heaviest_axle_kn=_number("Before impact", "kN"),
        **_levels("remaining_life", "From today; 0 if used up", "years", "if no mode ever fails"),
        **_levels("damage_so_far", "Miner's sum until today in the worst mode"),
        **_levels(
            "life_kept_dry", "From opening, if no pass were wet from today", "years", "if no mode ever fails"
        ),
        wet_share_of_damage=_number("Over the service life, in the governing mode", null=undamaged),
        heavy_axles=_object(
            "The heaviest classes that make up at least 1 % of the axles",
            from_kn=_number("The lightest of them", "kN"),
            share_of_axles=_number("Their share of the axles"),
            share_of_damage=_number("Their share of the damage, as for wet passes", null=undamaged),
        ),
        survey=_object(
            "What was read from a measured file",
            file=_field("string", "Its path"),
            vehicles=_number("Vehicles read", null="unless a row is a vehicle"),
            axles=_number("Axles read"),
            heaviest_line=_field("integer", "The line of the heaviest axle"),
            left_out=_named("Rows left out: unreadable, negative, no_axles or zero_count", left_out),
        ),
    )


def _findings() -> dict[str, _Schema]:
    unbounded = "if unbounded, which fails"
    mode = _object(
        "One failure mode",
        ("basis", "mean_life", "design_life"),
        basis=_field("string", "How far tests support it", enum=["validated", "trial", "not_covered"]),
        **_levels("life", "Life", _LIFE, "if it never fails or is not covered"),
    )
    check = _object(
        "One check",
        ("utilisation", "passed"),
        utilisation=_number("Fatigue passes below 1, the others at 1 too", null=unbounded),
        passed=_field("boolean", "Its verdict"),
        demand=_number("Of a static check", "unit"),
        limit=_number("What the demand is set against", "unit"),
        unit=_field("string", "Of demand and limit"),
    )
    by_loss = _object(
        "At one depth",
        depth_mm=_number("Depth lost", "mm"),
        shear_compression_kn=_number("As in capacities", "kN"),
        rebar_yield_kn=_number("P_y of the reduced section", "kN"),
        punching_kn=_number("Design value", "kN"),
    )
    return {
        "utilisation": _number("Of the governing check", null=unbounded),
        "governing_check": _field("string", "The check with the highest utilisation"),
        "governing_mode": _field("string", "The mode with the shortest design life", enum=list(MODES)),
        "life_unit": _field("string", "Years count from opening", enum=["cycles", "years"]),
        "required_life": _number("All the passes, or the service life", _LIFE),
        **_levels("life", "The shortest life over the modes", _LIFE, "if no mode ever fails"),
        "failure_probability": _number(
            "In shear-compression within the required life, from the scatter of the tests"
        ),
        "heaviest_wheel_kn": _number("With impact", "kN"),
        "critical_depth_mm": _number("The least sanding depth that fails a check", "mm", null="if none does"),
        "capacities": _capacities(),
        "modes": _named("By name", mode),
        "checks": _named("fatigue, punching, jra_* and connector:NAME", check),
        "residual_capacity": _object(
            "Of the weaker of panel and joint: today under traffic, else after the last pass",
            **_levels("share", "Share left", null="if the life is used up"),
            **_levels("kn", "Capacity left", "kN", "if the life is used up"),
        ),
        "steps": _object(
            "Under a constant or a stepped load",
            **_levels("miner_sum", "Miner's sum in shear-compression"),
            equivalent_passes=_number("Matsui's, at the first step's force", "cycles"),
        ),
        "traffic": _traffic(),
        "capacity_by_loss": _field("array", "Where a sanding depth is given", items=by_loss),
    }


def _of_other_commands() -> dict[str, _Schema]:
    method = _object(
        "One method",
        kind=_field("string", "The load that it was made for", enum=["static", "running_wheel", "fatigue"]),
        source=_field("string", "Its publication"),
        applies=_field("boolean", "Whether it gives a figure for this case"),
        outside_range=_field("boolean", "Whether the case lies outside its range"),
        remarks=_notices("Why it does not apply, or what qualifies it"),
    )
    return {
        "capacities_kn": _named(
            "compare: by method", _number("Unfactored", "kN", null="if it does not apply")
        ),
        "lives": _named(
            "compare: by S-N method", _number("Mean", _LIFE, null="if endless or it does not apply")
        ),
        "capacity_methods": _named("compare: about each capacity", method),
        "life_methods": _named("compare: about each S-N method", method),
        "section": _field("object", "size: the fields that the search set, by dotted path", "mm"),
        "steel_kg_per_m2": _number("size: all four layers of bars", "kg/m2"),
    }


def result_schema() -> _Schema:
    result = _object(
        "One case. With the status error it has no figures",
        ("name", "source", "status", "warnings", "errors"),
        name=_field("string", "The case's name"),
        source=_field(["string", "null"], "Its file"),
        line=_field(["integer", "null"], "The line that it starts on"),
        row=_field(["integer", "null"], "Its row of an inventory"),
        labels=_field("object", "An inventory's other columns, or a sweep's values"),
        status=_field("string", "The verdict", enum=list(STATUSES)),
        **_findings(),
        **_of_other_commands(),
        warnings=_notices("What --strict fails on"),
        notes=_notices("What qualifies the result"),
        errors=_errors(),
    )
    counts = {
        key: _field("integer", f"Cases with the status {status}")
        for key, status in zip(("passed", "failed", "errors"), STATUSES, strict=True)
    }
    envelope = _object(
        "Later releases may add fields",
        ("format", "version", "summary", "results"),
        format=_field("integer", "Version of this format", const=RESULT_FORMAT),
        version=_field("string", "Version of bridgedeck"),
        summary=_object("Counts", tuple(counts), **counts),
        other_files=_field("integer", "YAML files in folders that are not cases"),
        search=_object(
            "size: what was tried",
            searched=_field("integer", "Buildable sections in the calibrated range"),
            passing=_field("integer", "Those that pass"),
        ),
        results=_field("array", "In the order given", items=result),
    )
    return {"$schema": DIALECT, "title": "bridgedeck result", **envelope}
