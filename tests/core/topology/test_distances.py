"""Routes and sections, against networkx."""

import networkx as nx
import numpy as np
import pytest

from support.data import ROOT
from waterloss.core.network.storage import read_model
from waterloss.core.progress import Progress
from waterloss.core.topology.distances import leg_lengths_m, node_lengths_m, route
from waterloss.core.topology.sections import sections


@pytest.fixture(scope="module")
def tabriz():
    network = read_model(ROOT / "examples/tabriz.inp", Progress())
    twins = network.pipes[::7]
    twins = twins.assign(id=twins["id"] + "b", length_m=twins.length_m / 2)
    return network.with_(pipes=[*network.pipes.to_dict("records"), *twins.to_dict("records")])


def graph_of(network, links):
    graph = nx.MultiGraph()
    graph.add_nodes_from(range(len(network.nodes)))
    graph.add_weighted_edges_from((*network.link_ends[link], network.pipes.length_m[link]) for link in links)
    return graph


def test_a_route_is_the_shortest_and_its_legs_meet(tabriz):
    random, ends, length_m = np.random.default_rng(0), tabriz.link_ends, tabriz.pipes.length_m
    for _ in range(20):
        places = list(zip(random.choice(len(length_m), 2, replace=False), random.random(2)))
        graph = graph_of(tabriz, range(len(length_m)))
        for name, (link, share) in zip("ab", places):
            graph.add_weighted_edges_from(zip([name] * 2, ends[link], length_m[link] * np.array([share, 1 - share])))
        legs = route(tabriz, *places)
        assert leg_lengths_m(tabriz, legs).sum() == pytest.approx(nx.dijkstra_path_length(graph, "a", "b"))
        assert all(ends[one[0], round(one[2])] == ends[two[0], round(two[1])] for one, two in zip(legs, legs[1:]))


def test_sections_are_what_stays_joined(tabriz):
    dividing = np.random.default_rng(1).random(len(tabriz.links)) < 0.2
    labels = sections(tabriz, dividing)
    graph = graph_of(tabriz, np.flatnonzero(~dividing & (tabriz.pipes.status != "closed")))
    assert {frozenset(np.flatnonzero(labels == label)) for label in labels} == set(
        map(frozenset, nx.connected_components(graph))
    )
    assert node_lengths_m(tabriz).sum() == pytest.approx(tabriz.pipes.length_m.sum())
