"""A whole audit: the volumes, their margins, the defaults used and the signs of bad data."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from ...estimate import Estimate, margin_name, propagate, ratio
from ...progress import Progress
from ...tables.zone_rows import joined, notify_zones
from ...text import tr
from ...zones import figures as zones
from ...zones import indicators
from ...zones.cautions import Caution, announce, texts
from ...zones.fields import BEST_FIELDS, ESTIMATE
from ...zones.settings import BALANCE, COMBINED, Rating
from ..grades import MARGINS_PCT, grade_name
from ..reconciliation import DISAGREE, reconcile
from ..settings import TARGET_PRESSURE_M, TARGET_UNAUTHORISED_PCT, BalanceSettings
from .best import best_estimates, evidence
from .derived import GROUPS, REPAIRS, STORAGE_EVENTS, derived, items
from .fields import RESULTS, TOTAL_FIELDS
from .reading import UNMETERED_ITEMS, bulk_meters
from .transfers import find_transfers, with_transfers
from .volumes import compute, corrected, itemised_supply, itemised_unmetered, with_scales

#: The itemised volumes within each line of the balance.
PARTS = {**GROUPS, "real": tuple(f"real_{asset}" for asset in (*STORAGE_EVENTS, *REPAIRS))}
#: Inputs that a zone measures with its own meters.
_OWN_METERS = ("supplied", "source", "import", "export", "correction", "storage", "pump", "trunk_in", "trunk_out")
#: The best estimate moves these, so the balance's own margins do not hold for them.
_MOVED = (
    *("supplied", "nrw", "nrw_pct", "losses", "apparent", "apparent_cost", "nrw_cost"),
    *("real_mains", "real_services"),
)
#: How inputs are usually obtained; so too their items. Bulk meters are measured.
_USUAL_GRADES = {
    **dict.fromkeys(("supplied", "billed", "billed_metered", "unbilled_metered", "mains", "connections"), "B"),
    **dict.fromkeys(("billed_unmetered", "pressure", "night_flow"), "C"),
    **dict.fromkeys(("unbilled", "unbilled_unmetered", "apparent", *GROUPS["apparent"], "components"), "D"),
}


@dataclass(frozen=True, eq=False)
class Audit:
    """The frames are indexed by the input file's row numbers."""

    #: `FIELDS`, and for each of `PARTS` the volume that is not itemised, such as `billed_rest_m3`.
    results: pd.DataFrame
    total: pd.Series
    #: Each `item` of an itemised supply, in m³ as `read` and as `counted`.
    supply: pd.DataFrame
    #: The inputs that have margins; for each row, the most telling first.
    priorities: pd.DataFrame
    settings: BalanceSettings
    #: The inputs.
    rows: pd.DataFrame
    #: `RESULTS` by the balance alone, whichever estimate `results` follow.
    by_balance: pd.DataFrame
    #: Each row's `Evidence`.
    evidence: pd.Series


