"""Draws all the manual's pictures with the plugin itself: `python -m tools.pictures`."""

from __future__ import annotations

import contextlib
import re
import tempfile
from base64 import b64decode
from pathlib import Path
from typing import Any

from . import headless
from .checkout import ROOT

IMAGES = ROOT / "docs" / "images"
TEMPORARY = "TEMPORARY_OUTPUT"
TITLES = {  # of the examples that are shown as printed pages
    "adjusted": "Lung cancer in Pennsylvania, 2002",
    "disease": "Sudden infant deaths in North Carolina, 1974–78",
    "edges": "Sudden infant deaths in North Carolina: core and fringe",
    "crime": "Simulated burglaries in Syracuse",
    "poverty": "Poverty in a simulated household survey",
}


def main() -> None:
    headless.start()
    for name, title in TITLES.items():
        _printed_page(name, title)
    _cholera()
    _leprosy()
    _assistant()


def _printed_page(name: str, title: str) -> None:
    import processing
    from qgis.core import QgsProject

    from hotspotstats.ui.desktop.examples import EXAMPLES
    from hotspotstats.ui.layout import result_layout, save_picture

    project, example = QgsProject.instance(), EXAMPLES[name]
    outputs = ["outlines", "hotspots"] if name == "poverty" else ["OUTLINES", "OUTPUT"]
    results = processing.run(example.algorithm_id, example.load(project) | dict.fromkeys(outputs, TEMPORARY))
    layers = project.addMapLayers([results[output] for output in outputs])
    save_picture(result_layout(project, layers, layers[0], title), IMAGES / f"{name}.png")
    _crop_blank_foot(IMAGES / f"{name}.png")
    project.clear()


def _crop_blank_foot(path: Path) -> None:
    """Leaves as much paper below the page's contents as there is above them."""
    import numpy as np
    from matplotlib.image import imread, imsave

    pixels = imread(path)
    inked = np.flatnonzero((pixels < 1).any(axis=(1, 2)))
    imsave(path, pixels[: inked[-1] + inked[0]], metadata={"Software": ""})


def _cholera() -> None:
    import processing
    from qgis.core import QgsProject

    from hotspotstats.ui.desktop.examples import EXAMPLES

    example = EXAMPLES["cholera"]
    settings = example.load(QgsProject.instance())
    hull = processing.run("qgis:minimumboundinggeometry", {"INPUT": settings["INPUT"], "TYPE": 3, "OUTPUT": TEMPORARY})
    _save_map(_report_maps(example.algorithm_id, settings | {"STUDY_AREA": hull["OUTPUT"]})[0], "cholera")


def _leprosy() -> None:
    from qgis.core import QgsProject

    from hotspotstats.ui.desktop.examples import EXAMPLES

    example = EXAMPLES["regression"]
    maps = _report_maps(example.algorithm_id, example.load(QgsProject.instance()))
    _, second_count = [figure for figure in maps if "set of significant predictors" in figure]
    _save_map(second_count, "leprosy")


def _report_maps(algorithm: str, settings: dict[str, Any]) -> list[str]:
    """The HTML of each map in the run's report."""
    import processing

    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder, "report.html")
        processing.run(algorithm, settings | {"OUTPUT": TEMPORARY, "REPORT": str(report)})
        return re.findall(r'<figure class="map">(.*?)</figure>', report.read_text(encoding="utf-8"), flags=re.DOTALL)


def _save_map(figure: str, name: str) -> None:
    """Saves a report's map with its legend below it, without the need for a browser."""
    from qgis.PyQt.QtGui import QFont, QImage, QPainter, QTextDocument

    picture = QImage.fromData(b64decode(re.findall(r'base64,([^"]*)', figure)[0]))
    legend = QTextDocument()
    legend.setDefaultFont(QFont(QFont().family(), 14))
    legend.setHtml("&emsp;".join(re.findall(r"<li>(.*?)</li>", figure)))
    legend.setTextWidth(picture.width())
    image = QImage(picture.width(), picture.height() + round(legend.size().height()), QImage.Format.Format_RGB32)
    image.fill(0xFFFFFF)
    painter = QPainter(image)
    painter.drawImage(0, 0, picture)
    painter.translate(0, picture.height())
    legend.drawContents(painter)
    painter.end()
    image.save(str(IMAGES / f"{name}.png"))


def _assistant() -> None:
    from qgis.core import QgsApplication

    from hotspotstats.processing_provider.assisting.adviser import TableAdviser
    from hotspotstats.ui.desktop.assistant.data_page import DataPage

    page = DataPage(TableAdviser)
    page.resize(800, 500)
    with contextlib.chdir(ROOT / "examples" / "data"):
        page.table.choose_file("penn_lung_cancer.csv")
        page.boundaries.choose_file("penn_counties.gpkg")
        while page.busy:
            QgsApplication.processEvents()
    page.grab().save(str(IMAGES / "assistant.png"))


if __name__ == "__main__":
    main()
    headless.leave()
