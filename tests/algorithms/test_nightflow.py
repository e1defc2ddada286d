import pandas as pd
import pytest
from pytest import approx

from support.data import shared
from support.losses import TEMPORARY, hourly, saved, street_model, zone_layer
from support.toolbox import rows
from waterloss.benchmarks.accuracy import night_bursts


@pytest.fixture
def night(toolbox, tmp_path):
    def run(log, unit="L/s", **parameters):
        sinks = dict.fromkeys(("OUTPUT", "NIGHTS", "STEPS"), TEMPORARY)
        path = saved(log, tmp_path / "inflow.csv")
        result = toolbox.run(
            "nightflow", INFLOW=path, FLOW_UNIT=unit, REPORT=tmp_path / "r.html", **sinks, **parameters
        )
        zones, nights, steps = (rows(result[name]) for name in sinks)
        return zones.set_index("zone"), nights, steps

    return run


def test_a_model_wires_links_and_loggers_to_its_zones(night, tmp_path):
    model = street_model(tmp_path / "street.gpkg", connections=[0, 720, 1440, 0, 0])
    pressure = saved(hourly(2, a=1, c=1) * 0 + [40, 30], tmp_path / "pressure.csv")
    zones, _, _ = night(hourly(2, P1=9, P2=4), MODEL=model, ZONES=zone_layer("West", "East"), PRESSURE=pressure)
    assert zones.mnf_lps.to_dict() == approx({"West": 5, "East": 4})
    assert zones.night_use_lps.to_dict() == approx({"West": 0.5, "East": 1})
    assert zones.night_pressure_m.to_dict() == approx({"West": 40, "East": 30})


def test_ten_real_districts_and_bursts_added_to_them(toolbox, tmp_path):
    path = shared("data/district_inflows.csv")
    nights, steps = night_bursts.analysed(path, toolbox.run, tmp_path)
    raw = pd.read_csv(path, index_col=0).rename(columns=lambda name: name.removesuffix(" (L/s)"))
    raw.index = pd.to_datetime(raw.index, format="%d/%m/%Y %H:%M")
    lowest = raw.groupby(level=0).mean().between_time("00:00", "04:00").resample("D").min().stack()
    assert nights.zone.nunique() == 10 and len(nights) > 7500
    assert list(nights.mnf_lps) == approx(list(lowest[list(zip(nights.date, nights.zone))]))
    assert night_bursts.alarms_per_year(nights, steps) < 4
    assert night_bursts.trial(path, nights, toolbox.run, tmp_path, seed=0).in_three_nights.mean() > 0.8
