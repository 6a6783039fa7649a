"""Every output of a run is made whole in a temporary place. Then all are put in place, or none is."""

from __future__ import annotations

import shutil
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import TypeVar

from qgis.core import QgsDataSourceUri, QgsProcessingContext, QgsVectorLayer

from .databases import AppendDraft, ContainerDraft, PostgresDraft, ServerDraft, ServerTable
from .destinations import Destinations
from .drafts import Draft, saving
from .files import FileDraft, real_path
from .targets import DATABASE_FILES, Target

AnyDraft = TypeVar("AnyDraft", bound=Draft)

_open: ContextVar[Staging | None] = ContextVar("staging", default=None)


class _Scratch(FileDraft):
    """A folder whose files are not themselves put in place."""

    def apply(self) -> None:
        pass


class Staging:
    def __init__(self, destinations: Destinations) -> None:
        self.destinations = destinations
        self._drafts: dict[object, tuple[str, Draft]] = {}

    def add(self, output: str, key: object, make: Callable[[], AnyDraft]) -> AnyDraft:
        """The draft under `key`, which outputs in one file or database share."""
        if key not in self._drafts:
            self._drafts[key] = output, make()
        return self._drafts[key][1]  # type: ignore[return-value]

    def folder(self, output: str, path: Path) -> Path:
        """Where to make the files that are to go into a folder."""
        return self.add(output, ("folder", path), lambda: FileDraft(real_path(path))).new

    def file(self, output: str, path: Path, *, copied: bool = False) -> Path:
        """Where to make a file and its companions. If `copied`, the old ones are there to begin with."""
        real = real_path(path)
        old, fresh = Target(path=real).files(), real not in self._drafts
        draft = self.add(output, real, lambda: FileDraft(real.parent, old))
        for each in filter(Path.exists, old if copied and fresh else ()):
            (shutil.copytree if each.is_dir() else shutil.copyfile)(each, draft.new / each.name)
        return draft.new / real.name

    def layer(self, output: str, target: Target) -> tuple[str, Path | None]:
        """The destination to give to QGIS in the place of `target`, and its file."""
        if target.on_server:
            table = ServerTable(target)
            if target.provider == "postgres":
                self.add(output, table.uri.connectionInfo(False), PostgresDraft).tables.append(table)
            else:
                self.add(output, table, lambda: ServerDraft(table))
            return table.draft_destination, None
        if target.path is None:
            return target.text, None
        if target.table is None:
            path = self.file(output, target.path)
            return str(path), path
        real = real_path(target.path)
        if target.format in DATABASE_FILES and real.exists():
            path = self.add(output, (real, target.table), lambda: _Scratch(real.parent)).new / real.name
            self.add(output, real, lambda: ContainerDraft(real)).tables[target.table] = path
        else:
            path = self.file(output, real, copied=True)
        uri = QgsDataSourceUri()
        uri.setDatabase(str(path))
        uri.setDataSource("", target.table, QgsDataSourceUri(target.uri).geometryColumn() or "geom")
        return f"ogr:{uri.uri()}", path

    def commit(self) -> None:
        # Appending comes first, as it could not enter a file in which a transaction is open.
        drafts = sorted(self._drafts.values(), key=lambda entry: not isinstance(entry[1], AppendDraft))
        for output, draft in drafts:
            for path in draft.made() if type(draft) is FileDraft else ():
                self.destinations.refuse_overwriting(output, Target(path=path), self.destinations.inputs)
        replaced = [key for key in self._drafts if isinstance(key, Path) and key.suffix != ".html" and key.exists()]
        with ExitStack() as undo:
            for output, draft in drafts:
                undo.callback(_guarded, output, draft.undo)
                _guarded(output, draft.apply)
            for output, draft in drafts:
                _guarded(output, draft.confirm)
            undo.pop_all()
        for path in replaced:
            _forget(path)

    def discard(self) -> None:
        with ExitStack() as each:
            for _, draft in self._drafts.values():
                each.callback(draft.discard)
        self._drafts.clear()


@contextmanager
def staged(
    destinations: Destinations, context: QgsProcessingContext, last_look: Callable[[], None]
) -> Iterator[Staging]:
    """Commits on leaving, unless something was raised, or `last_look` raises.

    QGIS gives a model's steps nothing of the model's, but runs them in its thread. So a step finds the staging of a
    ready-made model here, and leaves the commit to it.
    """
    if (outer := _open.get()) is not None:
        yield outer
        return
    staging, to_load = Staging(destinations), set(context.layersToLoadOnCompletion())
    token = _open.set(staging)
    try:
        yield staging
        last_look()
        staging.commit()
    except BaseException:
        layers = context.layersToLoadOnCompletion()
        context.setLayersToLoadOnCompletion({source: layers[source] for source in layers.keys() & to_load})
        raise
    finally:
        _open.reset(token)
        staging.discard()


def _forget(path: Path) -> None:
    """While a layer has the old file open, QGIS hands its connections to every new layer of that name."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    QgsVectorLayer(str(path), "", "ogr", options).reload()


def _guarded(output: str, step: Callable[[], None]) -> None:
    with saving(output):
        step()
