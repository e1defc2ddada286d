import datetime as dt

import numpy as np
import openpyxl
import pytest
from scipy.optimize import brentq

from support import epanet23
from support.chain import chain, head_loss_m
from support.data import shared
from waterloss.core.errors import InputError
from waterloss.core.hydraulics.jacobian import Linearisation, Observations
from waterloss.core.hydraulics.rota import supply_hours, with_supply, zone_supply_hours
from waterloss.core.hydraulics.sensitivity import chosen_time_s
from waterloss.core.hydraulics.session import Session
from waterloss.core.hydraulics.simulation import simulate
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.tables.reader import read_table


def two_zones(demand_lps=0.5):
    network = chain([0, 0, 0], pipes={"zone": ["DMA 1", "DMA 2", "DMA 2"], "leak_coeff": 1e-3})
    return network.with_(
        junctions=network.junctions.assign(zone=["DMA 1", "DMA 2", "DMA 2"]),
        demands={"junction_id": ["j0", "j2"], "demand_lps": demand_lps, "pattern": "day"},
        patterns={"id": "day", "step": range(24), "multiplier": [0] * 8 + [2] * 8 + [1] * 8},
    )


def with_table(tmp_path, text, progress=None, **more):
    progress = progress or Progress()
    (tmp_path / "rota.csv").write_text(text, encoding="utf-8")
    return with_supply(two_zones(), progress, rota=read_table(tmp_path / "rota.csv", None, progress), **more)


@pytest.mark.parametrize("demand_model", ["dda", "pda"])
def test_pipes_leak_only_in_their_hours_and_the_day_s_use_is_kept(demand_model):
    always = two_zones(0.05).with_options(demand_model=demand_model, start_clock_s=3 * 3600)
    turns = {"zone": ["DMA 1", "DMA 2", "DMA 2"], "start_h": [22.25, 5, 17], "hours": [6.5, 2, 3]}
    network, progress, wet_s = always.with_(rota=turns), Progress(), []
    summary = simulate(network, progress, lambda _, state: np.isnan(state.pressure_m[0]) or wet_s.append(state.time_s))
    whole, hours = simulate(always, Progress()), supply_hours(network)
    assert hours.nodes.tolist() == [6.5, 5, 5, 24] and hours.pipes.tolist() == [6.5, 5, 5]
    assert summary.pipe_leak_lps == pytest.approx(whole.pipe_leak_lps * hours.pipes / 24, rel=0.01)
    assert summary.demand_lps == pytest.approx([0.05, 0, 0.05], rel=1e-3) and not summary.deficit_lps.any()
    assert summary.mean_pressure_m == pytest.approx(whole.mean_pressure_m, abs=0.2)
    assert min(time_s for time_s in wet_s if time_s > 2 * 3600) == 19.25 * 3600
    assert progress.codes == ["intermittent-supply"]


def test_a_zone_that_is_never_supplied_goes_without():
    summary = simulate(with_supply(two_zones(), Progress(), by_zone={"dma-2": 0}), Progress())
    assert (summary.demand_lps[2], summary.deficit_lps[2]) == pytest.approx((0, 0.5))
    assert summary.supply_lps[0] == pytest.approx(0.5 + summary.pipe_leak_lps[0], rel=1e-3)


def test_a_table_comes_before_hours_by_zone_and_those_before_hours_for_all(tmp_path):
    network = with_table(tmp_path, "Zone,From,To\ndma-1,10:30 pm,06:00\n", hours=4, by_zone={"DMA 1": 1, "DMA 2": 12})
    assert zone_supply_hours(network, ["DMA 1", "DMA 2", "other"]).tolist() == [7.5, 12, 4]


def test_a_workbook_s_times_of_day_are_read(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["zone", "start", "end"])
    book.active.append(["DMA 1", dt.time(6, 30), dt.time(14)])
    book.active.append(["DMA 2", dt.time(18), dt.timedelta(hours=24)])
    book.save(tmp_path / "rota.xlsx")
    network = with_supply(two_zones(), Progress(), rota=read_table(tmp_path / "rota.xlsx"))
    assert (network.rota.start_h.tolist(), network.rota.hours.tolist()) == ([6.5, 18], [7.5, 6])


def test_a_weekly_rota_is_run_as_its_mean_day(tmp_path):
    progress = Progress()
    text = 'zone,start,hours,days\nDMA 1,6,14,"Mon, Thursday"\nDMA 2,0,24,Sat - Tue\nDMA 9,1,1,daily\n'
    network = with_table(tmp_path, text, progress)
    assert zone_supply_hours(network, ["DMA 1", "DMA 2"]) == pytest.approx([4, 96 / 7], abs=1 / 60)
    assert simulate(network, progress).demand_lps == pytest.approx([0.5, 0, 0.5], rel=1e-3)
    assert {"rota-zone-unknown", "rota-mean-day"} <= set(progress.codes)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("zone,start,end\nDMA 1,6,25\n", "Row 2"),
        ("zone,start,end\nDMA 1,6,\n", "Row 2"),
        ("zone,start,end,hours\nDMA 1,6,14,8\nDMA 2,6,14,9\n", "Row 3"),
        ("zone,hours,days\nDMA 1,6,T\n", "Row 2"),
        ("zone,hours\nDMA 1,6\nDMA 1,3\n", "Row 2, 3"),
        ("zone,start\nDMA 1,6\n", "needs the columns"),
        ("area,hours\nDMA 1,6\nDMA 2,8\n", "zone"),
        ("zone,hours\nNorth,6\n", "no zone North"),
    ],
)
def test_a_faulty_rota_is_refused(tmp_path, text, complaint):
    with pytest.raises(InputError, match=complaint):
        with_table(tmp_path, text)


