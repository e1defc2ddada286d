"""Moved to `tables.zone_rows`."""

# ruff: noqa: F401
from collections.abc import Iterable

from ..progress import Progress
from ..tables.names import name_key as zone_key
from ..tables.names import zone_label
from ..tables.zone_rows import by_zone, joined, notify_zones, renamed


def warn_zones(progress: Progress, zones: Iterable[str], message: str) -> None:
    notify_zones(progress, "other", zones, message)
