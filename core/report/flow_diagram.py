"""The balance as a stream that divides, each branch as thick as its volume."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..text import tr
from ..zones.indicators import share_pct
from .charts import new_chart
from .colours import BLUE, GREEN, GREY, ORANGE, RED

#: Room for a label between branches, as a share of the supply.
_GAP = 0.2


def flow_diagram(supplied: float, nrw: float, billed: float, unbilled: float, apparent: float, real: float) -> Figure:
    """No volume may be negative."""
    figure, axes = new_chart(height_in=3.0)
    axes.set_axis_off()
    shares = share_pct(np.array([billed, unbilled, apparent, real]), supplied) / 100
    tops = np.cumsum(shares) - shares
    names = (tr("Billed use"), tr("Unbilled authorised use"), tr("Apparent losses"), tr("Real losses"))
    for step, (top, share, name, colour) in enumerate(zip(tops, shares, names, (BLUE, GREEN, ORANGE, RED))):
        middle = top + (1.5 * _GAP if step else 0)
        end = top + _GAP * (step + 0.5 if step else 0)
        _band(axes, 0, top, middle, share, GREY if step else colour)
        _band(axes, 1, middle, end, share, colour)
        axes.text(2.03, end + share / 2, f"{name}: {100 * share:.1f} %", va="center")
    axes.text(-0.03, 0.5, tr("Water supplied"), ha="right", va="center")
    label = tr("Non-revenue water: {share:.1f} %", share=share_pct(nrw, supplied))
    axes.text(0.97, 1.04 + 1.5 * _GAP, label, ha="right", va="top")
    axes.set(xlim=(-0.45, 2.95), ylim=(1.05 + 3.5 * _GAP, -0.05))
    return figure


def _band(axes: Axes, left: float, start: float, end: float, thickness: float, colour: str) -> None:
    along = np.linspace(0, 1, 40)
    top = start + (end - start) * along**2 * (3 - 2 * along)
    axes.fill_between(left + along, top, top + thickness, color=colour, linewidth=0.5)
