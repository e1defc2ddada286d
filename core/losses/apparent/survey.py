"""Apparent losses from counts of accounts and what each is thought to use."""

from __future__ import annotations

from functools import partial

import pandas as pd

from ...errors import InputError, raise_problems
from ...estimate import propagate, ratio
from ...progress import Progress
from ...tables import quantities as c
from ...tables.names import ZONE_HEADERS, name_key, zone_label
from ...tables.quantities import Column
from ...tables.reader import Table
from ...tables.units import HOUR_S, M3D_PER_LPS
from ...tables.zone_rows import joined, notify_zones
from ...text import listing, tr
from ..grades import read_graded
from ..settings import AREA_UNITS, ApparentSettings
from .fields import GROUPS, MARGINS, PARTS, RESALE

_COUNTS = (
    "customers",
    "household_size",
    "zero_accounts",
    "unregistered",
    "broken_meters",
    "illegal",
    "resale_accounts",
)
COLUMNS = (
    Column("days", above_zero=True),
    *(Column(name) for name in _COUNTS),
    *(Column(name, c.VOLUME) for name in ("billed", "mean_use", "past_use", "broken_recorded", "public_use", "resale")),
    *(Column(name, c.FLOW) for name in ("use_per_person", "start_flow", "tested_start_flow", "low_flow")),
    *(Column(name, c.PERCENT, highest=100) for name in ("human", "low_flow_share", "resale_share")),
    Column("tariff", c.PRICE),
    Column("park_area", AREA_UNITS),
    Column("park_watering", {"mm": 1.0, "lpd": 1.0}, highest=50),
    *(Column(name, c.HEAD, highest=400, above_zero=True) for name in ("pressure", "max_pressure")),
    Column("low_flow_hours", highest=24),
    Column("pressure_factor", highest=2),
    Column("pressure_exponent", highest=3),
    Column("registration", c.PERCENT, -90, 50),
    Column("correction_factor", lowest=0.5, highest=2),
)


def read_survey(table: Table, progress: Progress) -> pd.DataFrame:
    header = table.find(*ZONE_HEADERS)
    rows = read_graded(table, COLUMNS, progress, [header]).assign(zone=c.read_zone_column(table, header))
    c.refuse(
        table,
        [
            *c.row_problems(rows.days.isna(), tr("give days, the length of the period.")),
            *c.row_problems(rows.zone.map(name_key).duplicated(), tr("the zone already has a row.")),
            *c.row_problems(
                rows.park_area.isna() != rows.park_watering.isna(), tr("give both park_area_m2 and park_watering_mm.")
            ),
            *c.row_problems(rows.pressure > rows.max_pressure, tr("the pressure is above the maximum pressure.")),
        ],
    )
    return rows


def blank_survey(zones: list[str]) -> pd.DataFrame:
    return c.blank(COLUMNS, range(len(zones))).assign(zone=zones)


def apparent_losses(rows: pd.DataFrame, settings: ApparentSettings, progress: Progress) -> pd.DataFrame:
    """A part that nothing was said of is NaN, not zero."""
    rows = rows.reindex(columns=list(dict.fromkeys([*rows.columns, "zero_in_bills", "suspect", "unlisted"])))
    figures = _volumes(rows, settings)
    _check_complete(rows, figures)
    estimates = propagate(partial(_volumes, settings=settings), rows)
    unassessed = joined(((figures[field.name].isna(), field.label) for field in PARTS.values()), rows.index, "; ")
    for parts in filter(None, unassessed.unique()):
        notify_zones(
            progress,
            "parts-not-assessed",
            rows.zone[unassessed == parts],
            tr("Not assessed, so not in the total: {parts}.", parts=parts),
        )
    high = tr("Broken meters recorded more than their expected use, so their loss is negative. Check both.")
    notify_zones(progress, "broken-meters-negative", rows.zone[figures.broken_m3 < 0], high)
    return figures.assign(
        **{field.name: estimates[f"{name}_m3"].margin_pct for name, field in MARGINS.items()},
        zone=rows.zone,
        days=rows.days,
        apparent_m3d=figures.apparent_m3 / rows.days,
        apparent_pct=100 * ratio(figures.apparent_m3, rows.billed),
        registration_pct=_registration_pct(rows),
        resale_cost=figures.resale_m3 * rows.tariff,
        suspect_m3=rows.suspect,
        unlisted=rows.unlisted,
        tested_start_flow_lph=rows.tested_start_flow * HOUR_S,
        not_assessed=unassessed,
    )


