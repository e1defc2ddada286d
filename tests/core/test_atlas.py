"""The map report's contours, names and advice."""

import numpy as np
import pandas as pd
import pytest
import shapely

from waterloss.core.report.atlas.actions import recommend
from waterloss.core.report.atlas.contours import pressure_contours
from waterloss.core.report.atlas.results import Results, total
from waterloss.core.report.atlas.wording import name

ZONE = {
    "zone": "A",
    "basis": "metered",
    **dict.fromkeys(("billed_m3d", "real_m3d", "connections", "weight"), 400.0),
    **dict.fromkeys(("apparent_m3d", "real_margin_pct", "mains_km", "real_m3d_km"), 20.0),
    **{"supplied_m3d": 820.0, "nrw_m3d": 420.0, "unbilled_m3d": 0.0, "pressure_m": 30.0, "uarl_m3d": 20.4},
    **{"ili": 9.0, "ili_band": "D"},
}


def zones(*changes):
    return pd.DataFrame([{**ZONE, **change} for change in changes])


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


def test_totals_leave_out_unknown_zones_and_never_understate_the_margin():
    whole = total(
        zones({}, {"real_m3d": 100.0, "real_margin_pct": 70.0}, {"basis": "inconsistent", "real_m3d": np.nan})
    )
    assert (whole.supplied_m3d, whole.real_m3d, whole.real_margin_pct) == pytest.approx((1640, 500, 30))
    assert np.isnan(total(zones({}, {"basis": "allocated", "real_margin_pct": np.nan})).real_margin_pct)
    assert pd.isna(total(zones({"basis": "inconsistent"})).real_m3d)


@pytest.mark.parametrize(
    ("change", "starts"),
    [
        ({}, ["Survey A for leaks now"]),
        ({"ili_band": "B", "pressure_m": 60.0}, ["Plan a leak survey", "Study pressure reduction"]),
        ({"ili_band": "A1", "pressure_m": 60.0}, ["Keep watching"]),
        ({"ili_band": "A1", "ili": 0.4}, ["Check the volumes"]),
        ({"real_margin_pct": 130.0}, ["Measure the night flow"]),
        ({"ili_band": "", "ili": np.nan, "apparent_m3d": 0.0}, ["Consider a leak survey", "Estimate meter error"]),
        ({"basis": "not metered", "real_m3d": np.nan, "ili": np.nan}, ["Meter the inflow of A"]),
        ({"basis": "inconsistent", "real_m3d": np.nan, "ili": np.nan}, ["Check the meters"]),
    ],
)
def test_advice_follows_the_band_and_the_doubts(change, starts):
    actions = recommend(Results(None, zones(change)))
    assert len(actions) == len(starts)
    assert all(map(str.startswith, actions, starts))


def test_a_scenario_that_does_not_pay_is_not_recommended():
    scenarios = pd.DataFrame({"status": ["ok", "low pressure"], "npv": [-1.0, 100.0]})
    assert recommend(Results(None, zones({}), scenarios=scenarios))[-1].startswith("None of the scenarios")
