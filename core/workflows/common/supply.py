"""The inputs that say when a network has water."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...text import tr
from . import settings as s
from .tables import TableInputs

if TYPE_CHECKING:
    from ...network.model import Network


def supply_hours_setting(advanced: bool = False) -> s.Setting[float | None]:
    help_text = tr(
        "Where water is not on all day. Pipes leak, and customers draw their day's use, only in these hours. "
        "If empty, the model's own rota, or else 24."
    )
    return s.optional_number(tr("Hours of supply a day (h)"), help_text, minimum=0.1, maximum=24, advanced=advanced)


class SupplyInputs(TableInputs):
    """A base for jobs that allow for intermittent supply."""

    supply_hours = supply_hours_setting()
    rota = s.optional_table(
        tr("Supply rota"),
        tr(
            "A row for each turn: zone, start and end (such as 06:00 and 14:00) or just hours, and days (such as Mon, "
            "Thu) unless it is daily. Zones that it leaves out have SUPPLY_HOURS."
        ),
    )

    def supplied(self, network: Network) -> Network:
        """The model with these inputs as its rota."""
        from ...hydraulics.rota import with_supply

        return with_supply(network, self.progress, self.supply_hours, rota=self.read_table(self.rota))
