import geopandas as gpd
import numpy as np
import pytest
import shapely
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsProcessingException, QgsRectangle
from qgis.PyQt.QtCore import QSize

from support.street import EAST, NORTH, at, street
from support.toolbox import Feedback, memory_layer, rows
from waterloss.core.network.gpkg import read_gpkg, write_gpkg


def customers(*homes, crs="EPSG:32638"):
    """Each home is (id, x, y, use), with further attributes in a dict."""
    points = gpd.GeoSeries([None if home[1] is None else at(*home[1:3]) for home in homes], crs=32638)
    wkts = (points.to_crs(crs) if crs else points).to_wkt(rounding_precision=-1)
    values = [{"customer_id": home[0], "use": home[3], **(home[4] if len(home) > 4 else {})} for home in homes]
    return memory_layer("Point", list(zip(wkts, values)), crs or "")


def strip(west, east):
    return shapely.box(EAST + west, NORTH - 300, EAST + east, NORTH + 300).wkt


@pytest.fixture(scope="module")
def plain_street(tmp_path_factory):
    path = tmp_path_factory.mktemp("street") / "street.gpkg"
    write_gpkg(street(), path)
    return path


@pytest.fixture
def attach(toolbox, tmp_path, plain_street):
    def run(layer, network=None, **parameters):
        if network:
            write_gpkg(network, tmp_path / "in.gpkg")
        parameters = {"VOLUME_FIELD": None if "BILLING" in parameters else "use", **parameters}
        result = toolbox.run(
            "attachcustomers",
            MODEL=tmp_path / "in.gpkg" if network else plain_street,
            CUSTOMERS=layer,
            OUTPUT=tmp_path / "out.gpkg",
            CONNECTIONS="memory:",
            UNMATCHED_BILLS="memory:",
            **parameters,
        )
        return read_gpkg(result["OUTPUT"]), rows(result["CONNECTIONS"]).set_index("customer_id"), result

    return run


def demands(model):
    return dict(zip(zip(model.demands.junction_id, model.demands.category), model.demands.demand_lps))


def test_use_is_shared_by_distance_along_the_pipe_and_by_category(attach):
    homes = customers(
        ("shop", 125, 10, 3.6, {"category": "trade"}),
        ("home", 190, 5, 7.2, {"category": "home"}),
        ("by the source", 10, -4, 1.8, {"category": "home"}),
    )
    model, lines, _ = attach(homes, FLOW_UNIT="m3/h")
    expected = {("a", "trade"): 0.75, ("b", "trade"): 0.25, ("a", "home"): 0.2 + 0.5, ("b", "home"): 1.8}
    assert demands(model) == pytest.approx(expected, abs=1e-5)
    assert list(model.pipes.connections) == [1, 2, 0, 0, 0]
    assert list(model.junctions.connections) == pytest.approx([1.85, 1.15, 0, 0, 0], abs=1e-5)
    assert list(lines.pipe_id) == ["P2", "P2", "P1"]
    assert lines.geometry["shop"].equals_exact(shapely.LineString([at(125, 10), at(125, 0)]), 1e-3)


@pytest.mark.parametrize(
    ("model_crs", "customer_crs"),
    [
        ("EPSG:4326", "EPSG:32638"),
        ("EPSG:3857", "EPSG:4326"),
        ("+proj=utm +zone=38 +datum=WGS84 +units=us-ft", "EPSG:4326"),
        ("EPSG:32638", None),
        (None, "EPSG:32638"),
        (None, "EPSG:4326"),
    ],
)
def test_distances_are_true_metres_in_any_crs(attach, toolbox, model_crs, customer_crs):
    homes = customers(("near", 125, 49, 1.0), ("far", 250, 51, 2.0), crs=customer_crs)
    model, lines, _ = attach(homes, street(model_crs), MAX_DISTANCE=50)
    if model_crs is None and customer_crs == "EPSG:4326":
        assert "no-customer-attached" in toolbox.codes
        assert model.unattached.demand_lps.sum() == 3
        return
    assert list(lines.distance_m) == pytest.approx([49, 51], abs=0.01)
    assert list(lines.status) == ["attached", "too far from a pipe"]
    assert demands(model) == pytest.approx({("a", ""): 0.75, ("b", ""): 0.25}, abs=1e-4)


