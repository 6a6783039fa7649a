"""Outputs on a real PostgreSQL server."""

import os

import pytest
from qgis.core import QgsProviderRegistry, QgsVectorLayer

from support import data_file
from support.postgis import postgis_server
from support.processing import appending, cancelling, refusal, run

pytestmark = pytest.mark.skipif(os.name == "nt", reason="conda-forge has no PostGIS for Windows")

SCAN = {"CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74", "SIMULATIONS": 19}


class Database:
    def __init__(self, port):
        self.port = port
        self.sql = (
            QgsProviderRegistry.instance().providerMetadata("postgres").createConnection(self.uri(), {}).executeSql
        )

    def uri(self, host="127.0.0.1"):
        return f"dbname='postgres' host={host} port={self.port} user='postgres' sslmode=disable"

    def table(self, name, prefix="postgres://", schema='"public".', host="127.0.0.1"):
        return f'{prefix}{self.uri(host)} table={schema}"{name}" (geom)'

    def layer(self, name):
        return QgsVectorLayer(self.table(name, ""), name, "postgres")

    def contents(self):
        names = self.sql(
            "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename != 'spatial_ref_sys'"
        )
        return {name: self.sql(f'SELECT md5(t::text) FROM "{name}" t ORDER BY 1') for (name,) in names}


@pytest.fixture(scope="module")
def server():
    with postgis_server() as port:
        yield Database(port)


@pytest.fixture
def database(server):
    import processing

    for name in server.contents():
        server.sql(f'DROP TABLE "{name}" CASCADE')
    for name in ("counties", "old"):
        processing.run("native:fixgeometries", {"INPUT": str(data_file("nc_sids.gpkg")), "OUTPUT": server.table(name)})
    return server


@pytest.mark.parametrize("prefix", ["postgres://", "postgis:"])
def test_a_run_replaces_only_its_own_tables(database, prefix):
    before = database.contents()
    outputs = {"OUTPUT": database.table("old", prefix), "CLUSTERS": database.table("New one's", prefix)}
    run("spatialscan", INPUT=database.layer("counties"), **SCAN, **outputs)
    after = database.contents()
    assert sorted(after) == ["New one's", "counties", "old"] and after["counties"] == before["counties"]
    assert sum(feature["cluster"] == 1 for feature in database.layer("old").getFeatures()) == 42


@pytest.mark.parametrize("spelling", [{}, {"schema": ""}, {"host": "localhost"}, {"prefix": "postgis:"}])
def test_an_output_may_not_replace_the_input_however_it_is_spelled(database, spelling):
    before = database.contents()
    output = database.table("counties", **spelling)
    assert "would overwrite" in refusal("spatialscan", INPUT=database.layer("counties"), **SCAN, OUTPUT=output)
    assert database.contents() == before


def test_a_table_that_a_view_or_a_query_reads_is_kept(database):
    database.sql("CREATE VIEW seen AS SELECT * FROM old")
    query = QgsVectorLayer(f"{database.uri()} key='id' table=\"(SELECT * FROM counties)\" (geom)", "q", "postgres")
    before = database.contents()
    assert "cannot be saved" in refusal("spatialscan", INPUT=query, **SCAN, OUTPUT=database.table("old"))
    assert "would overwrite" in refusal("spatialscan", INPUT=query, **SCAN, OUTPUT=database.table("counties"))
    assert database.contents() == before


@pytest.mark.parametrize("ending", ["cancelled", "failed"])
def test_a_run_that_does_not_finish_leaves_no_table_and_changes_none(database, tmp_path, ending):
    before, report = database.contents(), tmp_path / "report.html"
    given = {"INPUT": database.layer("counties"), **SCAN, "REPORT": report}
    given |= {"OUTPUT": database.table("old"), "CLUSTERS": database.table("new")}
    if ending == "cancelled":
        assert run("spatialscan", feedback=cancelling(96), **given).results == {}
    else:
        assert "cannot be saved" in refusal("spatialscan", feedback=cancelling(96, report.mkdir), **given)
    assert database.contents() == before


def test_appending_adds_rows_only_if_the_run_succeeds(database):
    given = {"INPUT": database.layer("counties"), **SCAN, "REPORT": "TEMPORARY_OUTPUT"}
    database.sql("CREATE TABLE log (id serial PRIMARY KEY, name text, geom geometry(MultiPolygon, 32119))")
    given["OUTPUT"] = appending(database.table("log"), "name")
    run("spatialscan", feedback=cancelling(96), **given)
    assert database.sql("SELECT count(*) FROM log") == [[0]]
    run("spatialscan", **given)
    assert database.sql("SELECT count(DISTINCT name) FROM log") == [[100]]
