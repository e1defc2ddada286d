"""What a user should know before relying on a calibration."""

from __future__ import annotations

from ..progress import Progress
from ..text import listing, tr
from .analysis import Calibration
from .fields import AT_LIMIT, UNDETERMINED
from .unknowns import NEW_LEAKAGE, OFFSET

#: A working logger and a surveyed height are both well within this.
_LARGE_ERROR_M = 1.0
#: The times held back are few, so their error may rise a little by chance.
_WORSE = 1.05


def notify(result: Calibration, progress: Progress) -> None:
    for finding, valve in zip(valve_findings(result), result.valves):
        name, table = result.network.link_ids[valve.link], result.network.links.table.iloc[valve.link]
        progress.notify("valve-not-open", finding, about=name, elements=[name], table=table)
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
    """A few sentences for each valve that was found."""
    findings, network = [], result.network
    for valve, row in zip(result.valves, result.parameters.itertuples()):
        is_pipe = valve.link < len(network.pipes) and row.group == network.link_ids[valve.link]
        what = tr("A valve on pipe {id}", id=row.group) if is_pipe else tr("Valve {id}", id=row.group)
        if valve.is_shut:
            text = tr("{what} seems to be shut. The new model has it shut: check it in the field.", what=what)
        else:
            text = tr(
                "{what} seems to be throttled, or its main blocked. The new model adds a loss coefficient of "
                "{loss:,.0f} there: check it in the field.",
                what=what,
                loss=valve.loss,
            )
        if row.confused_with:
            text += " " + tr("The readings fit {ids} as well.", ids=row.confused_with)
        if not valve.clear:
            text += " " + tr("The evidence is slight. MAX_VALVES 0 gives a model without it.")
        findings.append(text)
    return findings


def _of_values(result: Calibration, progress: Progress) -> None:
    table = result.parameters
    names = '"' + table.kind + ": " + table.group + '"'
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
