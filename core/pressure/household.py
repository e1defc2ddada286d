"""Household tanks: with demand flattened, how far can the sources fall, and what does that save?"""

from __future__ import annotations

from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import shapely

from ..errors import SolverError
from ..estimate import ratio
from ..fields import Field, text_field
from ..hydraulics.leakage import model_n1
from ..hydraulics.session import Session, State
from ..network.model import Network
from ..network.schema import ID, ZONE
from ..progress import Progress
from ..tables.units import HOUR_S, M3D_PER_LPS
from ..text import listing, tr
from ..topology.sections import sections
from . import effects
from .appraisal import Appraisal, appraise, pumping_cost, pumping_kwh_d
from .even_demand import flattened, households, owed, use_and_storage
from .performance import on_pipes, saving_m3d
from .service import Service, counts_connections, for_whole_days, has_leakage
from .settings import TANK_PRESSURES_M, HouseholdSettings, Prices, ServiceSettings
from .verdict import TOLERANCE_M, Baseline, Verdict
from .works import lowered, reducing_valves

REDUCTION = Field("reduction_pct", tr("Reduction in leakage"), "%", decimals=1)
STORAGE = Field("storage_l", tr("Storage for each household"), "L", decimals=0)
PIPE_FIELDS = (ID, ZONE, REDUCTION, STORAGE, *effects.PIPE_FIELDS[2:])
DROP = Field("drop_m", tr("Can fall by"), "m", decimals=1)
HEAD_FIELDS = (
    ID,
    text_field("type", tr("Type")),
    Field("before_m", tr("Level or setting now"), "m", decimals=1),
    Field("after_m", tr("Level or setting with tanks"), "m", decimals=1),
    DROP,
)

_PRECISION_M = 0.01
_MOST_RUNS = 20
_GUESSES = 3
_UNMOVED_M = 0.25
# A ratio of pressures means nothing where there is next to none.
_LEAST_PRESSURE_M = 1.0


@dataclass(frozen=True, eq=False)
class TankStudy:
    verdict: Verdict
    #: `HEAD_FIELDS`.
    heads: gpd.GeoDataFrame
    #: From the model's leakage, or else equal to `index_pct`, which comes from pressures alone.
    reduction_pct: float
    index_pct: float
    exponent: float
    #: NaN without leakage in the model.
    saving_m3d: float
    storage_l: float
    storage_h: float
    #: The under-registration of the tank owners' meters that equals what the tanks add to the saving.
    break_even_pct: float
    pipes: gpd.GeoDataFrame
    #: What lowering the same sources and PRVs gives with no tanks, measured as `reduction_pct` and `saving_m3d` are.
    valve_pct: float
    valve_m3d: float
    tanks: float
    #: Beyond the pumping with valves alone.
    pumping_kwh_d: float

    @property
    def added_pct(self) -> float:
        return self.reduction_pct - self.valve_pct

    @property
    def added_m3d(self) -> float:
        return self.saving_m3d - self.valve_m3d

    def appraisal(self, prices: Prices) -> Appraisal:
        """Of the tanks, credited only with what they add."""
        capital = self.tanks * prices.tank_cost
        return appraise(self.added_m3d, 0.0, capital, 0.0, prices, pumping_cost(self.pumping_kwh_d, prices))

    @property
    def drop_m(self) -> float:
        return float(np.max(self.heads.drop_m.to_numpy(), initial=0))


