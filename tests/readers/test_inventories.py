import pytest
from hypothesis import given, settings, strategies

import bridgedeck
from tests.readers.tables import as_csv, flat
from tests.strategies import CONSTANT, cases
from tests.support import case, changed, codes, errors_of, findings, old_deck, result, write, write_workbook

HEADER = ["name", "slab.span [m]", "slab.concrete.strength", "slab.main.bottom.bars", "load.wet", "路線"]
ROWS = [["007", 2.5, 26.9, "D16@150", "no", "国道５号"], ["第二橋", 3.25, 30, "D19@125", "yes", "No"]]
EXPECTED = [
    {"name": "007"},
    {
        "name": "第二橋",
        "slab.span": 3250,
        "slab.concrete.strength": 30,
        "slab.main.bottom.bars": "D19@125",
        "load.wet": True,
    },
]


def inventory(table, base=None, **keys):
    return write("inventory.yaml", (base or case()) | {"table": str(table), **keys})


def assert_as_yaml(path, **options):
    found = bridgedeck.check_many(path, **options).to_dict()["results"]
    assert [findings(entry) for entry in found] == [findings(result(case(changes))) for changes in EXPECTED]
    assert [entry["labels"] for entry in found] == [{"路線": "国道５号"}, {"路線": "No"}]


