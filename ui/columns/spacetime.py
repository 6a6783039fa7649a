"""The fields that a space-time scan adds to those of a spatial one."""

from datetime import date

from ..results import Column, counted
from ..translation import tr

START_DATE = Column("start_date", date, tr("From"), tr("The cluster's first day."))
END_DATE = Column("end_date", date, tr("To"), tr("The cluster's last day."))
RECURRENCE = Column(
    "recurrence",
    float,
    tr("Recurrence (days)"),
    tr("Only in a prospective scan. Chance alone would give such a strong cluster once in this number of days."),
)
OF_CLUSTERS = (START_DATE, END_DATE, RECURRENCE)

CLU_START = Column("clu_start", date, tr("Cluster's first day"), tr("The first day of the location's cluster."))
CLU_END = Column("clu_end", date, tr("Cluster's last day"), tr("The last day of the location's cluster."))
THEN_OBS = counted(
    "then_obs", float, tr("Observed here then"), tr("The location's own cases while its cluster lasted.")
)
THEN_EXP = Column(
    "then_exp",
    float,
    tr("Expected here then"),
    tr("The cases that the location would have had in that time without a cluster."),
)
OF_LOCATIONS = (CLU_START, CLU_END, THEN_OBS, THEN_EXP)
