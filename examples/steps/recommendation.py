"""From the model with leakage to a costed recommendation. All prices and costs are synthetic."""

from __future__ import annotations

import geopandas as gpd
import pandas as pd

from ..workspace import DATA, Workspace

MIN_PRESSURE_M, WATER_VALUE, VALVE_COST, SURVEY_COST = 26, 0.5, 12_000, 200
TANK_PRICES = {"TANK_COST": 150, "ENERGY_PRICE": 0.1, "WATER_VALUE": WATER_VALUE}


def run(demo: Workspace) -> str:
    model = {"MODEL": demo.path("leakage.gpkg"), "MIN_PRESSURE": MIN_PRESSURE_M}
    surveys = demo.run(
        "economicleakage",
        ZONE_RESULTS=demo.path("zone_losses.gpkg"),
        WATER_VALUE=WATER_VALUE,
        SURVEY_COST=SURVEY_COST,
        OUTPUT=demo.path("economic_level.gpkg"),
        REPORT=demo.path("economic_level.html"),
    )
    tanks = demo.run(
        "householdtanks",
        **model,
        **TANK_PRICES,
        OUTPUT=demo.path("household_tanks.gpkg"),
        REPORT=demo.path("household_tanks.html"),
    )
    optimum = demo.run(
        "optimisepressure",
        **model,
        NEW_VALVES=1,
        MAX_CLOSURES=0,
        CANDIDATES=2,
        VALVE_COST=VALVE_COST,
        OUTPUT=demo.path("optimised.gpkg"),
        VALVES=demo.path("valves.gpkg"),
        CRITICAL_POINTS=demo.path("critical_points.gpkg"),
        REPORT=demo.path("optimised.html"),
    )
    # The optimiser's plan competes with the proposals in the example's table.
    plan = gpd.read_file(optimum["VALVES"], layer="valves", ignore_geometry=True).drop(columns="id")
    scenarios = pd.concat([pd.read_csv(DATA / "scenarios.csv"), plan.dropna(axis=1, how="all")])
    scenarios.to_csv(demo.path("scenarios.csv"), index=False)
    ranking = demo.run(
        "comparescenarios",
        **model,
        SCENARIOS=demo.path("scenarios.csv"),
        MAX_PRESSURE=50,
        **TANK_PRICES,
        OUTPUT=demo.path("ranking.gpkg"),
        PIPE_CHANGES=demo.path("leakage_changes.gpkg"),
        NODE_CHANGES=demo.path("pressure_changes.gpkg"),
        REPORT=demo.path("recommendation.html"),
    )
    for address, title in (
        (ranking["OUTPUT"], "Scenario ranking"),
        (surveys["OUTPUT"], "Next leak survey"),
        (tanks["OUTPUT"], "Leakage reduction with roof tanks and lower pressure"),
        (ranking["PIPE_CHANGES"], "Change in leakage"),
        (ranking["NODE_CHANGES"], "Change in pressure"),
        (optimum["CRITICAL_POINTS"], "Critical points"),
        (optimum["VALVES"], "Proposed valves"),
    ):
        demo.show(address, title, "What to do", visible=False)
    return (
        f"{ranking['RECOMMENDATION'].removeprefix('Recommended: ')} Roof tanks would add {tanks['ADDED_M3D']:,.1f} "
        f"m³/day to what lower pressure gives alone, at a net present value of {tanks['NPV']:,.0f}. "
        "Prices and costs are synthetic."
    )
