"""Files that are made in a hidden folder beside their destination, and then change places with the old ones."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ...ui.translation import tr
from .drafts import Draft, SaveError


class FileDraft(Draft):
    """Whatever is made in `new` goes to `folder`. The `outdated` files there go too, such as a shapefile's index."""

    def __init__(self, folder: Path, outdated: Sequence[Path] = ()) -> None:
        self.folder, self.outdated = folder, [path.name for path in outdated]
        self._absent = [each for each in (folder, *folder.parents) if not each.exists()]
        # On the same disk a rename cannot run out of room. `mkdtemp` would make the files private on Windows.
        self._root = (self._absent[-1].parent if self._absent else folder) / f".hs-{uuid.uuid4().hex[:8]}"
        self.new, self._old = self._root / "n", self._root / "o"
        self._moves: list[tuple[Path, Path]] = []
        self._root.mkdir()
        self.new.mkdir()

    def made(self) -> list[Path]:
        """Where the files will be."""
        return [self.folder / path.name for path in sorted(self.new.iterdir())]

    def apply(self) -> None:
        self._old.mkdir()
        self.folder.mkdir(parents=True, exist_ok=True)
        made = self.made()
        for path in made:
            _flush(self.new / path.name)
        for path in (*made, *(self.folder / name for name in self.outdated)):
            if os.path.lexists(path):
                check_replaceable(path)
                with suppress(OSError):
                    shutil.copymode(path, self.new / path.name)
                self._move(path, self._old / path.name)
        for path in made:
            self._move(self.new / path.name, path)

    def undo(self) -> None:
        while self._moves:
            source, destination = self._moves[-1]
            try:
                destination.rename(source)
            except OSError:
                old, self._root = self._old, self.new  # so that they are not discarded
                raise SaveError(
                    tr("The earlier files could not be put back, and are in {folder}.").format(folder=old)
                ) from None
            self._moves.pop()
        for folder in self._absent:
            with suppress(OSError):
                folder.rmdir()

    def discard(self) -> None:
        shutil.rmtree(self._root, ignore_errors=True)

    def _move(self, source: Path, destination: Path) -> None:
        source.rename(destination)
        self._moves.append((source, destination))


def real_path(path: Path) -> Path:
    """A link stays a link, and the file behind it is replaced."""
    real = Path(os.path.realpath(path))
    return real if real.suffix == path.suffix else Path(os.path.realpath(path.parent)) / path.name


def check_replaceable(path: Path) -> None:
    """Raises if an existing file is no ordinary one, is read-only, or is held by a program such as Excel."""
    if not path.exists() or (path.suffix.lower() == ".gdb" and path.is_dir()):
        return
    if not path.is_file():
        raise SaveError(tr("{path} is not a file.").format(path=path))
    if not os.access(path, os.W_OK):
        raise SaveError(tr("{path} is read-only.").format(path=path))
    if os.name == "nt":  # elsewhere nothing holds a file, and closing it would drop SQLite's locks on it
        path.open("r+b").close()


def check_writable(folder: Path, names: Sequence[str] = ()) -> None:
    """Raises unless files of these names can be made in the folder. It leaves nothing behind."""
    trial = FileDraft(folder)
    try:
        for name in names:
            (trial.new / name).touch()
    finally:
        trial.discard()
    for name in names:
        check_replaceable(folder / name)


def _flush(path: Path) -> None:
    """A network drive may tell of a full disk only now."""
    if path.is_file():
        with path.open("r+b") as file:
            os.fsync(file.fileno())
