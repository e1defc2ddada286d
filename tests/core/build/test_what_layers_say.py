import sqlite3
from contextlib import closing

import numpy as np
import pytest
import shapely

import waterloss as wl
from support.assets import build, layer, pipes
from waterloss.core.network.build import values
from waterloss.core.network.build.settings import Settings
from waterloss.core.network.build.sizes import diameter_mm
from waterloss.core.network.plausible import question_network
from waterloss.core.progress import Progress


def row(count, **columns):
    return pipes(*([(100 * n, 0), (100 * n + 100, 0)] for n in range(count)), **columns)


def notices(result):
    return {notice.code: notice for notice in result.notices}


def heights(result):
    junctions = result.network.junctions
    return list(junctions.elevation_m[np.argsort(junctions.geometry.x.to_numpy())])


LABELS = {
    "L=120.5m DN100": 100, "W-12 150mm PVC": 150, '1985 CI 6"': 152.4, "Pipe 23 Ø110": 110, "85 m %%C160": 160,
    "<tr><td>Length</td><td>250</td></tr><tr><td>Diameter</td><td>80</td></tr>": 80, r"{\fArial|b0|i0;\A1;PVC 90}": 90,
    "2x150": 150, "110 x 6,6 mm": 110, "PVC-O 500 160 PN16": 160, "AC 1978 100": 100, "12/05/2003 DI 200": 200,
    "P-100 AC 150": 150, "250m of 100 AC": 100, "Line 7 - 63 HDPE": 63, "200' 8\" DIP": 203.2, "0+250 150Ø": 150,
    "ID 150 mm": 150, "HDPE100 225": 225, "W-MAIN-150": 150, "100 150": np.nan, "L=80 m": np.nan,
}  # fmt: skip


@pytest.mark.parametrize(("text", "size_mm"), LABELS.items())
def test_the_size_is_told_from_other_numbers(text, size_mm):
    assert diameter_mm(text, "mm") == pytest.approx(size_mm, nan_ok=True)


# Outside diameter less two least walls, as ISO 4427 and ISO 16422 tabulate them.
@pytest.mark.parametrize(
    ("text", "material", "bore_mm"),
    [
        ("PE80 160 PN10", None, 160 - 2 * 11.8),
        ("90 PN12.5", "MDPE", 90 - 2 * 8.2),
        ("200", "PE100 PN16", 200 - 2 * 18.2),
        ("PE 63", None, 63 - 2 * 3.8),
        ("PE 125x11,4", None, 125 - 2 * 11.4),
        ("PVC-O 500 200 PN16", None, 200 - 2 * 4.4),
    ],
)
def test_the_bore_of_plastic_follows_its_grade(text, material, bore_mm):
    made = build(row(1, diameter=text, material=material))
    assert made.network.pipes.diameter_mm[0] == pytest.approx(bore_mm, abs=0.3)


def test_a_lining_keeps_old_iron_smooth():
    names = ["CI (CL)", "concrete lined steel", "Cast iron", "unlined cast iron", "CI not lined", "CI"]
    made = build(row(6, material=names, lining=[None, None, "Cement mortar", None, None, "None"], year=1950))
    table = made.network.pipes.sort_values("id")
    assert list(table.roughness) == [120, 120, 120, 75, 75, 75]
    assert list(table.material) == ["cast_iron", "steel", *["cast_iron"] * 4]


@pytest.mark.parametrize(
    ("status", "texts"),
    [
        ("closed", ["N/C", "N.C.", "Fully closed", "CLOSED - DMA boundary", "NormallyClosed", "In service, shut"]),
        ("open", ["N/O", "Fully open", "not closed"]),
        ("abandoned", ["Abandoned in place", "Not in service"]),
        (
            "?",
            ["Partially closed", "Cerrada parcial", "open/closed", "Clockwise to close", "no", "0", "To be abandoned"],
        ),
    ],
)
def test_statuses_in_a_phrase(status, texts):
    assert list(values.statuses(texts, Settings())) == [status] * len(texts)


@pytest.mark.parametrize("own", ["X, 0", "X;0", "x، 0.0"])
def test_own_codes_are_listed_as_any_names_are(own):
    found = values.statuses(["X", 0.0, "0", "0.0", "Y"], Settings(closed_values=own))
    assert list(found) == [*["closed"] * 4, "open"]


def test_a_flow_regulator_is_no_prv():
    texts = ["Flow regulating valve", "FLOW_REGULATOR", "Pressure regulator", "Regulator", "PRV with flow control"]
    assert list(values.valve_types(texts)) == ["FCV", "FCV", "PRV", "PRV", "PRV"]


def test_a_meter_that_logs_pressure_too_is_a_flow_meter():
    texts = ["Flow and pressure", "Pressure/Flow", "Caudal y presión", "Pressure", "Water level", None]
    assert list(values.instrument_kinds(texts)) == ["flow", "flow", "flow", "pressure", "level", "flow"]


