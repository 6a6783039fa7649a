"""Builds the plugin's ZIP in dist/: `python -m tools.package`."""

from __future__ import annotations

import sys
import zipfile
from configparser import ConfigParser
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILES = ("__init__.py", "plugin.py", "metadata.txt", "resources.qrc", "README.md", "LICENSE")
FOLDERS = ("algorithms", "processing_provider", "ui", "i18n", "docs", "examples/data")


def contents() -> list[Path]:
    inside = [path for folder in FOLDERS for path in (ROOT / folder).rglob("*") if path.is_file()]
    wanted = [path for path in inside if "__pycache__" not in path.parts and not path.name.endswith(("-shm", "-wal"))]
    return sorted([*(ROOT / name for name in FILES), *wanted])


def build(folder: Path) -> Path:
    metadata = ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"hotspotstats-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in contents():
            archive.write(path, f"hotspotstats/{path.relative_to(ROOT).as_posix()}")
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
