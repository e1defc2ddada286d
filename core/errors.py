"""The one family of errors. A message names the cause, where it is, and the remedy."""

from __future__ import annotations

from collections.abc import Sequence

from .text import tr

MOST_PROBLEMS_SHOWN = 20


class WaterLossError(Exception):
    """Root of every error whose message is written for users."""


class InputError(WaterLossError):
    """A file, layer or parameter cannot be used as it is."""


class SolverError(WaterLossError):
    """The hydraulics gave no result that can be trusted."""


class Cancelled(WaterLossError):
    """The user stopped the run."""


def raise_problems(heading: str, problems: Sequence[str]) -> None:
    """Raise all problems as one error, so that users can fix them in one go. Does nothing if there are none."""
    if not problems:
        return
    lines = [heading, *(f"- {problem}" for problem in problems[:MOST_PROBLEMS_SHOWN])]
    if len(problems) > MOST_PROBLEMS_SHOWN:
        lines.append(tr("- and {count:,} more", count=len(problems) - MOST_PROBLEMS_SHOWN))
    raise InputError("\n".join(lines))
