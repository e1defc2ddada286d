"""From layers and bills to a model with customers, `customers.gpkg`."""

from __future__ import annotations

from ...core.tables.units import M3D_PER_LPS
from ..workspace import DATA, Workspace, example_layer


def run(demo: Workspace) -> str:
    built = demo.run(
        "buildmodel",
        PIPES=example_layer("pipes"),
        DIAMETER_FIELD="diameter_mm",
        MATERIAL_FIELD="material",
        YEAR_FIELD="year",
        # The drawing is approximate; the stated lengths are the ones to trust.
        LENGTH_FIELD="length_m",
        TOLERANCE=0.01,
        SOURCES=example_layer("sources"),
        ELEVATION_POINTS=example_layer("spot_heights"),
        OUTPUT=demo.path("network.gpkg"),
        ISSUES=demo.path("issues.gpkg"),
    )
    attached = demo.run(
        "attachcustomers",
        MODEL=built["OUTPUT"],
        CUSTOMERS=example_layer("customers"),
        ID_FIELD="customer_id",
        BILLING=DATA / "billing.csv",
        ZONES=example_layer("district"),
        OUTPUT=demo.path("customers.gpkg"),
        CONNECTIONS=demo.path("connections.gpkg"),
    )
    demo.show(f"{attached['OUTPUT']}|layername=pipes", "Pipes", "Model", visible=False)
    demo.show(attached["CONNECTIONS"], "Service lines", "Model", visible=False)
    demo.show(built["ISSUES"], "Issues in the layers", "Model", visible=False)
    demo.show(f"{attached['OUTPUT']}|layername=reservoirs", "Source", "Model")
    return (
        f"{built['PIPE_COUNT']} pipes, {built['LENGTH_M']:,.0f} m; {attached['ATTACHED']} synthetic customers billed "
        f"{attached['BILLED_LPS'] * M3D_PER_LPS:,.1f} m³/day."
    )
