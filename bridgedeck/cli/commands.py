"""What each command does. Each returns its exit code."""

import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from bridgedeck.case.batch import Chunk
from bridgedeck.case.problems import InputError, Place, Problem, Refusal
from bridgedeck.cli import output, runner
from bridgedeck.cli.delivery import EXTENSIONS, Delivery
from bridgedeck.readers.sources import Reader
from bridgedeck.report.blocks import Block
from bridgedeck.texts import Translator

_MOST_SHEETS = 200
_MOST_THICKNESSES = 200


def _print(
    kind: str, blocks: Iterable[Block], head: Mapping[str, Any], results: Iterable[Any], count: int
) -> None:
    from bridgedeck.report.json_text import json_text
    from bridgedeck.report.markdown import markdown

    if kind == "text":
        runner.show(blocks)
    elif kind == "markdown":
        output.print_data(markdown(blocks))
    else:
        output.print_data(json_text(head, results, count, ascii_only=not output.stdout_is_utf8()))


def check(
    say: Translator,
    paths: Sequence[str],
    kind: str,
    outputs: Sequence[str],
    details: bool,
    top: int,
    worst_first: bool,
    **reading: Any,
) -> int:
    output.check_targets(outputs, EXTENSIONS)
    run, inputs = runner.solved(lambda reader: reader.chunks(paths), **reading)
    if worst_first:
        run.order = run.worst_first()
    Delivery(run, say, outputs, top, details).deliver(kind, inputs)
    return runner.exit_code(run)


def sweep(
    say: Translator,
    path: str,
    vary: Sequence[str],
    kind: str,
    outputs: Sequence[str],
    top: int,
    **reading: Any,
) -> int:
    from bridgedeck.readers.grid import read_axes, sweep_chunks

    output.check_targets(outputs, [*EXTENSIONS, ".html"])
    axes = read_axes(vary)
    run, inputs = runner.solved(
        lambda reader: sweep_chunks(reader.one_case(path), axes, reader.files), **reading
    )
    Delivery(run, say, outputs, top, grid=True).deliver(kind, inputs)
    return runner.exit_code(run)


def report(
    say: Translator, paths: Sequence[str], target: str, plots: str | None, kind: str, **reading: Any
) -> int:
    from bridgedeck.report.sheet.pages import calculation_sheet

    output.check_targets([target], (".html", ".htm"))
    run, inputs = runner.solved(lambda reader: reader.chunks(paths), **reading)
    if len(run) > _MOST_SHEETS:
        raise Refusal("too_many_sheets", count=len(run), limit=_MOST_SHEETS)
    if run.summary["errors"] < len(run):
        page, pictures = calculation_sheet(run, say)
        files = {os.path.join(plots, name): svg for name, svg in pictures.items()} if plots else {}
        output.protect(inputs, [target, *files])
        if plots:
            with output.write_errors(plots):
                os.makedirs(plots, exist_ok=True)
        for path, text in {target: page, **files}.items():
            output.write_file(path, output.text_writer([text]))
        runner.complain(say("written", file=target))
    Delivery(run, say, [], 0, brief=True).deliver(kind, inputs)
    return runner.exit_code(run)


def compare(say: Translator, paths: Sequence[str], kind: str, **reading: Any) -> int:
    from bridgedeck.report.compare_view import compare_blocks, compare_document
    from bridgedeck.results.documents import envelope

    run, _ = runner.solved(lambda reader: reader.chunks(paths), **reading)
    runner.print_errors(run, say)
    blocks = (block for case in run if not case.problems for block in compare_blocks(case, say))
    _print(kind, blocks, envelope(run), (compare_document(case, say.for_data) for case in run), len(run))
    return runner.BAD_INPUT if run.summary["errors"] else runner.PASSED


