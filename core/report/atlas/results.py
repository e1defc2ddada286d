"""The results that a map report is made from, checked against each other."""

from __future__ import annotations

from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from ...errors import InputError
from ...fields import field_named
from ...leaks.locate import fields as leaks
from ...losses import indicators
from ...losses.analysis import fields as f
from ...pressure import comparison, economic_level
from ...progress import Progress
from ...text import listing, tr

AREA_FIELDS = (leaks.LEAK, leaks.FLOW, leaks.MARGIN, leaks.PROBABILITY, leaks.SEARCH_LENGTH, leaks.LIKELIEST_PIPE)
SCENARIO_FIELDS = tuple(
    field_named(comparison.RANKING_FIELDS, name)
    for name in ("rank", "scenario", "status", "works", "saving_m3d", "npv", "payback_years")
)
SURVEY_FIELDS = tuple(
    field_named(economic_level.ZONE_FIELDS, name)
    for name in ("zone", "rank", "findable_m3d", "payback_days", "due_days")
)
#: The `basis` of the zones whose real losses are known.
KNOWN = (f.METERED, f.ALLOCATED)
#: The fit leaves far less than this between the pipes' leakage and the zones'.
_MISMATCH_SHARE = 0.03


@dataclass(frozen=True, eq=False)
class Results:
    pipes: gpd.GeoDataFrame
    zones: gpd.GeoDataFrame
    hourly: pd.DataFrame | None = None
    #: Empty if a search found no leak; None if there was no search.
    areas: gpd.GeoDataFrame | None = None
    scenarios: pd.DataFrame | None = None
    surveys: pd.DataFrame | None = None


def ranked(results: Results, progress: Progress) -> Results:
    """Zones in the order of their pages, with that `sheet` number on them and their pipes. Unknown losses are NaN."""
    _check(results, progress)
    zones, pipes = results.zones, results.pipes
    zones = zones.assign(real_m3d=zones.real_m3d.where(zones.basis.isin(KNOWN)))
    zones = zones.sort_values(["real_m3d", "basis", "zone"], ascending=[False, True, True]).reset_index(drop=True)
    zones["sheet"] = np.arange(1, len(zones) + 1)
    # As the analysis weighs pressures: by connections, or else by length.
    zones["weight"] = zones.connections if (zones.connections > 0).any() else zones.mains_km
    known = pipes.basis == f.ALLOCATED
    pipes = pipes.assign(
        sheet=pipes.zone.map(dict(zip(zones.zone, zones.sheet))).fillna(0).astype(int),
        leak_m3d=pipes.leak_m3d.where(known),
        leak_m3d_km=pipes.leak_m3d_km.where(known),
        pressure_m=pipes.pressure_m.where(pipes.basis != f.UNFED),
    )
    return replace(results, zones=zones, pipes=pipes.reset_index(drop=True))


def total(zones: pd.DataFrame) -> pd.Series:
    """Those of the `ranked` zones whose losses are known, as one."""
    known = zones[zones.basis.isin(KNOWN)]
    if len(known) == 1:
        return known.iloc[0]
    volumes = ["supplied_m3d", "billed_m3d", "unbilled_m3d", "apparent_m3d", "real_m3d", "nrw_m3d"]
    whole = known[volumes].sum(min_count=1).reindex(zones.columns).astype(object)
    whole["nrw_pct"] = 100 * indicators.ratio(whole.nrw_m3d, whole.supplied_m3d)
    # Zones share meters, so their errors are not independent. The plain sum holds however they are related.
    margin_m3d = (known.real_m3d * known.real_margin_pct).sum(skipna=False)
    whole["real_margin_pct"] = indicators.ratio(margin_m3d, whole.real_m3d)
    # UARL is proportional to pressure, so each zone's own figure gives its rate under the formula that was chosen.
    rates = (known.uarl_m3d / known.pressure_m).fillna(indicators.uarl_m3d(known.mains_km, 0, 0, 1))
    pressure_m = indicators.ratio((known.pressure_m * known.weight).sum(), known.weight.sum())
    whole["ili"] = indicators.ili(whole.real_m3d, rates.sum() * pressure_m)
    whole["ili_band"] = ""
    return whole


def _check(results: Results, progress: Progress) -> None:
    zones, pipes = results.zones, results.pipes
    remedy = tr("Give the outputs of one run of Analyse losses.")
    if len(repeated := zones.zone[zones.zone.duplicated()].unique()):
        raise InputError(tr("ZONE_LOSSES has more than one row for {names}.", names=listing(repeated)) + " " + remedy)
    empty = zones.zone[~zones.zone.isin(pipes.zone)]
    if len(empty) == len(zones):
        raise InputError(tr("PIPE_LOSSES has no pipe in the zones {names}.", names=listing(empty)) + " " + remedy)
    if len(empty):
        progress.warn(tr("No pipe lies in {names}, so their maps show none.", names=listing(empty)))
    leaking = pipes[pipes.basis == f.ALLOCATED]
    if len(others := leaking.zone[~leaking.zone.isin(zones.zone)].unique()):
        progress.warn(
            tr("These zones have pipes but no row of losses, and are left out: {names}.", names=listing(others))
        )
    elif not (zones.basis == f.INCONSISTENT).any():
        by_pipe, by_zone = leaking.leak_m3d.sum(), zones.real_m3d.sum()
        if abs(by_pipe - by_zone) > _MISMATCH_SHARE * by_zone + 0.1:
            progress.warn(
                tr(
                    "The pipes lose {pipes:,.1f} m³/day and the zones {zones:,.1f}. Unless the model has emitters or "
                    "a layer is filtered, they come from different analyses.",
                    pipes=by_pipe,
                    zones=by_zone,
                )
            )
    if results.hourly is not None and not results.hourly.district.isin(pipes.district).any():
        raise InputError(tr("HOURLY has none of the metered districts of PIPE_LOSSES.") + " " + remedy)
    if results.surveys is not None and len(foreign := results.surveys.zone[~results.surveys.zone.isin(zones.zone)]):
        progress.warn(tr("The survey plan names zones that are not in this report: {names}.", names=listing(foreign)))
