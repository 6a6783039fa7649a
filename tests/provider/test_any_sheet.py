"""Whatever a sheet holds, it is read or refused with a message, and every row is accounted for."""

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from hotspotstats.algorithms.errors import InputError
from hotspotstats.algorithms.progress import SILENT
from hotspotstats.processing_provider.declaring.parameters import Holds
from hotspotstats.processing_provider.declaring.settings import Refusal
from hotspotstats.processing_provider.reading.clean import read_table
from hotspotstats.processing_provider.reading.grid import CellGrid
from hotspotstats.processing_provider.reading.other_rows import Cleaning
from hotspotstats.processing_provider.reading.snapshots import Snapshot
from support.sheets import save_csv

CELLS = ["", "", "a", "b", "id", "year", "Total", "0", "1", "2", "3", "2023", "(1)", "-", "<5", "-4", "1e400", "0.5"]
SHEETS = st.lists(st.lists(st.sampled_from([*CELLS, "---", "Source: x", "²"]), min_size=1, max_size=4), max_size=9)
USES = st.lists(st.sampled_from([Holds.COUNT, Holds.NUMBER, Holds.LABEL, Holds.DATE]), max_size=3)


@settings(max_examples=150, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(SHEETS, USES)
def test_every_row_is_data_or_is_left_out_for_a_reason(tmp_path, rows, uses):
    path = save_csv(tmp_path / "sheet.csv", [["id", "year", "n", "m"], *rows])
    try:
        table = read_table(Snapshot(path.name, str(path)))
    except (Refusal, InputError):
        return
    source = table.grid.source
    filled = {key for key, row, _ in source.records() if any(row)}
    assert {*table.grid.keys.tolist(), *table.cleaning.removed} == filled
    assert all(len(table.typed(heading)[1]) == len(table) for heading in table.headings)

    used = dict(enumerate([Holds.ID, *uses][: len(source.fields)]))
    cleaning = Cleaning(CellGrid(source, used, SILENT), used, 0).apply()
    assert {*cleaning.grid.keys.tolist(), *cleaning.removed} == filled
    assert bool(cleaning.removed) <= bool(cleaning.warnings or cleaning.notes)
