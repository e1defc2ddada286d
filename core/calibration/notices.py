"""What a user should know before relying on a calibration."""

from __future__ import annotations

from ..network.model import Network
from ..progress import Progress
from ..text import listing, tr
from .analysis import Calibration
from .fields import AT_LIMIT, SOURCE_HEAD, UNDETERMINED, VALVE_SETTING, WEAK
from .unknowns import NEW_LEAKAGE, OFFSET
from .valves import Restriction, valve_names

#: A working logger and a surveyed height are both well within this.
_LARGE_ERROR_M = 1.0
#: The times held back are few, so their error may rise a little by chance.
_WORSE = 1.05


def notify(result: Calibration, progress: Progress) -> None:
    network = result.network
    for finding, valve in zip(valve_findings(result), result.valves):
        links = network.links.iloc[[valve.link, *valve.rivals]]
        table, names = links.table.iloc[0], network.link_ids[[valve.link, *valve.rivals]]
        progress.notify(
            "valve-not-open", finding, about=names[0], elements=names[links.table.to_numpy() == table], table=table
        )
    _of_values(result, progress)
    _of_errors(result, progress)
    if tanks := result.unlogged_tanks:
        text = tr(
            "The levels of tanks {ids} are not logged, so the fit relies on the model's starting levels and controls. "
            "Add their levels to the readings if you can.",
            ids=listing(tanks),
        )
        progress.notify("tanks-not-logged", text, elements=tanks, table="tanks")
    if not result.converged:
        progress.notify(
            "fit-unfinished", tr("The fit was still improving when it stopped. Calibrate its result again.")
        )


def valve_findings(result: Calibration) -> list[str]:
    """For each find: where to go, and what the new model has."""
    findings, errors = [_valve_finding(result.network, valve) for valve in result.valves], result.errors
    if (errors.as_fitted_m or errors.after_m or 0) <= _LARGE_ERROR_M:
        return findings
    doubt = tr("The model fits poorly even with it, so another fault near there may be the cause.")
    return [f"{finding} {doubt}" for finding in findings]


def _valve_finding(network: Network, valve: Restriction) -> str:
    places = []
    for link in (valve.link, *valve.rivals):
        own, names = network.link_ids[link], valve_names(network, link)
        if link >= len(network.pipes):
            places.append(tr("valve {id}", id=own))
        elif own in set(network.isolation_valves.pipe_id):
            places += [tr("valve {id} on pipe {pipe}", id=name, pipe=own) for name in names]
        else:
            places.append(tr("any valve on pipe {id}", id=own))
    if len(places) > 1:
        where = tr(
            "Check {places}, in that order: the loggers cannot tell these {count} apart.",
            places=", ".join(places),
            count=len(places),
        )
    else:
        where = tr("Check {place}.", place=places[0])
    if not valve.clear:
        slight = tr("A valve may be shut or throttled, but the evidence is slight, and the new model leaves it out.")
        return f"{slight} {where}"
    if valve.is_shut:
        what = tr("A valve seems to be shut.")
    else:
        what = tr("A valve seems to be throttled, or its main blocked (loss coefficient {loss:,.0f}).", loss=valve.loss)
    if valve.determined:
        return " ".join((what, where, tr("The new model includes it.")))
    left = tr(
        "The new model leaves them open, and will not match the readings until you set the one that you find, or "
        "open it in the street. Its other values allow for the valve already."
    )
    return f"{what} {where} {left}"


def _of_values(result: Calibration, progress: Progress) -> None:
    table = result.parameters.iloc[len(result.valves) :]
    names = '"' + table.kind + ": " + table.group + '"'
    if len(some := table[table.kind.isin((SOURCE_HEAD, VALVE_SETTING)) & (table.status == WEAK)]):
        text = tr(
            "The heads logged at {ids} changed from day to day, by up to {change:.1f} m. The new model has those of "
            "the last days fitted, and its pressures hold only while they stay so. Confirm today's settings.",
            ids=listing(some.group),
            change=some.margin.max(),
        )
        progress.notify("heads-changed", text, "doubt", elements=some.group)
    if len(some := names[table.status == UNDETERMINED]):
        text = tr("The readings cannot determine {names}. Do not rely on these values.", names=listing(some))
        progress.notify("values-undetermined", text)
    if len(some := names[table.status == AT_LIMIT]):
        text = tr("{names} stopped at a limit. Look for a closed valve, a wrong diameter or unit.", names=listing(some))
        progress.notify("values-at-limit", text, "doubt")
    if len(some := names[(table.kind == OFFSET) & (table.after.abs() > _LARGE_ERROR_M)]):
        text = tr(
            "Large offsets were fitted ({names}). The new model's instruments table corrects these loggers from now "
            "on, so check their heights, and the elevations and source levels in the model.",
            names=listing(some),
        )
        progress.notify("large-offsets", text)
    if len(some := names[(table.kind == NEW_LEAKAGE) & (table.after > 0)]):
        text = tr(
            "The model had no leakage, and some was added ({names}). A burst or night use would look the same.",
            names=listing(some),
        )
        progress.notify("leakage-added", text)


def _of_errors(result: Calibration, progress: Progress) -> None:
    if not result.held_back.any():
        text = tr("No time was held back, so the errors are those of the fit itself, and flatter it.")
        progress.notify("nothing-held-back", text)
    errors = result.errors
    if any(valve.clear and not valve.determined for valve in result.valves):
        text = tr("The errors are those of the new model without the valve that has yet to be found in the street.")
        progress.notify("valve-not-saved", text, "doubt")
        # With the valve the fit is good, so the missing valve explains what follows.
        if errors.as_fitted_m is not None and errors.as_fitted_m < min(errors.before_m or 0, _LARGE_ERROR_M):
            return
    for before, after, text in (
        (
            errors.before_m,
            errors.after_m,
            tr("Pressures at the times held back fit worse than before. Keep the model as it was."),
        ),
        (
            errors.before_lps,
            errors.after_lps,
            tr("Flows at the times held back fit worse than before. Check the meters and the demand patterns."),
        ),
    ):
        if before is not None and after is not None and after > _WORSE * before:
            progress.notify("fit-worse", text, "doubt")
    residuals = result.residuals()
    if len(poor := residuals["id"][residuals.rmse_m > _LARGE_ERROR_M]):
        text = tr(
            "Loggers {ids} still differ from the model by over {error:g} m. Look for a closed valve, a wrong pattern, "
            "a wrong clock or a faulty logger: no fitted value can be trusted until then.",
            ids=listing(poor),
            error=_LARGE_ERROR_M,
        )
        progress.notify("loggers-fit-poorly", text, "doubt", elements=poor)
