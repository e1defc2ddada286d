"""Moved to `tables.names`."""

from .tables.names import ZONE_NAMES, obvious_field

__all__ = ["ZONE_NAMES", "obvious_field"]
