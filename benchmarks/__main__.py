"""Runs the benchmarks.

`speed` with no names runs them all and writes docs/performance.md; with names it only prints.
`accuracy` writes one page of docs/accuracy/ for each study that it runs.
Peers are found through SATSCAN, RELEASED (a checkout of the first release), RSCRIPT (with spatstat, survey, metafor,
mgcv and smerc) and the other variables that a module names when it skips one.
"""

from __future__ import annotations

import argparse
import importlib
import inspect
import os
import pkgutil
import platform
import time
from pathlib import Path

from .tables import Headline, Table

DOCS = Path(__file__).resolve().parent.parent / "docs"
FIRST = ("waiting", "scan")  # of the performance page's sections


def section(kind: str, name: str, quick: bool, level: str) -> tuple[str, list[Headline]]:
    module, began = importlib.import_module(f"benchmarks.{kind}.{name}"), time.perf_counter()
    parts, headlines = [f"{level} {module.TITLE}", inspect.getdoc(module) or ""], []
    print(parts[0], flush=True)
    for table in module.run(quick):
        parts.append(table.markdown())
        headlines += table.headlines
        print(f"\n{parts[-1]}\n", flush=True)
    print(f"{name} took {time.perf_counter() - began:.0f} seconds.\n", flush=True)
    return "\n\n".join(parts), headlines


def performance_page(sections: list[tuple[str, list[Headline]]]) -> list[str]:
    texts = [text for text, _ in sections]
    met, missed = (sum(text.count(verdict) for text in texts) for verdict in (": met", ": **missed**"))
    headlines = Table(
        "A *run* is all that a user waits for at the default settings, in seconds on the clock with all cores. A "
        "*function* is the method alone, in CPU seconds on one core.",
        ["what", "seconds", "compared with", "times as fast", "target"],
        [headline for _, found in sections for headline in found],
    )
    method = (
        f"The sections below give the methods and all the figures. Of their {met + missed} targets, {met} are met. "
        f"They come from one run of `python -m benchmarks speed` on {machine()}. Each ratio is to a peer in that run. "
        "On a shared machine, times vary by a fifth or more between runs. Times are CPU seconds on one core "
        "unless a table says otherwise, and memory is the peak of a new process. The run stops if an answer differs "
        "from its peer's. Peers are found through environment variables, such as `SATSCAN`, `RELEASED` and `RSCRIPT`, "
        "and are skipped without them."
    )
    return ["# Performance", headlines.markdown(), method, *texts]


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
            page, _ = section("accuracy", name, options.quick, "#")
            if not options.quick:
                write(DOCS / "accuracy" / f"{name}.md", [page, f"Written by `python -m benchmarks accuracy {name}`."])
        return
    names.sort(key=lambda name: (*FIRST, name).index(name))
    page = performance_page([section("speed", name, options.quick, "##") for name in names])
    print(page[1])
    if not options.quick and not options.names:
        write(DOCS / "performance.md", page)


if __name__ == "__main__":
    main()
