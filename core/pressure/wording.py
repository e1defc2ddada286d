"""Work and its outcome in words, for people who will not read the table."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..text import listing, tr
from .scenario_table import Work
from .settings import Prices


def described(work: Work, ids: Sequence[str]) -> str:
    """One sentence. `ids` are the elements that the row picked."""
    setting = work.schedule or tr("{value:g} m", value=work.value_m)
    sentences = {
        "set": tr("Set {ids} to {setting}."),
        "lower": tr("Lower {ids} by {setting}."),
        "add": tr("Fit a PRV on pipe {ids}, set to {setting}."),
        "move": tr("Move {ids} to pipe {pipe}, set to {setting}.")
        if work.schedule or not np.isnan(work.value_m)
        else tr("Move {ids} to pipe {pipe}."),
        "remove": tr("Remove {ids}."),
        "close": tr("Close {ids}."),
        "open": tr("Open {ids}."),
        "head": tr("Hold source {ids} at a level of {setting}."),
        "tanks": tr(
            "Fit {tanks} for {share:g} % of customers.",
            tanks=tr("ground tanks") if work.element.casefold() == "ground" else tr("roof tanks"),
            share=np.nan_to_num(work.share_pct, nan=100),
        ),
        "replace": tr("Replace pipes {ids}."),
    }
    return sentences.get(work.action, "").format(ids=listing(ids), setting=setting, pipe=work.to_pipe)


def recommendation(ranking: pd.DataFrame, prices: Prices) -> str:
    first = ranking.iloc[0]
    if pd.isna(first["rank"]):
        return tr("No scenario can be recommended: each does harm or could not be run. The notes say why.")
    if not first.npv > 0:
        return tr("No scenario pays at {value:,g} for each m³ of water.", value=prices.water_value)
    saving = tr(
        "Recommended: {name}. {works} Leakage falls by {saving:,.1f} m³/day ({share:.0f} %), and the lowest pressure "
        "at a customer is {lowest:.1f} m.",
        name=first.scenario,
        works=first.works,
        saving=first.saving_m3d,
        share=first.saving_pct,
        lowest=first.lowest_m,
    )
    worth = tr(
        "At {value:,g} for each m³ it brings {benefit:,.0f} a year.",
        value=prices.water_value,
        benefit=first.yearly_benefit,
    )
    yearly = first.yearly_cost + max(first.pumping_cost, 0)
    if not (first.capital_cost or yearly):
        return " ".join([saving, worth, tr("No cost was given for it.")])
    cost = tr(
        "It costs {capital:,.0f} now and {yearly:,.0f} a year, and pays back in {payback:.1f} years. Its net present "
        "value over {years} years at {rate:g} % is {npv:,.0f}.",
        capital=first.capital_cost,
        yearly=yearly,
        payback=first.payback_years,
        years=prices.years,
        rate=prices.discount_pct,
        npv=first.npv,
    )
    return " ".join([saving, worth, cost])
