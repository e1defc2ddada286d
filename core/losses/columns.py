"""Moved to `tables.quantities`."""

# ruff: noqa: F401, F403
from ..tables.headers import header_key as squashed
from ..tables.headers import snake
from ..tables.names import ZONE_HEADERS
from ..tables.quantities import *
