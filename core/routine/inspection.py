"""Questions put to a study's model by pointing at the map: what is here, its day, and a long profile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..errors import InputError
from ..losses.analysis.analyse import Analysis
from ..monitoring.meter import COARSE_S, JUNCTION, LINK, TANK, Meter
from ..monitoring.meters import read_meters
from ..network.graph import mark_fed
from ..network.model import Network
from ..network.projection import metric_crs, reproject, transformed
from ..network.storage import read_model
from ..progress import Progress
from ..study.districts import Districts
from ..study.readings import stored_log, stored_meters, stored_register
from ..study.store import Study
from ..tables.series import TimeSeries
from ..tables.units import M3D_PER_LPS
from ..text import tr
from ..topology.distances import link_lengths_m, route
from ..workflows.analyse_losses import Losses, LossInputs, analyse_losses
from ..workflows.simulate import simulate
from .choices import HEAD, MODEL_FILE, MOVE, SHUT, Choices, Correction, files_folder

#: The model is fitted to the newest readings: those of a year if they are far apart, else of four weeks.
_COARSE_DAYS, _FINE_DAYS = 366, 28


@dataclass(frozen=True)
class Spot:
    """A click: its place, and how many metres around it count as a hit."""

    x: float
    y: float
    crs: Any
    reach_m: float


@dataclass(frozen=True)
class Line:
    label: str
    x: Sequence[float]
    y: Sequence[float]
    #: Measurements are drawn as dots.
    dots: bool = False


@dataclass(frozen=True)
class Plot:
    title: str
    x_label: str
    lines: Sequence[Line]
    #: Names for the whole numbers along x, where it counts months.
    names: Sequence[str] = ()


@dataclass(frozen=True)
class Answer:
    plots: Sequence[Plot]
    note: str
    #: What it is about, in the model's CRS.
    shape: Any


@dataclass(eq=False)
class Inspector:
    """For one run's model. What is slow is worked out when first asked for, and kept."""

    path: Path
    choices: Choices
    _losses: Losses | None = None
    _run: tuple[pd.DataFrame, pd.DataFrame] | None = None
    _meters: list[Meter] = field(default_factory=list)

    @cached_property
    def network(self) -> Network:
        return mark_fed(read_model(files_folder(self.path) / MODEL_FILE))

    @cached_property
    def _metric(self) -> Any:
        return metric_crs(self.network.pipes)

    def nearest(self, rows: gpd.GeoDataFrame, spot: Spot, reaches: float = 1) -> int:
        """The position in `rows` of what the click hit; -1 if nothing."""
        away_m = shapely.distance(reproject(rows.geometry, self._metric).to_numpy(), self._point(spot))
        away_m = np.nan_to_num(away_m, nan=np.inf)
        return int(away_m.argmin()) if len(away_m) and away_m.min() <= reaches * spot.reach_m else -1

    def correction(self, kind: str, spots: Sequence[Spot]) -> Correction:
        """For the source, valve or customer at the first spot. A customer goes to the pipe at the second."""
        network, columns = self.network, ["id", "asset_id", "geometry"]
        rows, lacking = {
            HEAD: (network.reservoirs, tr("No source is there. Zoom in, and click on one.")),
            SHUT: (
                pd.concat([network.isolation_valves[columns], network.valves[columns]]),
                tr("No valve of the model is there. Zoom in, and click on one."),
            ),
            MOVE: (network.customers.assign(asset_id=""), tr("No customer is there. Zoom in, and click on one.")),
        }[kind]
        row = rows.iloc[self._hit(rows, spots[0], lacking)]
        xy = row.geometry.centroid.coords[0][:2]
        if kind == MOVE:
            pipes = network.pipes[network.pipes.fed & (network.pipes.status != "closed")]
            lacking = tr("No pipe that has water is there. Zoom in, and click on one.")
            line = reproject(pipes.geometry, self._metric).iloc[self._hit(pipes, spots[1], lacking)]
            # Short of its ends, which other pipes share.
            along = np.clip(line.project(self._point(spots[1]), normalized=True), 0.02, 0.98)
            tap = shapely.get_coordinates(line.interpolate(along, normalized=True))
            xy = (*xy, *transformed(tap, self._metric, network.crs)[0].tolist())
        crs = "" if network.crs is None else network.crs.to_string()
        return Correction(kind, row.asset_id or row["id"], tuple(xy), crs, float(row.get("head_m", 0.0)))

    def losses(self, progress: Progress) -> Losses:
        """The model, with leakage fitted to the study's newest readings."""
        if self._losses is None:
            study = Study(self.path)
            log, stored, districts = _recent_log(study, progress), stored_register(study, progress), Districts(study)

            class FromStudy(LossInputs):
                register = stored  # type: ignore[assignment]

                def read_log(self, source: Any, progress: Progress | None = None) -> TimeSeries:
                    return log

            kept = study.settings.get("inputs", {})
            values = {name: kept[name] for name in analyse_losses.settings if name in kept and "_field" not in name}
            values.update(self.choices.values_for(analyse_losses), model=self.network, inflow=log.source)
            values.update(zones=districts.polygons() if districts.epochs else None, zone_field="zone")
            fitting = progress.part(0, 0.95, tr("Fitting the model to the readings"))
            losses = replace(analyse_losses, inputs=FromStudy).run(values, fitting)
            unit, zones = kept.get("flow_unit", "L/s"), districts.names
            self._meters = read_meters(losses.output, log, unit, progress.quiet(), stored, holds="", zones=zones)
            self._losses = losses
        return self._losses

    def day(self, spot: Spot, progress: Progress) -> Answer:
        """Of the node at the spot, or else of the pipe; and of its district's inflow."""
        network = self.network
        at = self.nearest(network.nodes, spot)
        is_node = at >= 0
        at = at if is_node else self._hit(network.links, spot, tr("No pipe or node is there. Click on one."))
        element = (network.nodes if is_node else network.links).iloc[at]
        nodes, links = self._day(progress)
        rows = nodes if is_node else links
        rows = rows[rows["id"] == element["id"]]
        if rows.empty:
            raise InputError(tr("No source reaches {name}, so it has no day. See the Check tab.", name=element["id"]))
        name = element["id"]
        title = tr("Pressure at {name} (m)", name=name) if is_node else tr("Flow in {name} (L/s)", name=name)
        lines = [Line(tr("Modelled"), list(rows.hour), list(rows.pressure_m if is_node else rows.flow_lps))]
        kinds = (JUNCTION, TANK) if is_node else (LINK,)
        lines += [_measured(meter) for meter in self._meters if meter.kind in kinds and meter.place == at]
        notes = [] if lines[1:] else [tr("Nothing is measured here.")]
        if not np.isfinite(lines[0].y).all():
            notes.append(tr("The line stops while there is no water."))
        plots = [Plot(title, tr("Hour of the day"), lines)]
        if self._losses is None:
            notes.append(tr("The model has no leakage, since the study has no readings to fit it to."))
        else:
            touching = network.pipes["id"][(network.link_ends[: len(network.pipes)] == at).any(axis=1)]
            plots += _inflow(self._losses.detail, touching if is_node else [name])
            if self._losses.detail.total.coarse:
                notes.append(tr("The readings are too far apart to show the hours, so only the day's mean is fitted."))
        return Answer(plots, " ".join(notes), element.geometry)

    def profile(self, start: Spot, end: Spot, progress: Progress) -> Answer:
        """Ground and heads along the shortest open way between two nodes."""
        network, lacking = self.network, tr("No node is there. Click on a pipe's end or a junction.")
        first, last = (self._hit(network.nodes, spot, lacking, 10) for spot in (start, end))
        ends, is_open = network.link_ends, (network.links.status != "closed").to_numpy()
        tips = [np.argwhere((ends == node) & is_open[:, None]) for node in (first, last)]
        reachable = first != last and all(map(len, tips))
        legs = route(network, tuple(tips[0][0]), tuple(tips[1][0]), is_open) if reachable else []
        legs = [leg for leg in legs if leg[1] != leg[2]]
        if not legs:
            raise InputError(tr("No open pipes join these nodes. Click two different nodes of one network."))
        links = [link for link, _, _ in legs]
        along = np.r_[0, link_lengths_m(network)[links].cumsum()].tolist()
        nodes = network.nodes.iloc[[first, *(ends[link, round(leaves)] for link, _, leaves in legs)]]
        day = self._day(progress)[0]
        heads = day[day["id"].isin(nodes["id"])].groupby("id").head_m.agg(["max", "min"]).reindex(nodes["id"])
        lines = [
            Line(tr("Highest head"), along, list(heads["max"])),
            Line(tr("Lowest head"), along, list(heads["min"])),
            Line(tr("Ground"), along, list(nodes.elevation_m)),
        ]
        title = tr("From {first} to {last} (m)", first=nodes["id"].iloc[0], last=nodes["id"].iloc[-1])
        note = tr("No source reaches these pipes.") if heads["max"].isna().all() else ""
        way = shapely.multilinestrings(network.links.geometry.to_numpy()[links])
        return Answer([Plot(title, tr("Distance along the pipes (m)"), lines)], note, way)

    def in_model(self, spot: Spot) -> tuple[float, float]:
        x, y = transformed(np.array([[spot.x, spot.y]]), spot.crs, self.network.crs)[0]
        return float(x), float(y)

    def _point(self, spot: Spot) -> Any:
        return shapely.points(transformed(np.array([self.in_model(spot)]), self.network.crs, self._metric)[0])

    def _hit(self, rows: gpd.GeoDataFrame, spot: Spot, lacking: str, reaches: float = 3) -> int:
        if (at := self.nearest(rows, spot, reaches)) < 0:
            raise InputError(lacking)
        return at

    def _day(self, progress: Progress) -> tuple[pd.DataFrame, pd.DataFrame]:
        if self._run is None:
            values = {**self.choices.values_for(simulate), "model": self.network, "duration": 24}
            if len(stored_meters(Study(self.path))) and self.network.base_demand_lps.any():
                values = {"model": self.losses(progress.part(0, 0.8)).output, "duration": 24}
            run = simulate.run(values, progress.part(0.8, 1))
            frames = (
                pd.concat([part.drop(columns="geometry") for part in run.made[name].parts()])
                for name in ("nodes", "links")
            )
            nodes, links = (
                each[each.time_h < 24].assign(hour=lambda day: _hours(day.time)).sort_values("hour", kind="stable")
                for each in frames
            )
            self._run = nodes, links
        return self._run


