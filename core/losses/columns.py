"""Moved to `tables.quantities`."""

# ruff: noqa: F401
from ..estimate import margin_name as margin
from ..tables.headers import header_key as squashed
from ..tables.headers import snake
from ..tables.names import ZONE_HEADERS
from ..tables.quantities import (
    DAILY,
    FLOW,
    HEAD,
    HOURS,
    LENGTH,
    PERCENT,
    PLAIN,
    PRICE,
    VOLUME,
    Column,
    Units,
    read_columns,
    read_text,
    read_zone_column,
    refuse,
    row_problems,
)