def test_local_coordinates_in_feet_are_recognised(attach):
    network = street(None)
    network = network.with_(pipes=network.pipes.assign(length_m=30.48))
    _, lines, _ = attach(customers(("1", 150, 100, 1.0), crs=None), network)
    assert lines.distance_m["1"] == pytest.approx(30.48)


def test_a_pipe_drawn_backwards_gives_the_same_shares(attach):
    network = street()
    network = network.with_(pipes=network.pipes.assign(geometry=network.pipes.reverse()))
    model, _, _ = attach(customers(("1", 125, 10, 1.0)), network)
    assert demands(model) == pytest.approx({("a", ""): 0.75, ("b", ""): 0.25}, abs=1e-5)


def test_every_customer_and_every_litre_is_accounted_for(attach):
    homes = customers(
        ("ok", 150, 5, 1.0),
        ("far", 150, 900, 2.0),
        ("lost", None, None, 4.0),
        ("credit", 150, 5, -0.5),
        ("idle", 150, 5, None),
    )
    model, lines, result = attach(homes)
    assert list(lines.status) == ["attached", "too far from a pipe", "no location", "negative use", "attached"]
    assert list(lines.pipe_id.notna()) == [True, False, False, False, True]
    assert list(model.unattached.customer_id) == ["far", "lost", "credit"]
    assert (model.demands.demand_lps.sum(), model.unattached.demand_lps.sum()) == pytest.approx((1, 5.5))
    assert (result["BILLED_LPS"], result["ATTACHED"], result["UNATTACHED"]) == (6.5, 2, 3)


@pytest.mark.parametrize(
    ("home", "parameters", "pipe"),
    [
        ((90, 5), {}, "P1"),
        ((90, 5), {"MAX_DIAMETER": 100}, "P2"),
        ((150, 5), {"MIN_DIAMETER": 101}, "P1"),
        ((150, 5), {"PIPE_FILTER": "material <> 'PVC' AND \"Diameter_mm\" < 300"}, "P3"),
        ((150, 5), {"PIPE_FILTER": f"x_max($geometry) > {EAST + 250}"}, "P3"),
        ((205, -50), {}, "P3"),
        ((205, -50), {"DRY_PIPES": True}, "P4"),
        ((205, -150), {"MAX_DISTANCE": 200}, "P3"),
    ],
)
def test_only_eligible_pipes_take_customers(attach, home, parameters, pipe):
    _, lines, _ = attach(customers(("1", *home, 1.0)), **parameters)
    assert lines.pipe_id["1"] == pipe


def test_a_customer_beside_an_unfed_pipe_is_not_called_far(attach):
    _, lines, _ = attach(customers(("1", 205, -150, 1.0)))
    assert lines.status["1"] == "no pipe nearby is eligible"


def test_a_model_without_sources_takes_customers(attach, toolbox):
    network = street()
    network = network.with_(reservoirs=None, pipes=network.pipes[1:])
    _, lines, _ = attach(customers(("1", 150, 5, 1.0)), network)
    assert lines.pipe_id["1"] == "P2"
    assert "customers-on-dry-pipes" in toolbox.codes


def test_customers_stay_in_their_zone(attach, toolbox):
    strips = [(strip(-10, 220), {"dma": 3.0}), (strip(220, 320), {"dma": 4.0}), (strip(320, 350), {"dma": 5.0})]
    homes = customers(("border", 215, 5, 1.0), ("dry zone", 330, 0, 1.0), ("outside", 360, 0, 1.0))
    model, lines, _ = attach(homes, ZONES=memory_layer("Polygon", strips))
    assert list(lines.pipe_id) == ["P2", None, "P3"]
    assert list(lines.zone) == ["3", "5", "4"]
    assert lines.status["dry zone"] == "no eligible pipe in its zone"
    assert list(model.pipes.zone[:3]) == ["3", "3", "4"]
    assert list(model.unattached.zone) == ["5"]
    assert "customers-outside-zones" in toolbox.codes
    assert list(model.customers.zone) == ["3", "5", ""]


