"""Draws the manual's pictures of the scans with the plugin itself: `python -m tools.pictures`."""

from __future__ import annotations

import contextlib

from . import headless
from .checkout import ROOT

TITLES = {
    "adjusted": "Lung cancer in Pennsylvania, 2002",
    "disease": "Sudden infant deaths in North Carolina, 1974–78",
    "crime": "Simulated burglaries in Syracuse",
}


def main() -> None:
    headless.start()
    import processing
    from qgis.core import QgsProject

    from hotspotstats.ui.desktop.examples import EXAMPLES
    from hotspotstats.ui.layout import result_layout, save_picture

    project = QgsProject.instance()
    for name, title in TITLES.items():
        outputs = dict.fromkeys(["OUTLINES", "OUTPUT"], "TEMPORARY_OUTPUT")
        results = processing.run(EXAMPLES[name].algorithm_id, EXAMPLES[name].load(project) | outputs)
        layers = project.addMapLayers([results[output] for output in outputs])
        save_picture(result_layout(project, layers, layers[0], title), ROOT / "docs" / "images" / f"{name}.png")
        project.clear()
    _assistant()


def _assistant() -> None:
    from qgis.core import QgsApplication

    from hotspotstats.processing_provider.assisting.adviser import Adviser
    from hotspotstats.ui.desktop.assistant.data_page import DataPage

    page = DataPage(Adviser)
    page.resize(800, 440)
    with contextlib.chdir(ROOT / "examples" / "data"):
        page.table.choose_file("penn_lung_cancer.csv")
        page.boundaries.choose_file("penn_counties.gpkg")
        while page.busy:
            QgsApplication.processEvents()
    page.grab().save(str(ROOT / "docs" / "images" / "assistant.png"))


if __name__ == "__main__":
    main()
    headless.leave()