@pytest.mark.parametrize(
    "fields",
    [
        {"NORMALLYOPEN": [0, 1]},
        {"is_open": [False, True]},
        {"VALVE_STAT": ["Shut", "Open"]},
        {"status": "Active", "Position": ["Closed", "Open"]},
        {"type": ["Closed boundary valve", "Shut-off valve"], "state": "TX"},
    ],
)
def test_the_ways_of_saying_that_a_valve_is_shut(fields):
    valves = layer((50, 0), (150, 0), id=["shut", "open"], **fields)
    model = wl.build_model(row(2), "diameter", valves=valves, elevation=0).output
    assert dict(zip(model.valves["id"], model.valves.status)) == {"shut": "closed"}


def test_a_shapefile_gives_what_its_source_did(tmp_path):
    mains = row(2, installation_year=1955, status="Open", lifecycle_status=["Active", "Retired"], pipe_matl="AC")
    with pytest.warns((UserWarning, RuntimeWarning)):
        mains.to_file(tmp_path / "mains.shp")
    for source in (mains, tmp_path / "mains.shp"):
        result = wl.build_model(source, "diameter", tanks=layer((0, 0), initiallev=2.5), elevation=0)
        assert (result.length_m, result.output.pipes.year[0]) == (pytest.approx(100), 1955)
        assert result.output.tanks.level_m[0] == 2.5
        assert notices(result)["fields-not-used"].elements == ("pipe_matl",)
        assert "fields-used" in notices(result)


def test_a_geopackage_is_read_by_its_domains_unless_the_user_names_the_codes(tmp_path):
    path = tmp_path / "mains.gpkg"
    row(3, diameter=[1, 2, 2], status=[7, 7, 8]).astype({"diameter": int, "status": int}).to_file(path)
    with closing(sqlite3.connect(path)) as file:
        file.executescript(
            """create table gpkg_data_columns (table_name, column_name, name, title, description, mime_type,
                constraint_name);
            create table gpkg_data_column_constraints (constraint_name, constraint_type, value, min, min_is_inclusive,
                max, max_is_inclusive, description);
            insert into gpkg_data_columns (table_name, column_name, constraint_name)
                values ('mains', 'diameter', 'sizes'), ('mains', 'status', 'life');
            insert into gpkg_data_column_constraints (constraint_name, constraint_type, value, description) values
                ('sizes', 'enum', '1', '200 mm'), ('sizes', 'enum', '2', '3"'), ('life', 'enum', '8', 'Removed');"""
        )
    assert list(wl.build_model(path, "diameter", elevation=0).output.pipes.diameter_mm) == [200, 76.2]
    own = wl.build_model(path, "diameter", elevation=0, closed_values="8").output.pipes
    assert list(own.status) == ["open", "open", "closed"]


def test_heights_between_contours_on_a_cone():
    rings = [shapely.Point(0, 0).buffer(radius, 64).exterior for radius in (30, 130, 230, 330)]
    made = build(row(3), ELEVATION_POINTS=layer(*rings, elevation=[97, 87, 77, 67]))
    # The summit lies inside the last ring, and only it is a guess.
    assert heights(made) == pytest.approx([97, 90, 80, 70], abs=0.01)
    assert (made.network.junctions.filled != "").sum() == 1


@pytest.mark.parametrize(("given", "second"), [([12, 0, 14, 15], 13), ([6, 0, 7, 15], 0)])
def test_a_zero_is_a_height_only_where_the_ground_slopes_to_it(given, second):
    spots = layer(*((100 * n, 0) for n in range(4)), elevation=given)
    assert heights(build(row(3), ELEVATION_POINTS=spots))[1] == pytest.approx(second, abs=0.3)


@pytest.mark.parametrize(
    ("head_m", "roughness", "codes"),
    [
        (160, 120, []),
        (330, 120, ["pressure-implausible"]),
        (40, 120, ["source-below-ground"]),
        (160, 0.1, ["roughness-implausible"]),
    ],
)
def test_what_no_town_has_is_questioned(head_m, roughness, codes):
    network = build(row(3), SOURCES=layer((0, 0), head=head_m), elevation=100).network
    network, progress = network.with_(pipes=network.pipes.assign(roughness=roughness)), Progress()
    question_network(network, progress)
    assert [notice.code for notice in progress.notices if notice.severity == "doubt"] == codes


def test_a_high_source_above_a_reducing_valve_is_not_questioned():
    valves = layer((50, 0), type="PRV", setting=40)
    result = wl.build_model(row(4), "diameter", sources=layer((0, 0), head=330), valves=valves, elevation=100)
    assert "pressure-implausible" not in notices(result)
