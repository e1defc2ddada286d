"""The Jacobian against central differences of the full model."""

import numpy as np
import pytest

from waterloss.core.hydraulics.jacobian import Linearisation, Observations
from waterloss.core.hydraulics.session import Session
from waterloss.core.hydraulics.toolkit import LinkState, LinkValue
from waterloss.core.network.model import Network, Options
from waterloss.core.progress import Progress

ROUGHNESS = {"H-W": 110.0, "D-W": 0.4, "C-M": 0.012}
CURVES = {
    "one": [(30, 40)],
    "three": [(0, 55), (25, 44), (50, 20)],
    "many": [(5, 52), (15, 48), (40, 36), (70, 10)],
    "loss": [(0, 0), (4, 0.5), (40, 12)],
}


def town(formula="H-W", valve=None, pump=None, **options):
    """A source and a tank, two loops, a check valve, a still dead end and a part behind a closed pipe."""
    pairs = ["R A", "A B", "C D", "A E", "E D", "D F", "F T", "E F", "F G", "G H", "H I", "B E"]
    pipes = [
        {
            "id": f"p{at}",
            "from_node": pair[0],
            "to_node": pair[2],
            "length_m": 300 + 40 * at,
            "diameter_mm": 150,
            "minor_loss": at,
        }
        for at, pair in enumerate(pairs)
    ]
    pipes[0]["diameter_mm"], pipes[4]["status"], pipes[9]["status"], pipes[11]["status"] = 250, "cv", "closed", "cv"
    pumps = []
    if pump:
        pipes[0]["from_node"] = "S"
        pumps = [dict(id="pump", from_node="R", to_node="S", **pump)]
    names = "ABCDEFGHI" + "S" * bool(pump)
    return Network.of(
        options=Options(headloss=formula, duration_s=0, **{"demand_model": "dda", **options}),
        junctions=[{"id": name, "elevation_m": 2.0 * at} for at, name in enumerate(names)],
        reservoirs=[{"id": "R", "head_m": 25 if pump else 70}],
        tanks=[{"id": "T", "elevation_m": 40, "level_m": 3, "max_level_m": 6, "diameter_m": 10}],
        pipes=[dict(pipe, roughness=ROUGHNESS[formula], leak_coeff=0.01) for pipe in pipes],
        pumps=pumps,
        valves=[dict(id="v", from_node="B", to_node="C", diameter_mm=100, minor_loss=3, **valve or {"type": "TCV"})],
        demands=[{"junction_id": name, "demand_lps": 3} for name in "BCDEFI"],
        curves=[{"id": name, "x": x, "y": y} for name, points in CURVES.items() for x, y in points],
    )


def opened(network):
    session = Session(network, Progress(), tolerance=1e-6)
    session.set_accuracy(1e-6)
    return session


def difference(session, observed, change, step):
    readings = []
    for amount in (step, -step):
        change(amount)
        # The flow through an active valve lags an iteration behind.
        state = [session.solve() for _ in range(3)][-1]
        readings.append(observed.values(np.nan_to_num(state.head_m), session.links(LinkValue.FLOW)))
    change(0.0)
    return (readings[0] - readings[1]) / (2 * step)


def assert_close(found, expected):
    assert np.abs(found - expected).max() <= 0.01 * np.abs(expected).max() + 1e-5


def check_everything(network):
    count, links = len(network.junctions), len(network.links)
    fixed = np.arange(count, len(network.nodes))
    observed = Observations.of(network, np.arange(len(network.nodes)), np.arange(links), fixed)
    with opened(network) as session:
        # A standing outflow, so that it can be nudged both ways.
        base = session.leakage = session.leakage.with_points(np.arange(6), 0.3, 0.0)
        linear = Linearisation(session, session.solve())
        found = linear.derivatives(observed)
        state = LinkState(session.links(LinkValue.STATE)[-1])

        def compare(column, change, step, **cause):
            expected = difference(session, observed, change, step)
            for part in (slice(len(network.nodes)), slice(len(network.nodes), None)):
                assert_close(column[part], expected[part])
            assert observed.values(*linear.response(**cause)) == pytest.approx(column, abs=1e-5, rel=1e-5)

        for at in range(6):

            def leak(amount, at=at):
                session.leakage = base.with_points(at, amount, 0.0)

            compare(found.by_outflow[:, at], leak, 0.2, outflow_lps=np.eye(count)[at])
        for at, level in enumerate([network.reservoirs.head_m[0], 3.0]):
            compare(
                found.by_fixed_head[:, at],
                lambda amount, at=at, level=level: (session.set_levels(count + at, level + amount)),
                0.05,
                fixed_head_m=np.eye(2)[at],
            )
        roughness = network.pipes.roughness[0]
        for at in (0, 2, 6):
            compare(
                found.by_roughness[:, at] * roughness,
                lambda share, at=at: session.set_links(LinkValue.ROUGHNESS, at, roughness * (1 + share)),
                0.05,
                head_loss_m=np.eye(links)[at] * linear.pipe_law.by_roughness(linear.flow_lps[:12])[at] * roughness,
            )
        for at in range(len(network.pipes), links):
            setting = session.links(LinkValue.SETTING)[at]
            if setting > 0 and not (at == links - 1 and network.valves["type"][0] == "GPV"):
                compare(
                    found.by_setting[:, at],
                    lambda amount, at=at, old=setting: session.set_links(LinkValue.SETTING, at, old + amount),
                    0.01,
                    setting=np.eye(links)[at],
                )
    return state


