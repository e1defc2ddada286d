"""The results that a map report is made from, checked against each other."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ...errors import InputError
from ...fields import field_named
from ...leaks.locate import fields as leaks
from ...losses.analysis import fields as f
from ...losses.analysis.results import pipes_differ
from ...planning.priorities import worst_first
from ...pressure import comparison, economic_level
from ...progress import Progress
from ...text import listing, tr
from ...zones.figures import total, upgraded
from ...zones.indicators import too_small
from ...zones.settings import COMBINED
from .wording import name

AREA_FIELDS = (leaks.LEAK, leaks.FLOW, leaks.MARGIN, leaks.PROBABILITY, leaks.SEARCH_LENGTH, leaks.LIKELIEST_PIPE)
SCENARIO_FIELDS = tuple(
    field_named(comparison.RANKING_FIELDS, column)
    for column in ("rank", "scenario", "status", "works", "saving_m3d", "npv", "payback_years")
)
SURVEY_FIELDS = tuple(
    field_named(economic_level.ZONE_FIELDS, column)
    for column in ("zone", "rank", "findable_m3d", "payback_days", "due_days")
)
#: The `basis` of the zones whose real losses are known.
KNOWN = (f.METERED, f.ALLOCATED)
#: The fit leaves far less than this between the pipes' leakage and the zones'.
_MISMATCH_SHARE = 0.03
_TALLIED = ["supplied_m3d", "billed_m3d", "real_m3d"]


@dataclass(frozen=True, eq=False)
class Results:
    pipes: gpd.GeoDataFrame
    zones: gpd.GeoDataFrame
    hourly: pd.DataFrame | None = None
    #: Empty if a search found no leak; None if there was no search.
    areas: gpd.GeoDataFrame | None = None
    scenarios: pd.DataFrame | None = None
    surveys: pd.DataFrame | None = None
    #: The analysis's period, coverage and total, and what it had to say.
    summary: pd.Series | None = None
    notices: pd.DataFrame | None = None
    #: Set by `ranked`: the total of `zones`, and whether they are all the zones of the analysis.
    total: Any = None
    whole: bool = False

    @property
    def combined(self) -> bool:
        """Whether real losses are the best estimate."""
        return bool((self.zones.estimate == COMBINED).any())

    @property
    def currency(self) -> str:
        return "" if self.summary is None else name(self.summary.currency, 12)


def ranked(results: Results, progress: Progress) -> Results:
    """Zones in the order of their pages, with that `sheet` number on them and their pipes. Unknown losses are NaN."""
    _check(results, progress)
    zones, pipes, summary = upgraded(results.zones), results.pipes, results.summary
    zones["small"] = too_small(zones.mains_km, zones.connections)
    everything = total(zones)
    whole = summary is not None and np.allclose(
        summary[_TALLIED].astype(float), everything[_TALLIED].astype(float), 1e-4, equal_nan=True
    )
    if summary is not None and not whole:
        text = tr("These zones are only part of the analysis, or of another one. Its notes may concern other zones.")
        progress.notify("zones-filtered", text, "doubt")
    zones = worst_first(zones.assign(real_m3d=zones.real_m3d.where(zones.basis.isin(KNOWN)))).reset_index(drop=True)
    zones["sheet"] = np.arange(1, len(zones) + 1)
    known = pipes.basis == f.ALLOCATED
    # Layers from earlier versions rank every pipe, and a zone's pipes may be alike where its district's are not.
    differ = [zone for zone, own in pipes[known].groupby("zone") if pipes_differ(own.leak_m3d_km, own.length_m)]
    pipes = pipes.assign(
        sheet=pipes.zone.map(dict(zip(zones.zone, zones.sheet))).fillna(0).astype(int),
        rank=pipes["rank"].where(known & pipes.zone.isin(differ)),
        leak_m3d=pipes.leak_m3d.where(known),
        leak_m3d_km=pipes.leak_m3d_km.where(known),
        pressure_m=pipes.pressure_m.where((pipes.basis != f.UNFED) & (pipes.shared_by != f.BY_WEIGHT)),
    )
    return replace(results, zones=zones, pipes=pipes.reset_index(drop=True), total=everything, whole=whole)


def _check(results: Results, progress: Progress) -> None:
    zones, pipes = results.zones, results.pipes
    remedy = tr("Give the outputs of one run of Analyse losses.")
    if len(repeated := zones.zone[zones.zone.duplicated()].unique()):
        raise InputError(tr("ZONE_LOSSES has more than one row for {names}.", names=listing(repeated)) + " " + remedy)
    empty = zones.zone[~zones.zone.isin(pipes.zone)]
    if len(empty) == len(zones):
        raise InputError(tr("PIPE_LOSSES has no pipe in the zones {names}.", names=listing(empty)) + " " + remedy)
    if len(empty):
        progress.notify(
            "zone-without-pipes", tr("No pipe lies in {names}, so their maps show none.", names=listing(empty))
        )
    leaking = pipes[pipes.basis == f.ALLOCATED]
    if len(others := leaking.zone[~leaking.zone.isin(zones.zone)].unique()):
        progress.notify(
            "zones-left-out",
            tr("These zones have pipes but no row of losses, and are left out: {names}.", names=listing(others)),
        )
    elif not (zones.basis == f.INCONSISTENT).any():
        by_pipe, by_zone = leaking.leak_m3d.sum(), zones.real_m3d.sum()
        if abs(by_pipe - by_zone) > _MISMATCH_SHARE * by_zone + 0.1:
            progress.notify(
                "layers-disagree",
                tr(
                    "The pipes lose {pipes:,.1f} m³/day and the zones {zones:,.1f}. Unless the model has emitters or "
                    "a layer is filtered, they come from different analyses.",
                    pipes=by_pipe,
                    zones=by_zone,
                ),
                "doubt",
            )
    if results.hourly is not None and len(results.hourly) and not results.hourly.district.isin(pipes.district).any():
        raise InputError(tr("HOURLY has none of the metered districts of PIPE_LOSSES.") + " " + remedy)
    if results.surveys is not None and len(foreign := results.surveys.zone[~results.surveys.zone.isin(zones.zone)]):
        progress.notify(
            "survey-zones-unknown",
            tr("The survey plan names zones that are not in this report: {names}.", names=listing(foreign)),
        )