def audit(rows: pd.DataFrame, settings: BalanceSettings, progress: Progress) -> Audit:
    typed, graded = rows, _with_usual_grades(rows) if settings.ungraded == "usual" else rows
    rows, scaled, of_zone = derived(graded), with_scales(graded), pd.factorize(rows.zone)[0]

    def worked_out(inputs: pd.DataFrame) -> tuple[dict[str, Estimate], pd.DataFrame]:
        # A zone's meters err alike in all its periods. Billing and assumptions err alike in all zones.
        own = propagate(
            partial(compute, settings=settings), inputs, lambda name: of_zone * name.startswith(_OWN_METERS)
        )
        return own, pd.DataFrame({name: estimate.value for name, estimate in own.items()}, rows.index)

    estimates, figures = plain, by_balance = worked_out(scaled)
    priorities, known = _priorities(scaled, estimates), evidence(rows, estimates)
    best = best_estimates(known, progress)
    best["best_ili"] = ratio(best.best_m3d, figures.uarl_m3 / rows.days)
    followed = best.best_m3d.notna() & (settings.estimate == COMBINED)
    if followed.any():
        more = {"more_supply": best.correction_m3d * rows.days}
        more["more_apparent"] = best.best_apparent_m3d * rows.days - figures.apparent_m3
        estimates, figures = worked_out(scaled.assign(**pd.DataFrame(more).where(followed, 0.0, axis=0)))
    results = figures.assign(
        **{margin_name(name): estimates[field.name].margin_pct for name, field in RESULTS.items()},
        **{f"{name}_rest_m3": _not_itemised(figures, name) for name in PARTS},
        zone=rows.zone,
        income=settings.income,
        period=period_names(rows),
        days=rows.days,
        mains_km=rows.mains,
        connections=rows.connections,
        pressure_m=rows.pressure,
        supply_hours=rows.supply_hours.fillna(24.0),
        ili_band=indicators.ili_band(figures.ili, settings.income, rows.mains, rows.connections),
        weakest_input=priorities.input.groupby(level=0).first().reindex(rows.index, fill_value=""),
        defaults=_defaults(rows, by_balance, settings, progress),
        latest=latest(rows),
        **best,
        estimate=np.where(followed, COMBINED, BALANCE),
        balance_m3d=by_balance.real_m3 / rows.days,
        balance_margin_pct=plain["real_m3"].margin_pct,
        night_flow_m3d=rows.night_flow / rows.days,
        night_flow_margin_pct=rows.night_flow_margin_pct,
        components_m3d=rows.components / rows.days,
        components_margin_pct=rows.components_margin_pct.fillna(
            pd.Series(estimates["components_m3"].margin_pct, rows.index)
        ),
        targets_missed=_targets_missed(rows, by_balance),
    )
    transfers = find_transfers(rows, progress)
    estimates = {name: with_transfers(own, transfers, rows.zone.unique()) for name, own in estimates.items()}
    rated = _rated(results, estimates, settings).set_axis(rows.index)
    for name in ("real", "real_l_conn_d", "real_m3d_km", "real_cost", "ili"):
        half_range = rated[margin_name("ili" if name == "ili" else "real")].where(results[RESULTS[name].name].notna())
        results[margin_name(name)] = results[margin_name(name)].mask(followed, half_range)
    results.loc[followed, [margin_name(name) for name in _MOVED]] = np.nan
    results = reconcile(results)
    cautions = _cautions(rows, results)
    announce(cautions, _row_names(rows), progress)
    results = results.assign(caution=texts(cautions), advice=[_advice(row) for row in results.to_dict("records")])
    results["rank"] = zones.ranks(results[results.latest])
    return Audit(
        results, _total(results, rated, estimates), _supply(rows), priorities, settings, typed, by_balance, known
    )


def _with_usual_grades(rows: pd.DataFrame) -> pd.DataFrame:
    """For the inputs with no margin of their own, nor on a total or an item of theirs. A default is assumed."""
    full, graded = derived(rows), {}
    has = full.filter(regex="_margin_pct$").notna().rename(columns=lambda name: name.removesuffix("_margin_pct"))
    within = {name: items(rows, name) if name not in ("mains", "supplied", *GROUPS) else [] for name in _USUAL_GRADES}
    within["supplied"] = [name for name in has if name.startswith(_OWN_METERS) and not name.startswith("trunk")]
    within["unbilled_unmetered"] += UNMETERED_ITEMS
    within["meter_error"] += ["meter_under"]
    for name, usual in _USUAL_GRADES.items():
        total = next((total for total, parts in GROUPS.items() if name in parts), name)
        covered = has[[name, total, *within[name], *GROUPS.get(name, ())]].any(axis=1)
        given = full[[name, *within[name]]].notna().any(axis=1)
        defaulted = ~given & (name in ("unbilled_unmetered", "unauthorised", "data_error"))
        open_ = ~covered & (given | defaulted) & (full[total].isna() | (total == name))
        grades = pd.Series(np.where(defaulted, "E", usual), rows.index, dtype=object).where(open_)
        graded[grade_name(name)] = grades.where(open_, rows.get(grade_name(name)))
        graded[margin_name(name)] = rows[margin_name(name)].fillna(grades.map(MARGINS_PCT).astype(float))
    return rows.assign(**graded)


def _targets_missed(rows: pd.DataFrame, figures: pd.DataFrame) -> pd.Series:
    missed = [
        (figures.unauthorised_pct > TARGET_UNAUTHORISED_PCT * (1 + 1e-9), "unauthorised"),
        (rows.pressure > TARGET_PRESSURE_M, "pressure"),
    ]
    return joined(missed, rows.index, ", ")


def _rated(results: pd.DataFrame, estimates: dict[str, Estimate], settings: BalanceSettings) -> pd.DataFrame:
    """The rows as zones, by the day."""
    days = results.days.to_numpy()
    volumes = zones.Volumes(*(estimates[f"{name}_m3"] / days for name in ("supplied", *GROUPS)))
    assets = results.set_index("zone")[["mains_km", "connections", "pressure_m", "supply_hours"]]
    best = results[[field.name for field in (*BEST_FIELDS, ESTIMATE)]]
    rating = Rating(settings.formula, settings.income)
    return zones.zone_figures(assets, volumes, rating, uarl=estimates["uarl_m3"] / days, best=best)