@pytest.mark.parametrize("formula", ROUGHNESS)
def test_each_head_loss_formula(formula):
    check_everything(town(formula))


@pytest.mark.parametrize(
    ("valve", "state"),
    [
        ({"type": "PRV", "setting": 56}, LinkState.ACTIVE),
        ({"type": "PRV", "setting": 90}, LinkState.OPEN),
        ({"type": "PRV", "setting": 10}, LinkState.CLOSED),
        ({"type": "PSV", "setting": 61}, LinkState.ACTIVE),
        ({"type": "PSV", "setting": 10}, LinkState.OPEN),
        ({"type": "PSV", "setting": 90}, LinkState.CLOSED),
        ({"type": "FCV", "setting": 6}, LinkState.ACTIVE),
        ({"type": "FCV", "setting": 300}, LinkState.FCV_SHORT_OF_FLOW),
        ({"type": "PBV", "setting": 4}, LinkState.ACTIVE),
        ({"type": "PBV", "setting": 0.05}, LinkState.ACTIVE),
        ({"type": "TCV", "setting": 40}, LinkState.ACTIVE),
        ({"type": "TCV", "setting": 40, "status": "open"}, LinkState.OPEN),
        ({"type": "GPV", "curve": "loss"}, LinkState.OPEN),
    ],
)
def test_each_valve_in_each_state(valve, state):
    assert check_everything(town(valve=valve)) == state


@pytest.mark.parametrize("speed", [1.0, 1.15])
@pytest.mark.parametrize("pump", [{"curve": "one"}, {"curve": "three"}, {"curve": "many"}, {"power_kw": 15}])
def test_each_kind_of_pump(pump, speed):
    check_everything(town(pump=dict(pump, speed=speed)))


def test_pressure_driven_demand():
    check_everything(town(demand_model="pda", minimum_pressure_m=5, required_pressure_m=58))


@pytest.mark.parametrize("reynolds", [500, 2300, 3000, 3800, 9000])
def test_darcy_weisbach_from_laminar_to_turbulent(reynolds):
    network = Network.of(
        options=Options(headloss="D-W", demand_model="dda"),
        junctions=[{"id": "A", "elevation_m": 0}],
        reservoirs=[{"id": "R", "head_m": 50}],
        pipes=[{"id": "p", "from_node": "R", "to_node": "A", "length_m": 900, "diameter_mm": 25, "roughness": 0.2}],
        demands=[{"junction_id": "A", "demand_lps": reynolds * 2e-5}],
    )
    observed = Observations.of(network, [0])
    with opened(network) as session:
        state = session.solve()
        linear = Linearisation(session, state)
        base = network.demands.demand_lps.to_numpy()
        expected = difference(session, observed, lambda amount: session.demands.set_base(base + amount), 1e-5)
    assert linear.derivatives(observed).by_outflow[:, 0] == pytest.approx(expected, rel=1e-3)
    assert linear.pipe_law.loss_m(linear.flow_lps)[0] == pytest.approx(50 - state.head_m[0], rel=1e-3)


def test_changed_sizes_are_followed():
    network = town()
    observed = Observations.of(network, [3])
    narrow = network.with_(pipes=network.pipes.assign(diameter_mm=100.0, roughness=80.0))
    with opened(network) as session, opened(narrow) as other:
        Linearisation(session, session.solve())
        session.set_links(LinkValue.DIAMETER, np.arange(12), 100)
        session.set_links(LinkValue.ROUGHNESS, np.arange(12), 80)
        found, expected = (Linearisation(s, s.solve()).derivatives(observed).by_outflow for s in (session, other))
    assert found == pytest.approx(expected, rel=1e-4)


def test_a_kept_order_of_elimination_changes_nothing():
    network = town(valve={"type": "PRV", "setting": 56})
    observed = Observations.of(network, np.arange(9), np.arange(13))
    with opened(network) as session:
        for setting in (56, 90, 56):
            session.set_links(LinkValue.SETTING, 12, setting)
            state = session.solve()
            first, again = (Linearisation(session, state) for _ in range(2))
            expected = first.derivatives(observed).by_outflow
            assert again.derivatives(observed).by_outflow == pytest.approx(expected, abs=1e-6)
            assert observed.values(*again.response(np.eye(9))) == pytest.approx(expected, abs=1e-6)


def test_what_is_cut_off_neither_feels_nor_causes_anything():
    network = town()
    with opened(network) as session:
        session.set_links(LinkValue.STATUS, 8, 0)
        found = Linearisation(session, session.solve()).derivatives(Observations.of(network, np.arange(9))).by_outflow
    assert (found[:6, :6] < 0).all()
    assert not found[6:].any()
    assert not found[:, 6:].any()


def test_total_leakage_is_a_weighted_sum_of_heads():
    network = town(valve={"type": "PRV", "setting": 56})
    with opened(network) as session:
        state = session.solve()
        weights = session.leakage.jacobian(state.pressure_m[:9]).sum(axis=0)
        found = Linearisation(session, state).derivatives(Observations.weighted(network, weights)).by_setting[0, -1]
        session.set_links(LinkValue.SETTING, 12, 56.01)
        assert found == pytest.approx((session.solve().leak_lps.sum() - state.leak_lps.sum()) / 0.01, rel=0.005)
