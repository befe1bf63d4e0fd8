"""Which rows are slabs, and which files of a folder are checked."""

import random

import pytest

import bridgedeck
from bridgedeck.readers.tables import csv_text
from tests.readers.tables import as_csv, checked, flat, outcomes, typed
from tests.support import REFERENCE_YAML, case, codes, errors_of, findings, result, write, write_workbook

HEADER = "no,name,slab.thickness,橋長\n"


@pytest.mark.parametrize(
    ("row", "kind"),
    [
        (",合計,,50", "total"),
        ("合　計,2橋,,50", "total"),
        (",Total,390,50", "total"),
        ("R5,小計,,50", "total"),
        (",国道5号 集計,390,50", "total"),
        (",平均,,25", "total"),
        ("※令和6年3月現在,,,", "note"),
        ("令和6年3月31日現在", "note"),
        ("注1),橋長は概数,,", "note"),
        ("Source: county, state, federal, own, other records", "note"),
        (",【国道7号】,,", "note"),
        ("Page 1 of 1,,,", "note"),
        ("# a comment, with a comma", "note"),
    ],
)
def test_totals_and_notes_are_named_and_are_no_slabs(cli, row, kind):
    found = checked(f"{HEADER}1,A,190,30\n2,B,200,20\n{row}\n")
    assert [entry["name"] for entry in found["results"]] == ["A", "B"]
    assert [(aside["kind"], aside["line"]) for aside in found["tables"][0]["left_out"]] == [(kind, 4)]
    assert f"line 4, a {kind}" in cli("check", "inventory.yaml").words


@pytest.mark.parametrize(
    "name", ["設計", "注連川橋", "※A橋", "# 2 span", "max", "mean", "Summit", "Dead load total"]
)
def test_a_slab_with_a_name_like_theirs_is_checked(folder, name):
    assert outcomes(checked(f"name,load.force,remarks\n{name},180\n")) == [typed({"load.force": 180})]


def test_total_as_a_remark_is_no_total(folder):
    found = checked("repair,name,load.force,kind\nTotal,A,180,\n,,170,total\n")
    assert outcomes(found) == [typed({"load.force": 180}), typed({"load.force": 170})]


def test_a_placeholder_never_takes_the_value_of_the_case_and_an_empty_row_is_named(cli):
    found = checked(f"{HEADER}1,A,-,30\n2,B,不明,20\n3,C,,10\n")
    assert outcomes(found) == [["not_a_number"], ["not_a_number"], typed({})]
    assert found["tables"][0]["empty_rows"] == 1
    assert "checked with the case's own values, on line 4" in cli("check", "inventory.yaml").words


def test_a_label_named_like_a_key_of_axle_files_is_a_label(folder):
    [found] = checked("load.force,group,start,step\n80,a,b,c\n")["results"]
    assert (found["labels"], found["warnings"]) == ({"group": "a", "start": "b", "step": "c"}, [])


def test_apostrophes_as_the_national_bridge_inventory_quotes_text(folder):
    found = checked("carries,load.force,note\n'O'NEIL RD, 5',90,\n'MILL LANE',40,x\n")
    assert outcomes(found) == [typed({"load.force": 90}), typed({"load.force": 40})]
    assert found["results"][0]["labels"]["carries"] == "'O'NEIL RD, 5'"


def test_a_long_field(folder):
    [found] = checked(f"load.force,note\n80,{'x' * 900_000}\n")["results"]
    assert len(found["labels"]["note"]) == 900_000


def test_pyarrow_and_the_size_of_a_piece_change_no_row(folder, monkeypatch):
    draw = random.Random(5)
    odd = ['"a,b",90,', '"two\nlines",90,x', "", ",,", " A , 90 ,", 'A, "9,0",', "A,90", "A,90,,", "A,9,0,1"]
    odd += ['6" slab,90,', '"say ""hi""",90,', "合計,,", "name,load.force,note", "# c", '"",,x', "A,NULL,NA"]
    rows = [
        draw.choice(odd) if draw.random() < 0.15 else f"B{n},{draw.randrange(50, 200)},é" for n in range(400)
    ]
    table = "\n".join(["name,load.force,note", *rows])
    reference = checked(table)
    monkeypatch.setattr(csv_text, "WORTH_PYARROW", 0)
    monkeypatch.setattr(csv_text, "BLOCK_CHARACTERS", 40)
    converted, text_column = [], csv_text.text_column
    monkeypatch.setattr(csv_text, "text_column", lambda column: converted.append(1) or text_column(column))
    assert checked(table) == reference
    assert len(converted) > 100


