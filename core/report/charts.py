"""Charts in one look. No pyplot: it keeps global state, and would draw on QGIS's windows."""

from __future__ import annotations

import io

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .arabic_script import join_letters
from .colours import SERIES


def new_chart(x_label: str = "", y_label: str = "", height_in: float = 3.0) -> tuple[Figure, Axes]:
    figure = Figure(figsize=(8.5, height_in), layout="constrained")
    axes = figure.add_subplot()
    axes.set_prop_cycle(color=SERIES)
    axes.set_xlabel(plain(x_label))
    axes.set_ylabel(plain(y_label))
    axes.grid(color="#e6e6e6")
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)
    return figure, axes


def legend_above(axes: Axes, columns: int = 4) -> None:
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncol=columns, frameon=False)


def plain(text: object) -> str:
    """Users' text for a chart, where dollar signs would start a formula."""
    return str(text).replace("$", r"\$")


def as_png(figure: Figure) -> bytes:
    join_letters(figure)
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", dpi=130)
    return buffer.getvalue()
