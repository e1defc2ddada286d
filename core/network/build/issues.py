"""Every repair, guess and doubt of a build, with its place on the map."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ...fields import text_field
from ...notices import Severity
from ...progress import Progress
from ...text import tr

ERROR, WARNING, INFO = "error", "warning", "info"
SEVERITY = text_field("severity", tr("Severity"))
ISSUE_FIELDS = (
    text_field("kind", tr("Kind")),
    SEVERITY,
    text_field("message", tr("What was found, and what to do")),
    text_field("layer", tr("Layer")),
    text_field("asset_id", tr("Id in the asset layer")),
)

#: The severity of each kind, and its line in the log.
KINDS = {
    "no_source": (ERROR, tr("No source or tank feeds the model, so it cannot be simulated")),
    "unfed": (ERROR, tr("Parts that no source reaches, which simulations leave out")),
    "no_elevation": (ERROR, tr("Parts without true elevations, whose pressures mean nothing until you give them")),
    "no_head": (ERROR, tr("Sources without a stated water level, on which every pressure depends")),
    "no_pump_duty": (ERROR, tr("Pumps without a head or a power")),
    "no_setting": (ERROR, tr("Control valves without a setting, left fully open")),
    "not_placed": (ERROR, tr("Sources, tanks, pumps, meters or working valves that are left out")),
    "no_geometry": (WARNING, tr("Features without usable geometry, left out")),
    "no_crs": (WARNING, tr("Layers without a CRS")),
    "gap": (WARNING, tr("Suggested links")),
    "island": (WARNING, tr("Separate parts with a source or tank of their own")),
    "tank_only": (WARNING, tr("Separate parts that only a tank feeds")),
    "duplicate": (WARNING, tr("Stretches of pipe drawn twice, kept once")),
    "overlap": (WARNING, tr("Stretches where two pipes run together, both kept")),
    "zero_length": (WARNING, tr("Pipes of no length, left out")),
    "repeated_id": (WARNING, tr("Features whose id is missing or used twice")),
    "bad_value": (WARNING, tr("Values that are unreadable or impossible, and were not used")),
    "doubtful_value": (WARNING, tr("Values that were used but look wrong")),
    "unknown_material": (WARNING, tr("Pipes whose material is not recognised")),
    "filled_diameter": (WARNING, tr("Pipes whose diameter was filled in")),
    "filled_elevation": (WARNING, tr("Nodes whose elevation was filled in")),
    "assumed_value": (WARNING, tr("Tanks and pumps with assumed values")),
    "direction": (WARNING, tr("Pumps and valves whose direction is in doubt")),
    "doubtful_place": (WARNING, tr("Pumps, valves and meters at a junction or a dead end")),
    "open_boundary": (WARNING, tr("Meters that water can pass round")),
    "stray_valve": (WARNING, tr("Open valves far from any pipe")),
    "stray_hydrant": (WARNING, tr("Hydrants far from any pipe")),
    "filled_material": (INFO, tr("Pipes whose material was filled in")),
    "filled_year": (INFO, tr("Pipes whose year was filled in")),
    "outside_diameter": (INFO, tr("Sizes of plastic pipe read as outside diameters")),
    "abandoned": (INFO, tr("Features not in service, left out")),
    "snapped": (INFO, tr("Pipe ends moved to close a gap")),
    "bridged": (INFO, tr("Gaps closed at a pump, valve or meter")),
    "t_junction": (INFO, tr("Pipes split where another meets them")),
    "crossing": (INFO, tr("Crossings that were joined")),
    "overshoot": (INFO, tr("Overshoots trimmed")),
    "ring": (INFO, tr("Rings split in two")),
    "moved": (INFO, tr("Equipment moved onto a pipe")),
    "not_a_link": (INFO, tr("Air valves, washouts and hydrants, which do not stop the flow in a pipe")),
}
_NOTICES: dict[str, Severity] = {ERROR: "doubt", WARNING: "warning", INFO: "info"}
_DASH_M = np.array([0.05, 0.0])


class Issues:
    def __init__(self) -> None:
        self._batches: list[pd.DataFrame] = []

    def add(self, kind: str, layer: str, ids: Iterable[str], places: Any, message: str, **values: Any) -> None:
        """One issue for each id. `places` holds shapes or x and y; each of `values` fills `message`, row by row."""
        names = np.array(list(ids), dtype=object)
        if not len(names):
            return
        columns = [np.broadcast_to(np.asarray(value), len(names)).tolist() for value in values.values()]
        messages = [message.format(**dict(zip(values, row))) for row in zip(*columns)] if values else message
        batch = {"kind": kind, "severity": KINDS[kind][0], "message": messages, "layer": layer, "asset_id": names}
        self._batches.append(pd.DataFrame({**batch, "geometry": _as_lines(np.asarray(places))}, dtype=object))

    def frame(self, crs: Any) -> gpd.GeoDataFrame:
        """The gravest first."""
        order = list(KINDS)
        batches = sorted(self._batches, key=lambda batch: order.index(batch.kind.iloc[0]))
        names = [*(field.name for field in ISSUE_FIELDS), "geometry"]
        table = pd.concat(batches, ignore_index=True) if batches else pd.DataFrame(columns=names, dtype=object)
        shapes = gpd.array.from_shapely(table.pop("geometry").to_numpy())
        return gpd.GeoDataFrame(table, geometry=shapes, crs=crs)

    def summarise(self, progress: Progress) -> None:
        for kind, (severity, title) in KINDS.items():
            if batches := [batch for batch in self._batches if batch.kind.iloc[0] == kind]:
                line = tr("{title}: {count:,} ({kind}).", title=title, count=sum(map(len, batches)), kind=kind)
                if severity == ERROR:
                    line = f"{line} {batches[0].message.iloc[0]}"
                progress.notify(kind.replace("_", "-"), line, _NOTICES[severity])


def links(start_xy: np.ndarray, end_xy: np.ndarray) -> np.ndarray:
    return shapely.linestrings(np.stack([start_xy, end_xy], axis=1))


def _as_lines(places: np.ndarray) -> np.ndarray:
    """A layer holds one kind of geometry, so a point becomes a short dash."""
    if places.ndim == 2:
        return links(places - _DASH_M, places + _DASH_M)
    shapes = places.astype(object)
    spots = ~shapely.is_missing(shapes) & ((shapely.get_dimensions(shapes) != 1) | (shapely.length(shapes) == 0))
    if spots.any():
        bounds = shapely.bounds(shapes[spots])
        shapes[spots] = _as_lines((bounds[:, :2] + bounds[:, 2:]) / 2)
    return shapes
