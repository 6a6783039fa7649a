"""Scans North Carolina's sudden infant deaths, and leaves a styled project, a map and the report in results/.

Run it from the project's root: `python -m examples.north_carolina [folder]`.
"""

from __future__ import annotations

import sys
from pathlib import Path

from tools import headless


def main(folder: Path) -> None:
    headless.start()
    import processing
    from qgis.core import QgsProject, QgsReferencedRectangle, QgsVectorLayer

    from hotspotstats.ui.layout import result_layout, save_picture

    folder.mkdir(parents=True, exist_ok=True)
    results = processing.run(
        "hotspotstats:spatialscan",
        {
            "INPUT": str(Path(__file__).parent / "data" / "nc_sids.gpkg"),
            "ID_FIELD": "name",
            "CASES_FIELD": "sid74",
            "POPULATION_FIELD": "bir74",
            "OUTPUT": str(folder / "hotspots.gpkg"),
            "TITLE": "Sudden infant deaths in North Carolina, 1974–78",
            "SUBJECT": "infant deaths",
            "SOURCE": "Cressie (1991)",
            "OUTLINES": str(folder / "clusters.gpkg"),
            "REPORT": str(folder / "report.html"),
        },
    )
    counties, clusters = QgsVectorLayer(results["OUTPUT"], "Counties"), QgsVectorLayer(results["OUTLINES"], "Clusters")
    project = QgsProject.instance()
    project.setCrs(counties.crs())
    project.addMapLayer(counties)
    project.addMapLayer(clusters)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(counties.extent(), counties.crs()))
    layout = result_layout(project, [clusters, counties], clusters)
    save_picture(layout, folder / "map.png")
    project.write(str(folder / "north_carolina.qgz"))
    project.clear()
    print(
        f"{results['N_SIGNIFICANT']} significant clusters. See north_carolina.qgz, map.png and report.html in {folder}"
    )


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "results").resolve())
    headless.leave()
