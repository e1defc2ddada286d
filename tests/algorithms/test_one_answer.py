"""One model has one ILI, one total and one margin, wherever they are shown.

lake --west-- a ==== b        lake --east-- c ==== d --closed-- e ==== f
Each zone has its own meter. Nothing feeds e and f, and 300 customers of the east reach no pipe.
"""

import html
import re
import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from shapely import LineString, box

import waterloss as wl
from support import known_losses
from support.losses import output, saved, table
from support.street import at
from support.toolbox import Toolbox, memory_layer, rows
from waterloss.core.network.gpkg import write_gpkg
from waterloss.core.network.model import Network
from waterloss.core.zones.figures import total
from waterloss.core.zones.ranges import real_range

NODES = {
    "lake": (0, 0),
    "a": (0, 50),
    "b": (3000, 50),
    "c": (0, -50),
    "d": (3000, -50),
    "e": (3000, -90),
    "f": (0, -90),
}
PIPES = {"west": ("lake", "a"), "W": "ab", "east": ("lake", "c"), "E": "cd", "shut": "de", "dry": "ef"}
SUPPLIED_M3D = {"West": 30 * 86.4, "East": 20 * 86.4}
BILLED_M3D = {"West": 20 * 86.4, "East": 12 * 86.4}
REAL_M3D = 18 * 86.4
#: 5 % on each meter, and 3 % on all bills together.
MARGIN_M3D = 86.4 * np.linalg.norm([0.05 * 30, 0.05 * 20, 0.03 * 32])


def town():
    zones = ["West"] * 2 + ["East"] * 4
    return Network.of(
        "EPSG:32638",
        reservoirs={"id": ["lake"], "head_m": 70.0, "geometry": [at(0, 0)]},
        junctions={
            "id": list("abcdef"), "elevation_m": [30, 20, 10, 0, 0, 0], "zone": zones,
            "connections": [2000, 2000, 1500, 1500, 0, 0], "geometry": [at(*NODES[name]) for name in "abcdef"],
        },
        pipes={
            "id": list(PIPES), "from_node": [a for a, _ in PIPES.values()], "to_node": [b for _, b in PIPES.values()],
            "length_m": [50, 9000, 50, 20_000, 40, 5000], "diameter_mm": 400, "roughness": 120.0, "zone": zones,
            "status": ["open"] * 4 + ["closed", "open"], "connections": [0, 4000, 0, 3000, 0, 0],
            "geometry": [LineString([at(*NODES[end]) for end in ends]) for ends in PIPES.values()],
        },
        demands={"junction_id": list("abcd"), "demand_lps": [10, 10, 6, 6]},
        unattached={"zone": "East", "demand_lps": 0.0, "geometry": [at(10 * n, -400) for n in range(300)]},
    )  # fmt: skip


def page_text(path):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", path.read_text(encoding="utf-8"))).split())


@pytest.fixture(scope="module", params=[24, 8], ids="{} hours".format)
def hours(request):
    return request.param


@pytest.fixture(scope="module")
def folder(tmp_path_factory, hours):
    return tmp_path_factory.mktemp("one_answer")


@pytest.fixture(scope="module")
def analysis(provider, folder, hours):
    write_gpkg(town(), folder / "town.gpkg")
    times = pd.date_range("2024-03-04", periods=24, freq=pd.Timedelta(hours=1), name="time")
    running = (times.hour < hours) * 24 / hours
    log = saved(pd.DataFrame({"west": 30 * running, "east": 20 * running}, times), folder / "inflow.csv")
    files = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "PIPE_LOSSES", "ZONE_LOSSES", "SUMMARY")}
    given = {"MODEL": folder / "town.gpkg", "INFLOW": log, "SUPPLY_HOURS": hours, "APPARENT_MARGIN_PCT": 0}
    return Toolbox().run("analyselosses", **given, REPORT=folder / "losses.html", **files)


@pytest.fixture(scope="module")
def zones(analysis):
    return rows(analysis["ZONE_LOSSES"]).set_index("zone").loc[list(SUPPLIED_M3D)]


def test_the_analysis_its_layers_and_its_page(analysis, zones, folder, hours):
    whole = rows(analysis["SUMMARY"]).iloc[0]
    assert list(zones.connections) == [4000, 3300] and list(zones.mains_km) == approx([9.05, 20.09])
    uarl_m3d = (18 * zones.mains_km + 0.8 * zones.connections) @ zones.pressure_m / 1000 * hours / 24
    totals = [
        analysis["REAL_LOSS_M3D"],
        whole.real_m3d,
        zones.real_m3d.sum(),
        rows(analysis["PIPE_LOSSES"]).leak_m3d.sum(),
    ]
    assert totals == approx([REAL_M3D] * 4, rel=1e-3)
    assert [analysis["ILI"], whole.ili] == approx([REAL_M3D / uarl_m3d] * 2, rel=1e-3)
    assert whole.real_margin_m3d == approx(MARGIN_M3D, rel=1e-3)
    page = page_text(folder / "losses.html")
    assert f"{REAL_M3D:,.0f} ± {MARGIN_M3D:,.0f}" in page and f" {analysis['ILI']:.1f} " in page


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler's pdftotext")
@pytest.mark.parametrize("more", [(), ("SUMMARY",)])
def test_the_pdf(toolbox, analysis, tmp_path, more):
    layers = {name: analysis[name] for name in ("PIPE_LOSSES", "ZONE_LOSSES", *more)}
    pdf = toolbox.run("mapreport", **layers, OUTPUT=tmp_path / "report.pdf")["OUTPUT"]
    first = subprocess.run(["pdftotext", "-l", "1", pdf, "-"], check=True, capture_output=True).stdout.decode()
    words = " ".join(first.split())
    assert f"{REAL_M3D:,.0f}" in words and f"± {MARGIN_M3D:,.0f}" in words and f" {analysis['ILI']:.1f} " in words


