"""Parameter and data files as SaTScan's users have them."""

import math
import re

import pytest

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.inputs.satscan.settings import LINE_ORDER
from hotspotstats.algorithms.satscan import read_analysis, write_analysis

FILES = {
    "a.cas": "A 9 2001/1/5\nB 1 2001/2/5\nC 1 2001/3/5\n\nD 1 2001/4/5\n",
    "a.pop": "A 2001 100\nB 2001 100\nC 2001 100\nD 2001 100\n",
    "a.geo": "A 0 0\nB 1 0\nC 3 0\nD 7 0\n",
}
SETTINGS = {
    "CaseFile": "a.cas",
    "PopulationFile": "a.pop",
    "CoordinatesFile": "a.geo",
    "CoordinatesType": 0,
    "PrecisionCaseTimes": 3,
    "StartDate": "2001/1/1",
    "EndDate": "2001/4/30",
    "MonteCarloReps": 0,
}
IN_TIME = {"AnalysisType": 3, "TimeAggregationUnits": 2, "TimeAggregationLength": 1}
LLR = 9 * math.log(9 / 3) + 3 * math.log(3 / 9)


@pytest.fixture
def read(tmp_path):
    def read(files=None, encoding="utf-8", text=None, **settings):
        lines = ["[Input]", ";a remark=1", *(f"{name}={value}" for name, value in (SETTINGS | settings).items())]
        for name, content in {**FILES, **(files or {}), "a.prm": text or "\r\n".join(lines)}.items():
            (tmp_path / name).parent.mkdir(exist_ok=True)
            (tmp_path / name).write_bytes(content.encode(encoding))
        return read_analysis(tmp_path / "a.prm")

    return read


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_from_a_windows_computer_are_found_and_read(read, encoding):
    files = {name: text.replace("A ", "Ä\t").replace("\n", "\r\n") for name, text in FILES.items()}
    files["Data/b.geo"] = files["a.geo"]
    paths = {"CaseFile": r"C:\My Work\A.CAS", "PopulationFile": r".\a.pop", "CoordinatesFile": r"D:\old\data\B.geo"}
    analysis = read(files, encoding, **paths)
    assert (analysis.ids[0], analysis.run().llr) == ("Ä", pytest.approx(LLR))


@pytest.mark.parametrize("date", ["2001-01-05", "1/5/2001", "01-05-2001", "01/1/5", "2001/1"])
def test_dates_are_year_first_or_american(read, date):
    cluster = read({"a.cas": FILES["a.cas"].replace("2001/1/5", date)}, **IN_TIME).run().clusters[0]
    assert (str(cluster.start_date), str(cluster.end_date), cluster.observed) == ("2001-01-01", "2001-01-31", 9)


def test_a_data_file_is_found_in_a_folder_next_to_the_parameter_files(read, tmp_path):
    (tmp_path / "Data").mkdir()
    (tmp_path / "Data" / "b.cas").write_text(FILES["a.cas"])
    read()
    (tmp_path / "runs").mkdir()
    text = (tmp_path / "a.prm").read_text().replace("=a.cas", r"=C:\Work\data\b.cas").replace("=a.", "=../a.")
    (tmp_path / "runs" / "b.prm").write_text(text)
    assert read_analysis(tmp_path / "runs" / "b.prm").run().llr == pytest.approx(LLR)


def test_generic_times_are_days(read):
    files = {"a.cas": "A 9 -2\nB 1 0\nC 1 1\nD 1 3\n", "a.pop": FILES["a.pop"].replace("2001", "0")}
    analysis = read(files, **IN_TIME | {"TimeAggregationUnits": 4}, PrecisionCaseTimes=4, StartDate=-2, EndDate=3)
    assert analysis.run().clusters[0].expected == pytest.approx(12 / 4 / 6)
    assert "Generic" in str(analysis.cautions[0])


def test_settings_of_old_versions_have_their_old_meanings(read):
    old = {"MaxGeographicSize": 2.5, "MaxSpatialSizeInterpretation": 1, "IntervalUnits": 2, "IntervalLength": 2}
    analysis = read(AnalysisType=3, NumberOfEllipses=5, DuczmalCompactnessCorrection="y", **old)
    assert [analysis.options[name] for name in ("max_radius", "window", "penalty")] == [2.5, "ellipse", 1]
    assert analysis.study.periods.days.tolist() == [59, 61]


