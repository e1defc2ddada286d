"""The report on household tanks."""

from __future__ import annotations

import numpy as np

from ..pressure import household
from ..pressure.effects import SAVING
from ..pressure.settings import HouseholdSettings
from ..progress import Progress
from ..text import tr
from .loss_blocks import add_listing
from .page import Page
from .pressure_blocks import add_day


def household_page(study: household.TankStudy, settings: HouseholdSettings, source: str, progress: Progress) -> Page:
    baseline, leaks = study.verdict.baseline, not np.isnan(study.saving_m3d)
    position = tr("roof tanks") if settings.position == "roof" else tr("ground tanks")
    subtitle = tr(
        "{source}, {tanks} for {share:g} % of customers", source=source, tanks=position, share=settings.share_pct
    )
    page = Page(tr("Household tanks"), subtitle)
    saving = [(SAVING, study.saving_m3d)] if leaks else []
    page.figures(
        [
            (household.REDUCTION, study.reduction_pct),
            *saving,
            (household.DROP, study.drop_m),
            (household.STORAGE, study.storage_l),
        ]
    )
    page.heading(tr("Sources and PRVs"))
    limit_m = baseline.service.min_pressure_m
    page.text(tr("With demand flattened, these fall until the worst-placed customer has {limit:g} m.", limit=limit_m))
    add_listing(page, study.heads, list(household.HEAD_FIELDS))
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
    cost = tr("Tanks increase meter under-registration, since they fill at flows too low for many meters.")
    if study.break_even_pct > 0:
        cost += " " + tr(
            "If their owners' meters miss {share:.1f} % more, non-revenue water does not fall at all.",
            share=study.break_even_pct,
        )
    page.note(cost)
    page.notices(progress.notices)
    return page