def test_the_balance_its_page_and_its_workbook(toolbox, analysis, zones, tmp_path):
    facts = {"days": 1, "unbilled_m3": 0, "apparent_m3": 0}
    margins = {"supplied_margin_pct": 5, "billed_margin_pct": 3, "pressure_margin_pct": 10}
    records = [
        {"zone": z, "supplied_m3": SUPPLIED_M3D[z], "billed_m3": BILLED_M3D[z], **facts, **margins} for z in zones.index
    ]
    files = {"OUTPUT": tmp_path / "b.gpkg", "REPORT": tmp_path / "b.html", "WORKBOOK": tmp_path / "b.xlsx"}
    result = toolbox.run("waterbalance", INPUT=table(tmp_path / "v.csv", *records), MODEL=analysis["OUTPUT"], **files)
    balance, margin_pct = rows(result["OUTPUT"]), 100 * MARGIN_M3D / REAL_M3D
    for name in ("ili", "ili_margin_pct", "real_margin_pct", "real_l_conn_d", "ili_band"):
        assert list(balance[name]) == approx(list(zones[name]), rel=1e-3), name
    expected = approx([REAL_M3D, margin_pct, analysis["ILI"]], rel=1e-3)
    assert [result[name] for name in ("REAL_M3", "REAL_MARGIN_PCT", "ILI")] == expected
    sheet = pd.read_excel(files["WORKBOOK"], "Total").iloc[0]
    assert (
        list(sheet[["Real losses (m³)", "Real losses: 95 % margin (%)", "Infrastructure leakage index, ILI"]])
        == expected
    )
    page = page_text(files["REPORT"])
    assert f"Real losses {REAL_M3D:,.1f} m³ {margin_pct:.1f}" in page and f"ILI {analysis['ILI']:.1f}" in page


def test_the_baseline_of_scenarios(toolbox, analysis, tmp_path):
    scenarios = table(tmp_path / "s.csv", {"scenario": "lower", "action": "set", "element": "lake", "value_m": 65})
    files = {"OUTPUT": tmp_path / "s.gpkg", "REPORT": tmp_path / "s.html"}
    ranking = rows(toolbox.run("comparescenarios", MODEL=analysis["OUTPUT"], SCENARIOS=scenarios, **files)["OUTPUT"])
    now = ranking.iloc[-1]
    assert (now.mean_leak_lps * 86.4, now.ili) == approx((REAL_M3D, analysis["ILI"]), rel=1e-3)
    assert f" {analysis['ILI']:.1f} " in page_text(files["REPORT"])


def test_districts_in_series_with_a_daily_pattern(toolbox, tmp_path):
    """The meter between them cancels in the total, whether that comes from the run or from its layer."""
    case = known_losses.two_districts(tmp_path)
    log = saved(case.log(["trunk", "transfer"]), tmp_path / "q.csv")
    model = toolbox.run("importinp", MODEL=case.model, CRS="EPSG:32638", OUTPUT=tmp_path / "model.gpkg")["OUTPUT"]
    boxes = {"North": box(-50, -50, 1790, 700), "South": box(1790, -50, 3100, 700)}
    zones = memory_layer("Polygon", [(shape.wkt, {"name": name}) for name, shape in boxes.items()])
    files = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "ZONE_LOSSES", "SUMMARY")}
    result = toolbox.run(
        "analyselosses", MODEL=model, INFLOW=log, ZONES=zones, CONNECTION_COUNT=9000, APPARENT_PCT=2, **files
    )
    whole, of_layer = rows(result["SUMMARY"]).iloc[0], total(rows(result["ZONE_LOSSES"]))
    margin_m3d = np.linalg.norm([0.05 * whole.supplied_m3d, 0.03 * 1.02 * whole.billed_m3d, 0.5 * whole.apparent_m3d])
    assert [whole.real_margin_m3d, of_layer.real_margin_m3d] == approx([margin_m3d] * 2, rel=1e-3)
    scenarios = table(tmp_path / "s.csv", {"scenario": "lower", "action": "set", "element": "lake", "value_m": 95})
    ranking = output(toolbox, "comparescenarios", MODEL=result["OUTPUT"], SCENARIOS=scenarios, CONNECTIONS=9000)
    assert [whole.ili, of_layer.ili, ranking.ili.iloc[-1]] == approx([result["ILI"]] * 3, rel=2e-3)


