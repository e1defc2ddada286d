"""Defaults and choices that both the parameters and the calculation need."""

MAX_DISTANCE_M = 100.0
MOST_CUSTOMERS = 5_000_000
