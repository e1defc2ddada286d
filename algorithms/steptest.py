"""The steps of a night's test, coloured by their order and then by their leakage."""

from __future__ import annotations

from ..core.text import tr
from ..core.workflows.step_test import StepResult, step_test
from .common.adapter import Adapter, Looks


class StepTest(Adapter):
    JOB = step_test

    def looks(self, result: StepResult) -> Looks:
        from ..core.planning import step_leakage as st
        from ..core.report.colours import BLACK
        from ..core.report.valve_pages import step_colours
        from ..maps import styles

        test, count = result.detail, result.detail.plan.count
        names = [*(tr("Step {step}", step=step + 1) for step in range(count)), tr("Never shut")]
        classes = {step: (name, colour, 1.6) for step, (name, colour) in enumerate(zip(names, step_colours(count)), 1)}
        by_step = styles.categories(st.STEP, classes)
        return {
            "output": [styles.graduated(st.LEAKAGE, test.steps.leakage_lps) if test.levels else by_step],
            "valves": [styles.single(BLACK, 1.8, "diamond"), styles.labels(st.ORDER)],
            "pipes": [by_step],
        }
