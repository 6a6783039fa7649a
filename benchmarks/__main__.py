"""Runs the benchmarks.

`speed` with no names runs them all and writes docs/performance.md; with names it only prints.
`accuracy` writes one page of docs/accuracy/ for each study that it runs.
Peers are found through SATSCAN, RSCRIPT (with spatstat, survey, metafor and smerc) and MGWR_PYTHON.
"""

from __future__ import annotations

import argparse
import importlib
import inspect
import os
import pkgutil
import platform
from pathlib import Path

DOCS = Path(__file__).resolve().parent.parent / "docs"


def section(kind: str, name: str, quick: bool, level: str) -> str:
    module = importlib.import_module(f"benchmarks.{kind}.{name}")
    parts = [f"{level} {module.TITLE}", inspect.getdoc(module) or ""]
    print(parts[0], flush=True)
    for table in module.run(quick):
        parts.append(table.markdown())
        print(f"\n{parts[-1]}\n", flush=True)
    return "\n\n".join(parts)


def machine() -> str:
    import numpy
    import scipy

    from hotspotstats.algorithms.parallel import available_cores

    info = Path("/proc/cpuinfo")
    lines = info.read_text(encoding="utf-8").splitlines() if info.exists() else []
    processor = next((line.split(":")[1].strip() for line in lines if "model name" in line), platform.machine())
    return (
        f"{available_cores()} cores of {processor}, {platform.system()}, Python {platform.python_version()}, "
        f"numpy {numpy.__version__} and scipy {scipy.__version__}"
    )


def write(path: Path, parts: list[str]) -> None:
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n\n".join(parts) + "\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("kind", choices=["speed", "accuracy"])
    parser.add_argument("names", nargs="*", help="modules of that folder; all if none is given")
    parser.add_argument("--quick", action="store_true", help="a small trial that writes nothing")
    options = parser.parse_args()
    for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ[variable] = "1"  # so that "one core" means one, for us and for the peers
    folder = Path(__file__).parent / options.kind
    names = options.names or [module.name for module in pkgutil.iter_modules([str(folder)])]

    if options.kind == "accuracy":
        for name in names:
            page = section("accuracy", name, options.quick, "#")
            if not options.quick:
                write(DOCS / "accuracy" / f"{name}.md", [page, f"Written by `python -m benchmarks accuracy {name}`."])
        return
    sections = [section("speed", name, options.quick, "##") for name in names]
    if not options.quick and not options.names:
        method = (
            f"Written by one run of `python -m benchmarks speed` on {machine()}. Times are CPU seconds on one core "
            "unless a table says otherwise, and memory is the peak of a new process. The run stops if an answer "
            "differs from its peer's. Peers are found through the variables `SATSCAN`, `RSCRIPT` and `MGWR_PYTHON`, "
            "and skipped without them."
        )
        write(DOCS / "performance.md", ["# Performance", method, *sections])


if __name__ == "__main__":
    main()
