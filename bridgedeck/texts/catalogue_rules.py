"""Errors in how the fields of a case fit together."""

TEXTS = {
    "hint_old_grade": (" That is the old name of {grade}.", "{grade} の旧称です。"),
    "two_pavements": (
        "{slab} mm differs from the {jra} mm of criteria.jra.pavement. Give the pavement once, as slab.pavement.",
        "{slab} mm は criteria.jra.pavement の {jra} mm と異なります。舗装厚は slab.pavement だけで指定してください。",
    ),
}
