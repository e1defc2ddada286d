"""From the inflow log to a model with leakage, `leakage.gpkg`, and a day's run of it."""

from __future__ import annotations

from ..picture import draw_map
from ..workspace import DATA, Workspace, example_layer
from .audit import YEAR, gather_evidence
from .recommendation import WATER_VALUE

#: The published 163.0 m³/day, over the billed 558.49.
APPARENT_PCT = 29.2


def run(demo: Workspace) -> str:
    inputs = {
        "MODEL": demo.path("customers.gpkg"),
        "INFLOW": DATA / "inflow.csv",
        "FLOW_UNIT": "m3/h",
        "ZONES": example_layer("district"),
        "ESTIMATE": "combined",
    }
    # The night flow and the components need pressures, which a first fit to the log alone gives.
    first_fit = demo.path("first_fit.gpkg")
    demo.run("analyselosses", **inputs, APPARENT_PCT=APPARENT_PCT, WEIGHTING="age", YEAR=YEAR, OUTPUT=first_fit)
    losses = demo.run(
        "analyselosses",
        **inputs,
        **gather_evidence(demo, first_fit),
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
        f"real losses are {losses['REAL_LOSS_M3D']:,.0f} m³/day ({losses['BEST_LOW_M3D']:,.0f} to "
        f"{losses['BEST_HIGH_M3D']:,.0f}) of {losses['SUPPLIED_M3D']:,.0f} likely supplied, ILI {losses['ILI']:.1f}."
    )
    draw_map(
        demo.project,
        [*demo.project.mapLayersByName("Source"), pipes],
        demo.path("map.png"),
        "Tabriz pilot district: leakage by pipe",
        f"{summary[0].upper()}{summary[1:]}\nAn allocation by pressure, age and use, not found leaks. "
        "Network: Yaraghi (2001). Customers, pipe ages and hourly inflow are synthetic.",
    )
    return summary
