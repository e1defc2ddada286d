"""The mean error of customers' meters, from bench tests."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
import pandas as pd
from scipy.stats import t as student

from ...estimate import ratio
from ...progress import Progress
from ...tables import quantities as c
from ...tables.names import ZONE_HEADERS, one_spelling
from ...tables.quantities import Column
from ...tables.reader import Table
from ...tables.zone_rows import notify_zones, renamed
from ...text import tr

#: ISO 4064 classes: minimum and transitional flow, over nominal flow.
CLASSES = {"A": (0.04, 0.10), "B": (0.02, 0.08), "C": (0.01, 0.015), "D": (0.0075, 0.0115)}
#: The same for meters of 15 m³/h and over, which have no class D.
LARGE_CLASSES = {"A": (0.08, 0.30), "B": (0.03, 0.20), "C": (0.006, 0.015)}
LOWER_LIMIT_PCT, UPPER_LIMIT_PCT = 5.0, 2.0
_LARGE_LPS = 15 / 3.6 * (1 - 1e-9)
COLUMNS = (
    *(Column(name, c.FLOW, above_zero=True) for name in ("flow", "nominal_flow", "start_flow")),
    *(Column(name, {**c.PLAIN, "pct": 0.01}) for name in ("time_share", "volume_share")),
    Column("error", c.PERCENT, -100, 100),
    Column("correction_factor", lowest=0.5, highest=2),
    Column("meters", above_zero=True),
    Column("billed", c.VOLUME, above_zero=True),
)


def read_tests(table: Table, progress: Progress) -> pd.DataFrame:
    """One row a zone, group of meters and flow, with its mean `error` and its `weight` in the group.

    Rows with a `start_flow` follow, as they were given.
    """
    headers = [table.find(*ZONE_HEADERS), table.find("group", "make", "size"), table.find("class", "meter_class")]
    rows = c.read_columns(table, COLUMNS, progress, [*headers, table.find("meter", "meter_id", "id")])
    zones, groups, classes = (c.read_text(table, header) for header in headers)
    rows = rows.assign(
        zone=one_spelling(zones), group=groups, error=rows.error.fillna(100 * (1 - rows.correction_factor))
    )
    starts = rows.loc[rows.start_flow.notna(), ["zone", "start_flow", "meters"]].fillna({"meters": 1})
    # In a row with an error, `meters` is the size of its group, not a count of tests.
    starts["meters"] = starts.meters.mask(rows.error.notna(), 1)
    kept = rows.error.notna() | rows.start_flow.isna()
    rows, classes = rows[kept].copy(), classes[kept]
    keys = ["zone", "group", "flow_lph"]
    rows["flow_lph"] = (rows.flow * 3600).round(6).fillna(0)
    for share in ("time_share", "volume_share"):
        rows[share] = rows.groupby(keys)[share].transform("mean")
    by_volume = rows.volume_share.notna().groupby([rows.zone, rows.group]).transform("any").astype(bool)
    weight = rows.volume_share.where(by_volume, rows.flow * rows.time_share)
    several = rows.groupby(keys[:2]).flow_lph.transform("nunique") > 1
    c.refuse(
        table,
        [
            *c.row_problems(rows.error.isna(), tr("give error_pct or correction_factor.")),
            *c.row_problems(
                several & (weight.isna() | rows.flow.isna()),
                tr("tests at several flows each need flow_lph, and all a time_share or all a volume_share."),
            ),
            *c.row_problems(~classes.str.upper().isin(["", *CLASSES]), tr("the class must be A, B, C or D.")),
        ],
    )
    rows["allowed"] = _allowed_pct(rows, classes.str.upper())
    rows["failed"] = (rows.error.abs() > rows.allowed).astype(float).where(rows.allowed.notna())
    rows["weight"] = weight.where(several, 1.0)
    grouped = rows.groupby(keys)
    tests = grouped[["error", "weight", "allowed", "meters", "billed"]].mean()
    tests = tests.assign(tests=grouped.size(), failed=grouped.failed.sum(min_count=1), sd=grouped.error.std())
    tests = tests.reset_index().replace({"flow_lph": {0: np.nan}})
    both = pd.concat([part for part in (tests, starts) if len(part)], ignore_index=True)
    return both.reindex(columns=[*tests.columns, "start_flow"])


def with_tests(rows: pd.DataFrame, tests: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    """Fill the survey's meter error. Tests without a zone serve every zone that has none of its own."""

    def by_zone(column: str, mean: Callable[[pd.DataFrame], tuple[float, float]]) -> list[pd.Series]:
        means = {zone: mean(own) for zone, own in tests.dropna(subset=[column]).groupby("zone")}
        general = means.pop("", (np.nan, np.nan))
        own = dict(zip(renamed(means, rows.zone, tr("The meter tests"), progress), means.values()))
        return [pd.Series(values, rows.index) for values in zip(*(own.get(zone, general) for zone in rows.zone))]

    start, start_spread = by_zone("start_flow", _mean_start)
    start_margins = (100 * start_spread / start).where(rows.tested_start_flow.isna())
    rows = rows.fillna({"tested_start_flow": start, "tested_start_flow_margin_pct": start_margins})
    error, spread = by_zone("error", lambda own: _mean_error(own, progress))
    typed = rows.registration.notna() | rows.correction_factor.notna()
    notify_zones(
        progress,
        "survey-error-kept",
        rows.zone[typed & error.notna()],
        tr("The survey's meter error was kept, not the tests'."),
    )
    margins = rows.registration_margin_pct.fillna((100 * spread / error.abs().where(error != 0)).mask(typed))
    return rows.assign(registration=rows.registration.fillna(error.mask(typed)), registration_margin_pct=margins)


