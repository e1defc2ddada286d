"""The inputs of the jobs that work valves."""

from __future__ import annotations

import re

from ...text import tr
from . import settings as s


def listed(text: str) -> list[str]:
    return [name.strip() for name in re.split(r"[,;،\n]", text) if name.strip()]


class ValveInputs(s.Inputs):
    model = s.model()
    failed = s.text(
        tr("Valves that will not shut"),
        tr("Ids, separated by commas. Those that the model marks as not operable need not be listed."),
    )

    @property
    def failed_valves(self) -> list[str]:
        from ...planning.shut_offs import valves_named

        return valves_named(self.model, listed(self.failed))
