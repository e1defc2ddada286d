"""Every algorithm that reads a log reads it alike: an awkward one gives what the same readings give when tidy."""

import numpy as np
import pandas as pd
import pytest
from pyproj import CRS
from pytest import approx

import waterloss as wl
from support import known_losses as known
from support import valved
from support.toolbox import memory_layer, rows
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.projection import located
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress

TEMPORARY = "TEMPORARY_OUTPUT"
#: Each algorithm's log, and a layer and its field that depend on every reading.
READERS = {
    "analyselosses": ("INFLOW", "ZONE_LOSSES", "real_m3d"),
    "nightflow": ("INFLOW", "NIGHTS", "inflow_m3d"),
    "calibrate": ("READINGS", "SERIES", "measured"),
    "locateleaks": ("READINGS", "OUTPUT", "probability"),
}
#: It hands its log and METERS to analyselosses.
CHAINS = {"layerstoreport"}


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    case = known.two_districts(folder, days=2)
    network = located(read_model(case.model, Progress()), CRS(32638), Progress())
    zone = lambda ids: np.where(ids.str.match("p?b"), "DMA-2", "DMA-1")  # noqa: E731
    network = network.with_(
        junctions=network.junctions.assign(zone=zone(network.junctions["id"])),
        pipes=network.pipes.assign(zone=zone(network.pipes["id"])),
    )
    write_gpkg(network, folder / "town.gpkg")
    tidy = case.log(["trunk", "transfer"], ["a2", "b3"])[:48].round(4)
    tidy.loc[tidy.index[[13, 40]], "trunk"] = tidy.loc[tidy.index[9], "b3"] = np.nan
    return folder, tidy


def awkward(tidy, *names):
    """The trunk's meter is fitted backwards, gaps are error codes, and the logger tells of its battery."""
    log = tidy.assign(trunk=-tidy.trunk).fillna(65535).set_axis(names, axis=1)
    return log.assign(**{"Battery (V)": np.linspace(3.7, 3.6, len(log))})


def register():
    places = {"Hill Road": (1200, 502), "School": (3001, 600), "Works": (250, 4), "Bridge": (1800, -3)}
    return memory_layer("Point", [(f"POINT({x} {y})", {"meter": name}) for name, (x, y) in places.items()])


@pytest.mark.parametrize("name", READERS)
def test_an_awkward_log_gives_what_the_tidy_one_gives(toolbox, town, name):
    folder, tidy = town
    parameter, layer, field = READERS[name]

    def run(log, **more):
        log.to_csv(folder / "log.csv")
        given = {parameter: folder / "log.csv", "MODEL": folder / "town.gpkg", "OUTPUT": TEMPORARY, layer: TEMPORARY}
        return np.sort(rows(toolbox.run(name, FLOW_UNIT="L/s", **given, **more)[layer])[field].dropna().to_numpy(float))

    expected = run(tidy)
    assert len(set(expected)) > 1
    for log, more in (
        (awkward(tidy, "A2", "node:B3", "TRUNK", "Transfer").assign(**{"zone:dma 2": tidy.transfer}), {}),
        (awkward(tidy, "hill road", "SCHOOL", "works", "Bridge"), {"METERS": register()}),
    ):
        assert run(log, **more) == approx(expected, rel=1e-4, abs=1e-6)
        assert {"error-code", "meter-turned", "column-unused"} <= set(toolbox.codes)

    net = tidy.assign(trunk=tidy.trunk - tidy.transfer)
    assert run(awkward(net, "A2", "B3", "Zone: dma_1", "zone:DMA 2")) == approx(expected, rel=5e-3, abs=1e-6)


def spoilt(log, column, name, gaps):
    """One meter's log under another spelling, fitted backwards, with error codes for gaps, and a battery."""
    tidy = log.assign(**{column: log[column].mask(log.index.isin(log.index[gaps]))})
    odd = tidy.assign(**{column: (-tidy[column]).fillna(65535), "Battery (V)": np.linspace(3.7, 3.6, len(log))})
    return tidy, odd.rename(columns={column: name})


def test_a_step_test_reads_it_alike(toolbox, tmp_path):
    network = valved.town(4, main_mm=45)
    write_gpkg(network, tmp_path / "town.gpkg")
    leaks_lps = np.where(np.arange(len(network.junctions)) == 60, 1.0, 0.01)
    plan = wl.step_test(network, zone="A", steps=5)
    night = valved.night_log(network, plan.valves, leaks_lps, np.random.default_rng(0)).set_index("time")
    found = []
    for log in spoilt(night.rename(columns={"inlet": "P0"}), "P0", "link:p0", [5, 70]):
        log.to_csv(tmp_path / "night.csv")
        given = {"MODEL": tmp_path / "town.gpkg", "INFLOW": tmp_path / "night.csv", "OUTPUT": TEMPORARY}
        found.append(rows(toolbox.run("steptest", ZONE="A", STEPS=5, **given)["OUTPUT"]).leakage_lps.tolist())
    assert max(found[0]) > 0.8 and found[1] == approx(found[0], abs=1e-6)
    assert {"error-code", "meter-turned", "column-unused"} <= set(toolbox.codes)


def test_a_study_reads_it_alike(toolbox, town, tmp_path):
    folder, days = town
    month = pd.concat([days[["trunk", "transfer"]].interpolate()] * 16)
    month = month.set_axis(pd.date_range("2024-03-01", periods=len(month), freq="60min", name="time"))
    boxes = {"DMA-1": "0 -9, 1800 -9, 1800 700, 0 700, 0 -9", "DMA-2": "1800 -9, 3100 -9, 3100 700, 1800 700, 1800 -9"}
    given = {
        "MODEL": folder / "town.gpkg",
        "ZONES": memory_layer("Polygon", [(f"POLYGON(({ring}))", {"zone": name}) for name, ring in boxes.items()]),
        "CUSTOMERS": memory_layer("Point", [(f"POINT({x} 100)", {"id": f"c{x}"}) for x in (900, 2400)]),
        "BILLING": tmp_path / "bills.csv",
    }
    given["BILLING"].write_text("id,month,volume_m3\nc900,2024-03,9000\nc2400,2024-03,8000\n")
    found = []
    for number, log in enumerate(spoilt(month, "trunk", "TRUNK", [13, 400])):
        log.to_csv(tmp_path / "log.csv")
        outputs = {"OUTPUT": tmp_path / f"study{number}.gpkg", "MONTHS": TEMPORARY}
        months = rows(toolbox.run("tracklosses", **given, INFLOW=tmp_path / "log.csv", **outputs)["MONTHS"])
        found.append(months[months.month == "2024-03"].sort_values("zone").supplied_m3.tolist())
    assert sum(found[0]) == approx(month.trunk[: 31 * 24].sum() * 3.6, rel=0.01)
    assert found[1] == approx(found[0], rel=1e-4)
    assert {"error-code", "meter-turned", "column-unused"} <= set(toolbox.codes)


def test_no_reader_of_logs_is_left_out(provider):
    takes = lambda name: {each.name() for each in provider.algorithms() if each.parameterDefinition(name)}  # noqa: E731
    logs = takes("INFLOW") | takes("READINGS")
    assert set(READERS) <= logs <= {*READERS, *CHAINS, "steptest", "tracklosses"}
    assert logs <= takes("METERS")
