"""A run's nodes and links at every report time."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import pandas as pd

from ..errors import InputError
from ..fields import Field, text_field
from ..network.model import Network
from ..network.schema import ID
from ..tables.units import HOUR_S
from ..text import tr
from .session import Session, State
from .toolkit import LinkValue

MOST_ROWS = 20_000_000
#: A model has a clock but no calendar, and the Temporal Controller needs a date.
FIRST_DAY = pd.Timestamp("2000-01-01")

TIME = Field("time", tr("Time"), kind="datetime")
END_TIME = Field("end_time", tr("Shown until"), kind="datetime")
PRESSURE = Field("pressure_m", tr("Pressure"), "m")
FLOW = Field("flow_lps", tr("Flow"), "L/s")
_SHARED = (ID, text_field("type", tr("Type")), TIME, END_TIME, Field("time_h", tr("Time since the start"), "h"))
_NODE_VALUES = (
    PRESSURE,
    Field("head_m", tr("Head"), "m"),
    Field("demand_lps", tr("Demand delivered, or flow into storage"), "L/s"),
    Field("deficit_lps", tr("Demand not delivered"), "L/s"),
    Field("leak_lps", tr("Leakage here, with this end's share of its pipes'"), "L/s"),
)
_LINK_VALUES = (FLOW, Field("velocity_ms", tr("Velocity"), "m/s"), Field("leak_lps", tr("Leakage"), "L/s"))
NODE_FIELDS = (*_SHARED, *_NODE_VALUES)
LINK_FIELDS = (*_SHARED, *_LINK_VALUES)


class Recorder:
    """Pass `record` to a run as its `on_state`. It keeps bare numbers; rows are made a time step at a time."""

    def __init__(self, network: Network, nodes: bool, links: bool) -> None:
        self._network = network
        self._wants_nodes, self._wants_links = nodes, links
        self._times_s: list[int] = []
        self._nodes: list[np.ndarray] = []
        self._links: list[np.ndarray] = []
        self._fed_nodes = self._fed_links = np.empty(0, bool)
        diameters_mm = np.r_[network.pipes.diameter_mm, np.full(len(network.pumps), np.nan), network.valves.diameter_mm]
        self._area_m2 = np.pi / 4 * (diameters_mm / 1000) ** 2
        options = network.options
        self._first_s = options.report_start_s if options.report_start_s <= options.duration_s else 0
        elements = nodes * len(network.nodes) + links * len(network.links)
        rows = elements * ((options.duration_s - self._first_s) // options.report_step_s + 1)
        if rows > MOST_ROWS:
            raise InputError(
                tr(
                    "The results would have {rows:,} rows, and the limit is {most:,}. Set REPORT_STEP to {step:,} "
                    "minutes or more, shorten DURATION, or skip NODES or LINKS.",
                    rows=rows,
                    most=MOST_ROWS,
                    step=int(np.ceil(options.duration_s / max(MOST_ROWS // elements - 1, 1) / HOUR_S)) * 60,
                )
            )

    def record(self, session: Session, state: State) -> None:
        options = self._network.options
        due = state.time_s >= self._first_s and state.time_s % options.report_step_s == 0
        if not (due or state.time_s == options.duration_s):
            return
        self._times_s.append(state.time_s)
        self._fed_nodes, self._fed_links = session.fed_nodes, session.fed_links
        if self._wants_nodes:
            none = np.zeros(len(state.supply_lps))
            demand_lps = np.r_[state.demand_lps, -state.supply_lps]
            at_junctions = (np.r_[state.deficit_lps, none], np.r_[state.leak_lps, none])
            self._nodes.append(np.array([state.pressure_m, state.head_m, demand_lps, *at_junctions]))
        if self._wants_links:
            flow_lps = session.links(LinkValue.FLOW)
            leak_lps = np.r_[state.pipe_leak_lps, np.zeros(len(flow_lps) - len(state.pipe_leak_lps))]
            self._links.append(np.array([flow_lps, np.abs(flow_lps) / 1000 / self._area_m2, leak_lps]))

    def pressures_m(self) -> np.ndarray:
        count = len(self._network.junctions)
        return np.array([values[0, :count][self._fed_nodes[:count]] for values in self._nodes])

    def flows_lps(self) -> np.ndarray:
        return np.array([values[0] for values in self._links])

    def node_rows(self) -> Iterator[pd.DataFrame]:
        return self._rows(self._network.nodes, self._fed_nodes, self._nodes, _NODE_VALUES)

    def link_rows(self) -> Iterator[pd.DataFrame]:
        return self._rows(self._network.links, self._fed_links, self._links, _LINK_VALUES)

    def _rows(
        self, elements: pd.DataFrame, fed: np.ndarray, steps: list[np.ndarray], fields: tuple[Field, ...]
    ) -> Iterator[pd.DataFrame]:
        options = self._network.options
        fixed = pd.DataFrame(elements[fed][["id", "geometry"]]).assign(type=elements.table[fed].str[:-1])
        start = FIRST_DAY + pd.Timedelta(seconds=options.start_clock_s)
        ends_s = [*self._times_s[1:], self._times_s[-1] + options.report_step_s]
        for time_s, end_s, values in zip(self._times_s, ends_s, steps):
            yield fixed.assign(
                time=start + pd.Timedelta(seconds=time_s),
                # A second short, since some QGIS versions would show two steps at once.
                end_time=start + pd.Timedelta(seconds=end_s - 1),
                time_h=time_s / HOUR_S,
                **{field.name: column[fed] for field, column in zip(fields, values)},
            )