def test_zones_of_the_model_serve_without_polygons(attach):
    network = street()
    network = network.with_(pipes=network.pipes.assign(zone=["W", "W", "E", "W", "W"]))
    others = ("far", 280, 500, 1.0), ("among pipes", 140, -70, 1.0), ("by a dry pipe", 205, -190, 1.0)
    homes = customers(("told", 215, 5, 1.0, {"dma": "W"}), *others)
    model, lines, _ = attach(homes, network, CUSTOMER_ZONE_FIELD="dma", MAX_DISTANCE=50)
    assert lines.pipe_id["told"] == "P2"
    assert list(model.unattached.zone) == ["", "W", "W"]


@pytest.mark.parametrize(("keep", "expected"), [(False, {"b": 1, "c": -2}), (True, {"a": 30, "b": 1, "c": -2})])
def test_old_demands_give_way_but_sources_and_the_daily_shape_stay(attach, toolbox, keep, expected):
    network = street(
        demands={"junction_id": ["a", "c"], "demand_lps": [5, -1], "pattern": ["day", ""]},
        patterns={"id": "day", "step": [0, 1], "multiplier": [2, 4]},
    ).with_options(demand_multiplier=2.0)
    model, _, _ = attach(customers(("1", 200, 5, 1.0)), network, KEEP_DEMANDS=keep)
    shapes = [model.multipliers.get(name, np.ones(1)) for name in model.demands.pattern]
    flows = model.demands.demand_lps * [shape.mean() for shape in shapes] * model.options.demand_multiplier
    assert flows[flows.abs() > 1e-4].groupby(model.demands.junction_id).sum().to_dict() == pytest.approx(expected, 1e-4)
    assert list(shapes[-1]) == pytest.approx([2 / 3, 4 / 3])
    assert "own-demands" in toolbox.codes


def test_running_again_does_not_double_anything(attach):
    homes = customers(("1", 150, 5, 1.0), ("far", 150, 900, 2.0))
    once, _, _ = attach(homes)
    twice, _, _ = attach(homes, once)
    added, _, _ = attach(homes, once, KEEP_DEMANDS=True)
    for model, times in ((twice, 1), (added, 2)):
        totals = model.demands.demand_lps.sum(), model.unattached.demand_lps.sum(), model.pipes.connections.sum()
        assert totals == pytest.approx((times, 2 * times, times))


def test_without_volumes_connections_are_counted_and_demands_left(attach, toolbox):
    network = street(demands={"junction_id": ["c"], "demand_lps": [5]})
    model, _, _ = attach(customers(("1", 150, 5, 1.0)), network, VOLUME_FIELD=None)
    assert demands(model) == {("c", ""): 5}
    assert model.pipes.connections.sum() == 1
    assert "no-billed-use" in toolbox.codes


def test_bills_join_by_id_and_strays_stay_billed(attach, tmp_path):
    bills = tmp_path / "bills.csv"
    bills.write_text(
        "Account,Start date,End date,Volume (m3)\n"
        "007,2024-01-01,2024-01-31,31\n007,2024-02-01,2024-02-29,89\n"
        "8,2024-01-01,2024-02-29,60\n99,2024-01-01,2024-01-31,20\n99,2024-02-01,2024-02-29,160\n"
    )
    homes = customers((7, 150, 5, None), (8, 250, 5, None), (8, 260, 5, None), (9, 250, 5, None))
    model, lines, result = attach(homes, BILLING=bills)
    assert list(lines.demand_lps * 86.4) == pytest.approx([2, 0.5, 0.5, 0])
    strays = rows(result["UNMATCHED_BILLS"])
    assert list(zip(strays.row, strays.status)) == [(5, "no customer with this id"), (6, "no customer with this id")]
    assert strays.demand_lps.sum() * 86.4 == pytest.approx(3)
    assert list(model.unattached.geometry) == [None]
    assert (model.demands.demand_lps.sum() + model.unattached.demand_lps.sum()) * 86.4 == pytest.approx(360 / 60)


