"""Data of every model at North Carolina's counties, and SaTScan's files of the same."""

import numpy as np

from hotspotstats.algorithms.scan import DataSets, Exponential, Multinomial, Network, Ordinal, Poisson

from .polygons import geopackage

NC = geopackage("nc_sids.gpkg")
XY = np.column_stack([NC["x"], NC["y"]])
EARLY, LATE = (np.array([NC[f"sid{year}"], NC[f"bir{year}"]], dtype=int) for year in (74, 79))
TABLE = np.column_stack([LATE[0], EARLY[1] // 900, EARLY[0]])
HOMES = np.repeat(np.arange(100), 1 + EARLY[1] // 2000)
TIMES = np.round((1 + np.arange(len(HOMES)) * 37 % 23) / (1 + 400 * EARLY[0] / EARLY[1])[HOMES], 2)
CENSORED = (np.arange(len(HOMES)) % 4 == 0).astype(int)
_NEAREST = np.argsort(np.linalg.norm(XY[:, None] - XY, axis=2), axis=1)[:, 1:5]
LINKS = np.unique(np.sort(np.column_stack([np.repeat(np.arange(100), 4), _NEAREST.ravel()])), axis=0)
LENGTHS = np.round(1 + 9 * np.abs(np.sin(np.arange(len(LINKS)))), 4)

MODELS = {
    "poisson": Poisson(*EARLY),
    "ordinal": Ordinal(TABLE),
    "multinomial": Multinomial(TABLE),
    "exponential": Exponential(TIMES, CENSORED, locations=HOMES),
    "any": DataSets({"1974": Poisson(*EARLY), "1979": Poisson(*LATE)}),
    "adjust": DataSets({"1974": Poisson(*EARLY), "1979": Poisson(*LATE)}, "adjust"),
}
SATSCANS_NETWORK = Network(LINKS, LENGTHS, shortest=False)
