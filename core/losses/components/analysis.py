"""Background loss and bursts put together: by pipe, by zone, and as a balance from the bottom up."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from ...estimate import propagate, ratio
from ...progress import Progress
from ...tables.units import DAYS_PER_YEAR, M3D_PER_LPS
from ...text import tr
from ...zones.cautions import Caution, announce, texts
from ..reconciliation import reconcile
from ..settings import BurstSettings, ComponentSettings
from ..zone_facts import NO_NIGHT_USE, leakage_margin_pct
from .background import first_estimate, night_budget, shares
from .bursts import burst_events, burst_volumes
from .fields import PARTS
from .sections import section_totals

#: The share of the background loss by which the treatment of night use may move it unremarked.
_NOTABLE = 0.1


@dataclass(frozen=True, eq=False)
class Components:
    pipes: gpd.GeoDataFrame
    sections: gpd.GeoDataFrame
    zones: pd.DataFrame


def analyse(
    pipes: gpd.GeoDataFrame,
    facts: pd.DataFrame,
    repairs: pd.DataFrame | None,
    settings: ComponentSettings,
    bursts: BurstSettings,
    progress: Progress,
) -> Components:
    """`pipes` and `facts` come from `preparation`."""
    first, end_pct = first_estimate(pipes, facts, settings, progress)
    events = burst_volumes(burst_events(repairs, facts, progress), facts, bursts)
    # The night flow holds the unreported bursts that were running, unless those found are taken out of it.
    in_background = facts.index[facts.mnf.notna() & ~(facts.found_bursts > 0)]
    events["unreported"] = events.unreported.mask(events.zone.isin(in_background), 0.0)
    yearly = _yearly(events, facts.index, recorded=repairs is not None)
    facts = facts.assign(
        first=first.groupby(pipes.zone).sum(),
        first_margin_pct=facts.background_margin_pct.fillna(settings.margin_pct),
        night_use=facts.use_lps.fillna(facts.exceptional_use).fillna(0),
        night_use_margin_pct=100 * ratio(facts.use_spread_lps, facts.use_lps),
        bursts=yearly.sum(axis=1, min_count=1) / DAYS_PER_YEAR,
        bursts_margin_pct=bursts.margin_pct,
    )
    figures = _figures(facts, settings)
    estimates = propagate(lambda moved: _figures(moved, settings), facts)
    spreads = pd.DataFrame({name: estimate.margin_pct for name, estimate in estimates.items()}, facts.index)
    # Without night use the loss is an upper limit, which has no margin.
    spreads.loc[facts.mnf.notna() & facts.use_lps.isna(), ["real_m3d", "gap_m3d"]] = np.nan
    zones = _described(figures.join(yearly), facts, spreads, settings).assign(end_pct=end_pct)
    zones["faster_repair_m3y"] = events.faster.groupby(events.zone).sum(min_count=1) * DAYS_PER_YEAR
    cautions = _cautions(zones, facts, spreads, settings)
    announce(cautions, zones.index, progress)
    zones["caution"] = texts(cautions)
    pipes = _by_pipe(pipes, first, events, zones)
    return Components(pipes, section_totals(pipes), zones.rename_axis("zone").reset_index())


def _yearly(events: pd.DataFrame, zones: pd.Index, recorded: bool) -> pd.DataFrame:
    """With a repair layer, a zone without repairs had none; otherwise a zone without counts is not known."""
    service = events.service.astype(bool)
    daily = pd.DataFrame(
        {
            "mains_m3y": events.reported.mask(service, 0.0),
            "services_m3y": events.reported.where(service, 0.0),
            "unreported_m3y": events.unreported,
        }
    )
    sums = daily.groupby(events.zone).sum(min_count=1)
    return sums.reindex(zones, fill_value=0.0 if recorded else np.nan).astype(float) * DAYS_PER_YEAR


def _figures(facts: pd.DataFrame, settings: ComponentSettings) -> pd.DataFrame:
    budget = night_budget(facts, settings)
    background = budget.background_m3d.clip(lower=0)
    real = background + facts.bursts.fillna(0)
    others = facts.billed + facts.unbilled.fillna(0) + facts.apparent.fillna(0)
    return budget.assign(
        background_m3d=background,
        real_m3d=real,
        input_m3y=(others + real) * DAYS_PER_YEAR,
        balance_m3d=facts.inflow - others,
        gap_m3d=facts.inflow - others - real,
    )


def _described(
    zones: pd.DataFrame, facts: pd.DataFrame, spreads: pd.DataFrame, settings: ComponentSettings
) -> pd.DataFrame:
    daily = {f"{name}_m3d": facts[name] for name in ("billed", "unbilled", "apparent", "bursts", "first")}
    zones = zones.assign(**daily, **facts[["connections", "pcf", "hour_day_factor"]])
    input_m3d = zones.input_m3y / DAYS_PER_YEAR
    return reconcile(
        zones.assign(
            **{f"{name}_pct": 100 * ratio(zones[f"{name}_m3d"], input_m3d) for name in PARTS},
            **{f"{name}_m3y": zones[f"{name}_m3d"] * DAYS_PER_YEAR for name in PARTS},
            losses_pct=100 * ratio(zones.real_m3d + facts.apparent.fillna(0), input_m3d),
            mains_km=facts.mains,
            mnf_lps=facts.mnf,
            night_pressure_m=facts.night_pressure,
            night_use_lps=facts.use_lps,
            use_sd_lps=facts.use_sd,
            equivalent_bursts=zones.excess_m3h / settings.burst_m3h,
            metered_m3d=facts.inflow,
            meter_gap_pct=100 * ratio(zones.gap_m3d, input_m3d),
            real_margin_pct=spreads.real_m3d,
            balance_margin_pct=spreads.balance_m3d,
            night_flow_m3d=(facts.mnf - facts.use_lps).clip(lower=0) * facts.hour_day_factor * M3D_PER_LPS,
            night_flow_margin_pct=leakage_margin_pct(facts.mnf, facts),
            components_m3d=zones.real_m3d,
            components_margin_pct=spreads.real_m3d,
        )
    )


def _by_pipe(pipes: gpd.GeoDataFrame, first: pd.Series, events: pd.DataFrame, zones: pd.DataFrame) -> gpd.GeoDataFrame:
    """A reported burst stays with its pipe, where that is known; the others are spread by length."""
    own = zones.loc[pipes.zone].set_axis(pipes.index)
    weights = shares(pipes, first)
    placed = events.reported.groupby(events["pipe"]).sum().reindex(pipes.index, fill_value=0.0).astype(float)
    rest = own.bursts_m3d - placed.groupby(pipes.zone).transform("sum")
    background, bursts = own.background_m3d * weights, placed + rest * shares(pipes, pipes.length_m)
    sections = pd.DataFrame({"first": first, "use": pipes.use_m3d}).groupby(pipes.section).transform("sum")
    return pipes.assign(
        loss_pct=100 * ratio(sections["first"], sections.use),
        first_m3d=first,
        inbl_lps=own.inbl_lps * weights,
        night_lps=background / own.hour_day_factor / M3D_PER_LPS,
        background_m3d=background,
        background_m3d_km=ratio(background, pipes.length_m / 1000),
        bursts_m3d=bursts,
        real_m3d=background + bursts.fillna(0),
        real_margin_pct=own.real_margin_pct,
    )


def _cautions(
    zones: pd.DataFrame, facts: pd.DataFrame, spreads: pd.DataFrame, settings: ComponentSettings
) -> list[Caution]:
    nightly = facts.mnf.notna()
    use_shift_m3d = (facts.use_lps * (facts.pcf - 1)).abs() * facts.hour_day_factor * M3D_PER_LPS
    return [
        Caution(~nightly, "no-night-flow", tr("With no night flow, the background loss is only a first estimate.")),
        Caution(nightly & facts.use_lps.isna(), "no-night-use", NO_NIGHT_USE, "doubt"),
        Caution(
            facts.connections.isna() & (settings.method not in ("age", "peak-use")),
            "no-connections",
            tr("With no connections, the first estimate covers only the mains."),
        ),
        Caution(
            nightly & (zones.background_m3d == 0),
            "night-use-exceeds-flow",
            tr("Night use and bursts exceed the night flow: check them."),
            "doubt",
        ),
        Caution(
            (zones.excess_m3h < 0) & (zones.background_m3d > 0),
            "background-lowered",
            tr("The night flow is less than the first estimate explains, so the background loss was lowered."),
        ),
        Caution(
            nightly & (use_shift_m3d > _NOTABLE * zones.background_m3d) & settings.use_at_50m,
            "night-use-at-50m",
            tr(
                "Night use is taken as at 50 m of pressure, which moves the background loss here by over 10 %. "
                "Switch off USE_AT_50M if it was estimated for the zone's own pressure."
            ),
        ),
        Caution(facts.bursts.isna(), "no-bursts", tr("No bursts are given, so real losses leave them out.")),
        Caution(
            nightly & (facts.bursts > 0) & ~(facts.found_bursts > 0),
            "unreported-in-night-flow",
            tr("Unreported bursts are in the night flow, and so in the background loss; they were not added again."),
        ),
        Caution(
            facts.apparent.isna(), "no-apparent", tr("No apparent losses are given, so the input leaves them out.")
        ),
        Caution(
            spreads.gap_m3d < 100,
            "inlet-meter-disagrees",
            tr("The metered input disagrees with the bottom-up one. Test the inlet meter."),
            "doubt",
        ),
    ]
