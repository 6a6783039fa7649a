"""The end of a run: the layers, the summary and the report are written, all of them or none."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import Qgis

from ...algorithms.progress import Progress
from ...ui.about import version
from ...ui.reports.blocks import Block, Findings, Heading, Paragraph, Table
from ...ui.reports.page import report_page
from ...ui.translation import tr
from ..declaring.common import INPUT, N_UNMATCHED, REASON, REPORT, STATISTIC, SUMMARY, UNMATCHED, VALUE
from ..declaring.settings import Refusal

if TYPE_CHECKING:
    from ..running.run import Run


@dataclass(frozen=True)
class Delivery:
    run: Run
    progress: Progress

    def deliver(self, findings: Findings) -> dict[str, Any]:
        run = self.run
        self._account_for_rows()
        statistics = run.algorithm.statistics()
        results = {**dict.fromkeys(statistic.name for statistic in statistics), **run.results}
        numbers = [statistic.name for statistic in statistics if statistic.kind is not str]
        run.write(SUMMARY, {STATISTIC: numbers, VALUE: [results[name] for name in numbers]})

        with ExitStack() as undo:
            for index, output in enumerate(run.outputs):
                share = 0.6 / len(run.outputs)
                results[output.sink.name] = output.write(self.progress.part(index * share, (index + 1) * share), undo)
            if (path := run[REPORT]) is not None:
                results[REPORT.name] = self._write_report(path, findings, results)
            undo.pop_all()
        run.log.say(findings.verdict)
        return results

    def _account_for_rows(self) -> None:
        run = self.run
        for sheet in run.reader.sheets.values():
            run.log.note(str(sheet.account))
        if run.has(UNMATCHED) and INPUT.name in run.reader.sheets:
            skipped, reasons = run.table(INPUT).skipped()
            run.record({N_UNMATCHED: skipped.account.unplaced})
            run.extend(UNMATCHED, skipped, {REASON: reasons})

    def _write_report(self, path: Path, findings: Findings, results: dict[str, Any]) -> str:
        log, title = self.run.log, self.run.algorithm.displayName()
        page = report_page(
            title, findings, log.warnings, log.notes, self._appendix(results), self.progress.part(0.6, 1)
        )
        draft = path.with_name(path.name + ".part")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_text(page, encoding="utf-8")
            draft.replace(path)
        except OSError as error:
            if draft.exists():
                draft.unlink()
            message = tr("The report cannot be saved as {path}: {reason}. Choose another place for it.")
            raise Refusal(message.format(path=path, reason=error.strerror)) from None
        return str(path)

    def _appendix(self, results: dict[str, Any]) -> Iterator[Block]:
        algorithm = self.run.algorithm
        known = [statistic for statistic in algorithm.statistics() if results[statistic.name] is not None]
        if known:
            yield Heading(tr("Numbers"))
            rows = [(statistic.label, statistic.name, results[statistic.name]) for statistic in known]
            yield Table([tr("Result"), tr("Name"), tr("Value")], rows)
        yield Heading(tr("Settings"))
        yield Table([tr("Setting"), tr("Name"), tr("Value")], self.run.shown())
        made = tr("Made by {algorithm} of Hotspot Statistics {version}, in QGIS {qgis}.")
        yield Paragraph(made.format(algorithm=algorithm.id(), version=version(), qgis=Qgis.version()))
