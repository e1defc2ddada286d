"""What is known of each zone, gathered from a table, parameters and a model; and the night-flow relations on it."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd

from ..errors import InputError
from ..estimate import Z_95, Estimate
from ..network.model import Network
from ..progress import Progress
from ..tables import quantities as c
from ..tables.names import ZONE_HEADERS
from ..tables.quantities import Column
from ..tables.reader import Table
from ..tables.units import HOUR_S
from ..tables.zone_rows import by_zone, notify_zones
from ..text import listing, tr
from ..zones.assets import audited_assets
from ..zones.pressures import hourly_pressures
from .grades import read_graded
from .settings import NightUseSettings

#: Figures that belong to one zone, so that a parameter cannot give them to several.
_OWN = (
    Column("connections"),
    Column("population"),
    Column("mains", c.LENGTH),
    Column("private_pipe", c.LENGTH),
    *(Column(name, c.FLOW) for name in ("mnf", "night_use", "exceptional_use", "reported_bursts", "found_bursts")),
    *(Column(name, c.DAILY) for name in ("inflow", "billed", "unbilled", "background")),
    Column("apparent", c.DAILY, -np.inf),
    *(Column(name) for name in ("mains_bursts", "service_bursts")),
    # Night use, measured: a sample's meters read twice, or the fall in inflow when the sample is shut off.
    Column("sample_customers", above_zero=True),
    Column("sample_use", c.VOLUME),
    Column("sample_time", c.HOURS, highest=12, above_zero=True),
    Column("sample_fall", c.FLOW),
)
COLUMNS = (
    *_OWN,
    *(Column(name, c.HEAD, highest=400, above_zero=True) for name in ("night_pressure", "pressure", "new_pressure")),
    Column("fixed_area", c.PERCENT, highest=100),
    Column("n1", lowest=0.3, highest=3),
    Column("hour_day_factor", lowest=0.05, highest=5),
    Column("pcf", lowest=0.01, highest=20),
    Column("meter_factor", lowest=0.2, highest=5),
    Column("condition_factor", above_zero=True),
)
NO_NIGHT_USE = tr("Night use is not known, so it counts as leakage, which is then too high. Give the connections.")
REFERENCE_M = 50.0
#: A model whose pressure moves less than this share in a day has no daily pattern to learn from.
_LEVEL = 1e-3


def gather_facts(
    zones: pd.Index, table: Table | None, given: Mapping[str, float | None], progress: Progress
) -> pd.DataFrame:
    """A row for each zone, NaN where nothing is said. The table comes before the parameters in `given`."""
    facts = c.blank(COLUMNS, zones)
    if table is not None:
        header = table.find(*ZONE_HEADERS)
        rows = read_graded(table, COLUMNS, progress, [header])[facts.columns].assign(
            zone=c.read_zone_column(table, header)
        )
        begun = rows[["sample_customers", "sample_use", "sample_time", "sample_fall"]].notna().any(axis=1)
        needed = tr("give sample_customers, with sample_use_l and sample_time_h or with sample_fall_lps.")
        c.refuse(table, c.row_problems(begun & _sampled_lps(rows).isna(), needed))
        facts = by_zone(rows, zones, table.source.name, progress)
    named = zones[zones != ""] if (zones != "").any() else zones
    values = {name: value for name, value in given.items() if value is not None}
    own = [column.name for column in _OWN if column.name in values]
    if own and len(named) > 1:
        raise InputError(
            tr(
                "There are several zones ({zones}), so one value cannot serve for {names}. Give these by zone in "
                "ZONE_DATA.",
                zones=listing(named),
                names=listing(own),
            )
        )
    for name, value in values.items():
        facts[name] = facts[name].fillna(pd.Series(value, index=named if name in own else zones))
    return facts


def with_model_assets(facts: pd.DataFrame, network: Network, progress: Progress) -> pd.DataFrame:
    """Fill lengths and connections from the model. `model_zone` is the model's own name for each zone."""
    assets = audited_assets(network, progress)
    own = by_zone(assets.assign(model_zone=assets.index).reset_index(), facts.index, tr("The model"), progress)
    return facts.fillna({"mains": own.mains_km, "connections": own.connections}).assign(model_zone=own.model_zone)


