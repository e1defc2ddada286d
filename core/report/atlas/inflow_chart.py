"""A zone's mean day as a small SVG. Drawn here, since matplotlib takes longer for it than QGIS for the whole page."""

from __future__ import annotations

from functools import cache

import numpy as np
import pandas as pd
from matplotlib.path import Path
from matplotlib.textpath import TextPath
from matplotlib.ticker import MaxNLocator

from ..colours import BLACK, BLUE

#: In points. The layout scales the picture to its room, and sets the words, which may need joined letters.
WIDTH, HEIGHT = 260, 133
LEAK_FILL = "#f0c7a6"
_DIGITS_PT, _DIGIT_WIDTH, _TICK, _TOP, _BOTTOM, _RIGHT = 7, 4.45, 2, 4, HEIGHT - 14, WIDTH - 7
_COMMANDS = {Path.MOVETO: "M", Path.LINETO: "L", Path.CURVE3: "Q", Path.CURVE4: "C"}


def inflow_svg(day: pd.DataFrame) -> str:
    """`day` has a row an hour, with `measured_lps`, `modelled_lps` and `leak_lps`."""
    measured, modelled, leak = day[["measured_lps", "modelled_lps", "leak_lps"]].to_numpy(dtype=float).T
    hours = day.hour.to_numpy(dtype=float)
    flows = np.concatenate([measured, modelled, leak, [0]])
    low, high = 1.1 * np.nanmin(flows), 1.1 * np.nanmax(flows)
    high = high if high > low else 1.0
    levels = MaxNLocator(9, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high)
    decimals = len(np.format_float_positional(round(levels[1] - levels[0], 9)).partition(".")[2])
    levels = levels[(levels >= low) & (levels <= high)]
    labels = [f"{level + 0:,.{decimals}f}".replace("-", "−") for level in levels]
    left = _DIGIT_WIDTH * max(map(len, labels)) + 3 * _TICK + 2
    marks = [hour for hour in range(0, 25, 3) if hours[0] <= hour <= hours[-1] + 1]

    def x(hour: float) -> float:
        return left + (_RIGHT - left) * (hour - hours[0]) / (hours[-1] + 1 - hours[0])

    def y(flow: float) -> float:
        return _BOTTOM - (_BOTTOM - _TOP) * (flow - low) / (high - low)

    def stairs(values: np.ndarray, filled: bool = False) -> str:
        """Broken where an hour has no value."""
        known, path = np.flatnonzero(np.isfinite(values)), ""
        for run in filter(len, np.split(known, np.flatnonzero(np.diff(hours[known]) > 1) + 1)):
            path += f"M{x(hours[run[0]]):.2f} {y(0 if filled else values[run[0]]):.2f}"
            path += "".join(f"V{y(values[row]):.2f}H{x(hours[row] + 1):.2f}" for row in run)
            path += f"V{y(0):.2f}Z" * filled
        return path

    def rules(down: tuple[float, float], across: tuple[float, float]) -> str:
        upright = (f"M{x(hour):.2f} {down[0]}V{down[1]}" for hour in marks)
        return "".join([*upright, *(f"M{across[0]:.2f} {y(level):.2f}H{across[1]:.2f}" for level in levels)])

    axes = f"M{left:.2f} {_TOP}V{_BOTTOM}H{_RIGHT}" + rules((_BOTTOM, _BOTTOM + _TICK), (left - _TICK, left))
    parts = [
        f'<path d="{stairs(leak, filled=True)}" fill="{LEAK_FILL}"/>',
        _line(rules((_TOP, _BOTTOM), (left, _RIGHT)), BLACK, 0.7, 0.1),
        _line(axes, BLACK, 0.8),
        _line(stairs(modelled), BLUE, 2),
        *(
            f'<circle cx="{x(hour + 0.5):.2f}" cy="{y(flow):.2f}" r="1.7"/>'
            for hour, flow in zip(hours, measured)
            if np.isfinite(flow)
        ),
        *(_number(str(hour), x(hour), _BOTTOM + 10.5, 0.5) for hour in marks),
        *(_number(label, left - 2.5 * _TICK, y(level) + 2.5, 1) for level, label in zip(levels, labels)),
    ]
    size = f'width="{WIDTH}" height="{HEIGHT}" viewBox="0 0 {WIDTH} {HEIGHT}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{"".join(parts)}</svg>'


def _line(path: str, colour: str, width: float, opacity: float = 1) -> str:
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}" stroke-opacity="{opacity}"/>'


def _number(text: str, x: float, y: float, before: float) -> str:
    """`before` is the share of its width that lies left of x."""
    outline, width = _outline(text)
    return f'<path transform="translate({x - before * width:.2f} {y:.2f})" d="{outline}"/>'


@cache
def _outline(text: str) -> tuple[str, float]:
    """As shapes, which look the same whatever fonts the machine has."""
    letters = TextPath((0, 0), text, size=_DIGITS_PT)
    steps = (
        _COMMANDS[code] + " ".join(f"{x:.2f} {-y:.2f}" for x, y in points.reshape(-1, 2)) if code in _COMMANDS else "Z"
        for points, code in letters.iter_segments(simplify=False)
    )
    return "".join(steps), float(letters.vertices[:, 0].max())