def study_tanks(
    network: Network, limits: ServiceSettings, settings: HouseholdSettings, prices: Prices, progress: Progress
) -> TankStudy:
    network = for_whole_days(network, limits.days, progress)
    share = settings.share_pct / 100
    filling_m = settings.tank_pressure_m or TANK_PRESSURES_M[settings.position]
    needed_m, flat = owed(flattened(network, share), filling_m, share, limits.min_pressure_m)
    if needed_m > filling_m:
        progress.notify(
            "limit-set-by-others",
            tr("Customers without a tank still need {limit:g} m, which sets the limit.", limit=needed_m),
        )
    service = Service.of(network, replace(limits, min_pressure_m=needed_m), progress)
    before = _Hourly(network)
    baseline = Baseline.of(network, service, progress.part(0, 0.15, tr("Running the present model")), before.watch)
    search = _Search(baseline, flat, settings.lower_valves)
    verdict, after, drop_m = search.run(progress.part(0.15, 0.6, tr("Lowering the sources")))
    lowering = progress.part(0.6, 1, tr("Lowering them without tanks"))
    untanked = baseline
    if needed_m != limits.min_pressure_m:
        untanked = Baseline.of(network, replace(service, min_pressure_m=limits.min_pressure_m), lowering.quiet())
    alone, valved, _ = _Search(untanked, network, settings.lower_valves).run(lowering)
    exponent = model_n1(network) or settings.exponent
    index = _reduction(before.pressures_m, after.pressures_m, exponent)
    index_pct, valve_pct = (
        100 * float(ratio(np.nansum(own), np.isfinite(own).sum()))
        for own in (index, _reduction(before.pressures_m, valved.pressures_m, exponent))
    )
    pipes = effects.pipe_effects(verdict)
    use_lps, storage_l = use_and_storage(network)
    homes = households(network, service.customers, use_lps, settings.household_lpd)
    tanked_m3d = share * use_lps.sum() * M3D_PER_LPS
    pipes["storage_l"] = ratio(on_pipes(network, storage_l), on_pipes(network, homes))
    if has_leakage(network):
        saving, valve_m3d = (saving_m3d(baseline.run, own.run) for own in (verdict, alone))
        reduction_pct, valve_pct = (100 * float(ratio(own, baseline.run.leak_m3d)) for own in (saving, valve_m3d))
        pipes["reduction_pct"] = 100 * ratio(pipes.saving_m3d, pipes.leak_before_m3d)
    else:
        saving, valve_m3d, reduction_pct = np.nan, np.nan, index_pct
        pipes[["leak_before_m3d", "leak_m3d", "saving_m3d", "leak_change_m3d_km"]] = np.nan
        pipes["reduction_pct"] = 100 * on_pipes(network, index)
    study = TankStudy(
        verdict,
        _heads(baseline, *search.drops(drop_m)),
        reduction_pct,
        index_pct,
        exponent,
        saving,
        float(ratio(storage_l.sum(), homes.sum())),
        float(ratio(storage_l.sum(), use_lps.sum() * HOUR_S)),
        100 * float(ratio(saving - valve_m3d, tanked_m3d)),
        pipes,
        valve_pct,
        valve_m3d,
        share * homes.sum(),
        pumping_kwh_d(verdict.run.lift_m4d - alone.run.lift_m4d, tanked_m3d * (settings.position == "ground"), prices),
    )
    _caution(study, settings, progress)
    return study


def _heads(baseline: Baseline, source_drop_m: np.ndarray, valve_drop_m: np.ndarray) -> gpd.GeoDataFrame:
    network = baseline.network
    sources, reducing = network.reservoirs, reducing_valves(network)
    valves = network.valves[reducing]
    before_m, drop_m = np.r_[baseline.run.source_head_m, valves.setting], np.r_[source_drop_m, valve_drop_m[reducing]]
    points = np.r_[sources.geometry.to_numpy(), shapely.centroid(valves.geometry.to_numpy())]
    columns = {"id": np.r_[sources["id"], valves["id"]], "type": ["source"] * len(sources) + ["PRV"] * len(valves)}
    heads = gpd.GeoDataFrame(columns, geometry=gpd.array.from_shapely(points), crs=network.crs)
    drop_m = np.where(heads["type"] == "PRV", np.minimum(drop_m, before_m), drop_m)
    return heads.assign(before_m=before_m, after_m=before_m - drop_m, drop_m=drop_m)