def _mean_start(tests: pd.DataFrame) -> tuple[float, float]:
    """The mean starting flow, and its 95 % sampling margin."""
    count, mean = tests.meters.sum(), np.average(tests.start_flow, weights=tests.meters)
    variance = ratio((tests.meters * (tests.start_flow - mean) ** 2).sum(), count * (count - 1))
    return float(mean), float(np.sqrt(variance) * student.ppf(0.975, count - 1))


def _mean_error(tests: pd.DataFrame, progress: Progress) -> tuple[float, float]:
    """The weighted error, and its 95 % sampling margin where several meters were tested at each flow."""
    groups = tests.groupby("group")
    sizes = next((size for size in (groups.billed.mean(), groups.meters.mean()) if size.notna().all()), None)
    if sizes is None:
        sizes = pd.Series(1.0, index=list(groups.groups))
        if len(sizes) > 1:
            progress.notify(
                "meter-groups-equal",
                tr("The groups of tested meters count equally. Give each its billed_m3, or its meters."),
            )
    weights = tests.weight / groups.weight.transform("sum") * tests.group.map(sizes / sizes.sum())
    # The same meters are tested at every flow, so a group's sampling errors add.
    spreads = (weights * tests.sd / np.sqrt(tests.tests) * student.ppf(0.975, tests.tests - 1)).groupby(tests.group)
    spread = np.sqrt((spreads.sum() ** 2).sum()) if tests.sd.notna().all() else np.nan
    return float((weights * tests.error).sum(skipna=False)), float(spread)


def _allowed_pct(rows: pd.DataFrame, classes: pd.Series) -> np.ndarray:
    """NaN below the minimum flow, where the standard sets no limit, and for meters that the classes do not cover."""
    share = (rows.flow / rows.nominal_flow).round(9)
    limits = [
        (LARGE_CLASSES if nominal >= _LARGE_LPS else CLASSES).get(name, (np.nan, np.nan))
        for name, nominal in zip(classes, rows.nominal_flow)
    ]
    least, transitional = np.reshape(limits, (-1, 2)).T
    return np.select([share >= transitional, share >= least], [UPPER_LIMIT_PCT, LOWER_LIMIT_PCT], np.nan)
