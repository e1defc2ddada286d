"""The inputs that say where loggers are, and what they can see."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from ...errors import InputError
from ...leaks.settings import Detection
from ...text import tr
from . import settings as s
from .tables import MeteredInputs, meters_setting

if TYPE_CHECKING:
    import geopandas as gpd
    import pandas as pd

    from ...hydraulics.readings import Instrument, Readings
    from ...network.model import Network
    from ...tables.layers import TableSource


def history_setting(help_text: str, advanced: bool = False) -> s.Setting[TableSource | None]:
    return s.optional_table(tr("History"), help_text, advanced=advanced)


class LoggerInputs(MeteredInputs):
    """A base for jobs that judge loggers."""

    model = s.model()
    history = history_setting(
        tr("Logs of ordinary days. Their noise replaces the accuracies, and their instruments count as in place."), True
    )
    meters = meters_setting(advanced=True)
    flow_unit = s.flow_unit(tr("Of the history's flow columns whose name gives no unit."), advanced=True)
    loggers = s.text(
        tr("Loggers and meters in place, by id"),
        tr(
            "Separated by commas. A node's id is a pressure logger, and a link's a flow meter. Where an id is "
            "both, link:7 means the link."
        ),
    )
    logger_layer = s.optional_layer(
        tr("Loggers in place, as points"), tr("Pressure loggers; each goes to the nearest junction."), s.POINTS
    )
    accuracy = s.number(
        tr("Logger accuracy (m)"),
        tr("The least change in pressure that a logger can be trusted to show."),
        Detection.pressure_m,
        minimum=0.001,
    )
    hour = s.optional_number(
        tr("Hour"),
        tr("Hours from the start of the model's run. If empty, the hour of most use, when leaks show best."),
        maximum=8760,
        advanced=False,
    )
    leak_flow = s.optional_number(
        tr("Leak to look for (L/s)"),
        tr("If empty, 5 % of the network's mean use, but from 0.45 to 5 L/s."),
        minimum=0.001,
        advanced=False,
    )
    meter_accuracy_pct = s.tuning(
        tr("Flow meter accuracy (%)"),
        tr("The least change that a meter shows, as a share of its reading."),
        Detection.flow_pct,
        maximum=100,
    )
    meter_accuracy = s.tuning(
        tr("Flow meter accuracy at low flow (L/s)"),
        tr("No meter is trusted to show less than this."),
        Detection.flow_lps,
        minimum=0.001,
    )
    max_distance = s.tuning(
        tr("Farthest a point may be from the model (m)"),
        tr("Points beyond this are left out, and listed in the log."),
        100,
        minimum=0.01,
    )
    full_solves = s.optional_integer(
        tr("Leak positions solved in full"),
        tr("The rest are estimated from these. If empty, all up to 500 junctions, and fewer in larger models."),
        minimum=1,
    )

    @cached_property
    def _past(self) -> Readings | None:
        from ...leaks.locate.history import ordinary_rows
        from ...monitoring.clock import match_readings

        if self.history is None:
            return None
        past = match_readings(
            self.model, self.read_log(self.history), self.flow_unit, self.progress, None, self.register
        )
        return past.at(ordinary_rows(past, None))

    @cached_property
    def detection(self) -> Detection:
        from ...leaks.locate.history import usual_change

        usual = usual_change(self._past) if self._past else None
        if usual is not None and usual.empty:
            raise InputError(tr("HISTORY is too short to learn the usual noise from. Give a week or more, or none."))
        accuracies = (self.accuracy, self.meter_accuracy_pct, self.meter_accuracy)
        return Detection(*accuracies, self.leak_flow, self.full_solves, usual)

    def instruments(self, network: Network) -> list[Instrument]:
        from ...hydraulics.readings import LEVEL
        from ...leaks.sites import loggers_at, named_instruments, usable

        named = named_instruments(network, self.loggers, self.label("loggers"))
        mapped = self.nearest("logger_layer", network.junctions)
        logged = [each for each in self._past.instruments if each.kind != LEVEL] if self._past else []
        return usable([*named, *logged, *loggers_at(network, () if mapped is None else mapped)], self.progress)

    def nearest(self, name: str, elements: gpd.GeoDataFrame) -> pd.Series | None:
        """The position of the element nearest to each point of a layer; None if the layer was not given."""
        from ...leaks.sites import nearest

        if (layer := getattr(self, name)) is None:
            return None
        return nearest(elements, layer.read(crs=elements.crs), self.max_distance, self.label(name), self.progress)