def test_a_field_named_for_another_unit_is_questioned(attach, toolbox):
    _, lines, _ = attach(customers(("1", 150, 5, None, {"use_m3d": "0,5"})), VOLUME_FIELD="use_m3d")
    assert lines.demand_lps["1"] == 0.5
    assert "use-unit-doubtful" in toolbox.codes


def test_one_customer_who_dwarfs_the_rest_is_questioned(attach, toolbox):
    attach(customers(("1", 150, 5, 0.5), ("2", 150, 5, 0.6), ("misread", 150, 5, 9999.0)), FLOW_UNIT="m3/d")
    assert "giant-customers" in toolbox.codes


def test_buildings_serve_as_customers(attach):
    _, lines, _ = attach(memory_layer("Polygon", [(at(150, 20).buffer(5).wkt, {"name": "x", "use": "1.5"})]))
    assert (lines.distance_m["1"], lines.demand_lps["1"]) == pytest.approx((20, 1.5), abs=0.3)


def test_an_unattached_customer_shows_on_the_map(attach):
    _, _, result = attach(customers(("far", 150, 900, 1.0)))
    settings = QgsMapSettings()
    settings.setLayers([result["CONNECTIONS"]])
    settings.setOutputSize(QSize(41, 41))
    settings.setExtent(QgsRectangle(EAST + 100, NORTH + 850, EAST + 200, NORTH + 950))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    assert job.renderedImage().pixelColor(20, 20).name() == "#d55e00"


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"VOLUME_FIELD": "absent"}, "no field 'absent'"),
        ({"VOLUME_FIELD": "note"}, r"1 \('broken'\)"),
        ({"PIPE_FILTER": "colour = 1"}, "no field colour"),
        ({"PIPE_FILTER": "diameter_mm <"}, "PIPE_FILTER"),
        ({"PIPE_FILTER": "material * 2 > 1"}, "PIPE_FILTER"),
        ({"MAX_DIAMETER": 4}, "5 over .*MAX_DIAMETER"),
        ({"CUSTOMER_ZONE_FIELD": "note"}, "not the pipes'"),
        ({"BILLING": "bills.csv", "VOLUME_FIELD": "use"}, "not from both"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(attach, tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        attach(customers(("1", 150, 5, 1.0, {"note": "broken"})), **parameters)
    assert not (tmp_path / "out.gpkg").exists()


def test_empty_oversized_and_unmapped_inputs_are_refused(attach, monkeypatch):
    homes = customers(("1", 150, 5, 1.0), ("2", 150, 5, 1.0))
    with pytest.raises(QgsProcessingException, match="no coordinates"):
        attach(homes, street().with_(pipes=street().pipes.drop(columns="geometry")))
    with pytest.raises(QgsProcessingException, match="no features"):
        attach(memory_layer("Point", []), VOLUME_FIELD=None)
    with pytest.raises(QgsProcessingException, match=r"CUSTOMERS.*not degrees"):
        attach(memory_layer("Point", [(at(150, 5).wkt, {"use": 1.0})], "EPSG:4326"))
    monkeypatch.setattr("waterloss.core.workflows.attach_customers.MOST_CUSTOMERS", 1)
    with pytest.raises(QgsProcessingException, match="the limit is 1"):
        attach(homes)


def test_a_cancelled_run_writes_nothing(attach, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 50 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        attach(customers(("1", 150, 5, 1.0)), feedback=feedback)
    assert not (tmp_path / "out.gpkg").exists()
