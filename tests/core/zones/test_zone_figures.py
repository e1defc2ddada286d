import numpy as np
import pandas as pd
import pytest

from support.street import at, street
from waterloss.core.errors import InputError
from waterloss.core.estimate import Estimate
from waterloss.core.zones.assets import fed, zone_assets
from waterloss.core.zones.fields import ALLOCATED, INCONSISTENT, METERED, NEW_FIELDS, UNMETERED
from waterloss.core.zones.figures import Volumes, advice, simulated, total, zone_figures
from waterloss.core.zones.settings import Rating


def figures(supplied, billed, connections=2000, hours=24, basis=METERED, **prices):
    """Zones of 10 km at 50 m: with 2,000 connections, the UARL of each is 89 m³/day."""
    assets = pd.DataFrame(
        {"mains_km": 10, "connections": connections, "private_pipe_km": 0, "pressure_m": 50, "supply_hours": hours},
        index=pd.Index(list("ABC")[: len(billed)], name="zone"),
    )
    billed = np.array(billed, dtype=float)
    supplied = supplied if isinstance(supplied, Estimate) else Estimate.measured(supplied, 5, "meter")
    volumes = Volumes.assumed(supplied, billed, 0 * billed, 0.1 * billed, 3, 50)
    return zone_figures(assets, volumes, Rating(), basis, **prices)


def cascade():
    return figures(Estimate.measured([2000, 800], 5, "meter").combined([[1, -1], [0, 1]]), [600, 400])


def test_the_total_of_a_cascade_has_the_margin_of_one_zone_behind_the_inlet():
    whole = total(cascade())
    assert (whole.real_m3d, whole.uarl_m3d, whole.ili) == pytest.approx((900, 178, 900 / 178))
    assert whole.real_margin_m3d == pytest.approx(np.linalg.norm([100, 33, 50]))
    assert whole.ili_margin_pct == pytest.approx(np.hypot(whole.real_margin_pct, 10))
    assert (whole.real_l_conn_d, whole.real_m3d_km, whole.nrw_pct) == pytest.approx((225, 45, 50))


def test_the_total_of_one_selected_zone_is_that_zone():
    zones = cascade()
    names = ["real_m3d", "real_margin_pct", "nrw_margin_pct", "ili", "ili_margin_pct", "real_l_conn_d", "pressure_m"]
    assert list(total(zones[1:])[names]) == pytest.approx(list(zones.loc[1, names]))


def test_without_its_errors_a_layer_gets_the_plain_sum_of_its_margins():
    zones = cascade()
    whole = total(zones.drop(columns=[field.name for field in NEW_FIELDS]))
    assert whole.real_margin_m3d == pytest.approx((zones.real_m3d * zones.real_margin_pct).sum() / 100)
    assert (whole.ili, whole.ili_band) == (pytest.approx(900 / 178), "")
    with pytest.raises(InputError):
        total(zones.assign(errors=zones.errors.str[:20]))


def test_small_zones_have_no_band_but_a_rank_and_their_total_may_have_one():
    zones = figures([500, 1000], [300, 600], connections=[1000, 2790])
    assert (list(zones.ili_band), list(zones["rank"])) == (["", ""], [1, 2])
    assert zones.ili.notna().all()
    assert advice(zones.iloc[0]) == ""
    assert total(zones).ili_band == "B"
    assert advice(total(zones))


def test_a_total_is_banded_on_the_size_of_the_zones_that_have_an_ili():
    zones = figures([1000, 1000], [600, 600])
    whole = total(zones.assign(uarl_m3d=[89, np.nan]))
    assert (whole.ili, whole.connections, whole.ili_band) == (pytest.approx(340 / 89), 4000, "")
    assert whole.caution and not total(zones).caution


def test_eight_hours_of_supply_triple_the_ili_and_the_loss_per_connection():
    zones = figures([1000, 1000], [600, 600], hours=[24, 8])
    assert list(zones.uarl_m3d) == pytest.approx([89, 89 / 3])
    assert list(zones.loc[1, ["ili", "real_l_conn_d"]] / zones.loc[0, ["ili", "real_l_conn_d"]]) == pytest.approx(
        [3, 3]
    )
    assert total(zones).real_l_conn_d == pytest.approx(680_000 / (2000 + 2000 / 3))


def test_a_shortfall_counts_in_supply_and_bills_but_offsets_no_loss():
    basis = [ALLOCATED, INCONSISTENT, UNMETERED]
    zones = figures([1000, 100, np.nan], [600, 100, np.nan], basis=basis, tariff=2, production_cost=1)
    whole = total(zones)
    assert list(whole[["supplied_m3d", "billed_m3d", "real_m3d", "shortfall_m3d"]]) == pytest.approx(
        [1100, 700, 340, 10]
    )
    assert (whole.ili, whole.cost_year) == pytest.approx((340 / 89, 365 * (340 + 2 * 70)))
    assert zones.real_margin_pct[:1].isna().all()
    assert whole.real_margin_pct > 0
    assert (total(zones[1:]).basis, total(zones[2:]).basis) == (INCONSISTENT, UNMETERED)


def zoned_street(connections):
    network = street(
        demands={"junction_id": list("ac"), "demand_lps": [1.0, 3.0]},
        unattached={"id": ["x", "y"], "zone": ["east", ""], "geometry": [at(300, 90), at(80_000, 0)]},
    )
    zones = ["west", "east", "east", "east", "east"]
    return network.with_(
        pipes=network.pipes.assign(zone=zones, connections=connections), junctions=network.junctions.assign(zone=zones)
    )


def test_assets_count_fed_mains_and_every_customer_in_the_zone_where_it_stands():
    network = zoned_street([10, 0, 20, 0, 5])
    pressure_m = np.array([60, 40, 20, np.nan, np.nan])
    assets = zone_assets(network, pressure_m, counted=fed(network), private_pipe_m=10, supply_hours={"east": 8})
    assert list(assets.loc["east"]) == pytest.approx([0.3, 26, 0.26, 30, 8])
    assert list(assets.loc["west"]) == pytest.approx([0.1, 10, 0.1, 60, 24])
    uarl_m3d = ((18 * 0.3 + 0.8 * 26) * 30 + (18 * 0.1 + 0.8 * 10) * 60) / 1000
    assert simulated(network, pressure_m, pd.Series({"east": 4.0, "west": 3.0}), Rating()).ili == pytest.approx(
        7 / uarl_m3d
    )


def test_a_given_count_of_connections_is_shared_by_use():
    network = zoned_street(0)
    assert zone_assets(network).connections.isna().all()
    assert zone_assets(network, connections=400).connections.to_dict() == {"east": 300, "west": 100}