def with_model_pressures(
    facts: pd.DataFrame, network: Network, night_h: tuple[float, float], n1: float, progress: Progress
) -> pd.DataFrame:
    """After `with_model_assets`. Where the night pressure is known, the model gives only the day's swing about it."""
    if facts[["night_pressure", "hour_day_factor"]].notna().all(axis=None):
        return facts
    day = hourly_pressures(network, progress).reindex(columns=facts.model_zone).set_axis(facts.index, axis=1)
    at_night = day.iloc[np.arange(int(np.floor(night_h[0])), int(np.ceil(night_h[1]))) % 24].mean()
    at_night = at_night.where(at_night > 0)
    taken = facts.night_pressure.isna() & at_night.notna()
    notify_zones(
        progress,
        "night-pressure-from-model",
        facts.index[taken],
        tr("Where none is logged, the night pressure comes from the model."),
    )
    facts = facts.fillna({"night_pressure": at_night})
    swing = day / at_night.where(day.max() - day.fillna(0).min() > _LEVEL * day.mean())
    # Nothing leaks in the hours without supply.
    factor = (swing ** facts.n1.fillna(n1)).fillna(0).mean().where(swing.notna().any())
    return facts.fillna({"pressure": swing.mean() * facts.night_pressure, "hour_day_factor": factor})


def pressure_correction(pressure_m: pd.Series, facts: pd.DataFrame | pd.Series, correction: str) -> pd.Series:
    """Leakage at this pressure over leakage at 50 m, unless `facts` give that as `pcf`."""
    if correction == "index":
        factor = (0.5 * pressure_m + 0.0042 * pressure_m**2) / (0.5 * REFERENCE_M + 0.0042 * REFERENCE_M**2)
    else:
        factor = (pressure_m / REFERENCE_M) ** facts.n1
    return pd.Series(facts.pcf, pressure_m.index, dtype=float).fillna(factor)


def _night_use_lps(facts: pd.DataFrame, settings: NightUseSettings) -> pd.Series:
    """As given, else by a sample, population or connections; plus exceptional users. NaN where none is known."""
    usual = (facts.population * settings.per_person_lph).fillna(facts.connections * settings.per_connection_lph)
    measured = facts.night_use.fillna(_sampled_lps(facts) * facts.connections)
    return measured.fillna(usual / HOUR_S) + facts.exceptional_use.fillna(0)


def _sampled_lps(facts: pd.DataFrame) -> pd.Series:
    """The night use of one customer of the sample."""
    read = facts.sample_use * 1000 / (facts.sample_time * HOUR_S)
    return read.fillna(facts.sample_fall * facts.meter_factor.fillna(1)) / facts.sample_customers


def iwa_background_lps(
    mains_km: pd.Series, connections: pd.Series, private_km: pd.Series, pressure_m: pd.Series
) -> pd.Series:
    """Background leakage of a network in good condition."""
    return (20 * mains_km + 1.25 * connections + 33 * private_km) * (pressure_m / REFERENCE_M) ** 1.5 / HOUR_S


def leakage_margin_pct(mnf_lps: pd.Series, facts: pd.DataFrame | pd.Series) -> pd.Series:
    """Of daily leakage. `facts` has been through `with_margins`."""
    night = Estimate.measured(mnf_lps, facts.mnf_margin_pct, "meter")
    leakage = night.with_error("night use", facts.use_spread_lps) - facts.use_lps
    daily = leakage * Estimate.measured(np.ones(len(mnf_lps)), facts.hour_day_factor_margin_pct, "hour-day factor")
    return pd.Series(daily.where(leakage.value > 0).margin_pct, mnf_lps.index)


def with_margins(facts: pd.DataFrame, settings: NightUseSettings) -> pd.DataFrame:
    """Add night use, its deviation and its 95 % spread, and fill the margins that the table leaves empty."""
    use, active = _night_use_lps(facts, settings), settings.active_pct / 100
    sd = settings.active_lph * np.sqrt(facts.connections.fillna(0) * active * (1 - active)) / HOUR_S
    sampling = Z_95 * sd * np.sqrt(facts.connections / facts.sample_customers)
    assumed = (use * facts.night_use_margin_pct / 100).fillna(sampling.where(facts.night_use.isna()))
    assumed = assumed.fillna(use * settings.use_margin_pct / 100)
    return facts.assign(
        use_lps=use,
        use_sd=sd,
        use_spread_lps=np.hypot(assumed, Z_95 * sd),
        mnf_margin_pct=facts.mnf_margin_pct.fillna(settings.meter_margin_pct),
        hour_day_factor_margin_pct=facts.hour_day_factor_margin_pct.fillna(settings.factor_margin_pct),
    )
