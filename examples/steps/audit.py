"""Real losses by balance, by night flow and by components, and whether the three agree."""

from __future__ import annotations

from ..workspace import DATA, Workspace, example_layer
from .losses import YEAR

#: Published: what the inlet meter read in a day, and its factor at the low flow of the night.
METERED_M3D, NIGHT_METER_FACTOR = 818.5, 1.37
#: Published: a year's repairs, with their flows in L/min.
REPAIRS = {
    **{"MAINS_BURSTS": 11, "MAINS_DAYS": 1, "MAINS_FLOW": 202.09},
    **{"SERVICE_BURSTS": 37, "SERVICE_DAYS": 24, "SERVICE_FLOW": 32.33},
}


def run(demo: Workspace) -> str:
    model, district = demo.path("leakage.gpkg"), example_layer("district")
    apparent = demo.run(
        "apparentlosses",
        SURVEY=DATA / "survey.csv",
        METER_TESTS=DATA / "meter_tests.csv",
        OUTPUT=demo.path("apparent.gpkg"),
        REPORT=demo.path("apparent.html"),
    )
    night = demo.run(
        "nightflow",
        INFLOW=DATA / "inflow.csv",
        FLOW_UNIT="m3/h",
        MODEL=model,
        METER_FACTOR=NIGHT_METER_FACTOR,
        OUTPUT=demo.path("night_flow.gpkg"),
        NIGHTS=demo.path("nights.gpkg"),
        REPORT=demo.path("night_flow.html"),
    )
    components = demo.run(
        "componentanalysis",
        MODEL=model,
        NIGHT_FLOW=night["OUTPUT"],
        INFLOW_M3D=METERED_M3D,
        APPARENT_M3D=apparent["APPARENT_M3"],
        YEAR=YEAR,
        **REPAIRS,
        OUTPUT=demo.path("sections.gpkg"),
        REPORT=demo.path("components.html"),
    )
    balance = demo.run(
        "waterbalance",
        INPUT=DATA / "volumes.csv",
        MODEL=model,
        ZONES=district,
        APPARENT=apparent["OUTPUT"],
        NIGHT_FLOW=night["OUTPUT"],
        COMPONENTS=components["OUTPUT"],
        INCOME="low-middle",
        OUTPUT=demo.path("balance.gpkg"),
        REPORT=demo.path("balance.html"),
        WORKBOOK=demo.path("balance.xlsx"),
    )
    zone = next(demo.show(balance["OUTPUT"], "Water balance", "Audit", visible=False).getFeatures())
    demo.show(components["OUTPUT"], "Background leakage by section", "Audit", visible=False)
    estimates = ", ".join(
        f"{zone[f'{method}_m3d']:,.0f} ± {zone[f'{method}_margin_pct']:.0f} % by {method.replace('_', ' ')}"
        for method in ("balance", "night_flow", "components")
    )
    return f"real losses in m³/day are {estimates}. The methods {zone['agreement']}: see balance.html."