def _registration_pct(rows: pd.DataFrame) -> pd.Series:
    return rows.registration.fillna(100 * (1 - rows.correction_factor))


def _volumes(rows: pd.DataFrame, settings: ApparentSettings) -> pd.DataFrame:
    household = rows.household_size * rows.use_per_person * M3D_PER_LPS * rows.days
    use = rows.mean_use.fillna(household).fillna(rows.billed / rows.customers.where(rows.customers > 0))

    def each(count: pd.Series, volume: pd.Series) -> pd.Series:
        return (count * volume).mask(count == 0, 0.0)

    parts = {
        "zero_billed": each(rows.zero_accounts, rows.past_use.fillna(use)).fillna(rows.zero_in_bills),
        "unregistered": each(rows.unregistered, use),
        "human": each(rows.human / 100, rows.billed),
        "low_flow": _below_start(rows),
        "inaccuracy": each(-_registration_pct(rows) / 100, rows.billed),
        "broken": each(rows.broken_meters, use) - rows.broken_recorded.fillna(0),
        "illegal": each(rows.illegal, use) * settings.illegal_factor,
    }
    table = pd.DataFrame(parts)
    groups = {name: table[list(own)].sum(axis=1, min_count=1) for name, own in GROUPS.items()}
    park = rows.park_area * rows.park_watering / 1000 * rows.days
    return table.assign(
        **groups,
        apparent=table.sum(axis=1, min_count=1),
        park=park,
        public_use=rows.public_use.add(park, fill_value=0),
        resale=rows.resale.fillna(each(rows.resale_accounts, use * rows.resale_share / 100)),
    ).add_suffix("_m3")


def _below_start(rows: pd.DataFrame) -> pd.Series:
    flow_lps = rows.low_flow.fillna(rows[["start_flow", "tested_start_flow"]].mean(axis=1))
    factor = rows.pressure_factor.fillna((rows.pressure / rows.max_pressure) ** rows.pressure_exponent.fillna(0.5))
    seconds = rows.low_flow_hours * HOUR_S * rows.days
    return flow_lps * seconds / 1000 * rows.customers * rows.low_flow_share / 100 * factor.fillna(1.0)


def _check_complete(rows: pd.DataFrame, figures: pd.DataFrame) -> None:
    """A part that was begun but cannot be worked out is an error, not a silent blank."""
    use = tr("mean_use_m3, or household_size and use_per_person_lpd, or billed_m3 and customers")
    low_flow = ["low_flow", "start_flow", "low_flow_hours", "low_flow_share"]
    needs = {
        "zero_billed": (["zero_accounts"], use),
        "unregistered": (["unregistered"], use),
        "human": (["human"], "billed_m3"),
        "low_flow": (low_flow, "start_flow_lph, low_flow_hours, low_flow_share_pct, customers"),
        "inaccuracy": (["registration", "correction_factor"], "billed_m3"),
        "broken": (["broken_meters", "broken_recorded"], f"broken_meters; {use}"),
        "illegal": (["illegal"], use),
        "resale": (["resale_accounts"], f"resale_share_pct; {use}"),
    }
    problems = []
    for name, (begun, needed) in needs.items():
        zones = rows.zone[rows[begun].notna().any(axis=1) & figures[f"{name}_m3"].isna()]
        if len(zones):
            names = listing(map(zone_label, zones))
            problems.append(
                tr(
                    "{zones}: '{part}' needs {columns}.",
                    zones=names,
                    part=PARTS.get(name, RESALE).label,
                    columns=needed,
                )
            )
    raise_problems(tr("The survey table (SURVEY) lacks some figures:"), problems)
    others = [figures.apparent_m3, figures.public_use_m3, figures.resale_m3, rows.suspect, rows.unlisted]
    if all(values.isna().all() for values in others):
        raise InputError(
            tr("The survey table (SURVEY) gives no part of the apparent losses. Its help lists the columns.")
        )
