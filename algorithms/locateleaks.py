"""Where the leaks are, from pressure and flow logs."""

from __future__ import annotations

from dataclasses import replace

from ..core.text import tr
from ..core.workflows.locate_leaks import LocatedLeaks, locate_leaks
from .common.adapter import Adapter, Looks

#: The classes of probability are fixed, so that a day without a leak looks like one.
_BREAKS = (0.002, 0.02, 0.1, 0.25)


class LocateLeaks(Adapter):
    JOB = locate_leaks

    def looks(self, result: LocatedLeaks) -> Looks:
        from ..core.leaks.locate import fields as f
        from ..core.report.colours import BLACK, BLUE, GREY, ORANGE, RED
        from ..core.report.legends import graded, range_label
        from ..maps import styles

        percent, limits = replace(f.PROBABILITY, unit=tr("% chance")), [100 * limit for limit in _BREAKS]
        labels = (range_label(low, high, percent) for low, high in zip([None, *limits], [*limits, None]))
        classes = graded(f.PROBABILITY, [], styles.COLUMN, breaks=_BREAKS, sizes=(1.2, 3.6))
        unlikely, *likely = (entry._replace(label=label) for entry, label in zip(classes, labels))
        statuses = {
            f.USED: (tr("Logger or meter"), BLUE, 1.3, "triangle"),
            f.SUSPECT: (tr("Disagrees with all others"), BLACK, 2.0, "diamond"),
        }
        return {
            "output": [styles.rules([unlikely._replace(colour=GREY, size=0.5), *likely], f.PROBABILITY)],
            "search_areas": [styles.single(ORANGE), styles.labels(f.LEAK)],
            "leaks": [styles.single(RED, 2.4, "star")],
            "instruments": [styles.categories(f.STATUS, statuses)],
        }
