"""The results of `check` and `sweep`, to standard output and to files."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from bridgedeck._api import saving
from bridgedeck.case.problems import Refusal
from bridgedeck.cli import output, runner
from bridgedeck.report.blocks import Block
from bridgedeck.results.run import Run
from bridgedeck.texts import Translator

EXTENSIONS = {
    ".json": "json",
    ".csv": "csv",
    ".xlsx": "xlsx",
    ".xml": "junit",
    ".md": "markdown",
    ".txt": "text",
}


class Delivery(NamedTuple):
    run: Run
    say: Translator
    outputs: Sequence[str]
    top: int
    details: bool = False
    grid: bool = False  # a sweep, whose points keep their order
    brief: bool = False  # the summary table, even of one case

    def deliver(self, kind: str, inputs: Iterable[str]) -> None:
        runner.print_errors(self.run, self.say)
        saving.protect(inputs, self.outputs)
        for path in self.outputs:
            saving.write_file(path, self._writer(EXTENSIONS.get(saving.extension(path), "html")))
        if kind == "text":
            runner.show(self._blocks(self.top))
        else:
            pieces = self._pieces(kind, ascii_only=not output.stdout_is_utf8())
            output.print_data(pieces, marked=kind == "csv")

    def _blocks(self, most: int) -> Iterable[Block]:
        run, say = self.run, self.say
        alone = len(run) == 1 and not (self.grid or self.brief or run.other_files)
        if alone or self.details:
            from bridgedeck.report.case_view import case_blocks

            for case in run:
                yield from () if case.problems else case_blocks(case, say)
        if not alone:
            from bridgedeck.report.summary_view import summary_blocks

            yield from summary_blocks(run, say, most=most, written=self.outputs, grid=self.grid)

    def _markdown_blocks(self) -> Iterable[Block]:
        from bridgedeck.report.summary_view import error_block, summary_blocks

        # A job summary is limited to 1 MiB.
        most = self.top and max(self.top, 1000)
        *blocks, count = summary_blocks(self.run, self.say, most=most, grid=self.grid)
        details = self._blocks(most) if len(self.run) == 1 and not self.grid else blocks
        return [count, *details, error_block(self.run, self.say, most=most)]

    def _pieces(self, kind: str, *, ascii_only: bool = False) -> Iterable[str]:
        run, say = self.run, self.say.for_data if kind in ("json", "csv") else self.say
        if kind == "json":
            from bridgedeck.report.json_text import json_text
            from bridgedeck.results import documents

            results = (documents.document(case, say) for case in run)
            return json_text(documents.envelope(run), results, len(run), ascii_only=ascii_only)
        if kind == "csv":
            from bridgedeck.report.spreadsheets import csv_text
            from bridgedeck.results.records import Records

            return csv_text(Records(run, say))
        if kind == "markdown":
            from bridgedeck.report.markdown import markdown

            return markdown(self._markdown_blocks())
        if kind == "html":
            from bridgedeck.report.sheet.pages import sweep_page

            return [sweep_page(run, say)]
        if kind == "text":
            from bridgedeck.report.terminal import plain_text

            return [plain_text(self._blocks(0))]
        from bridgedeck.report import ci

        return ci.junit(run, say) if kind == "junit" else ci.annotations(run, say)

    def _writer(self, kind: str) -> saving.Writer:
        if kind != "xlsx":
            return saving.text_writer(self._pieces(kind), marked=kind == "csv")
        from bridgedeck.report.spreadsheets import XLSX_ROWS, write_xlsx
        from bridgedeck.results.records import Records

        if len(self.run) > XLSX_ROWS:
            raise Refusal("too_many_for_xlsx", count=len(self.run))
        return lambda stream: write_xlsx(Records(self.run, self.say), stream)
