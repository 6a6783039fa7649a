"""Runs a task in the project's environment, which it first installs from conda-forge, QGIS included.

It needs only Python 3.8 or later. Anything after the task's name is passed on to the task.
"""

from __future__ import annotations

import argparse
import hashlib
import os
import platform
import shutil
import subprocess
import sys
import urllib.request
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("HOTSPOTSTATS_CACHE") or Path.home() / ".cache" / "hotspotstats")
MICROMAMBA_RELEASES = "https://github.com/mamba-org/micromamba-releases/releases/latest/download"

CONDA = {
    "3.44": ["qgis=3.44", "python=3.11", "numpy>=2"],
    "3.40": ["qgis=3.40", "numpy<2"],
    "3.34": ["qgis=3.34", "numpy<2"],
}
CONDA_ALWAYS = ["scipy", "shapely", "pandas", "matplotlib-base", "pytest", "pip", "setuptools>=77"]
DATABASE = [] if os.name == "nt" else ["postgis"]  # conda-forge has none for Windows
PIP = ["pytest-qgis>=2.1,<6", "hypothesis", "distributed", "pyreadstat", "ruff==0.17.*", "mypy==2.5.*"]
TASKS = {
    "example": ["python", "-m", "examples.north_carolina"],
    "test": ["python", "-m", "pytest"],
    "lint": ["bash", "tools/lint"],
    "python": ["python"],
}


def installer() -> str:
    """A conda installer on the PATH; failing that, micromamba from its makers."""
    for name in ("micromamba", "mamba", "conda"):
        if found := shutil.which(name):
            return found
    program = CACHE / ("micromamba.exe" if os.name == "nt" else "micromamba")
    if not program.exists():
        system = {"Windows": "win", "Darwin": "osx"}.get(platform.system(), "linux")
        machine = platform.machine().lower() if platform.machine().lower() in ("arm64", "aarch64") else "64"
        CACHE.mkdir(parents=True, exist_ok=True)
        with urllib.request.urlopen(f"{MICROMAMBA_RELEASES}/micromamba-{system}-{machine}") as download:
            program.write_bytes(download.read())
        program.chmod(0o755)
    return str(program)


def environment(qgis: str) -> list[str]:
    """The start of a command line that runs in the environment."""
    packages = CONDA[qgis] + CONDA_ALWAYS + DATABASE
    prefix = CACHE / f"qgis-{qgis}-{hashlib.sha256(' '.join(packages + PIP).encode()).hexdigest()[:8]}"
    program = installer()
    inside = [program, "run", *(["--no-capture-output"] if Path(program).stem == "conda" else []), "-p", str(prefix)]
    if not (prefix / "installed").exists():
        print(f"Installing QGIS {qgis} in {prefix}. This takes a few minutes, once.", flush=True)
        shutil.rmtree(prefix, ignore_errors=True)
        channel = ["--override-channels", "-c", "conda-forge"]
        subprocess.run([program, "create", "-y", "-p", str(prefix), *channel, *packages], check=True)
        requirements = prefix / "requirements.txt"
        requirements.write_text("\n".join(PIP), encoding="utf-8")
        subprocess.run([*inside, "python", "-m", "pip", "install", "-q", "-r", str(requirements)], check=True)
        (prefix / "installed").touch()
    return inside


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--qgis", choices=CONDA, default="3.44")
    parser.add_argument("task", choices=TASKS)
    parser.add_argument("arguments", nargs=argparse.REMAINDER)
    options = parser.parse_args()
    command = [*environment(options.qgis), *TASKS[options.task], *options.arguments]
    return subprocess.run(command, cwd=ROOT, check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
