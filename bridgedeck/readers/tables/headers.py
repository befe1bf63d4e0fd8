"""Which columns of an inventory are fields, and which are labels."""

from collections.abc import Mapping
from typing import NamedTuple

from bridgedeck.case.fields import LEAVES, MAPPINGS, leaf_at, likely_field
from bridgedeck.case.kinds import unit_factor
from bridgedeck.case.problems import InputError, Place, Problem, Refusal, quoted
from bridgedeck.case.spelling import fold_key
from bridgedeck.case.units import FACTOR
from bridgedeck.readers.tables.table import Table, column_letter, split_unit
from bridgedeck.readers.variants import Override
from bridgedeck.texts import message

_KEYS = {path.rpartition(".")[2] for path in LEAVES} - {"name"}
_SECTION_PREFIXES = tuple(f"{key}." for key in MAPPINGS[""])
# Keys that are ordinary words in an owner's table, and that set nothing in the section they belong to.
_HARMLESS = {"file", "sheet", "unit", "format", "columns"}
_AS_LABEL = "label"


class Columns(NamedTuple):
    fields: dict[int, Override]
    labels: dict[int, str]


def is_known(cell: str, mapping: Mapping[str, str]) -> bool:
    name = split_unit(cell)[0]
    return name in mapping or fold_key(cell) in mapping or name in _KEYS or leaf_at(name) is not None


def override_for(path: str, header: str, unit: str) -> Override:
    leaf = leaf_at(path)
    if leaf is None:
        guess = likely_field(path)
        raise Refusal(
            "unknown_field",
            name=quoted(path),
            hint=message("hint_nearest", guess=quoted(guess)) if guess else "",
        )
    if unit in ("-", "1"):
        unit = ""
    unit_factor(leaf.kind.dimension or FACTOR, unit)
    return Override(path, leaf, header, unit)


def read_columns(table: Table, file: str, mapping: Mapping[str, str], places: Mapping[str, Place]) -> Columns:
    """`mapping` takes an owner's folded headers to fields, and `places` says where each entry is written."""
    columns = Columns({}, {})
    problems = []
    unused = dict(mapping)
    for index, header in enumerate(table.header):
        own = next((key for key in (fold_key(header), split_unit(header)[0]) if key in mapping), None)
        unused.pop(own or "", None)
        try:
            override = _mapped(header, mapping[own]) if own else _unmapped(header)
            if override and (
                rival := next((o for o in columns.fields.values() if o.path == override.path), None)
            ):
                raise Refusal("field_twice", field=override.path, other=quoted(rival.header))
        except Refusal as refusal:
            place = Place(file, table.header_line, table.header_row, header)
            problems.append(Problem(place, header, refusal.message))
            continue
        if override:
            columns.fields[index] = override
        else:
            taken = not header or header in columns.labels.values()
            columns.labels[index] = f"{header} ({column_letter(index)})".lstrip() if taken else header
    for key in unused:
        cause = message(
            "mapped_header_absent", file=quoted(file), options=", ".join(map(quoted, table.header[:30]))
        )
        problems.append(Problem(places[key], f"columns.{key}", cause))
    if not problems and all(override.path == "name" for override in columns.fields.values()):
        problems.append(Problem(Place(file, table.header_line), None, message("no_field_columns")))
    if problems:
        raise InputError(problems)
    return columns


def _mapped(header: str, target: str) -> Override | None:
    path, unit = split_unit(target)
    if path == _AS_LABEL:
        return None
    override = override_for(path, header, unit)
    dimension, own_unit = override.leaf.kind.dimension, split_unit(header)[1]
    # Brackets in an owner's header may hold a remark, as in 床版厚 (設計).
    if not (dimension and own_unit and dimension.factor(own_unit)):
        return override
    if unit and dimension.factor(unit) != dimension.factor(own_unit):
        raise Refusal("units_disagree", header=quoted(header), unit=unit)
    return override._replace(unit=own_unit)


def _unmapped(header: str) -> Override | None:
    path, unit = split_unit(header)
    if leaf_at(path) or path.startswith(_SECTION_PREFIXES):
        return override_for(path, header, unit)
    if path and path not in _HARMLESS:
        bare = path.removesuffix("_mm").removesuffix("_m").removesuffix("_kn").removesuffix("_mpa")
        guess = likely_field(bare, cutoff=0.85)
        if guess and guess.rpartition(".")[2] not in _HARMLESS | {"name"}:
            raise Refusal("looks_like_field", guess=guess, header=header)
    return None
