"""Segments against WNTR, and shut-offs against EPANET 2.3."""

import numpy as np
import pytest

import waterloss as wl
from support.data import shared
from support.street import at, street
from support.valved import dry_in_epanet, same_parts, town, wntr_segments, write_split
from waterloss.core.planning.shut_offs import Isolation
from waterloss.core.progress import Progress
from waterloss.core.topology.segments import Segments


@pytest.fixture(scope="module")
def ky8():
    return wl.read_model(shared("data/valves/ky8_v.inp"))


def valved_street(**valves):
    """V1 is half way along P1, V2 a tenth along P2 and V3 at the start of P3."""
    return street(
        isolation_valves={"id": ["V1", "V2", "V3"], "pipe_id": ["P1", "P2", "P3"], "along": [0.5, 0.1, 0], **valves},
        customers={"id": ["near", "on", "far"], "pipe_id": ["P2", "P2", "P3"], "along": [0.05, 0.5, 0.5]},
        hydrants={"id": ["H1", "H2"], "pipe_id": ["P1", "P3"], "along": 0.9},
    )


def codes(result):
    return {notice.code for notice in result.notices}


def assert_as_wntr(network):
    segments, theirs = Segments(network), wntr_segments(network)
    pieces = segments.pieces_at(network.link_ids.get_indexer(theirs["pipe"]), (theirs.low + theirs.high).to_numpy() / 2)
    assert same_parts(segments.of_piece[pieces], theirs.segment)


def test_segments_between_placed_valves_are_wntr_s():
    assert_as_wntr(town(1))


def test_segments_between_tcvs_are_wntr_s(ky8):
    assert_as_wntr(ky8)


def test_epanet_dries_the_named_junctions(ky8):
    isolation = Isolation(ky8, Progress())
    for pipe in ky8.pipes["id"].sample(8, random_state=0):
        found = isolation.shut_off(isolation.piece_of(pipe))
        dry = dry_in_epanet(shared("data/valves/ky8_v.inp"), set(found.valves["id"]), found.sources)
        assert dry == set(found.customers["id"])


def test_epanet_dries_the_named_customers_and_needs_every_valve(tmp_path):
    network, path = town(2), tmp_path / "split.inp"
    write_split(network, path)
    isolation = Isolation(network, Progress())
    for pipe in network.pipes["id"][5::17]:
        found = isolation.shut_off(isolation.piece_of(pipe))
        valves, named = set(found.valves["id"]), set(found.customers["id"])
        assert dry_in_epanet(path, valves) == named
        assert all(dry_in_epanet(path, valves - {valve}) < named for valve in valves)
        for failing, backups in found.others[found.others.role == "backup"].groupby("instead_of"):
            dry = dry_in_epanet(path, valves - {failing} | set(backups["id"]))
            assert dry >= named
            assert len(dry - named) == backups.more_customers.iloc[0]


@pytest.mark.parametrize("name", ["town", "ky8"])
def test_the_ranking_agrees_with_each_shut_off(name, request):
    isolation = Isolation(town(3) if name == "town" else request.getfixturevalue("ky8"), Progress())
    segments = isolation.segments
    sizes = np.random.default_rng(0).random((len(segments.of_cell), 1))
    totals, valves = segments.dry_totals(sizes), segments.valves_to_shut()
    for segment, alone in enumerate(np.eye(segments.count, dtype=bool)):
        assert totals[segment] == pytest.approx(sizes[segments.dry_cells(alone)].sum())
        assert valves[segment] == len(segments.boundary(alone)[0])


def test_a_street_by_hand():
    found = wl.shut_off(valved_street(), pipe="p2")
    assert list(found.valves["id"]) == ["V2"]
    assert found.output[["id", "cause", "length_m"]].values.tolist() == [
        ["P2", "isolated", 90],
        ["P3", "downstream", 100],
        ["P4", "isolated", 50],
    ]
    assert found.output.length.tolist() == pytest.approx([90, 100, 50])
    assert found.other_valves[["id", "role"]].values.tolist() == [["V3", "optional"], ["V1", "backup"]]
    assert (list(found.customers["id"]), list(found.hydrants["id"])) == (["on", "far"], ["H2"])
    assert "pipe-has-valves" in codes(found)
    assert "V2" in found.report


def test_a_point_picks_its_side_of_a_valve():
    assert list(wl.shut_off(valved_street(), point=at(105, 8)).valves["id"]) == ["V1"]
    assert list(wl.shut_off(valved_street(), point=at(115, 8)).valves["id"]) == ["V2"]


def test_a_valve_that_will_not_shut_widens_the_shut_off():
    marked = wl.shut_off(valved_street(operable=[True, False, True]), pipe="P2")
    named = wl.shut_off(valved_street(), pipe="P2", failed="V2")
    assert list(marked.valves["id"]) == list(named.valves["id"]) == ["V1"]
    assert marked.dry_customers == named.dry_customers == 3


def test_those_behind_a_shut_valve_lose_nothing():
    assert wl.shut_off(valved_street(status=["open", "open", "closed"]), pipe="P2").dry_customers == 1


def test_a_source_that_no_valve_cuts_off_is_named():
    found = wl.shut_off(street(), pipe="P2")
    assert found.sources == "r"
    assert {"source-in-segment", "no-isolation-valves"} <= codes(found)


def test_those_short_of_pressure_are_epanet_s(tmp_path):
    from support import epanet23

    network = town(2).with_(demands=town(2).demands.eval("demand_lps = 2 * demand_lps"))
    results = [wl.shut_off(network, pipe=pipe, min_pressure=36) for pipe in network.pipes["id"][1:12]]
    found = max(results, key=lambda result: result.low_customers or 0)
    assert found.low_customers > 0
    assert not set(found.low_pressure["id"]) & set(found.customers["id"])
    shut = network.pipes.assign(status=np.where(network.pipes["id"].isin(found.output["id"]), "closed", "open"))
    wl.export_inp(network.with_(pipes=shut), output=tmp_path / "shut.inp")
    pressure_m = epanet23.solve(tmp_path / "shut.inp").pressure_m.loc[12 * 3600]
    assert all(np.abs(pressure_m - value).min() < 0.02 for value in found.low_pressure.pressure_m)


@pytest.mark.parametrize(
    ("given", "named"),
    [({}, "POINT"), ({"pipe": "P9"}, "P9"), ({"pipe": "P2", "failed": "V9"}, "V9"), ({"point": (0, 0)}, "POINT")],
)
def test_wrong_input_is_named(given, named):
    with pytest.raises(wl.InputError, match=named):
        wl.shut_off(valved_street(), **given)


def test_the_worst_segment_comes_first():
    found = wl.valve_segments(valved_street())
    assert found.output.customers.tolist() == [3, 3, 2, 1, 0]
    assert found.output.length_m.sum() == found.pipes.length_m.sum() == 500