def _total(results: pd.DataFrame, rated: pd.DataFrame, estimates: dict[str, Estimate]) -> pd.Series:
    """`TOTAL_FIELDS`, over the longest time that a zone's rows cover."""
    span = results.days.groupby(results.zone).sum().max()
    # A range that leaves some rows out is no margin for the sum of them all.
    estimate = COMBINED if (rated.estimate == COMBINED).all() else BALANCE
    whole = zones.total(rated.assign(estimate=estimate), results.days.to_numpy() / span)
    for name in ("supplied", "apparent"):
        whole[margin_name(name)] = estimates[f"{name}_m3"].sum().margin_pct
    if (rated.estimate == COMBINED).any():
        whole[[margin_name(name) for name in ("supplied", "nrw", "apparent")]] = np.nan
    names = [field.name for field in TOTAL_FIELDS]
    return pd.Series({name: whole[f"{name}d"] * span if name.endswith("_m3") else whole[name] for name in names})


def _advice(row: dict[str, Any]) -> str:
    advice = zones.advice(row) if row["agreement"] != DISAGREE or row["estimate"] == COMBINED else ""
    return advice and f"{advice} {indicators.awwa_target(row['ili'])}"


def _not_itemised(figures: pd.DataFrame, line: str) -> pd.Series:
    rest = figures[f"{line}_m3"] - figures[[f"{part}_m3" for part in PARTS[line]]].sum(axis=1, min_count=1)
    return rest.where(rest.abs() > 1e-6 * figures.supplied_m3.abs())


def _supply(rows: pd.DataFrame) -> pd.DataFrame:
    rows = rows[rows.supplied.isna()]
    lines = [
        (name, sign * rows[name], sign * corrected(rows[name], rows[f"{name}_under"]))
        for name, sign in bulk_meters(rows).items()
    ]
    lines += [(tr("Corrections"), np.nan, rows.correction), (tr("Taken from storage"), np.nan, -rows.storage_increase)]
    table = pd.concat([pd.DataFrame(dict(zip(("item", "read", "counted"), item))) for item in lines])
    return table.dropna(subset=["counted"])


def latest(rows: pd.DataFrame) -> pd.Series:
    """Each zone's last period: by its start, else by a period that is a year or a year and month, else by row."""
    sortable = rows.period.str.fullmatch(r"\d{4}([-/ ]?(\d\d|[QH]\d))*").all()
    ordered = rows.sort_values(["start", "period"] if sortable else ["start"], kind="stable", na_position="first")
    return ~ordered.zone.duplicated(keep="last").reindex(rows.index)


def period_names(rows: pd.DataFrame) -> pd.Series:
    names = rows.period.mask(rows.period == "", rows.start.dt.strftime("%Y-%m-%d")).fillna("")
    unclear = (names == "") & rows.zone.duplicated(keep=False)
    return names.mask(unclear, pd.Series([tr("row {row}", row=row) for row in rows.index], index=rows.index))


def _row_names(rows: pd.DataFrame) -> pd.Series:
    """With the period, where a zone has several."""
    return rows.zone.mask(rows.zone.duplicated(keep=False), rows.zone + " (" + period_names(rows) + ")")


def _priorities(rows: pd.DataFrame, estimates: dict[str, Estimate]) -> pd.DataFrame:
    real, ili = (estimates[name].variances for name in ("real_m3", "ili"))
    parts = [
        pd.DataFrame(
            {"input": name, "margin_pct": rows[margin_name(name)], "real": real[name], "ili": ili[name]}
        ).assign(grade=rows.get(grade_name(name.removesuffix("_scale")), ""))
        for name in real
    ]
    blank = pd.DataFrame({"input": "", "grade": "", "margin_pct": 0.0, "real": 0.0, "ili": 0.0}, rows.index)
    table = pd.concat(parts or [blank])
    table = table[(table.real > 0) | (table.ili > 0)]
    shares = {
        f"{name}_share_pct": 100 * ratio(table[name], table[name].groupby(level=0).transform("sum"))
        for name in ("real", "ili")
    }
    table = table.assign(input=table.input.str.replace("_scale$", "", regex=True))
    return table.assign(**shares).sort_values(["real", "ili"], ascending=False).sort_index(kind="stable")


