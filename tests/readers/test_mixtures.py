"""One table, written in random mixtures of forms, gives the clean result or an error that names the cause."""

import random
from decimal import Decimal

import pytest
import xlsxwriter
from pytest import approx

from tests.readers.tables import as_csv, checked, listed, lives, outcomes, typed, under
from tests.support import codes, errors_of, write

TONNES = [("t", "1"), ("ton", "1"), ("tonnes", "1"), ("トン", "1"), ("kg", "1000"), ("kN", "9.80665")]
# For each field: its header, its values in the first unit, and how many of each unit make one of those.
FIELDS = {
    "load.force": ("輪荷重", ["16", "8.5", "1.25"], TONNES),
    "load.cycles": (
        "passes",
        ["2000000", "15000", "1000"],
        [("回", "1"), ("万回", "0.0001"), ("×10^3", "0.001")],
    ),
    "slab.span": ("支間", ["2500", "3250", "2125"], [("mm", "1"), ("m", "0.001"), ("cm", "0.1")]),
    "slab.sanding_depth": ("loss", ["0", "12.5", "30"], [("mm", "1"), ("cm", "0.1"), ("ミリ", "1")]),
}
BRACKETS = ["{}({})", "{} [{}]", "{}【{}】", "{}（設計値）（{}）", "{}(単位:{})", "{}_{}"]
ASIDES = [["合計", "", ""], ["Total"], ["※ 概数"], [], ["# checked, twice"]]


class Writer:
    def __init__(self, seed):
        self.draw = draw = random.Random(seed)
        self.delimiter = draw.choice([",", ";", "\t", "|", None, None])  # None: a workbook
        self.decimal = draw.choice(".,") if self.delimiter else "."
        self.groups = draw.random() < 0.4
        self.has_doubt = False

    def text(self, value):
        text = f"{value.normalize():{',' * self.groups}f}"
        return text.translate(str.maketrans(".,", ",.")) if self.decimal == "," else text

    def column(self, name, values, units):
        """Its header, its cell in the row of units, and its cells."""
        unit, size = self.draw.choice(units)
        values = [value and Decimal(value) * Decimal(size) for value in values]
        place = self.draw.choice(["header", "header", "row", "cells"])
        if self.draw.random() < 0.03:
            self.has_doubt, unit, place = True, "cwt", "header"
        if place == "cells":
            if self.delimiter:
                return name, "", [value if value == "" else f"{self.text(value)} {unit}" for value in values]
            return name, "", [value if value == "" else (float(value), f'0.0"{unit}"') for value in values]
        cells = [
            value if value == "" else self.text(value) if self.delimiter else float(value) for value in values
        ]
        if place == "row":
            return name, self.draw.choice(["({})", "[{}]"]).format(unit), cells
        return self.draw.choice(BRACKETS).format(name, unit), "", cells

    def save(self, columns):
        draw = self.draw
        draw.shuffle(columns)
        headers, units, cells = zip(*columns, strict=True)
        rows = [[f"row {number}", *row] for number, row in enumerate(zip(*cells, strict=True))]
        for aside in draw.sample(ASIDES, 2):
            rows.insert(draw.randint(1, len(rows)), aside)
        rows[:0] = [["台帳"], []] * draw.randint(0, 1) + [["id", *headers]] + [["", *units]] * any(units)
        if self.delimiter:
            return write(
                "table.csv", as_csv(rows, self.delimiter), draw.choice(["utf-8-sig", "utf-16", "cp932"])
            )
        with xlsxwriter.Workbook("table.xlsx") as book:
            sheet = book.add_worksheet()
            for row, entries in enumerate(rows):
                for column, cell in enumerate(entries):
                    value, shown = cell if isinstance(cell, tuple) else (cell, "General")
                    sheet.write(row, column, value, book.add_format({"num_format": shown}))
        return "table.xlsx"


@pytest.mark.parametrize("seeds", [range(start, start + 40) for start in (0, 40, 80)])
def test_an_inventory(folder, seeds):
    clean = [
        typed({field: f"{values[row]} {units[0][0]}" for field, (_, values, units) in FIELDS.items()})
        for row in range(3)
    ]
    mapping = {name: field for field, (name, _, _) in FIELDS.items()}
    read = 0
    for seed in seeds:
        writer = Writer(seed)
        found = outcomes(
            checked(writer.save([writer.column(*column) for column in FIELDS.values()]), columns=mapping)
        )
        if writer.has_doubt:
            assert {code for errors in found for code in errors} <= {
                "doubtful_unit",
                "mapped_header_absent",
            }, seed
            continue
        for got, expected in zip(found, clean, strict=True):
            assert got == expected or got in (["ambiguous_number"] * count for count in (1, 2, 3)), seed
        read += found == clean
    assert read > len(seeds) / 2


def test_an_axle_file(folder):
    axles = [["6.125", "5.8", "0.8"], ["11.45", "9", "0.7"], ["", "9.25", ""]]  # two lorries and a car
    clean = lives(listed({f"{axle} t": 1 for column in axles for axle in column[:2] if axle}, 2.5))
    for seed in range(80):
        writer = Writer(seed)
        units = [writer.draw.choice(TONNES)]
        columns = [writer.column(f"軸重{number}", values, units) for number, values in enumerate(axles, 1)]
        source = under({"file": str(writer.save(columns)), "columns": "軸重*"})
        if writer.has_doubt:
            assert codes(errors_of(source)) == ["doubtful_unit"], seed
        else:
            assert lives(source) == approx(clean, rel=1e-9), seed
