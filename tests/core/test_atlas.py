"""The map report's content, which needs no QGIS."""

import re
from xml.etree import ElementTree

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

from support.zone_rows import zones
from waterloss.core.losses.analysis.fields import SUMMARY_FIELDS
from waterloss.core.progress import Progress
from waterloss.core.report.atlas.content import compose
from waterloss.core.report.atlas.contours import pressure_contours
from waterloss.core.report.atlas.geography import MOST_FRAMES, frames
from waterloss.core.report.atlas.inflow_chart import inflow_svg
from waterloss.core.report.atlas.results import Results
from waterloss.core.report.atlas.wording import name
from waterloss.core.zones.figures import total

SMALL = {"connections": 100.0, "mains_km": 1.0}


def town(*changes, rates=(1, 1, 1, 1), east_km=None, shared_by="pressure"):
    """Zones side by side, each with a kilometre of main in four pipes that leak in proportion to `rates`."""
    table = zones(*({"zone": f"Z{number}", **change} for number, change in enumerate(changes)))
    west = 5e5 + 1000 * np.array(east_km or range(len(table)))
    pipes = pd.DataFrame(
        {
            **{"id": f"{zone.zone}-{part}", "zone": zone.zone, "district": zone.zone, "basis": "allocated"},
            **{"length_m": 250.0, "pressure_m": 30.0, "diameter_mm": 100.0, "material": "pvc", "year": np.nan},
            "leak_m3d": zone.real_m3d * rate / sum(rates),
            "geometry": shapely.LineString([(x + 250 * part, 500), (x + 250 * part + 250, 500)]),
        }
        for zone, x in zip(table.itertuples(), west)
        for part, rate in enumerate(rates)
    )
    ranks = pipes.leak_m3d.rank(ascending=False, method="first")
    pipes = pipes.assign(leak_m3d_km=4 * pipes.leak_m3d, rank=ranks, shared_by=shared_by)
    outlines = shapely.box(west, 0, west + 1000, 1000)
    return gpd.GeoDataFrame(pipes, crs=32736), gpd.GeoDataFrame(table, geometry=outlines, crs=32736)


def summary(table, **values):
    blank = {field.name: "" if field.kind == "text" else np.nan for field in SUMMARY_FIELDS}
    return pd.Series({**blank, **total(table), "days": 1.0, **values})


def content(*layers, progress=None, **more):
    return compose(Results(*layers, **more), progress or Progress())


def streets():
    x, y = (axis.ravel() for axis in np.mgrid[0:1000:50, 0:1000:50])
    return shapely.linestrings(np.stack([np.c_[x - 25, y], np.c_[x + 25, y]], axis=1) + 4e6), x, y


def test_contours_of_a_plane_lie_on_it():
    lines, x, y = streets()
    contours = pressure_contours(lines, 20 + 0.03 * x + 0.01 * y)
    assert [level for level, _ in contours] == [25, 30, 35, 40, 45, 50, 55]
    for level, line in contours:
        xy = shapely.get_coordinates(line) - 4e6
        np.testing.assert_allclose(20 + xy @ (0.03, 0.01), level, atol=0.4)


def test_no_contours_are_invented():
    lines, x, y = streets()
    assert pressure_contours(lines, np.full(len(x), 30.0)) == []
    assert pressure_contours(lines, np.full(len(x), np.nan)) == []
    assert pressure_contours(lines[y == 0], 0.1 * x[y == 0]) == []
    built = (x < 200) | (x > 750)
    across = shapely.get_coordinates([line for _, line in pressure_contours(lines[built], 0.1 * x[built])])[:, 0] - 4e6
    assert len(across) and not ((across > 300) & (across < 650)).any()


def test_names_keep_their_ends_and_their_direction():
    assert name("North\nside\t2") == "North side 2"
    assert name("x" * 60 + " phase 2", 24) == "x" * 15 + "… phase 2"
    assert name("منطقه 3") == "\u2068منطقه 3\u2069"


def test_the_first_page_states_period_coverage_supply_and_cost():
    pipes, table = town({"supply_hours": 8.0, "real_cost_year": 1234567.0, "cost_year": 1234567.0})
    about = summary(
        table,
        **{"period_start": "2025-01-01 00:00", "period_end": "2025-04-01 00:00", "days": 90, "reading_hours": 744},
        **{"covered_pct": 99.7, "covered_mains_pct": 37.2, "covered_km": 150, "all_mains_km": 403, "currency": "KES"},
    )
    period, covers, supply, cost = (text for _, text in content(pipes, table, summary=about).summary.facts)
    assert "2025-01-01 to 2025-03-31" in period and "monthly" in period
    assert "99 %" in covers and "37 %" in covers and "150 of 403 km" in covers
    assert supply.startswith("8 hours") and "1,230,000 KES" in cost


def test_a_selection_of_zones_does_not_claim_the_coverage_of_all():
    (pipes, table), progress = town({}, {}), Progress()
    about = summary(table, covered_pct=88.0, covered_mains_pct=77.0)
    shown = content(pipes, table.iloc[:1], summary=about, progress=progress).summary
    assert "zones-filtered" in progress.codes and "88" not in shown.facts[1][1]
    assert shown.cards[0][1] == "820"


