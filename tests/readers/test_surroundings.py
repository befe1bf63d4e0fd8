"""What stands around a table's numbers is applied, refused or warned of, and never deletes a row."""

import re

import pytest
from pytest import approx

import bridgedeck
from tests.support import case, codes, errors_of, old_deck, result, write, write_workbook


def listed(text, **columns):
    write("list.csv", text)
    return old_deck() | {"table": "list.csv", "columns": columns}


def surveyed(text, **keys):
    write("axles.csv", text)
    spectrum = {"file": "axles.csv"} | keys
    return old_deck({"load.traffic.spectrum": spectrum, "load.traffic.axles_per_vehicle": 3})


@pytest.mark.parametrize(
    "title", ["土砂化深さ一覧(cm)", "※寸法はcm", "Einheit: cm", "(cm)", "単位:寸法 cm、荷重 kN"]
)
def test_a_titles_unit_is_applied(folder, title):
    source = listed(f"{title}\n橋名,砂利化\nA,3\n", 砂利化="slab.sanding_depth")
    assert result(source)["utilisation"] == result(old_deck({"slab.sanding_depth": 30}))["utilisation"]


@pytest.mark.parametrize(
    "title", ["Axle weights (kips)", "Units: ft/kips", "WIM site in Ohio: weights in kips"]
)
def test_and_so_over_axles(folder, title):
    found = result(surveyed(f"{title}\nid,w1,w2,w3\n1,12,17,17\n2,13,42,\n", columns="w*"))
    assert found["traffic"]["heaviest_axle_kn"] == approx(42 * 4.448222)


@pytest.mark.parametrize("title", ["Bridges in N Carolina", "設計荷重は 25 t とする", "単位:mm"])
def test_other_titles_change_nothing(folder, title):
    source = case() | {"table": "list.csv", "columns": {"depth": "slab.sanding_depth", "wheel": "load.force"}}
    write("list.csv", f"{title}\nname,depth,wheel\nA,3,100\n")
    assert result(source)["checks"] == result(case({"slab.sanding_depth": 3, "load.force": 100}))["checks"]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("橋名,砂利化\nA,3\n※砂利化はcm単位\n", "unit_in_footnote"),
        ("単位:mm\n橋名,砂利化\nA,3\n\n(単位:cm)\n橋名,砂利化\nB,3\n", "unit_in_footnote"),
        ("橋名,砂利化,単位\nA,3,cm\n", "unit_in_column"),
        ("橋名,砂利化(センチ程度)\nA,3\n", "doubtful_unit"),
    ],
)
def test_a_unit_that_cannot_be_applied_is_refused(folder, text, code):
    assert codes(errors_of(listed(text, 砂利化="slab.sanding_depth"))) == [code]


@pytest.mark.parametrize(
    ("header", "field", "refused"),
    [
        *(
            (f"回数({note})", "load.cycles", True)
            for note in ("万サイクル", "萬回", "×104回", "Mill.", "E+06", "Mcycles")
        ),
        *((f"輪荷重({note})", "load.force", True) for note in ("トン数", "toneladas")),
        *(
            (h, "load.traffic.vehicles_per_day", True)
            for h in ("q(VPH)", "q(Kfz/h)", "時間交通量", "昼間12時間交通量", "昼間交通量", "q (12-hour)")
        ),
        *(
            (h, "load.traffic.vehicles_per_day", False)
            for h in ("q(Kfz/24h)", "q(平日24時間)", "24時間交通量", "q(千葉県)", "昼夜間交通量")
        ),
        *((f"Dicke{note}", "slab.thickness", False) for note in ("(ist)", "(typ)", "(mm)(abc)")),
    ],
)
def test_brackets_that_hide_a_unit_and_those_that_do_not(folder, header, field, refused):
    write("list.csv", f"name,{header}\nA,200\n")
    base = old_deck() if "traffic" in field else case()
    code = "count_of_hours" if "traffic" in field else "doubtful_unit"
    assert codes(errors_of(base | {"table": "list.csv", "columns": {header: field}})) == [code] * refused


def test_the_cure_for_a_footnote_keeps_its_multiplier(folder):
    table = "橋名,交通量\nA,9\n※交通量は百台単位\n"
    [error] = errors_of(listed(table, 交通量="load.traffic.vehicles_per_day"))
    suggested = re.search(r'"(load[^"]*)"', error["message"])[1]
    assert result(listed(table, 交通量=suggested))["traffic"]["lorries_per_day"] == 900


@pytest.mark.parametrize(
    ("text", "unit", "warns"),
    [
        ("橋梁台帳（交通量は昼間12時間）\n橋名,交通量\nA,400\n", "", True),
        ("橋名,交通量(台)\nA,400\n※交通量は12時間の値\n", "", True),
        ("橋名,交通量(台/日)\nA,400\n※12時間の値から換算\n", "", False),
        ("橋名,交通量\nA,400\n※12時間の値から換算\n", " [/day]", False),
        ("橋名,交通量\nA,400\n※24時間の値。規制速度は 60 km/h\n", "", False),
    ],
)
def test_a_title_or_a_note_that_speaks_of_part_of_a_day_warns(folder, text, unit, warns):
    found = result(listed(text, 交通量=f"load.traffic.vehicles_per_day{unit}"))
    assert ("part_of_a_day" in codes(found["warnings"])) == warns


