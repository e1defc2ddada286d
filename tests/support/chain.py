"""A line of pipes simple enough to solve by hand."""

from waterloss.core.network.model import Network


def chain(elevations=(0, 0), demand_lps=0.0, pipes=None, **tables):
    """A reservoir at 50 m, then 1 km of 100 mm pipe to each junction in turn."""
    names = ["r", *(f"j{rank}" for rank in range(len(elevations)))]
    links = {"id": [f"p{rank}" for rank in range(len(elevations))], "from_node": names[:-1], "to_node": names[1:]}
    return Network.of(
        reservoirs=[{"id": "r", "head_m": 50}],
        junctions={"id": names[1:], "elevation_m": elevations},
        pipes={**links, "length_m": 1000, "diameter_mm": 100, "roughness": 100, **(pipes or {})},
        demands=[{"junction_id": names[-1], "demand_lps": demand_lps}],
        **tables,
    )


def head_loss_m(flow_lps):
    return 10.667 * 1000 * (flow_lps / 1000) ** 1.852 / (100**1.852 * 0.1**4.871)