def test_a_version_2_file_is_read_by_position(read):
    values = SETTINGS | {"AnalysisType": 2, "ScanAreas": 1, "MaxGeographicSize": 30, "MaxTemporalSize": 50}
    values |= {"IntervalUnits": 2, "IntervalLength": 1}
    lines = [f"{values.get(name, 0)}" + "   // a remark" * (not name.endswith("File")) for name in LINE_ORDER[:36]]
    analysis = read(text="\n".join(lines))
    assert (analysis.in_time, analysis.options["max_population"], len(analysis.study.periods)) == (True, 30, 4)


def test_a_csv_source_is_read_through_its_field_map(read):
    rows = ["made today", "when,where", *['2001/1/5,"A"'] * 9, *(f"2001/2/5,{place}" for place in "BCD")]
    source = {"Type": 0, "FieldMap": "2,oneCount,1", "Delimiter": ",", "Skip": 1, "FirstRowHeader": "y"}
    analysis = read({"a.cas": "\n".join(rows)}, **{f"CaseFile-Source{key}": value for key, value in source.items()})
    assert analysis.run().llr == pytest.approx(LLR)


def test_a_grid_file_gives_the_centres(read):
    window = read({"a.grd": "-2 0\n"}, UseGridFile="y", GridFile="a.grd").run().clusters[0].window
    assert (window.x, window.radius, window.centre) == (-2, 2, 0)


@pytest.mark.parametrize(
    "settings",
    [
        {"AnalysisType": 2},
        {"ModelType": 8},
        {**IN_TIME, "ModelType": 4},
        {**IN_TIME, "IterativeScan": "y"},
        {"SpatialAdjustmentType": 2},
        {"UseLocationsNetworkFile": "y", "SpatialWindowShapeType": 1},
        {"ModelType": 4, "ReportHierarchicalClusters": "n", "ReportGiniClusters": "y"},
        {"CaseFile2": "b.cas"},
        {"UseNeighborsFile": "y"},
        {"ModelType": 3, "RiskLimitHighClusters": "y"},
        {"CaseFile-SourceType": 1},
        {"CriteriaForReportingSecondaryClusters": 6},
        {"SpatialWindowShapeType": 1, "EllipseShapes": "2,4"},
        {"ScanAreas": 2, "MinimumCasesInLowRateClusters": 3},
        {**IN_TIME, "ModelType": 1, "TimeTrendAdjustmentType": 3},
        {**IN_TIME, "IncludePurelySpatial": "y"},
        {**IN_TIME, "AnalysisType": 4, "AdjustForEarlierAnalyses": "y"},
        {"ScanAreas": "high"},
        {"EndDate": "2001/2/30"},
        {"PopulationFile": "absent.pop"},
    ],
)
def test_a_setting_that_we_cannot_honour_is_refused_by_name(read, settings):
    with pytest.raises(InputError, match=f"{list(settings)[-1]}="):
        read(**settings)


@pytest.mark.parametrize(
    "name", ["CalculateOliveira", "OutputGoogleEarthKML", "EarlySimulationTermination", "PValueReportType", "Novelty"]
)
def test_a_setting_that_leaves_the_clusters_alone_gets_a_warning(read, name):
    analysis = read(**{name: 2 if name == "PValueReportType" else "y"})
    assert [name in str(caution) for caution in analysis.cautions] == [True]
    assert analysis.run().llr == pytest.approx(LLR)


def test_settings_that_do_not_apply_pass_in_silence(read):
    assert (
        read(RiskLimitLowClusters="y", IncludePurelyTemporal="y", EllipseShapes="2", LaunchMapViewer="y").cautions == ()
    )


@pytest.mark.parametrize(
    ("line", "check"), [("E 4 2001/1/1", "GeographicalCoordinatesCheckType"), ("B 4 2002/1/1", "StudyPeriodCheckType")]
)
def test_cases_outside_the_study_stop_it_unless_the_check_is_relaxed(read, line, check):
    files = {"a.cas": FILES["a.cas"] + line}
    with pytest.raises(InputError, match=f"line 6 of a.cas.*{check}"):
        read(files)
    scan = read(files, **{check: 1}).run()
    assert (scan.llr, "line 6" in str(scan.cautions[0])) == (pytest.approx(LLR), True)


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"a.cas": "A -1 2001/1/1"}, '"-1" on line 1 of a.cas'),
        ({"a.cas": "A 1 2001/1/1\nB 1"}, "Column 3 is missing on line 2"),
        ({"a.cas": "A 1 2001/13/1"}, "a date"),
        ({"a.cas": "\n"}, "empty"),
        ({"a.geo": "A 0 0 0"}, "more than two coordinates"),
        ({"a.geo": "A 0 0\nA 1 1"}, "other coordinates"),
        ({"a.pop": "A 2001 100 male"}, "covariates"),
    ],
)
def test_a_faulty_line_is_named(read, files, words):
    with pytest.raises(InputError, match=words):
        read(files)


