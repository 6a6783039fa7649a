"""The base of every Processing algorithm."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any, ClassVar

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ...algorithms.errors import InputError, MissingPackage
from ...algorithms.packages import require
from ...ui.icons import icon, icon_path
from ...ui.reports.blocks import Findings
from ...ui.translation import tr
from ..declaring.common import N_UNMATCHED, REPORT, SUMMARY, UNMATCHED
from ..declaring.dialog import arranged
from ..declaring.groups import Group
from ..declaring.outputs import Destination, Statistic
from ..declaring.parameters import Parameter
from ..declaring.presentation import SOURCE, TITLE
from ..declaring.settings import Refusal, Settings
from ..delivering.staging import staged
from ..reading.snapshots import without_layers
from .base import RunsOnSnapshots
from .checks import check_settings
from .run import Run


class Algorithm(RunsOnSnapshots, QgsProcessingAlgorithm):
    """A subclass declares itself in the class attributes and does its work in `analyse`.

    Its module must be quick to import, as QGIS does so at every start: import the numerics inside `analyse`.
    """

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[Group]
    PURPOSE: ClassVar[str]  # one sentence
    WHEN: ClassVar[str]  # when to use it; plain text
    READING: ClassVar[str]  # how to read the result; plain text
    TAGS: ClassVar[str]  # separated by commas
    PARAMETERS: ClassVar[Sequence[Parameter[Any]]]  # the report's TITLE and SOURCE are added
    OUTPUTS: ClassVar[Sequence[Destination]]  # SUMMARY and REPORT are added
    STATISTICS: ClassVar[Sequence[Statistic]] = ()  # N_UNMATCHED is added where UNMATCHED is an output

    def check(self, settings: Settings) -> None:
        """Raises `Refusal` if the settings contradict each other. The dialog calls it before the run starts."""

    def analyse(self, run: Run) -> Findings:
        raise NotImplementedError

    def declared(self) -> list[Parameter[Any]]:
        return [*self.PARAMETERS, TITLE, SOURCE, *self.OUTPUTS, SUMMARY, REPORT]

    def statistics(self) -> list[Statistic]:
        return [*self.STATISTICS, *([N_UNMATCHED] if UNMATCHED in self.OUTPUTS else [])]

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.TITLE

    def group(self) -> str:
        return self.GROUP.title

    def groupId(self) -> str:
        return self.GROUP.id

    def icon(self) -> QIcon:
        return icon(self.GROUP.id)

    def svgIconPath(self) -> str:
        return icon_path(self.GROUP.id)

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.TAGS.split(",")]

    def shortDescription(self) -> str:
        return self.PURPOSE

    def shortHelpString(self) -> str:
        parts = [(tr("When to use it."), self.WHEN), (tr("How to read the result."), self.READING)]
        paragraphs = [f"<b>{heading}</b> {escape(text, quote=False)}" for heading, text in parts]
        return "\n".join([escape(self.PURPOSE, quote=False), *paragraphs])

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in arranged(self.declared()):
            self.addParameter(parameter.definition())
        for statistic in self.statistics():
            self.addOutput(statistic.definition())

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        try:
            check_settings(Settings(self, without_layers(self, parameters, context), context))
        except Refusal as refusal:
            return False, str(refusal)
        return True, ""

    def process(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        run = Run(self, values, context, feedback)
        try:
            destinations = check_settings(run)  # a model's steps are not checked beforehand
            require("scipy")
            with staged(destinations, context, run.progress.check) as run.staging:
                with run.resources, np.errstate(invalid="ignore"):  # GEOS raises that flag on valid geometries too
                    findings = self.analyse(run)
                results = run.deliver(findings)
            run.log.say(findings.verdict)
            return results
        except (InputError, MissingPackage) as error:
            raise Refusal(run.log.text(error)) from None
        except MemoryError:
            message = tr("The computer ran out of memory. Close other programs, or reduce the data or the settings.")
            raise Refusal(message) from None
        finally:
            run.close()