def _thicknesses(text: str) -> list[float]:
    from bridgedeck.case.fields import LEAVES
    from bridgedeck.case.units import LENGTH
    from bridgedeck.readers.grid import stepped_range

    try:
        values = stepped_range(text, LENGTH) if ":" in text else text.split(",")
        if len(values) > _MOST_THICKNESSES:
            raise Refusal("too_many_points", limit=_MOST_THICKNESSES)
        return [LEAVES["slab.thickness"].kind.parse(value) for value in values]
    except Refusal as refusal:
        raise InputError([Problem(Place(), "--thickness", refusal.message)]) from None


def size(
    say: Translator, path: str, target: str | None, thickness: str | None, kind: str, **reading: Any
) -> int:
    from bridgedeck.readers.drafts import Draft, chunk_of
    from bridgedeck.readers.yaml.case_writer import case_yaml
    from bridgedeck.report.size_view import size_blocks, size_document
    from bridgedeck.studies import sizing

    targets = [target] if target else []
    output.check_targets(targets, (".yaml", ".yml"))
    thicknesses = None if thickness is None else _thicknesses(thickness)
    drafts: list[Draft] = []

    def read(reader: Reader) -> list[Chunk]:
        drafts.append(reader.one_case(path))
        return [chunk_of(drafts)]

    run, inputs = runner.solved(read, **reading)
    [given] = run
    if given.problems:
        Delivery(run, say, [], 0).deliver(kind, inputs)
        return runner.BAD_INPUT
    output.protect(inputs, targets)
    found = sizing.size(given, thicknesses)
    if target and found.proposals:
        output.write_file(
            target, output.text_writer([case_yaml(drafts[0], found.proposals[0].changes, target)])
        )
    head, results = size_document(found, say.for_data)
    _print(kind, size_blocks(found, say, target if found.proposals else None), head, results, len(results))
    return runner.PASSED if found.proposals else runner.FAILED


def validate(say: Translator, details: bool, kind: str, outputs: Sequence[str]) -> int:
    from bridgedeck.report import validation_view as view
    from bridgedeck.report.json_text import json_text
    from bridgedeck.report.markdown import markdown
    from bridgedeck.results.documents import envelope
    from bridgedeck.studies import validation

    output.check_targets(outputs, (".json", ".md", ".html"))
    found = validation.validate()
    head = envelope() | {"summary": view.counts(found)}
    blocks = list(view.validation_blocks(found, say, details=details))
    results = [view.evidence_document(evidence, say, details=details) for evidence in found]
    for path in outputs:
        if output.extension(path) == ".html":
            from bridgedeck.report.sheet.pages import validation_page

            pieces: Iterable[str] = [validation_page(found, say, details=details)]
        else:
            pieces = (
                markdown(blocks)
                if output.extension(path) == ".md"
                else json_text(head, results, len(results))
            )
        output.write_file(path, output.text_writer(pieces))
    _print(kind, blocks, head, results, len(results))
    return runner.FAILED if head["summary"]["failed"] else runner.PASSED


def init(say: Translator, path: str, code: str | None) -> int:
    from importlib.resources import files

    starter = f"starter_{code}_{say.lang}.yaml" if code else f"starter_{say.lang}.yaml"
    text = files("bridgedeck.texts").joinpath(starter).read_text(encoding="utf-8")
    if path == "-":
        output.print_data([text])
        return runner.PASSED
    if os.path.lexists(path):
        raise Refusal("output_exists", file=path)
    output.write_file(path, output.text_writer([text]))
    runner.show([Block(lines=[say("init_written", file=path)])])
    return runner.PASSED


def schema(say: Translator, which: str, target: str | None) -> int:
    import json

    from bridgedeck.case.schema import input_schema
    from bridgedeck.results.schema import result_schema

    text = json.dumps(input_schema() if which == "input" else result_schema(), indent=2) + "\n"
    if target:
        output.check_targets([target], (".json",))
        output.write_file(target, output.text_writer([text]))
    else:
        output.print_data([text])
    return runner.PASSED
