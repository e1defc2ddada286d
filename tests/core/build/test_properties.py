"""Feature order, line direction, CRS and units do not change the model, and no metre goes missing."""

import numpy as np
import pandas as pd
import pytest
import shapely

from support.assets import GRID, build, messy_town, pipes

SEEDS = range(6)
FEET = "+proj=utm +zone=38 +datum=WGS84 +units=us-ft"


def model(layers, **settings):
    layers = dict(layers)
    return build(layers.pop("PIPES"), **layers, **{"tolerance_m": 1, "elevation": 20, **settings})


def one_way(table, name):
    """Pipes and isolation valves run as they were drawn, which bears on nothing but the sign of their flow."""
    if name not in ("pipes", "valves"):
        return table
    free = table.status != "cv" if name == "pipes" else table.tag == "isolation"
    turn, shapes = free & (table.from_node > table.to_node), table.geometry.to_numpy()
    return table.assign(
        from_node=table.from_node.mask(turn, table.to_node),
        to_node=table.to_node.mask(turn, table.from_node),
        geometry=np.where(turn, shapely.reverse(shapes), shapes),
    )


def assert_same(one, other):
    for name in ("junctions", "reservoirs", "tanks", "pipes", "pumps", "valves"):
        tables = [one_way(result.network.table(name).to_crs(GRID), name) for result in (one, other)]
        # Without an id field, `asset_id` is the feature's number.
        plain = [pd.DataFrame(table.drop(columns=["geometry", "asset_id"])) for table in tables]
        pd.testing.assert_frame_equal(*plain, atol=1e-3)
        assert shapely.equals_exact(*(table.geometry.to_numpy() for table in tables), 1e-3).all()
    pd.testing.assert_frame_equal(one.network.curves, other.network.curves, atol=1e-6)
    assert list(one.issues.kind) == list(other.issues.kind)


@pytest.mark.parametrize("seed", [*SEEDS, 15, 39])
def test_order_direction_and_crs(seed):
    layers, random = messy_town(seed), np.random.default_rng(seed)
    changed = {name: layer.sample(frac=1, random_state=seed).reset_index(drop=True) for name, layer in layers.items()}
    lines = changed["PIPES"].geometry.to_numpy()
    changed["PIPES"].geometry = np.where(random.random(len(lines)) < 0.5, shapely.reverse(lines), lines)
    systems = [4326, 3857, 32638, FEET]
    mixed = {name: layer.to_crs(systems[(seed + n) % 4]) for n, (name, layer) in enumerate(changed.items())}
    assert_same(model(layers), model(mixed))


@pytest.mark.parametrize("seed", SEEDS[:2])
def test_units(seed):
    layers = messy_town(seed)
    factors = {
        "PIPES": {"diameter": 25.4},
        "SOURCES": {"head": 0.3048},
        "TANKS": {"elevation": 0.3048},
        "PUMPS": {"head": 0.3048, "flow": 0.0630901964},
        "VALVES": {"setting": np.where(layers["VALVES"]["type"] == "FCV", 0.0630901964, 0.70306958)},
    }
    american = {
        name: layer.assign(**{column: layer[column].astype(float) / size for column, size in factors[name].items()})
        for name, layer in layers.items()
    }
    units = {"diameter_unit": "in", "height_unit": "ft", "pressure_unit": "psi", "flow_unit": "gpm"}
    assert_same(model(layers), model(american, elevation=20 / 0.3048, **units))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("tolerance_m", [0, 1, 15])
def test_every_metre_is_accounted_for_and_pipes_end_on_their_nodes(seed, tolerance_m):
    layers = messy_town(seed)
    result = model(layers, tolerance_m=tolerance_m, join_crossings=seed % 2 == 0, keep_open_valves=seed % 3 == 0)
    assert_sound(result, layers["PIPES"])


@pytest.mark.parametrize("seed", SEEDS)
def test_scribbles_still_give_a_sound_model(seed):
    random = np.random.default_rng(seed)
    lines = [[tuple(point) for point in random.integers(0, 12, (random.integers(2, 5), 2)) * 0.7] for _ in range(20)]
    spots = messy_town(seed)
    for name in ("SOURCES", "TANKS", "PUMPS", "VALVES"):
        spots[name].geometry = shapely.points(random.integers(0, 12, (len(spots[name]), 2)) * 0.7)
    layers = {**spots, "PIPES": pipes(*lines)}
    assert_sound(model(layers, join_crossings=seed % 2 == 0), layers["PIPES"])


def assert_sound(result, drawn):
    network = result.network
    bridged_m = result.issues[result.issues.kind == "bridged"].length.sum()
    kept_m = network.pipes.length_m.sum() - bridged_m
    assert kept_m + sum(result.left_out_m.values()) == pytest.approx(drawn.length.sum(), abs=0.05)
    for end, position in enumerate((0, -1)):
        tips = shapely.get_point(network.links.geometry.to_numpy(), position)
        assert shapely.distance(tips, network.nodes.geometry.to_numpy()[network.link_ends[:, end]]).max() < 1e-6
