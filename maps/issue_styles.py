"""How the issues of a build look."""

from __future__ import annotations

from ..core.report.colours import GREY, ORANGE, PURPLE, RED
from ..core.text import tr
from . import styles


def issue_style() -> styles.Style:
    """Most issues are a few centimetres long, so each also gets a marker."""
    classes = [
        ("\"severity\" = 'info'", tr("Repaired or noted"), GREY, 0.7),
        ("\"severity\" = 'warning' AND \"kind\" <> 'gap'", tr("Check"), ORANGE, 1.1),
        ("\"severity\" = 'error'", tr("Must be corrected"), RED, 1.5),
        ("\"kind\" = 'gap'", tr("Suggested link"), PURPLE, 1.8),
    ]
    return styles.combined(styles.rules(classes), styles.midpoint_marker("circle"))