@pytest.mark.parametrize(
    ("header", "columns", "warns"),
    [
        ("土砂化の深さ(mm)", {}, True),
        ("土砂化深さ", {"土砂化深さ": "label"}, False),
        ("当初の床版厚", {}, False),  # another column sets that field
        ("支間長(m)", {}, False),
    ],
)
def test_a_japanese_label_that_names_a_field_warns(folder, header, columns, warns):
    found = result(listed(f"床版厚,{header}\n190,40\n", 床版厚="slab.thickness", **columns))
    assert ("label_like_field" in codes(found["warnings"])) == warns


def test_the_report_names_empty_cells_and_labels(cli, folder):
    table = "name,route,slab.thickness,slab.span\nA,R1,200,2400\nB,R1,,2400\nC,R2,,\nD,R2,,2600\n"
    source = write("list.yaml", listed(table))
    words = cli("check", source).words
    assert "keep the case's value: slab.thickness: 2, first on line 3" in words
    assert "only labels: route" in words
    [read] = cli("check", source, "--format", "json").json["tables"]
    assert (read["empty_cells"], read["empty_rows"]) == ({"slab.thickness": {"rows": 2, "first_line": 3}}, 1)


def test_a_word_in_a_label_deletes_no_slab(folder):
    found = bridgedeck.check_many(listed("bridge,repair,slab.sanding_depth\nElm,none,0\nOak Road,total,40\n"))
    assert [entry.passed for entry in found] == [True, False]
    [kept] = bridgedeck.check_many(listed("name,repair,slab.sanding_depth\nElm,none,0\n,total,40\n"))
    assert codes(kept.warnings) == ["total_or_slab"]


@pytest.mark.parametrize(
    "total", ["計2橋", "合計 2橋", "県計", "Gesamtsumme", "Total général", "Stand: 2024"]
)
def test_a_total_that_sets_no_field_is_no_slab_and_every_format_says_so(cli, total):
    path = write("list.yaml", listed(f"name,slab.sanding_depth,bridge length\nA,0,30\n{total},,30\n"))
    assert len(bridgedeck.check_many(path)) == 1
    for kind in ("text", "junit", "github"):
        assert "line 3, a total" in cli("check", path, "--format", kind).words


def test_every_listed_count_column_counts_unless_it_is_the_total_of_the_others(folder):
    text = "axle (t),NB total,SB total\n6,5000,5000\n16,0,100\n"
    assert (
        result(surveyed(text, columns="axle", counts=["NB total", "SB total"]))["traffic"]["survey"]["axles"]
        == 10_100
    )
    text = "axle (t),n 1,n 2,n total\n6,5000,5000,10000\n16,0,100,100\n"
    assert result(surveyed(text, columns="axle", counts="n*"))["traffic"]["survey"]["axles"] == 10_100


def test_max_among_the_rows_is_a_load(folder):
    for text in ("type,axle (t)\n普通,6\n最大,15\n普通,7\n", "type,axle (t)\nmin,6\nmean,7\nmax,15\n"):
        assert result(surveyed(text, columns="axle"))["traffic"]["heaviest_axle_kn"] == approx(15 * 9.80665)


_ELEVEN = ",".join(f"w{n}" for n in range(1, 12)) + "\n" + ",".join(["60"] * 11) + "\n"


@pytest.mark.parametrize(
    ("text", "keys", "warning"),
    [
        ("type,axle (t)\na,6\nb,7\nmax,15\n", {"columns": "axle"}, "heaviest_in_statistic"),
        ("axle (t),,,n\n4,～,6,50\n8,～,12,10\n", {"columns": "axle", "counts": "n"}, "unnamed_column"),
        (_ELEVEN, {"columns": "w?"}, "series_goes_on"),
        ("1,52,70,70\n2,60,70,70,150\n", {"header": False, "columns": [2, 3, 4]}, "longer_row"),
        ("片側軸重\n50\n60\n", {"columns": "片側軸重"}, "may_be_wheels"),
        ("axle_L\n50\n60\n", {"columns": "axle_L"}, "may_be_wheels"),
    ],
)
def test_loads_that_may_be_lost_are_warned_of(folder, text, keys, warning):
    assert warning in codes(result(surveyed(text, **keys))["warnings"])


def test_a_folder_run_checks_the_sheets_that_no_case_names(folder):
    write("slab.yml.txt", case()["slab"])
    header = ["name", "slab", "load.wet", "load.force", "load.cycles"]
    sheets = {
        side: [header, [side, "slab.yml.txt", "no", force, 1000]]
        for side, force in (("north", 80), ("south", 200))
    }
    write_workbook("list.xlsx", sheets)
    write("north.yaml", {"table": "list.xlsx", "sheet": "north"})
    assert [(found.name, found.passed) for found in bridgedeck.check_many(".")] == [
        ("north", True),
        ("south", False),
    ]


def test_a_spacing_with_its_mark_and_a_year_in_both_calendars(folder):
    columns = {
        "間隔": "slab.main.bottom.spacing",
        "架設年": "load.traffic.year_built",
        "評価年": "load.traffic.year",
    }
    found = result(listed("間隔,架設年,評価年\n@125,1971(S46),2026\n", **columns))
    assert found["checks"] == result(old_deck({"slab.main.bottom.bars": "D16@125"}))["checks"]
    assert codes(errors_of(listed("間隔,架設年,評価年\n125,1971(S43),2026\n", **columns))) == ["not_a_year"]