def test_sensitivities_hold_where_water_passes_a_dry_zone():
    network = two_zones().with_(rota={"zone": ["DMA 1", "DMA 2"], "start_h": [12, 0], "hours": 12})
    with Session(network, Progress(), 1e-7) as session:
        session.set_accuracy(1e-8)
        state = session.solve()
        observed = Observations.of(network, np.array([2]), np.empty(0, int))
        slope = Linearisation(session, state).derivatives(observed).by_outflow[0, 2]
        session.leakage = session.leakage.with_points(2, 0.01, 0.0)
        assert np.isnan(state.head_m[0])
        assert slope == pytest.approx((session.solve().head_m[2] - state.head_m[2]) / 0.01, rel=0.02)


def test_the_hour_chosen_for_loggers_has_water():
    network = two_zones().with_(rota={"start_h": [18], "hours": 3})
    assert [chosen_time_s(network, None, night, Progress()) for night in (False, True)] == [18 * 3600] * 2
    assert chosen_time_s(two_zones().with_options(start_clock_s=20 * 3600), None, True, Progress()) == 4 * 3600


@pytest.mark.parametrize(("elevation_m", "fills"), [(0, True), (44, False)])
def test_a_store_takes_what_the_pressure_gives_until_it_has_the_day_s_water(elevation_m, fills):
    network = with_supply(chain([elevation_m], 1.0), Progress(), 8).with_options(duration_s=48 * 3600)
    flow_lps = brentq(lambda q: q - 3 * (max(50 - elevation_m - head_loss_m(q), 0) / 10) ** 0.5, 0, 20)
    drawn = {}
    summary = simulate(network, Progress(), lambda _, at: drawn.update({at.time_s: at.demand_lps[0]}), storage=True)
    assert [drawn[0], drawn[86400], drawn[7 * 3600]] == pytest.approx(
        [flow_lps] * 2 + [flow_lps * (not fills)], 2e-3, 1e-3
    )
    assert summary.demand_lps[0] == pytest.approx(min(1, flow_lps / 3), rel=2e-3)
    assert summary.demand_lps[0] + summary.deficit_lps[0] == pytest.approx(1, rel=2e-3)


@pytest.mark.parametrize(("hours", "head_m"), [(4, 800), (12, 810)])
@pytest.mark.parametrize("exponent", [0.5, 1 / 1.852])
def test_storage_delivers_as_explicit_tanks_do_in_epanet_23(hours, head_m, exponent):
    """The files' service pipes follow Hazen-Williams, so with its exponent the time course must agree as well."""
    tanks = epanet23.solve(shared(f"data/intermittent/Network1_{hours}hr_CV-Tank.inp"))
    network = read_model(shared(f"data/intermittent/Network1_{hours}hr_PDA.inp"), Progress())
    network = network.with_(reservoirs=network.reservoirs.assign(head_m=head_m))
    network = network.with_options(pressure_exponent=exponent)
    network = with_supply(network.with_options(demand_multiplier=hours / 24, duration_s=86400), Progress(), hours)
    rows = {}
    summary = simulate(network, Progress(), lambda _, at: rows.update({at.time_s: at.demand_lps}), storage=True)
    ids = network.junctions["id"][network.base_demand_lps > 0]
    checks_s = np.linspace(0, hours * 3600, 17)

    def shares(times_s, flows_lps):
        """Of each junction's daily use, by each time."""
        litres = np.vstack([0 * flows_lps[0], np.cumsum(flows_lps[:-1] * np.diff(times_s)[:, None], axis=0)])
        return np.array([np.interp(checks_s, times_s, column) for column in litres.T]).T / daily_l

    daily_l = network.base_demand_lps[ids.index] * hours * 3600
    ours = shares(np.array(list(rows)), np.array(list(rows.values()))[:, ids.index])
    theirs = shares(tanks.flow_lps.index.to_numpy(), tanks.flow_lps["PipeforNode" + ids].to_numpy())
    course = (ours @ daily_l)[1:] / (theirs @ daily_l)[1:] - 1
    print(
        f"{hours} h, {exponent:.2f}: {summary.volume_m3(summary.demand_lps):.1f} m³ against "
        f"{theirs[-1] @ daily_l / 1000:.1f} of "
        f"{daily_l.sum() / 1000:.1f}; course {np.abs(course).max():.2%}; nodes at the end "
        f"{np.abs(ours - theirs)[-1].max():.2%}, at any time {np.abs(ours - theirs).max():.2%}"
    )
    assert summary.volume_m3(summary.demand_lps) == pytest.approx(theirs[-1] @ daily_l / 1000, rel=0.02)
    assert np.abs(ours - theirs)[-1].max() < 0.05
    if exponent != 0.5:
        assert np.abs(course).max() < 0.02 and np.abs(ours - theirs).max() < 0.05