def _defaults(rows: pd.DataFrame, figures: pd.DataFrame, settings: BalanceSettings, progress: Progress) -> pd.Series:
    """The names of the input columns that took a default."""
    itemise = rows.apparent.isna()
    by_formula = rows.uarl.isna() & figures.uarl_m3.notna()
    used = {
        "unbilled_unmetered_m3": (
            rows.unbilled.isna() & (figures.unbilled_unmetered_m3 != itemised_unmetered(rows)),
            tr("Unbilled unmetered use is the default, {share:g} % of supply.", share=settings.unbilled_pct),
        ),
        "unauthorised_m3": (
            itemise & rows.unauthorised.isna(),
            tr("Unauthorised use is the default, {share:g} % of supply.", share=settings.unauthorised_pct),
        ),
        "meter_error_m3": (
            itemise & rows.meter_error.isna() & rows.meter_under.isna(),
            tr("No customer meter error is given, so whatever the meters miss counts as real loss."),
        ),
        "data_error_m3": (
            itemise & rows.data_error.isna(),
            tr("Data errors are the default, {share:g} % of billed metered use.", share=settings.data_error_pct),
        ),
        "private_pipe_km": (by_formula & rows.private_pipe.isna(), tr("Private pipe is taken as 0 km.")),
        "supply_hours": (by_formula & rows.supply_hours.isna(), tr("The supply is taken to run 24 hours a day.")),
    }
    for name, (applies, text) in used.items():
        notify_zones(
            progress,
            "default-" + name.removesuffix("_m3").removesuffix("_km").replace("_", "-"),
            rows.zone[applies],
            text,
        )
    return joined(((applies, name) for name, (applies, _) in used.items()), rows.index, ", ")


def _cautions(rows: pd.DataFrame, figures: pd.DataFrame) -> list[Caution]:
    itemised = rows[[*bulk_meters(rows), "correction", "storage_increase"]].notna().any(axis=1)
    unmetered = rows[list(UNMETERED_ITEMS)].sum(axis=1, min_count=1)
    followed = figures.estimate == COMBINED
    stored = figures[[f"real_{asset}_m3" for asset in STORAGE_EVENTS]].sum(axis=1)
    return [
        Caution(
            figures.supplied_m3 <= 0,
            "no-supply",
            tr("No water was supplied: check the sources, imports and exports."),
            "doubt",
        ),
        Caution(
            figures.real_m3 < 0,
            "real-losses-negative",
            tr(
                "Real losses are negative, which is impossible. The source meter reads low, the periods of supply "
                "and billing differ, or apparent losses are overstated."
            ),
            "doubt",
        ),
        Caution(
            rows.supplied.notna() & itemised & ~np.isclose(rows.supplied, itemised_supply(rows), rtol=1e-3),
            "supply-items-differ",
            tr("The supplied volume was used as it is; the sources, imports, exports and corrections give another."),
        ),
        Caution(
            unmetered > 1.001 * rows.unbilled_unmetered.fillna(rows.unbilled),
            "unbilled-items-exceed",
            tr("Flushing, fire fighting and public use exceed the unbilled total given, which was used."),
        ),
        Caution(
            (stored > 0) & (stored > figures.real_m3),
            "reservoir-losses-exceed",
            tr("Reservoir losses exceed the real losses: check both."),
        ),
        Caution(
            rows.trunk_out > rows.trunk_in,
            "trunk-gains-water",
            tr("More water leaves the trunk main than enters it, so one of its meters is wrong."),
        ),
        Caution(
            (rows.zone + "|" + figures.period).duplicated(keep=False),
            "period-repeated",
            tr("The zone has several rows for this period, and the totals count them all."),
        ),
        Caution(
            (figures.agreement == DISAGREE) & ~followed,
            "methods-disagree",
            tr("The methods disagree on real losses, so rely on the best estimate rather than on the balance alone."),
            "doubt",
        ),
        Caution(
            (figures.agreement == DISAGREE) & followed,
            "methods-disagree",
            tr("The methods disagree on real losses. The best estimate and its range allow for that."),
        ),
        Caution(
            (figures.balance_m3d < 0) & followed,
            "real-losses-negative",
            tr("The balance alone gives negative real losses, so an input is wrong. Check the meters and the periods."),
            "doubt",
        ),
        Caution(
            figures.best_m3d.isna(),
            "no-best-estimate",
            tr("There is no best estimate where nothing is billed, or the supply is far below the billed use."),
        ),
        Caution(
            figures.ili.isna(), "no-ili", tr("There is no ILI without the mains length, connections and pressure.")
        ),
        *indicators.ili_doubts(figures.ili, rows.mains, rows.connections, rows.pressure),
    ]
