import geopandas as gpd
import pytest
import shapely
from qgis.core import QgsProcessingException

from support.grid_logs import GRID
from support.street import at, street
from support.toolbox import rows
from waterloss.core.network.gpkg import write_gpkg


@pytest.fixture
def correlate(toolbox, tmp_path):
    def run(a, b, delay_ms, network=None, **parameters):
        write_gpkg(network or street(), tmp_path / "model.gpkg")
        sensors = {f"SENSOR_{name}": f"{at(*xy).x},{at(*xy).y} [EPSG:32638]" for name, xy in (("A", a), ("B", b))}
        given = {"MODEL": tmp_path / "model.gpkg", "SOUND_SPEED": 1000, "OUTPUT": "memory:", "PATH": "memory:"}
        result = toolbox.run("correlateleak", DELAY=delay_ms, **{**given, **sensors, **parameters})
        return rows(result["OUTPUT"]).to_crs(32638).iloc[0], rows(result["PATH"])

    return run


@pytest.mark.parametrize("crs", ["EPSG:32638", "EPSG:4326"])
@pytest.mark.parametrize(("delay_ms", "pipe", "xy"), [(60, "P2", (170, 0)), (-80, "P4", (200, -40))])
def test_the_leak_is_measured_round_the_corner(correlate, toolbox, crs, delay_ms, pipe, xy):
    leak, path = correlate((120, 5), (197, -80), delay_ms, street(crs))
    assert leak.path_m == pytest.approx(160, abs=0.01)
    assert leak.from_a_m == pytest.approx((160 - delay_ms) / 2, abs=0.01)
    assert leak.pipe_id == pipe and leak.geometry.distance(at(*xy)) < 0.05
    assert list(path.pipe_id) == ["P2", "P4"] and path.to_crs(32638).length.sum() == pytest.approx(160, abs=0.05)
    assert toolbox.codes == ["mixed-materials", "muffled-path"] and "PVC, PE" in leak.note


def test_swapping_the_sensors_and_the_sign_changes_nothing(correlate):
    one, other = correlate((30, 0), (280, 0), 70)[0], correlate((280, 0), (30, 0), -70)[0]
    assert one.geometry.distance(at(120, 0)) < 0.01 and other.geometry.distance(at(120, 0)) < 0.01


def test_on_one_pipe_its_stated_length_counts_however_it_is_drawn(correlate):
    network = street()
    pipes = network.pipes.assign(length_m=200.0, geometry=gpd.GeoSeries(shapely.reverse(network.pipes.geometry)))
    leak, _ = correlate((190, 0), (110, 0), 80, network.with_(pipes=pipes))
    assert (leak.path_m, leak.from_a_m, leak.note) == (pytest.approx(160), pytest.approx(40), "")
    assert leak.geometry.distance(at(170, 0)) < 0.01


@pytest.mark.parametrize(("delay_ms", "code"), [(0, "at-branch"), (101, "at-sensor"), (-100, "at-sensor")])
def test_sound_may_come_from_off_the_path(correlate, toolbox, delay_ms, code):
    assert correlate((150, 0), (250, 0), delay_ms)[0].note and code in toolbox.codes


def test_a_loop_offers_another_route(toolbox):
    result = toolbox.run(
        "correlateleak", MODEL=GRID, SENSOR_A="0,0", SENSOR_B="2000,-1000", DELAY=0, SOUND_SPEED=1200, OUTPUT="memory:"
    )
    assert result["PATH_M"] == pytest.approx(3000) and "another-route" in toolbox.codes


@pytest.mark.parametrize(
    ("a", "b", "delay_ms", "message"),
    [
        ((150, 0), (250, 0), 300, "only 100.0 ms .* impossible"),
        ((150, 90), (250, 0), 0, "Sensor A is 90 m from the nearest pipe"),
        ((150, 3), (150, -3), 0, "same place"),
        ((200, 0), (200, 0), 0, "same place"),
        ((150, 0), (200, -150), 0, "No pipes join the sensors: A is on P2 and B on P5"),
    ],
)
def test_impossible_readings_are_refused(correlate, a, b, delay_ms, message):
    network = street()
    with pytest.raises(QgsProcessingException, match=message):
        correlate(a, b, delay_ms, network.with_(pipes=network.pipes[network.pipes["id"] != "P4"]))


def test_the_speed_that_the_dialog_starts_at_is_refused(correlate):
    with pytest.raises(QgsProcessingException, match="50 m/s or more"):
        correlate((30, 0), (280, 0), 70, SOUND_SPEED=0)
