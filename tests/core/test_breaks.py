import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

import waterloss as wl
from support.data import CASES, shared


def town(count=3000, seed=0):
    """Synthetic pipes whose true rates the usual ones get wrong, and twelve years of their breaks."""
    random = np.random.default_rng(seed)
    pipes = pd.DataFrame(
        {
            "id": [f"P{number}" for number in range(count)],
            "length": random.uniform(20, 300, count),
            "material": random.choice(["CI", "PVC", "X9"], count),
            "year": random.integers(1950, 2005, count),
            "diameter": random.choice([100, 200, 400], count),
        }
    )
    rate = pipes.material.map({"CI": 1e-4, "PVC": 6e-4, "X9": 3e-4}) * pipes.length * 100 / pipes.diameter
    rate *= random.gamma(1, 1, count)
    broken = pipes["id"].repeat(random.poisson(12 * rate))
    dates = pd.Timestamp("2010-01-01") + pd.to_timedelta(random.integers(0, 4383, len(broken)), unit="D")
    return pipes, pd.DataFrame({"pipe_id": broken.to_numpy(), "date": dates}), rate


def codes(result):
    return {notice.code for notice in result.notices}


def test_known_rates_are_learnt():
    pipes, breaks, rate = town()
    done = wl.forecast_breaks(pipes, breaks=breaks)
    ratios = done.output.breaks_per_year.groupby(pipes.material).sum() / rate.groupby(pipes.material).sum()
    assert list(ratios) == pytest.approx([1, 1, 1], abs=0.2)
    assert done.learnt
    assert done.caught_pct == max(done.detail.test.caught_pct.values())
    assert "Back-test" in done.report


def test_later_breaks_and_a_thin_start_change_nothing():
    pipes, breaks, _ = town(1500)
    plain = wl.forecast_breaks(pipes, breaks=breaks[breaks.date < "2018"])
    strays = pd.DataFrame({"pipe_id": ["P1", "P2"], "date": pd.to_datetime(["1987-05-05", "2006-01-09"])})
    whole = wl.forecast_breaks(pipes, breaks=pd.concat([strays, breaks]), year=2018)
    assert list(whole.output.breaks_per_year) == pytest.approx(list(plain.output.breaks_per_year))
    assert {"breaks-after-year", "breaks-outside-record"} <= codes(whole)


@pytest.mark.parametrize("change", ["gap", "part year", "years only"])
def test_the_time_on_record_is_what_counts(change):
    pipes, breaks, _ = town()
    changed = {
        "gap": breaks[~breaks.date.dt.year.between(2013, 2016)],
        "part year": breaks[breaks.date.between("2019-09-01", "2021-03-01")],
        "years only": breaks.assign(date=breaks.date.dt.year),
    }
    whole, part = (wl.forecast_breaks(pipes, breaks=each).total_per_year for each in (breaks, changed[change]))
    assert part == pytest.approx(whole, rel=0.15)


@pytest.mark.parametrize("year", [None, 2000])
def test_few_records_fall_back_on_material_and_age(year):
    pipes = pd.DataFrame(
        {"id": list("abcd"), "length": 500, "material": ["CI", "CI", "PE", "PE"], "year": [1930, 1980, 1980, 1980]}
    )
    done = wl.forecast_breaks(pipes, breaks=pd.DataFrame({"pipe": ["d"], "date": ["2020-05-01"]}), year=year)
    old, newer, plastic, _ = done.output.breaks_per_year
    assert old > newer > plastic > 0
    assert not done.learnt
    assert {"few-breaks", "no-back-test"} <= codes(done)
    assert done.report


