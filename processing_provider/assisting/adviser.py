"""Answers the assistant with the algorithms' own reader, so that a preview cannot differ from a run."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject, QgsWkbTypes

from ...algorithms.errors import InputError, MissingPackage
from ...algorithms.inputs.tables.guessing import Profile, Roles, guess_roles
from ...algorithms.progress import Progress
from ...ui.desktop.assistant.advice import Preview, Proposal
from ...ui.translation import tr
from ..declaring.log import Log
from ..declaring.settings import Refusal, Settings
from ..reading.clean import CleanTable, read_table
from ..reading.reader import Reader
from ..reading.snapshots import without_layers
from ..reading.study import Data, read_study
from .parameters import READY, parameters_for

GUESSED_FROM = 50_000  # rows


class TableAdviser:
    """`table` and `boundaries` are layers, or the paths of files."""

    def __init__(self, table: Any, boundaries: Any) -> None:
        self._given = {"INPUT": table, "LOCATIONS": boundaries}
        self._scan, self._context = _algorithm("spatialscan"), QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        self._layers = without_layers(self._scan, self._given, self._context)
        self._tables: dict[str, CleanTable] = {}
        kinds = {Qgis.GeometryType.Point: "point", Qgis.GeometryType.Polygon: "polygon"}
        self._geometry = kinds.get(QgsWkbTypes.geometryType(self._layers["INPUT"].kind), "")
        self.are_points = self._geometry == "point"
        self.most_locations = 0

    def propose(self, progress: Progress) -> Proposal:
        try:
            self._tables = {name: read_table(each, progress=progress) for name, each in self._layers.items() if each}
        except (Refusal, InputError, MissingPackage) as error:
            return Proposal(problem=str(error) if isinstance(error, Refusal) else error.render(tr))
        own, places = self._tables["INPUT"], self._tables.get("LOCATIONS")
        self.most_locations = len(own if places is None else places)
        columns = {heading: own.cells(heading)[:GUESSED_FROM] for heading in own.headings}
        theirs = {heading: places.cells(heading) for heading in places.headings} if places else {}
        return Proposal(list(columns), list(theirs), guess_roles(columns, theirs, geometry=self._geometry))

    def preview(self, roles: Roles, progress: Progress) -> Preview:
        values = self.parameters("spatialscan", roles, skip=True) | self._layers
        settings = Settings(self._scan, values, self._context)
        log = Log(settings, QgsProcessingFeedback())
        reader, problem = Reader(settings, log, progress), ""
        try:
            with log:
                read_study(reader, data=Data.RATES if roles.population or roles.place_population else Data.CASES)
        except Refusal as refusal:
            problem = str(refusal)
        accounts = [sheet.account for sheet in reader.sheets.values()]
        facts = [*log.notes, *(account.sentence() for account in accounts[:1] if not problem)]
        return Preview(facts, log.warnings, problem, any(account.reasons for account in accounts))

    def parameters(
        self, algorithm: str, roles: Roles, *, skip: bool = False, for_dialog: bool = False
    ) -> dict[str, Any]:
        """A dialog lists the fields as QGIS names them, which under a title is "Field2" and the like."""
        table = self._tables.get("INPUT")
        columns = {name: Profile(name, table.cells(name)) for name in (roles.date, roles.x, roles.y) if name and table}
        boundaries = self._layers["LOCATIONS"]
        values = parameters_for(_algorithm(algorithm), roles, self._given, columns, boundaries and boundaries.crs, skip)
        for definition in _algorithm(algorithm).parameterDefinitions() if for_dialog else ():
            if definition.type() == "field" and (chosen := values.get(definition.name())):
                values[definition.name()] = self._as_listed(definition.parentLayerParameterName(), chosen)
        return values

    def obstacle(self, algorithm: str, parameters: dict[str, Any]) -> str:
        if algorithm not in READY:
            return tr("This method needs a few more choices, which its own dialog asks for.")
        outputs = {each.name(): "TEMPORARY_OUTPUT" for each in _algorithm(algorithm).destinationParameterDefinitions()}
        return str(_algorithm(algorithm).checkParameterValues(parameters | outputs, self._context)[1])

    def _as_listed(self, layer: str, chosen: str | Sequence[str]) -> Any:
        if not isinstance(chosen, str):
            return [self._as_listed(layer, each) for each in chosen]
        source = self._tables["INPUT" if layer == "INPUT" else "LOCATIONS"].grid.source
        return source.shown[source.column(chosen)] if len(source.shown) == len(source.names) else chosen


def _algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{name}")
