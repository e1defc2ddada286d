"""The Tabriz example as the parameters of `layerstoreport`, for the menu and for `waterloss demo`."""

from pathlib import Path
from typing import Any

FOLDER = Path(__file__).parent / "tabriz"
LAYER_FILE = "layers.gpkg"
LAYERS = {
    "SOURCES": "sources",
    "CUSTOMERS": "customers",
    "ELEVATION_POINTS": "spot_heights",
    "PIPES": "pipes",
    "ZONES": "district",
}
TABLES = {"BILLING": "billing.csv", "INFLOW": "inflow.csv"}
SETTINGS: dict[str, Any] = {
    "DIAMETER_FIELD": "diameter_mm",
    "LENGTH_FIELD": "length_m",
    "TOLERANCE": 0.01,
    "ID_FIELD": "customer_id",
    "FLOW_UNIT": "m3/h",
    "APPARENT_PCT": 29.2,
    "WEIGHTING": "age",
    "YEAR": 2025,
    "INCOME": "low-middle",
}