def in_series(zoned=True, heights=(10, 10, 10, 10)):
    """lake --main-- a ==== b --transfer-- c ==== d"""
    places = {name: at(1000 * n, 0) for n, name in enumerate(["lake", *"abcd"])}
    pipes = {"main": ("lake", "a"), "N": "ab", "transfer": "bc", "S": "cd"}
    zones = ["North", "North", "South", "South"] if zoned else ""
    return Network.of(
        "EPSG:32638",
        reservoirs={"id": ["lake"], "head_m": 70.0, "geometry": [places["lake"]]},
        junctions={"id": list("abcd"), "elevation_m": heights, "zone": zones, "geometry": [places[n] for n in "abcd"]},
        pipes={
            "id": list(pipes), "from_node": [a for a, _ in pipes.values()], "to_node": [b for _, b in pipes.values()],
            "length_m": [10, 9000, 10, 6000], "diameter_mm": 400, "roughness": 120.0, "zone": zones,
            "connections": [0, 4000, 0, 3500],
            "geometry": [LineString([places[end] for end in ends]) for ends in pipes.values()],
        },
        demands={"junction_id": list("abcd"), "demand_lps": [10, 10, 6, 6]},
    )  # fmt: skip


def analysed(model, transfer_lps, **more):
    times = pd.date_range("2024-03-04", periods=24, freq=pd.Timedelta(hours=1))
    log = pd.DataFrame({"time": times, "main": 50.0, "transfer": transfer_lps})
    return wl.analyse_losses(model, log, apparent_margin_pct=0, **more)


@pytest.mark.parametrize(
    ("transfer_lps", "real_lps", "short_lps", "errors_lps"),
    [(20, 18, 0, [0.05 * 50, 0.03 * 32]), (10, 20, 2, [0.05 * 50, 0.05 * 10, 0.03 * 20])],
    ids=["a shared meter", "a negative zone"],
)
def test_the_balance_of_zones_in_series(transfer_lps, real_lps, short_lps, errors_lps):
    losses = analysed(in_series(), transfer_lps)
    flows = {
        "sources": [50, None],
        "exported": [transfer_lps, None],
        "imported": [None, transfer_lps],
        "billed": [20, 12],
    }
    volumes = pd.DataFrame({"zone": ["North", "South"], "days": 1, "unbilled_m3": 0, "apparent_m3": 0})
    for name, lps in flows.items():
        volumes[f"{name}_m3"] = pd.Series(lps, dtype=float) * 86.4
        volumes[f"{name}_margin_pct"] = 3 if name == "billed" else 5
    balance, whole = wl.water_balance(volumes, model=losses.output), losses.summary.iloc[0]
    expected = approx(86.4 * np.array([real_lps, short_lps, np.linalg.norm(errors_lps)]), rel=1e-3)
    assert [whole.real_m3d, whole.shortfall_m3d, whole.real_margin_m3d] == expected
    assert [balance.real_m3, balance.shortfall_m3, balance.real_m3 * balance.real_margin_pct / 100] == expected
    assert balance.ili == approx(losses.ili, rel=1e-3)
    assert "meters-between-zones" in [notice.code for notice in balance.notices]
    assert ("use 172.8 m³ more than they get" in balance.report) == bool(short_lps)


@pytest.mark.parametrize("estimate", ["balance", "combined"])
@pytest.mark.parametrize("zoned", [True, False])
def test_the_baseline_holds_what_the_model_could_not_solve(tmp_path, zoned, estimate):
    """The south stands above the lake."""
    losses = analysed(in_series(zoned, (10, 10, 90, 90)), 20, estimate=estimate, output=tmp_path / "fitted.gpkg")
    whole, by_weight = losses.summary.iloc[0], losses.pipe_losses.query("shared_by == 'weight'").leak_m3d.sum()
    assert 0 < by_weight < whole.real_m3d
    work = [{"scenario": "valve", "action": "add", "element": "N", "value_m": 40}]
    ranked = wl.compare_scenarios(tmp_path / "fitted.gpkg", pd.DataFrame(work), min_pressure=0)
    valve, now = (row for _, row in ranked.output.iterrows())
    names = ["real_m3d", "real_margin_m3d", "ili"]
    assert list(now[names]) == approx(list(whole[names]), rel=2e-3)
    assert [now.real_low_m3d, now.real_high_m3d] == approx(real_range(whole), rel=2e-3)
    assert now.mean_leak_lps * 86.4 == approx(now.real_m3d) and f"{now.real_margin_m3d:,.1f}" in ranked.report
    assert valve.saving_m3d > 0 and valve.real_m3d == approx(now.real_m3d - valve.saving_m3d)
    assert valve.saving_pct == approx(100 * valve.saving_m3d / now.real_m3d)
    assert [n.volume_m3d for n in ranked.notices if n.code == "losses-not-modelled"] == approx([by_weight])
