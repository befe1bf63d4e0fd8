"""A workbook is read as it shows."""

import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from tests.readers.tables import checked, outcomes, typed
from tests.support import case, steps


def workbook(rows, merges=()):
    """A cell may be a pair of value and number format, or a list of plain and raised pieces of text."""
    with xlsxwriter.Workbook("slabs.xlsx") as book:
        sheet, raised = book.add_worksheet(), book.add_format({"font_script": 1})
        for merged in merges:
            sheet.merge_range(merged, "")
        for row, cells in enumerate(rows):
            for column, cell in enumerate(cells):
                if isinstance(cell, tuple):
                    sheet.write(row, column, cell[0], book.add_format({"num_format": cell[1]}))
                elif isinstance(cell, list):
                    sheet.write_rich_string(row, column, cell[0], raised, *cell[1:])
                elif cell is not None:
                    sheet.write(row, column, cell)
    return "slabs.xlsx"


@pytest.mark.parametrize(
    ("field", "cell", "meant"),
    [
        ("load.force", (16.04, '0.0" tf"'), "16.04 tf"),
        ("load.force", (16, 'General"t"'), "16 tf"),
        ("load.force", (16, "0\\ \\t\\f_);[Red]\\(0\\)"), "16 tf"),
        ("load.force", (16, '[>=50]0" kN";0" tf"'), "16 tf"),
        ("load.force", (16, "0 [$tf-411]"), "16 tf"),
        ("load.force", ("16", '@" tf"'), "16 tf"),
        ("load.force", (157000, '0," kN"'), 157),
        ("load.force", (120, '"P="0"(設計)"'), 120),
        ("slab.sanding_depth", (3, '0" cm"'), 30),
        ("slab.sanding_depth", (1, '0\\"'), 25.4),
        ("slab.sanding_depth", (0, '0" cm";;"-"'), 0),
        ("load.cycles", (200, '0"万回"'), 2e6),
        ("load.cycles", (2e6, '#,##0,"千回"'), 2e6),
        ("load.cycles", (2e6, '0"."0,"万"'), 2e6),
        ("load.cycles", (2e6, "0.0E+00"), 2e6),
        ("load.cycles", ["10", "7", "回"], 1e7),
        ("load.cycles", ["2×10", "6"], 2e6),
        ("slab.main.bottom.bars", (125, '"D16@"0'), "D16@125"),
    ],
)
def test_a_number_with_what_its_cell_shows(folder, field, cell, meant):
    assert outcomes(checked(workbook([[field], [cell]]))) == [typed({field: meant})]


@pytest.mark.parametrize(
    ("field", "cell", "code"),
    [
        ("load.force", (16, '0" cwt"'), "doubtful_unit"),
        ("load.force", (16, '0" mm"'), "doubtful_unit"),
        ("load.force", (45383, 57), "wrong_unit"),
        ("load.force", ["15", "1"], "wrong_unit"),
        ("load.cycles", (2e6, "#,##0,"), "format_divides"),
        ("slab.sanding_depth", "=190-160", "formula_without_value"),
        ("load.wet", '=IF(1>0,"wet","dry")', "formula_without_value"),
    ],
)
def test_a_cell_that_cannot_be_taken_as_it_shows(folder, field, cell, code):
    assert outcomes(checked(workbook([[field], [cell]]))) == [[code]]


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        *(((45383, code), "2024-04-01") for code in (14, 31, 55, 57, '[$-411]ggge"年度"', "[$-411]ge.m.d")),
        ((0.75, "h:mm"), "18:00:00"),
        ((1.1, "0.00"), "1.10"),
        ((7, "0000"), "0007"),
        ((12345.5, "#,##0"), "12,346"),
        ((3, '"P"0'), "P3"),
        ((12034, "000-000"), "012-034"),
        ("a\r\nb_x0041_", "a\nb_x0041_"),
        ("=1+1", None),
    ],
)
def test_labels(folder, cell, shown):
    [found] = checked(workbook([["load.force", "note"], [80, cell]]))["results"]
    assert (found["labels"], found["errors"]) == ({"note": shown}, [])


def test_a_line_break_in_a_header(folder):
    assert outcomes(checked(workbook([["load.force\r\n[tf]"], [16]]))) == [typed({"load.force": "16 tf"})]


def test_a_merged_range_fills_every_column_and_row_under_it(folder):
    rows = [["台帳"], ["name", "load.steps.0.wet", "load.steps.1.wet"], ["A", "wet"], ["B"], ["※ 注記"]]
    found = checked(workbook(rows, ["A1:C1", "B3:C4", "A5:C5"]), case(load=steps((60, 1e6), (90, 1e6))))
    assert outcomes(found) == [typed({"load": steps((60, 1e6), (90, 1e6), wet=True)})] * 2


def test_a_form_whose_headers_and_cells_are_all_merged(folder):
    rows = [["name", None, "load.force"], ["A", None, 120]]
    found = checked(workbook(rows, ["A1:B1", "C1:E1", "A2:B2", "C2:E2"]))
    assert outcomes(found) == [typed({"load.force": 120})]


def test_two_rows_of_headers(folder):
    rows = [["橋名", "主鉄筋", None, "配力鉄筋"], [None, "配筋", "深さ(cm)", "配筋", "深さ(cm)"]]
    rows += [["A", "D19@125", 15.5, "D16@200", 13.8]]
    columns = {"橋名": "name"}
    for group, field in (("主鉄筋", "slab.main.bottom"), ("配力鉄筋", "slab.distribution.bottom")):
        columns |= {f"{group} 配筋": f"{field}.bars", f"{group} 深さ": f"{field}.depth"}
    found = checked(workbook(rows, ["A1:A2", "B1:C1", "D1:E1"]), columns=columns)
    meant = {"slab.main.bottom": {"bars": "D19@125", "depth": 155}}
    assert outcomes(found) == [typed(meant | {"slab.distribution.bottom": {"bars": "D16@200", "depth": 138}})]
    assert found["results"][0]["name"] == "A"


def test_a_short_row_that_starts_with_a_hash_is_a_slab(folder):
    rows = [["name", "load.force", "remarks"], ["# 1 span", 80, "ok"], ["# 2 span", 180]]
    assert outcomes(checked(workbook(rows))) == [typed({"load.force": force}) for force in (80, 180)]


def test_strict_open_xml(folder):
    with (
        zipfile.ZipFile(workbook([["load.force"], [120]])) as usual,
        zipfile.ZipFile("strict.xlsx", "w") as strict,
    ):
        for name in usual.namelist():
            text = usual.read(name).decode()
            for part in ("spreadsheetml", "officeDocument"):
                text = text.replace(f"schemas.openxmlformats.org/{part}/2006", f"purl.oclc.org/ooxml/{part}")
            strict.writestr(name, text)
    assert outcomes(checked("strict.xlsx")) == [typed({"load.force": 120})]


def test_the_old_format(folder):
    """Saved by LibreOffice, with a unit in a format, a raised digit, a merge, a formula and a total."""
    found = checked(Path(__file__).with_name("slabs.xls"))
    assert outcomes(found) == [
        typed({"load.force": "16 tf", "load.cycles": 1e7}),
        typed({"load.force": 120, "load.cycles": 1e7}),
    ]
    assert [(entry["name"], entry["labels"]) for entry in found["results"]] == [
        ("007", {"点検日": "2024-04-01"}),
        ("第二橋", {"点検日": ""}),
    ]