def test_another_kind_of_file_is_not_taken_for_a_parameter_file(read):
    with pytest.raises(InputError, match="not a SaTScan parameter file"):
        read(text="id,cases\n1,2\n")


def test_a_missing_population_figure_is_zero_as_in_satscan(read):
    analysis = read({"a.pop": FILES["a.pop"] + "A 2000 100\nB 2000 100\nC 2000 100\n"})
    assert "D on 2000-07-01" in str(analysis.cautions[0])
    assert analysis.run().model.population[3] == pytest.approx(100 * (184 + 60) / 365)


def test_fields_may_be_quoted_as_r_writes_them_and_ids_may_then_hold_spaces(read, tmp_path):
    files = {name: re.sub(r"(?m)^(\w)", r'"St \1"', text) for name, text in FILES.items()}
    files["a.cas"] = re.sub(r"(2001/\S+)", r'"\1"', files["a.cas"])
    analysis = read(files)
    again = read_analysis(write_analysis(analysis, tmp_path / "out").parameter_file)
    assert analysis.ids.tolist() == again.ids.tolist() == ["St A", "St B", "St C", "St D"]
    assert again.run().llr == pytest.approx(LLR)


NETWORK = {"UseLocationsNetworkFile": "y", "LocationsNetworkFilename": "a.nwk", "PurposeLocationsNetworkFile": 1}


@pytest.mark.parametrize(
    ("places", "links", "sketched"),
    [
        (FILES["a.geo"], "A D 1\nD C\nB\n", False),
        ("A 0 0\nB 1 0", "A D 1\nD C 4\nB", True),
        ("", "A D 1\nD C 4\nB", True),
    ],
)
def test_a_network_needs_coordinates_only_for_links_without_a_length(read, places, links, sketched):
    files = {"a.cas": FILES["a.cas"].replace("D 1", "D 9"), "a.nwk": links, "a.geo": places}
    analysis = read(files, **NETWORK, CoordinatesFile="a.geo" if places else "")
    cluster = analysis.run().clusters[0]
    assert (set(analysis.ids[cluster.members]), cluster.window.radius) == ({"A", "D"}, 1)
    assert ["sketch" in str(caution) for caution in analysis.cautions] == [True] * sketched


def test_a_location_must_be_in_the_network(read):
    with pytest.raises(InputError, match=r"a\.nwk lacks the location on line 2 of a\.cas: B"):
        read({"a.nwk": "A D\nD C"}, **NETWORK)


def test_warnings_and_errors_name_the_files_own_settings(read):
    scan = read({"a.pop": FILES["a.pop"].replace("D 2001 100", "D 2001 900")}).run()
    assert "MaxSpatialSizeInPopulationAtRisk allows" in str(scan.cautions[0])
    with pytest.raises(InputError, match="where PopulationFile is 0"):
        read({"a.pop": FILES["a.pop"].replace("D 2001 100", "D 2001 0")}).run()


def test_an_iterative_scan_stops_at_its_own_cutoff_whatever_is_called_significant(read):
    files = {"a.cas": "A 40 2001/1/5\nB 5 2001/1/5\nC 3 2001/1/5\nD 1 2001/1/5"}
    early, late = (
        read(files, IterativeScan="y", IterativeScanMaxPValue=p, MonteCarloReps=99).run() for p in (0.001, 0.9)
    )
    assert (len(early.clusters), len(late.clusters) > 2, len(late.significant)) == (1, True, 1)


def test_data_sets_are_called_by_their_names_or_their_files(read):
    more = {"CaseFile2": "b.cas", "PopulationFile2": "a.pop", "DataSet1-Name": "Flu"}
    cluster = read({"b.cas": FILES["a.cas"]}, **more).run().clusters[0]
    assert (cluster.leading, cluster.llr) == (("Flu", "b.cas"), pytest.approx(2 * LLR))
