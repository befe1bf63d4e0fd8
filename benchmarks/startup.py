"""One check, one search and a thousand cases, as whole processes."""

import random
import sys
import tempfile
from pathlib import Path

from harness import BRIDGEDECK, SAMPLES, Process, fastest, state

_CODES = ("jra", "aashto")
_EMPTY_COMMAND = "app = typer.Typer()\napp.command()(lambda: None)\napp([])"
_IMPORTS = "import numpy, pydantic, rich, typer, yaml\n"
# pydantic and rich load almost nothing until they are used.
_IN_USE = "import rich.console, rich.table\nclass Model(pydantic.BaseModel):\n    x: float\n"


def _write_cases(folder: Path, count: int) -> None:
    text = (SAMPLES / "modern_deck.yaml").read_text(encoding="utf-8")
    draw = random.Random(1)
    for number in range(count):
        varied = text.replace("157 kN", f"{draw.uniform(100, 250):.1f} kN").replace(
            "Modern deck", f"Deck {number}"
        )
        (folder / f"{number}.yaml").write_text(
            varied.replace("30 MPa", f"{draw.uniform(24, 40):.1f}"), encoding="utf-8"
        )


def main() -> None:
    case = SAMPLES / "modern_deck.yaml"  # the README's sample is the JRA deck
    with tempfile.TemporaryDirectory() as folder:
        _write_cases(Path(folder), 1000)
        bare, one_thread, in_use, one, size, many, *decks = fastest(
            Process(sys.executable, "-c", _IMPORTS + _EMPTY_COMMAND),
            Process(sys.executable, "-c", _IMPORTS + _EMPTY_COMMAND, env={"OPENBLAS_NUM_THREADS": "1"}),
            Process(sys.executable, "-c", _IMPORTS + _IN_USE + _EMPTY_COMMAND),
            Process(*BRIDGEDECK, "check", case),
            Process(*BRIDGEDECK, "size", case),
            Process(*BRIDGEDECK, "check", folder),
            *(
                Process(*BRIDGEDECK, command, SAMPLES / f"{code}_deck.yaml")
                for code in _CODES
                for command in ("check", "size")
            ),
            rounds=15,
        )
    state("one check of the JRA deck / five bare imports", decks[0] / bare, f"{decks[0]:.3f} s", most=1.3)
    state(
        "one check / five bare imports and an empty command",
        one / bare,
        f"{one:.3f} s / {bare:.3f} s",
        most=1.3,
    )
    state(
        "one check / the same, with one model and rich's table", one / in_use, f"{one:.3f} s / {in_use:.3f} s"
    )
    state("one check / bare imports on one BLAS thread, as ours is", one / one_thread, f"{one_thread:.3f} s")
    state("size / one check", size / one, f"{size:.3f} s", most=3)
    for code, checked, sized in zip(_CODES, decks[::2], decks[1::2], strict=True):
        state(
            f"size / one check, of a whole {code} deck",
            sized / checked,
            f"{sized:.3f} s / {checked:.3f} s",
            most=3,
        )
    state("1,000 YAML files / one", many / one, f"{many:.3f} s", most=5)


if __name__ == "__main__":
    main()
