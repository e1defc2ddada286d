"""The report on household tanks."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..fields import text_field
from ..pressure import household
from ..pressure.effects import SAVING
from ..pressure.settings import HouseholdSettings, Prices
from ..progress import Progress
from ..text import tr
from .loss_blocks import add_listing
from .page import Page
from .pressure_blocks import add_day


def household_page(
    study: household.TankStudy, settings: HouseholdSettings, prices: Prices, source: str, progress: Progress
) -> Page:
    baseline, leaks = study.verdict.baseline, not np.isnan(study.saving_m3d)
    position = tr("roof tanks") if settings.position == "roof" else tr("ground tanks")
    subtitle = tr(
        "{source}, {tanks} for {share:g} % of customers", source=source, tanks=position, share=settings.share_pct
    )
    page = Page(tr("Household tanks"), subtitle)
    saving = [(replace(SAVING, label=tr("Saving that the tanks add")), study.added_m3d)] if leaks else []
    page.figures(
        [
            (replace(household.REDUCTION, label=tr("Reduction that the tanks add")), study.added_pct),
            *saving,
            (household.DROP, study.drop_m),
            (household.STORAGE, study.storage_l),
        ]
    )
    page.text(
        tr("Lowering the pressure saves water with no tanks at all, so the tanks are credited only with the rest.")
    )
    steps = [
        (tr("Valves alone"), study.valve_pct, study.valve_m3d),
        (tr("Added by the tanks"), study.added_pct, study.added_m3d),
        (tr("Both together"), study.reduction_pct, study.saving_m3d),
    ]
    fields = [text_field("measure", tr("Measure")), household.REDUCTION, SAVING]
    add_listing(page, pd.DataFrame(steps, columns=[field.name for field in fields]), fields)
    page.heading(tr("Sources and PRVs"))
    limit_m = baseline.service.min_pressure_m
    page.text(tr("With demand flattened, these fall until the worst-placed customer has {limit:g} m.", limit=limit_m))
    add_listing(page, study.heads, household.HEAD_FIELDS)
    add_day(page, baseline, {tr("With tanks"): study.verdict.run}, leaks)
    if leaks:
        page.text(
            tr(
                "The reduction comes from the model's own leakage. From pressure alone, with exponent {exponent:.3g}, "
                "it would be {index:.1f} %.",
                exponent=study.exponent,
                index=study.index_pct,
            )
        )
    page.heading(tr("Storage and its cost"))
    if study.storage_h > 0:
        page.text(
            tr(
                "To draw evenly, a household must store {hours:.1f} hours of its mean use. That is the working volume "
                "for an average day: add a reserve, and an inlet that limits the flow.",
                hours=study.storage_h,
            )
        )
    if leaks and prices.tank_cost:
        text = tr(
            "{count:,.0f} tanks cost {capital:,.0f}, and pumping changes by {kwh:+,.1f} kWh a day, at {price:g} each. "
            "With water at {value:g} for each m³, their net present value is {npv:,.0f}.",
            count=study.tanks,
            capital=study.tanks * prices.tank_cost,
            kwh=study.pumping_kwh_d,
            price=prices.energy_price,
            value=prices.water_value,
            npv=study.appraisal(prices).npv,
        )
        page.text(text)
    cost = tr("Tanks increase meter under-registration, since they fill at flows too low for many meters.")
    if study.break_even_pct > 0:
        cost += " " + tr(
            "If their owners' meters miss {share:.1f} % more, the tanks save no non-revenue water at all.",
            share=study.break_even_pct,
        )
    page.note(cost)
    page.notices(progress.notices)
    return page