def test_a_doubt_is_said_once_however_many_zones_or_places_it_has():
    pipes, table = town(*[{"caution": "Storage is assumed."}] * 27)
    assert sum("Storage is assumed" in text for text in content(pipes, table).summary.doubts) == 1
    told = pd.DataFrame({"message": ["Grave"] * 3 + ["Slight"], "doubt": [1, 1, 1, 0], "severity": "warning"})
    shown = content(pipes, table, notices=told.assign(code=told.message, element="")).summary
    assert shown.doubts == ["Grave"] and shown.remarks.count("Slight") == 1


def test_the_notes_name_no_element_of_the_model_and_no_parameter():
    messages = ["No source reaches J-1, with 0.000 L/s.", "Odd at J-2.", "Use is left out. Turn COUNT_UNATTACHED off."]
    told = {"code": ["unfed", "new", "use"], "message": messages, "element": ["J-1", "J-2", ""], "severity": "warning"}
    remarks = content(*town({}), notices=pd.DataFrame(told).assign(doubt=0)).summary.remarks
    assert len(remarks) == 3 and remarks[1] == "Use is left out." and "J-" not in str(remarks)


def test_small_zones_get_no_band_and_go_by_loss_per_connection():
    pipes, table = town({**SMALL, "connections": 1000.0}, {**SMALL, "real_m3d": 100.0})
    made = content(pipes, table.assign(ili_band="D"))
    assert list(made.sheets.pages.heading) == ["Z1", "Z0"]
    assert not any(heading.startswith(("ILI", "Band")) for heading in made.summary.zones.headings)
    assert not made.sheets.pages.verdict.str.contains("band").any()


@pytest.mark.parametrize("scale", [1e-4, 1.0, 3e4])
def test_the_chart_is_to_scale_and_breaks_at_gaps(scale):
    hours = np.arange(24)
    measured = np.where(hours == 5, np.nan, hours + 1.0) * scale
    day = pd.DataFrame({"hour": hours, "measured_lps": measured, "modelled_lps": measured, "leak_lps": 2 * scale})
    leak, _, _, modelled, *rest = ElementTree.fromstring(inflow_svg(day))
    dots = np.array([[float(dot.get(name)) for name in ("cx", "cy")] for dot in rest if dot.tag.endswith("circle")])
    left, zero, top = map(float, re.match(r"M(\S+) (\S+?)V(\S+?)H", leak.get("d")).groups())
    known = hours[hours != 5]
    assert 2 * (zero - dots[:, 1]) / (zero - top) == pytest.approx(known + 1, rel=0.01)
    assert (dots[:, 0] - left) / (dots[1, 0] - dots[0, 0]) == pytest.approx(known + 0.5, rel=0.01)
    assert modelled.get("d").count("M") == 2 and dots[:, 1].min() > 0


@pytest.mark.parametrize(("flows", "charted"), [(np.arange(24.0), True), (5.0, False), (np.nan, False)])
def test_only_readings_that_show_the_hours_are_charted(flows, charted):
    hourly = pd.DataFrame(
        {"district": "Z0", "hour": range(24), "measured_lps": flows, "modelled_lps": 5.0, "leak_lps": 1.0}
    )
    assert bool(content(*town({}), hourly).sheets.pages.chart[0]) == charted


@pytest.mark.parametrize(
    ("rates", "coloured", "listed"), [((1, 1.02, 1.01, 1.03), 0, 0), ((1, 3, 3.1, 3.2), 8, 0), ((1, 1, 2, 3), 8, 4)]
)
def test_pipes_are_coloured_where_they_differ_and_listed_where_they_stand_out(rates, coloured, listed):
    made = content(*town({}, {"real_m3d": 40.0}, rates=rates))
    assert (made.geography.pipes["rank"].count(), len(made.geography.worst)) == (coloured, listed)


def test_an_ili_of_some_zones_only_is_no_headline():
    shown = content(*town({}, {"ili": np.nan, "uarl_m3d": np.nan, "ili_band": ""})).summary
    assert not any("ILI" in label for label, *_ in shown.cards) and "1 of 2 zones" in dict(shown.facts)["ILI"]


def test_a_share_by_weight_alone_is_marked():
    made = content(*town({}, shared_by="weight"))
    assert "weight alone" in made.summary.zones.rows[0] and "weight alone" in made.sheets.pages.pipes_note[0]


def test_the_overview_frames_the_zones_and_insets_a_distant_one():
    pipes, table = town({}, {}, {}, {"basis": "not metered"}, east_km=[80, 0, 1, 30])
    (main, _), (inset, caption) = content(pipes, table.iloc[:3]).geography.overview
    assert main.contains(shapely.union_all(table.geometry[1:3].to_numpy())) and main.area < 3e6
    assert inset.contains(table.geometry[0]) and caption.startswith("80 km east")


@pytest.mark.parametrize("seed", range(5))
def test_every_zone_is_in_exactly_one_frame(seed):
    x, y = np.random.default_rng(seed).uniform(0, 1e5, (2, 30))
    views = shapely.box(x, y, x + 500, y + 500)
    found = frames(views, np.ones(30))
    assert len(found) <= MOST_FRAMES and sorted(row for frame in found for row in frame.members) == list(range(30))
    assert all(frame.view.covers(views[row]) for frame in found for row in frame.members)
