"""Before the analysis: can every output be written, and does none of them replace an input or another output?"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingParameterDefinition

from ...ui.translation import tr
from ..declaring.settings import Refusal
from ..reading.snapshots import Snapshot
from .databases import STYLES, PostgresDraft, ServerTable
from .drafts import SaveError, saving
from .files import check_writable, real_path
from .targets import DATABASE_FILES, TEMPORARY, Target, same_file

STYLED_FORMATS = (".shp", ".gpkg", ".geojson", ".json", ".gml", ".tab", ".fgb", ".kml", ".sqlite", ".tif", ".tiff")


@dataclass
class Destinations:
    """A run's inputs and outputs, each under the label that messages give it."""

    inputs: list[tuple[str, Target]] = field(default_factory=list)
    outputs: list[tuple[str, Target]] = field(default_factory=list)

    @classmethod
    def checked(
        cls, algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any], context: QgsProcessingContext
    ) -> Destinations:
        """Raises `Refusal` at the first output that cannot or must not be written."""
        found = cls()
        given = [each for each in algorithm.parameterDefinitions() if values.get(each.name())]
        for definition in given:
            if isinstance(layer := values[definition.name()], Snapshot):
                found.inputs += [(_label(definition), target) for target in _occupied(layer)]
            elif definition.type() == "file":
                found.protect(_label(definition), Path(algorithm.parameterAsFile(values, definition.name(), context)))
        for definition in given:
            if not definition.isDestination():
                continue
            label, target = _label(definition), Target.of_output(values[definition.name()], context)
            if definition.type() != "sink" and target.text != TEMPORARY:
                target = Target(path=Path(algorithm.parameterAsFileOutput(values, definition.name(), context)))
            with saving(label):
                found.refuse_overwriting(label, target, found.inputs + found.outputs)
                _check_writable(target, definition.type())
            found.outputs.append((label, target))
        return found

    def protect(self, label: str, path: Path) -> None:
        """Adds a file that the run reads."""
        self.inputs.append((label, Target(path=path)))
        for output, target in self.outputs:
            self.refuse_overwriting(output, target, self.inputs[-1:])

    @staticmethod
    def refuse_overwriting(label: str, target: Target, others: list[tuple[str, Target]]) -> None:
        for other_label, other in others:
            read = ServerTable(target).is_read_by(other) if target.on_server else _is_behind_view(target, other)
            if read or target.shares_a_file_with(other):
                message = tr("{output} would overwrite {other}, in {path}. Save it under another name.")
                raise Refusal(message.format(output=label, other=other_label, path=other.path or other.table))

    def other_owner_of_style(self, path: Path) -> Path | None:
        """QGIS gives a .qml file to every layer of that name, so it may be another file's."""
        style = path.with_suffix(".qml")
        rivals = [each.path for _, each in self.inputs if each.path and each.format in STYLED_FORMATS]
        if style.exists():
            rivals += [each.path for _, each in self.inputs if each.path] + [*map(path.with_suffix, STYLED_FORMATS)]
        others = [rival for rival in rivals if rival.exists() and not same_file(rival, path)]
        return next((rival for rival in others if same_file(rival.with_suffix(".qml"), style)), None)


def _label(definition: QgsProcessingParameterDefinition) -> str:
    return f'"{definition.description()}" ({definition.name()})'


def _occupied(layer: Snapshot) -> Iterator[Target]:
    targets = [Target.of_input(*origin) for origin in layer.origins] or [Target(path=layer.path)]
    yield from targets
    for path in (target.path for target in targets if target.path is not None and target.path.name):
        yield Target(path=path.with_suffix(".qml"))
        if path.suffix.lower() == ".vrt":
            with suppress(RuntimeError, AttributeError):
                yield from (Target(path=Path(name)) for name in gdal.OpenEx(str(path), gdal.OF_VECTOR).GetFileList())


def _is_behind_view(target: Target, other: Target) -> bool:
    """Whether the other is a view in the same GeoPackage or SQLite file, and names the target's table."""
    if not (target.table and other.table and target.format in DATABASE_FILES and same_file(target.path, other.path)):
        return False
    views: dict[str, str] = {}
    with suppress(RuntimeError, AttributeError):
        if target.path is not None and target.path.exists():
            database = gdal.OpenEx(str(target.path), gdal.OF_VECTOR)
            rows = database.ExecuteSQL("SELECT name, sql FROM sqlite_master WHERE type = 'view'")
            views = {row["name"].lower(): row["sql"] for row in rows or ()}
            database.ReleaseResultSet(rows)
    pending = [other.table.lower()]
    while pending:  # a view may be made of views
        query = views.pop(pending.pop(), "")
        named = [each for each in (target.table, *views) if re.search(rf"(?<!\w){re.escape(each)}(?!\w)", query, re.I)]
        if target.table in named:
            return True
        pending += named
    return False


def _check_writable(target: Target, kind: str) -> None:
    """A report's folder is made if it is missing. A layer's is not, as elsewhere in QGIS."""
    if (target.table or "").lower() == STYLES:
        raise SaveError(tr('QGIS keeps its styles in the table "{name}"').format(name=STYLES))
    if target.on_server:
        if target.provider == "postgres" and target.appending is None:
            PostgresDraft(ServerTable(target)).rehearse()
    elif target.path is not None:
        path = real_path(target.path)
        if kind == "folderDestination":
            check_writable(path)
        elif kind == "sink" and not path.parent.is_dir():
            raise SaveError(tr("there is no folder {folder}").format(folder=target.path.parent))
        else:
            check_writable(path.parent, [each.name for each in Target(path=path).files()])
