"""A case as people really save it gives the result of a clean one."""

import codecs

import pytest
from pytest import approx

import bridgedeck
from tests.support import REFERENCE_YAML, case, codes, errors_of, findings, result, write

ENCODINGS = [
    ("utf-8", "第一高架橋 ①"),
    ("utf-8-sig", "第一高架橋 ①"),
    ("utf-16", "第一高架橋 ①"),
    ("utf-16-be", "第一高架橋"),
    ("cp932", "髙橋川橋 表層 ①"),
    ("cp1252", "Brücke Süd, Pont d’Aléry"),
]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(("encoding", "name"), ENCODINGS)
def test_encodings_and_line_ends(folder, encoding, name, line_end):
    text = REFERENCE_YAML.replace("RC39-9", name).replace("\n", line_end)
    assert findings(result(write("deck.yaml", text, encoding))) == findings(result(case(name=name)))


@pytest.mark.parametrize(("encoding", "name"), [("euc-jp", "第一高架橋"), ("gbk", "第一橋")])
def test_a_doubtful_encoding_is_refused_and_the_option_settles_it(cli, encoding, name):
    path = write("deck.yaml", REFERENCE_YAML.replace("RC39-9", name), encoding)
    refused = cli("check", path)
    assert (refused.code, "--encoding" in refused.err) == (2, True)
    assert cli("check", path, "--encoding", encoding, "-f", "json").json["results"][0]["name"] == name


def test_a_broken_byte_and_an_unknown_encoding_are_refused(cli):
    assert codes(errors_of(write("deck.yaml", codecs.BOM_UTF8 + b"name: \xff\n"))) == ["wrong_encoding"]
    assert "not a known encoding" in cli("check", "deck.yaml", "--encoding", "klingon").err


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("D16@150", "Ｄ１６＠１５０"),
        ("D16@150", "d16 @ 150"),
        ("D16@150", "D16ctc150"),
        ("D16@150", "D16@15cm"),
        ("thickness: 190", "thickness: １９０ｍｍ"),
        ("thickness: 190", "thickness: 190㎜"),
        ("thickness: 190", "thickness: 0190"),
        ("thickness: 190", "thickness: 0.19 m"),
        ("thickness: 190", "thickness: 19\u3000cm"),
        ("thickness: 190", "THICKNESS : 190"),
        ("thickness: 190", "ｔｈｉｃｋｎｅｓｓ：１９０"),
        ("  thickness", "\u3000thickness"),
        ("span: 2500", "span: 2,500"),
        ("span: 2500", "span: 2,5 m"),
        ("span: 2500", "span: 2500\n  continuity: ' Simple '"),
        ("26.9", "26.9 N/mm²"),
        ("26.9", "26.9N/㎟"),
        ("26.9", "26,9"),
        ("yield_strength", "Yield Strength"),
        ("200000", "200,000"),
        ("200000", "20万"),
        ("200000", "2×10^5"),
        ("200000", "2×10⁵"),
        ("200000", "2e5"),
        ("200000", "200 000"),
        ("157", "157000 N"),
        ("false", "No"),
        ("false", "ＮＯ"),
        ("false", "dry"),
        ("load:", "criteria: {survival: 95 %, level: DESIGN}\nload:"),
        ("name:", "---\nformat: 1\nname:"),
    ],
)
def test_spellings(folder, old, new):
    assert findings(result(write("deck.yaml", REFERENCE_YAML.replace(old, new)))) == findings(result(case()))


@pytest.mark.parametrize("typed", ["2,000,000", "200万", "2×10^6", "2e6", "２，０００，０００"])
def test_two_million_inside_braces_too(folder, typed):
    text = REFERENCE_YAML.partition("load:")[0] + f"load: {{cycles: {typed}, wet: yes, force: 50}}"
    assert result(write("deck.yaml", text))["required_life"] == 2_000_000


def test_a_leading_zero_is_not_octal(folder):
    found = result(write("deck.yaml", REFERENCE_YAML.replace("force: 157", "force: 0250")))
    assert found["heaviest_wheel_kn"] == 250


@pytest.mark.parametrize(
    ("force", "kilonewtons"),
    [
        ("16 tf", 156.9064),
        ("16t", 156.9064),
        ("16000 kg", 156.9064),
        ("35 kip", 155.68776),
        ("35000 lb", 155.68776),
    ],
)
def test_force_units(force, kilonewtons):
    assert result(case({"load.force": force}))["heaviest_wheel_kn"] == approx(kilonewtons)


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ({"slab.concrete.strength": "240 kgf/cm2"}, {"slab.concrete.strength": 23.53596}),
        ({"slab.concrete.strength": "4 ksi"}, {"slab.concrete.strength": 27.579029}),
        ({"slab.concrete.strength": "4,000 psi"}, {"slab.concrete.strength": 27.579029}),
        ({"slab.span": "8 ft", "slab.thickness": "7.5 in"}, {"slab.span": 2438.4, "slab.thickness": 190.5}),
        ({"slab.steel": "sd 345"}, {"slab.steel": {"yield_strength": 345, "tensile_strength": 490}}),
        ({"slab.main.bottom.bars": "φ16@150"}, {"slab.main.bottom.bars": f"D16@{150 * 198.6 / 201.06193}"}),
        ({"slab.main.bottom.bars": "#5@6in"}, {"slab.main.bottom.bars": f"D16@{152.4 * 198.6 / 200}"}),
    ],
)
def test_units_grades_and_bar_areas(typed, plain):
    assert result(case(typed))["capacities"] == approx(result(case(plain))["capacities"])


@pytest.mark.parametrize("bars", ["#5@6in", '#5@6"', "#5 @ 6''", "#5@0'-6”"])
def test_an_unquoted_astm_bar_is_not_a_comment(folder, bars):
    found = result(write("deck.yaml", REFERENCE_YAML.replace("D16@150", bars)))
    assert found["capacities"] == result(case({"slab.main.bottom.bars": "#5@6in"}))["capacities"]


@pytest.mark.parametrize("name", ["007", "No", "1e5", "1.50", "2026-12-21", "null", "Ｐ１　橋：上り"])
def test_a_name_stays_as_typed(folder, name):
    assert result(write("deck.yaml", REFERENCE_YAML.replace("RC39-9", name)))["name"] == name


def test_several_documents_are_several_cases(folder):
    unnamed = REFERENCE_YAML.replace("name: RC39-9\n", "")
    found = bridgedeck.check_many(write("decks.yaml", f"{unnamed}---\n{unnamed.replace('157', '57')}---\n"))
    assert [(entry.name, entry.status) for entry in found] == [("decks (1)", "fail"), ("decks (2)", "pass")]


def test_included_files_are_found_from_the_file_that_names_them(folder):
    write("lib/slab.yaml", case()["slab"])
    write("lib/load.yaml", {"load": case()["load"]})
    path = write("cases/deck.yaml", "name: RC39-9\nslab: ..\\lib\\slab.yaml\nload: ../lib/load.yaml\n")
    assert findings(result(path)) == findings(result(case()))


def test_anchors_and_merges(folder):
    text = REFERENCE_YAML.replace("top: {bars: D16@300, depth: 30}", "top: &top {bars: D16@300, depth: 30}")
    text = text.replace("top: {bars: D10@300, depth: 43}", "top: {<<: *top, bars: D10@300, depth: 43}")
    assert findings(result(write("deck.yaml", text))) == findings(result(case()))