CLEAN = as_csv([HEADER, *ROWS])
FORMS = {
    "clean": CLEAN,
    "tabs": as_csv([HEADER, *ROWS], "\t"),
    "semicolons and decimal commas": as_csv(
        [HEADER, *([str(c).replace(".", ",") for c in row] for row in ROWS)], ";"
    ),
    "title rows": "橋梁台帳,,\r\n2026,,\r\n\r\n" + CLEAN,
    "Excel's sep line": "sep=,\r\n" + CLEAN,
    "empty rows and columns": as_csv(
        [[*HEADER, "", ""], [""] * 8, [*ROWS[0], "", ""], [], ROWS[1], [""] * 8]
    ),
    "case and spaces": CLEAN.replace("slab.span [m]", " Slab.Span ( M ) ").replace(",D19", ", d19"),
    "full width": CLEAN.replace("3.25", "３．２５").replace("slab.span [m]", "ｓｌａｂ．ｓｐａｎ［ｍ］"),
    "a unit in the cell": CLEAN.replace("3.25", "3250 mm"),
    "an empty cell keeps the case's value": CLEAN.replace("26.9", ""),
    "old Mac line ends": CLEAN.replace("\r\n", "\r"),
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize("form", FORMS)
def test_a_row_gives_what_the_same_slab_gives_as_yaml(folder, form, encoding):
    assert_as_yaml(inventory(write("slabs.csv", FORMS[form], encoding)))


def test_windows_1252(folder):
    [found] = bridgedeck.check_many(
        inventory(write("slabs.csv", "name;load.force\nBrücke Süd;99,5\n", "cp1252"))
    )
    assert (found.name, found.to_dict()["heaviest_wheel_kn"]) == ("Brücke Süd", 99.5)


def test_a_workbook_with_titles_numbers_as_text_and_a_sheet_of_notes(folder):
    rows = [["橋梁台帳"], [], HEADER, ROWS[0], [None], list(map(str, ROWS[1]))]
    assert_as_yaml(inventory(write_workbook("slabs.xlsx", {"notes": [["by the office"]], "台帳": rows})))


def test_of_several_tables_one_must_be_chosen(folder):
    path = write_workbook("slabs.xlsx", {"2025": [HEADER, ROWS[1]], "2026": [HEADER, *ROWS]})
    assert codes(errors_of(inventory(path))) == ["several_sheets"]
    assert codes(errors_of(inventory(path, sheet="2027"))) == ["no_sheet"]
    assert_as_yaml(inventory(path, sheet=2026))
    assert_as_yaml(inventory(path), sheet="2026")


def test_a_formula_without_a_value_is_an_error_and_not_an_empty_cell(folder):
    [error] = errors_of(
        inventory(write_workbook("slabs.xlsx", {"a": [["name", "load.force"], ["x", "=100+57"]]}))
    )
    assert (error["code"], error["row"], error["column"]) == ("formula_without_value", 2, "load.force")


def test_stored_formula_values_percentages_and_merged_cells(folder):
    import xlsxwriter

    with xlsxwriter.Workbook("slabs.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["slab.sanding_depth", "load.wet", "load.traffic.vehicles_per_day"])
        sheet.merge_range(1, 0, 2, 0, 30)
        sheet.write_number(1, 1, 0.15, book.add_format({"num_format": "0%"}))
        sheet.write_formula(2, 2, "=2*300", None, 600)
    rows = ({"load.wet": 0.15}, {"load.traffic.vehicles_per_day": 600})
    expected = [result(old_deck({"slab.sanding_depth": 30, **row}))["utilisation"] for row in rows]
    assert [
        entry.utilisation for entry in bridgedeck.check_many(inventory("slabs.xlsx", old_deck()))
    ] == expected


def test_an_owners_own_headers(folder):
    table = write("slabs.csv", "橋名,床版厚(cm),span\nA,20,3\n")
    columns = {"橋名": "name", "床版厚": "slab.thickness", "span": "label"}
    [found] = bridgedeck.check_many(inventory(table, columns=columns))
    assert (found.name, found.labels) == ("A", {"span": "3"})
    assert found.capacities == result(case({"slab.thickness": 200}))["capacities"]


@pytest.mark.parametrize(
    ("header", "code"),
    [
        ("thickness", "looks_like_field"),
        ("Thickness (mm)", "looks_like_field"),
        ("sanding_depth_mm", "looks_like_field"),
        ("slab.thikness", "unknown_field"),
        ("slab.span [kN]", "wrong_unit"),
        ("LOAD.FORCE", "field_twice"),
    ],
)
def test_a_header_that_would_be_ignored_or_misread_is_an_error(folder, header, code):
    [error] = errors_of(inventory(write("slabs.csv", f"name,load.force,{header}\nA,100,200\n")))
    assert (error["code"], error["line"], error["column"]) == (code, 1, header)


def test_a_bad_row_names_its_row_and_column_and_the_rest_are_checked(cli):
    rows = [
        "title",
        "name,load.force [kN],slab.main.bottom.depth",
        "A,50,160",
        'B,"1,250",160',
        "C,50,30",
        "D,1,250,160",
        "E,157,",
    ]
    ran = cli("check", inventory(write("slabs.csv", "\n".join(rows))), "--format", "json")
    assert [entry["status"] for entry in ran.json["results"]] == ["pass", "error", "error", "error", "fail"]
    assert ran.code == 2
    first, second, third = ran.err.splitlines()
    assert first.startswith('slabs.csv:4: row 4, column "load.force [kN]": load.force: "1,250" is ambiguous')
    assert second.startswith('slabs.csv:5: row 5, column "slab.main.bottom.depth": 30 mm')
    assert third.startswith("slabs.csv:6: row 6: the row has more cells")


@pytest.mark.parametrize(
    ("column", "absent"), [("slab.span", "slab.span"), ("slab.concrete.strength", "slab.concrete")]
)
def test_an_empty_cell_with_nothing_to_keep(folder, column, absent):
    [error] = errors_of(inventory(write("slabs.csv", f"name,{column}\nA,\n"), case({absent: None})))
    assert (error["code"], error["row"], error["column"]) == ("empty_cell", 2, column)


@given(strategies.lists(cases(CONSTANT), min_size=1, max_size=8))
@settings(max_examples=25)
def test_a_complete_table_by_itself_gives_exactly_the_same_as_yaml(tmp_path_factory, sources):
    sources = [changed(source, {"connectors": None, "name": "A"}) for source in sources]
    rows = [dict(flat(source)) for source in sources]
    header = list(dict.fromkeys(key for row in rows for key in row))
    table = write(
        tmp_path_factory.mktemp("table") / "slabs.csv",
        as_csv([header, *([row.get(key) for key in header] for row in rows)]),
    )
    found = bridgedeck.check_many(table).to_dict()["results"]
    assert list(map(findings, found)) == [findings(result(source)) for source in sources]


def test_rows_across_chunks_under_traffic_equal_their_yaml(folder):
    rows = [(170 + n % 70, 100 + n, (0, 0.15)[n % 2], n % 3 * 10) for n in range(25_000)]
    header = ["slab.thickness", "load.traffic.vehicles_per_day", "load.wet", "slab.sanding_depth"]
    found = bridgedeck.check_many(inventory(write("slabs.csv", as_csv([header, *rows])), old_deck()))
    for index in (0, 1, 4097, 12_499, 12_500, 24_999):
        expected = result(
            old_deck(dict(zip(header, rows[index], strict=True)) | {"name": f"RC39-9:{index + 2}"})
        )
        assert findings(found[index].to_dict()) == findings(expected)


def test_a_shared_file_is_read_once(folder, monkeypatch):
    from bridgedeck.readers import files

    opened, open_bytes = [], files.open_bytes
    monkeypatch.setattr(files, "open_bytes", lambda path: opened.append(path) or open_bytes(path))
    write("axles.csv", "a1,a2\n60,110\n")
    write("slab.yaml", case()["slab"])
    shared = old_deck(
        {"slab": "../slab.yaml", "load.traffic.spectrum": {"file": "../axles.csv", "columns": "a*"}}
    )
    paths = [write(f"{name}/deck.yaml", shared) for name in "abc"]
    assert bridgedeck.check_many(paths).passed
    assert (opened.count("axles.csv"), opened.count("slab.yaml")) == (1, 1)


def test_txt_is_excels_table_unless_notepad_added_it(folder):
    table = write("slabs.txt", as_csv(zip(*flat(case()), strict=True), "\t"), "utf-16")
    assert (
        findings(result(table))
        == findings(result(write("deck.yaml.txt", case())))
        == findings(result(case()))
    )


def test_a_missing_column_is_told_once(cli):
    ran = cli("check", inventory(write("slabs.csv", "load.force\n50\n60\n"), case({"slab.span": None})))
    [line] = ran.err.splitlines()
    assert line.startswith("slabs.csv:1: slab.span: missing: neither a column nor the case gives it")
    assert "2 with errors" in ran.out
