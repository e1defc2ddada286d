"""The inputs of the jobs that work valves."""

from __future__ import annotations

from ...text import listed, tr
from . import settings as s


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