def _hours(times: Any) -> np.ndarray:
    stamps = pd.DatetimeIndex(times)
    return np.asarray(stamps.hour + stamps.minute / 60)


def _recent_log(study: Study, progress: Progress) -> TimeSeries:
    meters = stored_meters(study)
    if meters.empty:
        return stored_log(study, progress)
    step_s = ((meters["last"] - meters["first"]) / (meters["count"] - 1).clip(lower=1)).median()
    days = _FINE_DAYS if 0 < step_s <= COARSE_S else _COARSE_DAYS
    return stored_log(study, progress, pd.Timestamp(meters["last"].max(), unit="s") - pd.Timedelta(days=days))


def _inflow(analysis: Analysis, pipes: Any) -> list[Plot]:
    """Of the metered district that has most of these pipes, if any has."""
    own = analysis.pipes.district[analysis.pipes["id"].isin(pipes) & (analysis.pipes.district != "")]
    if own.empty:
        return []
    name = own.mode()[0]
    day = analysis.hourly[analysis.hourly.district == name]
    measured = Line(tr("Measured"), list(day.hour), list(day.measured_lps), True)
    if analysis.total.coarse:
        mean = analysis.districts.set_index("district").measured_m3d[name] / M3D_PER_LPS
        measured = replace(measured, label=tr("Measured mean, {name}", name=name), y=[mean] * len(day))
    lines = [Line(tr("Modelled"), list(day.hour), list(day.modelled_lps)), measured]
    return [Plot(tr("Inflow to {name} (L/s)", name=name), tr("Hour of the day"), lines)]


def _measured(meter: Meter) -> Line:
    if meter.step_s > COARSE_S:
        return Line(tr("Measured mean, {name}", name=meter.name), range(24), [meter.mean] * 24, True)
    day = meter.readings.groupby(_hours(meter.readings.index)).mean()
    return Line(tr("Measured, {name}", name=meter.name), list(day.index), list(day), True)
