"""The mean error of customers' meters, from bench tests."""

from __future__ import annotations

import numpy as np
import pandas as pd
from scipy.stats import t as student

from ...progress import Progress
from ...tables import quantities as c
from ...tables.names import ZONE_HEADERS
from ...tables.quantities import Column
from ...tables.reader import Table
from ...tables.zone_rows import notify_zones, renamed
from ...text import tr

#: ISO 4064 classes: minimum and transitional flow, over nominal flow.
CLASSES = {"A": (0.04, 0.10), "B": (0.02, 0.08), "C": (0.01, 0.015), "D": (0.0075, 0.0115)}
LOWER_LIMIT_PCT, UPPER_LIMIT_PCT = 5.0, 2.0
_LARGEST_NOMINAL_LPS = 15 / 3.6
COLUMNS = (
    *(Column(name, c.FLOW, above_zero=True) for name in ("flow", "nominal_flow")),
    Column("time_share", {**c.PLAIN, "pct": 0.01}),
    Column("error", c.PERCENT, -100, 100),
    Column("correction_factor", lowest=0.5, highest=2),
    Column("meters", above_zero=True),
    Column("billed", c.VOLUME, above_zero=True),
)


def read_tests(table: Table, progress: Progress) -> pd.DataFrame:
    """One row a zone, group of meters and flow, with its mean `error` and its `weight` in the group."""
    headers = [table.find(*ZONE_HEADERS), table.find("group", "make", "size"), table.find("class", "meter_class")]
    rows = c.read_columns(table, COLUMNS, progress, [*headers, table.find("meter", "meter_id", "id")])
    zones, groups, classes = (c.read_text(table, header) for header in headers)
    rows = rows.assign(zone=zones, group=groups, error=rows.error.fillna(100 * (1 - rows.correction_factor)))
    keys = ["zone", "group", "flow_lph"]
    rows["flow_lph"] = (rows.flow * 3600).round(6).fillna(0)
    rows["time_share"] = rows.groupby(keys).time_share.transform("mean")
    several = rows.groupby(keys[:2]).flow_lph.transform("nunique") > 1
    c.refuse(
        table,
        [
            *c.row_problems(rows.error.isna(), tr("give error_pct or correction_factor.")),
            *c.row_problems(
                several & (rows.time_share.isna() | rows.flow.isna()),
                tr("tests at several flows each need flow_lph and time_share, the share of time spent at that flow."),
            ),
            *c.row_problems(~classes.str.upper().isin(["", *CLASSES]), tr("the class must be A, B, C or D.")),
        ],
    )
    rows["allowed"] = _allowed_pct(rows, classes.str.upper())
    rows["failed"] = (rows.error.abs() > rows.allowed).astype(float).where(rows.allowed.notna())
    rows["weight"] = (rows.flow * rows.time_share).where(several, 1.0)
    grouped = rows.groupby(keys)
    tests = grouped[["error", "weight", "allowed", "meters", "billed"]].mean()
    tests = tests.assign(tests=grouped.size(), failed=grouped.failed.sum(min_count=1), sd=grouped.error.std())
    return tests.reset_index().replace({"flow_lph": {0: np.nan}})


def with_tests(rows: pd.DataFrame, tests: pd.DataFrame, progress: Progress) -> pd.DataFrame:
    """Fill the survey's meter error. Tests without a zone serve every zone that has none of its own."""
    errors = {zone: _mean_error(own, progress) for zone, own in tests.groupby("zone")}
    general = errors.pop("", (np.nan, np.nan))
    own = dict(zip(renamed(errors, rows.zone, tr("The meter tests"), progress), errors.values()))
    error, spread = (pd.Series(values, rows.index) for values in zip(*(own.get(z, general) for z in rows.zone)))
    typed = rows.registration.notna() | rows.correction_factor.notna()
    notify_zones(
        progress,
        "survey-error-kept",
        rows.zone[typed & error.notna()],
        tr("The survey's meter error was kept, not the tests'."),
    )
    margins = rows.registration_margin_pct.fillna((100 * spread / error.abs().where(error != 0)).mask(typed))
    return rows.assign(registration=rows.registration.fillna(error.mask(typed)), registration_margin_pct=margins)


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
    share = (rows.flow / rows.nominal_flow.where(rows.nominal_flow < _LARGEST_NOMINAL_LPS)).round(9)
    least, transitional = (classes.map({name: flows[at] for name, flows in CLASSES.items()}) for at in (0, 1))
    return np.select([share >= transitional, share >= least], [UPPER_LIMIT_PCT, LOWER_LIMIT_PCT], np.nan)