def test_breaks_go_to_the_nearest_pipe():
    lines = [shapely.LineString([(500_000, y), (500_200, y)]) for y in (4e6, 4e6 + 80)]
    pipes = gpd.GeoDataFrame({"id": ["a", "b"]}, geometry=lines, crs=32638)
    points = shapely.points([(500_050, 4e6 + 75), (500_150, 4e6 + 90), (509_000, 4e6)])
    breaks = gpd.GeoDataFrame({"date": ["2020-01-20", "2021-06-21", "2021-07-22"]}, geometry=points, crs=32638)
    done = wl.forecast_breaks(pipes, breaks=breaks.to_crs(4326))
    assert list(done.output.breaks_seen) == [0, 2]
    assert list(done.output.length_m) == pytest.approx([200, 200], rel=1e-3)
    assert "breaks-unplaced" in codes(done)


def test_shared_ids_replaced_pipes_and_services():
    pipes = pd.DataFrame({"id": ["7", "7", "8"], "length": [100, 300, 50], "year": [1970, 1970, 2021]})
    breaks = pd.DataFrame({"pipe": ["007", "8", "7"], "date": "2020-03-15", "asset": ["main", "", "Service"]})
    done = wl.forecast_breaks(pipes, breaks=breaks)
    assert list(done.output.breaks_seen) == [0.25, 0.75, 0]
    assert {"pipe-ids-shared", "breaks-before-laying", "breaks-on-services"} <= codes(done)


def test_ids_that_match_nothing_are_refused():
    pipes, breaks, _ = town(100)
    with pytest.raises(wl.InputError, match="BREAK_PIPE_FIELD"):
        wl.forecast_breaks(pipes, breaks=breaks.assign(pipe_id="Q"))


@pytest.mark.parametrize(
    ("field", "value"), [("length", 304.8), ("length_m", 304.8), ("length_km", 0.3048), ("length_ft", 1000)]
)
def test_a_length_is_read_in_the_unit_that_its_name_gives(field, value):
    breaks = pd.DataFrame({"pipe": "a", "date": ["2020-03-01", "2021-06-01"]})
    done = wl.forecast_breaks(pd.DataFrame({"id": ["a", "b"], field: value}), length_field=field, breaks=breaks)
    assert list(done.output.length_m) == pytest.approx([304.8, 304.8])


def test_it_weights_the_map_of_leakage():
    model = wl.read_model(CASES / "grid30.inp")
    worst = model.pipes["id"].iloc[20]
    breaks = pd.DataFrame({"pipe": worst, "date": pd.date_range("2015-01-01", periods=8, freq="200D")})
    forecast = wl.forecast_breaks(model.pipes, length_field="length_m", breaks=breaks).output
    times = pd.date_range("2024-03-01", periods=48, freq=pd.Timedelta(hours=1))
    inflow = pd.DataFrame({"time": times, "inflow": 1.01 * model.demands.demand_lps.sum()})
    mapped = wl.analyse_losses(model, inflow=inflow, sections=forecast).pipe_losses
    assert mapped.set_index("id").leak_m3d_km.idxmax() == worst


def test_kitchener():
    mains, breaks = (pd.read_csv(shared(f"data/kitchener/{name}.csv")) for name in ("mains", "breaks"))
    year = breaks.INCIDENT_DATE.str[:4].astype(int)
    done = wl.forecast_breaks(mains, id_field="WATMAINID", breaks=breaks[year <= 2011]).output
    past, later = (
        mains.WATMAINID.map(breaks.ASSETID[each].value_counts()).fillna(0) for each in (year <= 2011, year > 2011)
    )
    length, laid = mains.Shape__Length, mains.INSTALLATION_DATE.str[:4].astype(float)
    cohort = [mains.MATERIAL, laid // 10]

    def caught(score):
        order = score.sort_values(ascending=False).index
        return later[order][length[order].cumsum() <= length.sum() / 10].sum() / later.sum()

    rivals = [-laid, past / length, past.groupby(cohort).transform("sum") / length.groupby(cohort).transform("sum")]
    ours = caught(done.breaks_per_year / length)
    print(ours, [caught(each) for each in rivals], 5 * done.breaks_per_year.sum(), later.sum(), (year > 2011).sum())
    assert ours > max(0.45, *map(caught, rivals))
    assert 5 * done.breaks_per_year.sum() == pytest.approx(later.sum(), rel=0.25)