class _Hourly:
    """Junction pressures in the middle of each hour, so that two runs compare moment by moment."""

    def __init__(self, network: Network) -> None:
        self.pressures_m = np.zeros((network.options.duration_s // HOUR_S, len(network.junctions)), np.float32)
        self._filled = 0
        self._last_m = np.zeros(0)

    def watch(self, _: Session, state: State) -> None:
        passed = (state.time_s + HOUR_S // 2 - 1) // HOUR_S
        if passed > self._filled:
            self.pressures_m[self._filled : passed] = self._last_m
            self._filled = passed
        self._last_m = state.pressure_m[: self.pressures_m.shape[1]]


def _reduction(before_m: np.ndarray, after_m: np.ndarray, exponent: float) -> np.ndarray:
    known = before_m >= _LEAST_PRESSURE_M
    kept = (np.nan_to_num(after_m).clip(0) / np.where(known, before_m, np.inf)) ** exponent
    return 1 - ratio(kept.sum(axis=0), known.sum(axis=0))


class _Search:
    """Finds the largest drop for each separate system, all in the same runs."""

    def __init__(self, baseline: Baseline, flat: Network, lower_valves: bool) -> None:
        self._baseline, self._flat = baseline, flat
        self._system = sections(flat)
        self._sources = self._system[len(flat.junctions) :][: len(flat.reservoirs)]
        self._valves = self._system[flat.node_ids.get_indexer(flat.valves.to_node)]
        self._reducing = reducing_valves(flat) & lower_valves

    def drops(self, drop_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return drop_m[self._sources], np.where(self._reducing, drop_m[self._valves], 0.0)

    def run(self, progress: Progress) -> tuple[Verdict, _Hourly, np.ndarray]:
        good_m = np.zeros(self._system.max() + 1)
        verdict, hourly = self._try(good_m, progress)
        slack_m = self._slack_m(verdict)
        movable = np.isin(np.arange(len(good_m)), np.r_[self._sources, self._valves[self._reducing]])
        highest_m = np.nanmax(self._baseline.run.highest_m)
        movable &= np.isin(np.arange(len(good_m)), self._system[: len(self._flat.junctions)])
        bad_m = np.where(movable & (slack_m > 0), highest_m, 0.0)
        tried_m = good_m
        for done in range(_MOST_RUNS):
            progress.step(done / _MOST_RUNS)
            open_ = (bad_m - good_m > _PRECISION_M) & ~(np.abs(slack_m) < _PRECISION_M)
            if not open_.any():
                break
            # Pressure falls about metre for metre; where that guess leaves the bracket, halve it.
            guess_m = tried_m + slack_m
            inside = (guess_m > good_m) & (guess_m < bad_m) & (done < _GUESSES)
            tried_m = np.where(open_, np.where(inside, guess_m, (good_m + bad_m) / 2), good_m)
            try:
                trial = self._try(tried_m, progress)
            except SolverError:
                slack_m = np.where(open_, -np.inf, slack_m)
            else:
                slack_m = self._slack_m(trial[0])
            passed = slack_m > -_PRECISION_M
            good_m, bad_m = np.where(passed, tried_m, good_m), np.where(passed, bad_m, tried_m)
            if passed[open_].all():
                verdict, hourly = trial
        return (*self._try(good_m, progress), good_m) if len(good_m) > 1 else (verdict, hourly, good_m)

    def _try(self, drop_m: np.ndarray, progress: Progress) -> tuple[Verdict, _Hourly]:
        source_drop_m, valve_drop_m = self.drops(drop_m)
        hourly = _Hourly(self._flat)
        network = lowered(self._flat, valve_drop_m, source_drop_m)
        return self._baseline.try_out(network, progress.quiet(), hourly.watch), hourly

    def _slack_m(self, verdict: Verdict) -> np.ndarray:
        """By system. Minus infinity where it fails for another reason than pressure."""
        count, network = len(verdict.slack_m), self._flat
        # Those who sit below the limit and do not move with the sources must not end the search.
        before = self._baseline.run
        unmoved = (np.abs(verdict.slack_m) <= TOLERANCE_M) & (before.shortfall_m > 0)
        unmoved &= np.abs(np.nan_to_num(verdict.run.mean_m - before.mean_m)) <= _UNMOVED_M
        junction_m = np.where(verdict.cut_off, -np.inf, np.where(unmoved, np.inf, verdict.slack_m))
        slack_m = np.full(self._system.max() + 1, np.inf)
        np.minimum.at(slack_m, self._system[:count], junction_m)
        slack_m[self._system[count + len(network.reservoirs) :][verdict.run_down]] = -np.inf
        return np.where((slack_m > -_PRECISION_M) & bool(verdict.more_unmet_lps), -np.inf, slack_m)


def _caution(study: TankStudy, settings: HouseholdSettings, progress: Progress) -> None:
    verdict = study.verdict
    network = verdict.baseline.network
    for fault in verdict.faults():
        progress.notify("tanks-do-harm", tr("Even with the sources as they are: {fault}", fault=fault))
    if study.drop_m < TOLERANCE_M:
        progress.notify(
            "sources-cannot-fall",
            tr(
                "The sources cannot fall: customers or tanks need their present head, or only tanks feed the network. "
                "Optimise pressure can look for places for a PRV instead."
            ),
        )
    sources = study.heads["id"][(study.heads["type"] == "source") & (study.heads.drop_m >= TOLERANCE_M)]
    if len(sources) and len(network.pumps):
        progress.notify(
            "fall-is-pump-head",
            tr(
                "Where pumps lift the water of {ids}, read the fall as that much less pump head, not as a lower level.",
                ids=listing(sources),
            ),
        )
    if (short := verdict.baseline.below_limit(verdict.run)).any():
        ids = listing(network.junctions["id"][short], 5)
        progress.notify(
            "tanks-need-pumps", tr("Tanks at junctions {ids} would not fill at all hours, and need a pump.", ids=ids)
        )
    if np.isnan(study.saving_m3d):
        progress.notify(
            "reduction-from-pressure",
            tr(
                "The model has no leakage, so the reduction follows from pressure alone, with exponent {exponent:g}, "
                "and there is no volume.",
                exponent=settings.exponent,
            ),
        )
    if not counts_connections(network):
        progress.notify(
            "households-from-use",
            tr(
                "The model counts no connections: a household is taken to use {use:g} L/day.",
                use=settings.household_lpd,
            ),
        )
    progress.notify(
        "tanks-under-register",
        tr(
            "Tanks fill slowly, at flows that meters under-register, so apparent losses will rise. "
            "That cost is not in these figures."
        ),
    )