COMPLETE = [list(row) for row in zip(*flat(case({"name": "in the table"})), strict=True)]


def test_a_folder_run_checks_complete_tables_and_counts_the_others(cli):
    write("deck.yaml", case({"load.force": 20}))
    write_workbook("list.xlsx", {"a": COMPLETE})
    write("~$list.xlsx", b"\x05owner")
    write("costs.csv", "item,yen\nrebar,100\n")
    write("forces.csv", "load.force\n500\n")
    write("requirements.txt", "bridgedeck\n")
    for _ in range(2):  # its own results are no input
        ran = cli("check", ".", "-f", "json", "-o", "results.csv")
        assert (ran.code, [entry["status"] for entry in ran.json["results"]]) == (1, ["pass", "fail"])
        assert (ran.json["other_files"], ran.json["other_tables"]) == (2, ["costs.csv", "forces.csv"])
    assert "Tables passed over: 2." in cli("check", ".").words
    assert cli("check", "deck.yaml", "~$list.xlsx").code == 0
    assert codes(errors_of("~$list.xlsx")) == ["no_cases"]


def test_a_table_that_a_case_names_is_checked_once(folder):
    write("a/list.csv", as_csv(COMPLETE))
    write("b/deck.yaml", {"table": "../a/list.csv", "criteria": {"level": "mean"}})
    assert [len(bridgedeck.check_many(sources)) for sources in (["a", "b"], ["a"], ["."])] == [1, 1, 1]


def test_each_complete_sheet_and_a_misspelt_table_are_not_passed_over(folder):
    write_workbook("list.xlsx", {"2025": COMPLETE, "2026": COMPLETE})
    assert len(bridgedeck.check_many(".")) == 2
    write("b/list.csv", as_csv(COMPLETE).replace("thickness", "thikness"))
    assert codes(errors_of("b")) == ["unknown_field"]
    write("c/costs.csv", "item,yen\n")
    assert codes(errors_of("c")) == ["no_cases"]


@pytest.mark.parametrize("source", ["R5 [2024]", "R5 [2024]/*.yaml", "R5 [2024]/**/deck.yaml"])
def test_brackets_in_the_name_of_a_folder(folder, source):
    write("R5 [2024]/deck.yaml", case())
    write("R5 2/deck.yaml", case(name="another"))
    assert [entry.name for entry in bridgedeck.check_many(source)] == ["RC39-9"]


def with_load(lines):
    return write("deck.yaml", REFERENCE_YAML.partition("load:")[0] + "load:\n" + lines)


@pytest.mark.parametrize(
    "lines",
    [
        "  <<: {wet: no, force: 157}\n  <<: {force: 157, cycles: 2e5}\n",
        "  <<: {wet: no, force: 1}\n  <<: {force: 2, cycles: 2e5}\n  force: 157\n",
        "  <<: [{wet: no, force: 157}, {force: 2, cycles: 2e5}]\n",
        "  !!merge <<: {wet: no, force: 157, cycles: 2e5}\n",
    ],
)
def test_merges_that_leave_no_doubt(folder, lines):
    assert findings(result(with_load(lines))) == findings(result(case()))


def test_two_merges_that_disagree(folder):
    [error] = errors_of(with_load("  <<: {wet: no, force: 100, cycles: 2e6}\n  <<: {force: 180}\n"))
    assert (error["code"], error["line"]) == ("merges_disagree", 15)


def test_null_takes_the_default_with_a_warning(folder):
    text = REFERENCE_YAML.replace("  span:", "  sanding_depth: null\n  joint: null\n  span:")
    [warning] = result(write("deck.yaml", text))["warnings"]
    assert warning["message"].startswith("deck.yaml:4: slab.sanding_depth is null")


def test_kanji_whose_western_reading_is_nonsense(folder):
    assert (
        result(write("deck.yaml", REFERENCE_YAML.replace("RC39-9", "第四径間"), "cp932"))["name"]
        == "第四径間"
    )
