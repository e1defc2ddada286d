"""Real losses by balance, by night flow and by components, and the one figure that they give."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import geopandas as gpd

from ..workspace import DATA, Workspace, example_layer

YEAR = 2025
#: Published: what the inlet meter read in a day, and its factor at the low flow of the night.
METERED_M3D, NIGHT_METER_FACTOR = 818.5, 1.37
#: As in volumes.csv.
BILLED_M3D, BILLED_MARGIN_PCT = 558.49, 2
#: Published: a year's repairs, with their flows in L/min.
REPAIRS = {
    **{"MAINS_BURSTS": 11, "MAINS_DAYS": 1, "MAINS_FLOW": 202.09},
    **{"SERVICE_BURSTS": 37, "SERVICE_DAYS": 24, "SERVICE_FLOW": 32.33},
}


def gather_evidence(demo: Workspace, model: Path) -> dict[str, Any]:
    """What is known beside the log, as inputs of the loss analysis. `model` has leakage, for its pressures."""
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
        WORKBOOK=demo.path("sections.xlsx"),
    )
    (survey,) = gpd.read_file(demo.path("apparent.gpkg"), layer=0, ignore_geometry=True).itertuples()
    return {
        "NIGHT_FLOW": night["OUTPUT"],
        "SECTIONS": components["OUTPUT"],
        "APPARENT_PCT": 100 * apparent["APPARENT_M3"] / BILLED_M3D,
        "APPARENT_MARGIN_PCT": survey.apparent_margin_pct,
        "BILLED_MARGIN_PCT": BILLED_MARGIN_PCT,
    }


def run(demo: Workspace) -> str:
    model, district = demo.path("leakage.gpkg"), example_layer("district")
    apparent, night, components = (demo.results[name] for name in ("apparentlosses", "nightflow", "componentanalysis"))
    balance = demo.run(
        "waterbalance",
        INPUT=DATA / "volumes.csv",
        MODEL=model,
        ZONES=district,
        APPARENT=apparent["OUTPUT"],
        NIGHT_FLOW=night["OUTPUT"],
        COMPONENTS=components["OUTPUT"],
        INCOME="low-middle",
        ESTIMATE="combined",
        OUTPUT=demo.path("balance.gpkg"),
        REPORT=demo.path("balance.html"),
        WORKBOOK=demo.path("balance.xlsx"),
        FORM=demo.path("balance_form.xlsx"),
    )
    zone = next(demo.show(balance["OUTPUT"], "Water balance", "Audit", visible=False).getFeatures())
    demo.show(components["OUTPUT"], "Background leakage by section", "Audit", visible=False)
    estimates = ", ".join(
        f"{zone[f'{method}_m3d']:,.0f} by {method.replace('_', ' ')}"
        for method in ("balance", "night_flow", "components")
    )
    return f"the methods alone give {estimates}, and together {balance['BEST_LOSS_M3D']:,.0f}: see balance.html."
