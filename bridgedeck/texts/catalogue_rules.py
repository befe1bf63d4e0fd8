"""Errors in how the fields of a case fit together."""

TEXTS = {
    "hint_old_grade": (" That is the old name of {grade}.", "{grade} の旧称です。"),
    "two_pavements": (
        "{slab} mm differs from the {jra} mm of criteria.jra.pavement. Give the pavement once, as slab.pavement.",
        "{slab} mm は criteria.jra.pavement の {jra} mm と異なります。舗装厚は slab.pavement だけで指定してください。",
    ),
    "both_ways": (
        "this stands in place of {other}, which is given too. Keep one of them.",
        "{other} の代わりに指定する項目ですが、両方あります。どちらか一方にしてください。",
    ),
    "cover_too_deep": (
        "a clear cover of {cover} mm puts the bars past the middle of a {thickness} mm slab. A cover runs from the near face to the bars' surface.",
        "純かぶり {cover} mm では、鉄筋が床版厚 {thickness} mm の中央を越えます。純かぶりは近い側のコンクリート表面から鉄筋表面までの距離です。",
    ),
    "spacing_too_close": (
        "at {spacing} mm the bars would touch. Give the distance between their centres.",
        "間隔 {spacing} mm では鉄筋どうしが接します。中心間隔を指定してください。",
    ),
    "not_a_year": (
        "{value} is not a year from 1850 to 2200. Write 1968, S43 or 1968-04-01.",
        "{value} は 1850 年から 2200 年までの年として読めません。1968、昭和43年、S43、1968-04-01 のように書いてください。",
    ),
    "built_later": (
        "this is {years} years after the year of the assessment. Check both.",
        "供用開始年が評価年 (year) より {years} 年後になっています。両方を確認してください。",
    ),
    "overlay_on_sand": (
        "an overlay makes the loss good, so it cannot leave a sanding_depth. Remove one of them.",
        "上面増厚は土砂化部の補修を含むため、sanding_depth と同時には指定できません。どちらかを削除してください。",
    ),
    "measure_named_twice": (
        "two measures are named {name}. Give each its own name.",
        "対策名 {name} が重複しています。別の名前にしてください。",
    ),
    "measures_need_traffic": (
        "measures start from today, so they need load.traffic.",
        "対策は現時点からの効果を求めるため、load.traffic が必要です。",
    ),
    "no_such_measure": (
        "no entry of measures has this name. Write it exactly as it stands there.",
        "measures にこの名前の対策がありません。name と同じ表記にしてください。",
    ),
    "no_room_inside": (
        "against the main bars, these bars would lie past the middle of a {thickness} mm slab. Check the main bars' cover.",
        "主鉄筋の内側に置くと、床版厚 {thickness} mm の中央を越えます。主鉄筋のかぶりを確認してください。",
    ),
}
