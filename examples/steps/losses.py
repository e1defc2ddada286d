"""From the inflow log to a model with leakage, `leakage.gpkg`, and a day's run of it."""

from __future__ import annotations

from ..picture import draw_map
from ..workspace import DATA, Workspace, example_layer
from .recommendation import WATER_VALUE

#: The published 163.0 m³/day, over the billed 558.49.
APPARENT_PCT = 29.2
YEAR = 2025


def run(demo: Workspace) -> str:
    losses = demo.run(
        "analyselosses",
        MODEL=demo.path("customers.gpkg"),
        INFLOW=DATA / "inflow.csv",
        FLOW_UNIT="m3/h",
        ZONES=example_layer("district"),
        APPARENT_PCT=APPARENT_PCT,
        # As the audit finds it.
        APPARENT_MARGIN_PCT=25,
        WEIGHTING="age",
        YEAR=YEAR,
        INCOME="low-middle",
        PRODUCTION_COST=WATER_VALUE,
        OUTPUT=demo.path("leakage.gpkg"),
        PIPE_LOSSES=demo.path("pipe_losses.gpkg"),
        ZONE_LOSSES=demo.path("zone_losses.gpkg"),
        HOURLY=demo.path("hourly.gpkg"),
        SUMMARY=demo.path("summary.gpkg"),
        NOTICE_LAYER=demo.path("notices.gpkg"),
        REPORT=demo.path("report.html"),
    )
    day = demo.run("simulate", MODEL=losses["OUTPUT"], NODES=demo.path("pressures.gpkg"), LINKS=demo.path("flows.gpkg"))
    demo.show(day["LINKS"], "Flows", "A day's run", visible=False)
    demo.show(day["NODES"], "Pressures", "A day's run", visible=False)
    demo.show(losses["ZONE_LOSSES"], "Real losses per connection", "Losses", visible=False)
    pipes = demo.show(losses["PIPE_LOSSES"], "Allocated leakage", "Losses")
    summary = (
        f"{losses['SUPPLIED_M3D']:,.0f} m³/day supplied, {losses['NRW_PCT']:.0f} % of it not billed; real losses "
        f"{losses['REAL_LOSS_M3D']:,.0f} m³/day, ILI {losses['ILI']:.1f}."
    )
    draw_map(
        demo.project,
        [*demo.project.mapLayersByName("Source"), pipes],
        demo.path("map.png"),
        "Tabriz pilot district: leakage by pipe",
        f"{summary}\nAn allocation by pressure, age and use, not found leaks. "
        "Network: Yaraghi (2001). Customers, pipe ages and hourly inflow are synthetic.",
    )
    return summary
