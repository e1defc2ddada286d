"""The search for valves that the model has open, but that are shut or throttled in the field.

Derivatives screen every valve at once. The likeliest are then shut or throttled in the model itself.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import solve_triangular

from ..errors import SolverError
from ..hydraulics.head_loss import velocity_head
from ..hydraulics.jacobian import Linearisation
from ..hydraulics.sensitivity import observations
from ..hydraulics.toolkit import LinkValue
from ..network.graph import controlled_links, fed_nodes, mark_fed, passable_links
from ..network.model import Network
from ..progress import Progress
from ..topology.sections import isolating_links
from .fit import Fit
from .forward import Forward, Trial
from .unknowns import DEMAND

#: The loss coefficient that stands for a shut valve, and the least that counts as throttled: about 80 % shut.
SHUT, _LEAST_LOSS = 1e8, 30.0
#: With fewer valves a pipe than this, the model does not have them, and any pipe may hold one.
_FEWEST_VALVES = 0.02
_SCREENED, _TRIED, _MOST_ALIKE, _MOST_ROUNDS, _MOST_TUNINGS = 200, 16, 4, 3, 4
#: So many more are tried for carrying the same water as the best, from this loss coefficient if that one is shut.
_SAME_WATER, _NEARLY_SHUT = 4, 1000.0
#: Shutting a valve may do this many times what its tangent says, since head loss grows faster than flow.
_BEYOND_TANGENT = 10.0
#: A valve must remove this much of the misfit, and this share of it.
_LEAST_GAIN, _LEAST_SHARE = 30.0, 0.05
_CLEAR_SHARE = 0.2
#: Another valve whose misfit is within this, at the readings' own scatter, cannot be ruled out.
_RIVAL = 9.0
#: How far a zone's use at one moment strays from its pattern.
_USE_SD = 0.1
_NOISE_ROUNDS = 5


@dataclass(frozen=True)
class Restriction:
    link: int
    #: The loss coefficient that it adds; SHUT if it is shut.
    loss: float
    #: The misfit that it removes.
    gain: float
    #: Links that would explain the readings as well.
    rivals: tuple[int, ...] = ()
    #: Whether it removes so much of the misfit that other faults of the model could hardly mimic it.
    clear: bool = False

    @property
    def is_shut(self) -> bool:
        return self.loss >= SHUT

    @property
    def determined(self) -> bool:
        """Only then is it written to the model."""
        return self.clear and not self.rivals


class Evidence:
    """How much of the misfit a change to the model removes, once every other value has had its chance to.

    Generalised least squares about `trial`, for a model that gives `base`. The misfit is a chi-square.
    """

    def __init__(self, fit: Fit, trial: Trial, base: np.ndarray) -> None:
        residual, weight = fit.residuals(trial), fit.weights(trial)
        # Spikes have lost their weight in the fit.
        self._known = known = (weight > weight.max(axis=0) / 2) & np.isfinite(base)
        residual = np.where(known, residual, 0.0)
        count = np.maximum(known.sum(axis=0), 1)
        scatter = (residual - residual.sum(axis=0) / count) * known
        passing = np.dstack([_USE_SD * trial.slopes[..., fit.unknowns.are(DEMAND)], trial.by_differences])
        passing = np.nan_to_num(passing) * known[..., None]
        shared = passing @ passing.transpose(0, 2, 1)
        # Each instrument's own variance is what the errors that they share leave over.
        own = np.maximum((scatter**2).sum(axis=0) / count, fit.noise**2)
        for _ in range(_NOISE_ROUNDS):
            inverse = np.linalg.inv(shared + np.diag(own))
            seen = (np.einsum("tij,tj->ti", inverse, scatter) ** 2).sum(axis=0)
            expected = (np.einsum("tii->ti", inverse) * known).sum(axis=0)
            own = np.maximum(own * seen / np.maximum(expected, 1e-30), fit.noise**2)
        self._whiten = np.linalg.inv(np.linalg.cholesky(shared + np.diag(own)))
        lasting = self.whitened(np.dstack([trial.slopes * fit.priors(trial), trial.by_differences]))
        root = np.linalg.cholesky(lasting.T @ lasting + np.eye(lasting.shape[1]))
        self._explains = solve_triangular(root, lasting.T, lower=True)
        data = self.whitened((residual + trial.modelled - base + trial.slopes @ trial.values)[..., None])[:, 0]
        self._left = data - self._explains.T @ (self._explains @ data)
        self.misfit, self.count = float(data @ self._left), max(int(known.sum()), 1)

    def whitened(self, effects: np.ndarray) -> np.ndarray:
        """From time, instrument and case, to independent readings of unit noise by case."""
        return (self._whiten @ (np.nan_to_num(effects) * self._known[..., None])).reshape(-1, effects.shape[-1])

    def along(self, whitened: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The pull and size of each effect: a times it lowers the misfit by 2 a pull - a² size."""
        size = (whitened**2).sum(axis=0) - ((self._explains @ whitened) ** 2).sum(axis=0)
        return self._left @ whitened, np.maximum(size, 1e-30)


class ValveSearch:
    """What it finds clearly stays set in the session, so that the other values are not bent to make up for it."""

    def __init__(self, network: Network, forward: Forward, fit: Fit) -> None:
        self._network, self._forward, self._fit, self._session = network, forward, fit, forward.replay.session
        self._links, self._passable = _candidates(network), passable_links(network)
        self._by_setting, self._own = _own_losses(network)
        self._diameter_mm = self._session.links(LinkValue.DIAMETER)

    def run(self, trial: Trial, most: int, progress: Progress) -> tuple[list[Restriction], Trial]:
        """From a fitted trial: the valves, and the fit with them."""
        found: list[Restriction] = []
        while len(found) < most and len(self._links):
            valve, trial = self._next(trial, progress.part(len(found) / most, (len(found) + 1) / most))
            if valve is None:
                break
            found.append(valve)
            self._links = self._links[self._links != valve.link]
            self._passable[valve.link] = not valve.is_shut
        for valve in found:
            if not valve.clear:
                self._set(valve.link, 0)
        return sorted(found, key=lambda valve: not valve.clear), trial

    def _next(self, without: Trial, progress: Progress) -> tuple[Restriction | None, Trial]:
        """The first fit was bent by the missing valve, so the choice is made again once the fit has it."""
        valve, trial = None, without
        for done in range(_MOST_ROUNDS):
            progress.step(done / _MOST_ROUNDS)
            if valve is not None:
                self._set(valve.link, 0)
            best = None
            with suppress(SolverError):
                best = self._best(trial, valve)
            if best is None:
                return None, without
            self._set(best.link, best.loss)
            try:
                trial = self._fit.descend(self._forward.trial(trial.values), progress.part(0, 0))
            except SolverError:
                self._set(best.link, 0)
                return None, without
            if valve is not None and best.link == valve.link:
                return best, trial
            valve = best
        return valve, trial

    def _best(self, trial: Trial, last: Restriction | None) -> Restriction | None:
        self._forward.load(trial.values)
        base = self._forward.modelled()
        evidence = Evidence(self._fit, trial, base)
        # A network that is closer to its model than was allowed for leaves little misfit: then half of it will do.
        least = max(float(np.clip(evidence.misfit / 2, _RIVAL, _LEAST_GAIN)), _LEAST_SHARE * evidence.misfit)
        # Until the fit has the valve, its effect counts as noise, and the evidence is understated.
        needed = least if last else min(least / 2, _CLEAR_SHARE * evidence.misfit)
        losses = self._screen(evidence, needed / 2, _TRIED if last else _MOST_ALIKE)
        if last is not None:
            losses.update(self._on_same_water(last, set(losses)))
            losses[last.link] = last.loss if not last.is_shut else losses.get(last.link, _LEAST_LOSS)
        tried = sorted((self._tuned(*each, evidence, base) for each in losses.items()), key=lambda each: -each.gain)
        if not tried or tried[0].gain < needed:
            return None
        within = _RIVAL * max(1.0, (evidence.misfit - tried[0].gain) / evidence.count)
        rivals = tuple(each.link for each in tried[1:] if each.gain > tried[0].gain - within)
        return replace(tried[0], rivals=rivals, clear=tried[0].gain > _CLEAR_SHARE * evidence.misfit)

    def _screen(self, evidence: Evidence, least: float, most_alike: int) -> dict[int, float]:
        """The links worth trying, each with a first guess of its loss coefficient."""
        links, observed = self._links, observations(self._network, self._forward.readings.instruments)
        head_m = velocity_head(np.maximum(self._diameter_mm[links], 1.0))
        slopes, peak = [], None
        for _, state in self._forward.states():
            linear = Linearisation(self._session, state)
            flow_lps = linear.flow_lps[links]
            slopes.append(linear.derivatives(observed).by_head_loss[:, links] * (head_m * flow_lps * np.abs(flow_lps)))
            if peak is None or np.abs(flow_lps).sum() > np.abs(peak.flow_lps[links]).sum():
                peak = linear
        effects = evidence.whitened(np.array(slopes))
        pull, size = evidence.along(effects)
        top = np.argsort(-(pull.clip(0) ** 2) / size)[:_SCREENED]
        top = top[pull[top].clip(0) ** 2 / size[top] > least]
        if peak is None or not len(top):
            return {}
        # A small main beside the right one has the same effect in kind, but could never have it in size.
        pushes = np.zeros((len(self._passable), len(top)))
        pushes[links[top], np.arange(len(top))] = 1
        yielded_lps = np.abs(peak.response(head_loss_m=pushes)[1][links[top], np.arange(len(top))])
        stops = 1 / np.maximum(yielded_lps * head_m[top] * np.abs(peak.flow_lps[links[top]]), 1 / SHUT)
        loss = np.minimum(pull[top] / size[top], _BEYOND_TANGENT * stops)
        gain = 2 * loss * pull[top] - loss**2 * size[top]
        likeness = np.corrcoef(effects[:, top].T).reshape(len(top), -1)
        kept: list[int] = []
        for at in np.argsort(-gain):
            if len(kept) < _TRIED and gain[at] > least and np.sum(likeness[at, kept] > 0.99) < most_alike:
                kept.append(at)
        return {int(links[top[at]]): float(loss[at]) for at in kept}

    def _on_same_water(self, valve: Restriction, screened: set[int]) -> dict[int, float]:
        """The other links whose flow this valve cuts most.

        Derivatives miss those above a reducing valve, which makes up for a small loss but not for a large one.
        """
        links = np.setdiff1d(self._links, [valve.link, *screened])
        open_lps = self._mean_flows()[links]
        self._set(valve.link, valve.loss)
        try:
            cut_lps = (open_lps - self._mean_flows()[links]).clip(0)
        finally:
            self._set(valve.link, 0)
        most = np.argsort(-(cut_lps**2) / np.maximum(open_lps, 1e-9))[:_SAME_WATER]
        return {int(links[at]): _NEARLY_SHUT if valve.is_shut else valve.loss for at in most if cut_lps[at] > 0}

    def _mean_flows(self) -> np.ndarray:
        return np.mean([np.abs(self._session.links(LinkValue.FLOW)) for _ in self._forward.states()], axis=0)

    def _tuned(self, link: int, loss: float, evidence: Evidence, base: np.ndarray) -> Restriction:
        """The valve shut, or else throttled by as much as fits best."""

        def judged(loss: float) -> tuple[Restriction, float]:
            """With the multiple of its effect that the readings ask for."""
            self._set(link, loss)
            try:
                effect = evidence.whitened((self._forward.modelled() - base)[..., None])
            except SolverError:
                return Restriction(link, loss, -np.inf), 0.0
            finally:
                self._set(link, 0)
            pull, size = (each.item() for each in evidence.along(effect))
            return Restriction(link, loss, 2 * pull - size), pull / size

        shut = best = Restriction(link, SHUT, -np.inf)
        others = self._passable & (np.arange(len(self._passable)) != link)
        if (fed_nodes(self._network, others) == fed_nodes(self._network, self._passable)).all():
            shut, multiple = judged(SHUT)
            if multiple > 1:
                return shut
        last = None
        for _ in range(_MOST_TUNINGS):
            loss = float(np.clip(loss, _LEAST_LOSS, SHUT / 10))
            tried, multiple = judged(loss)
            best = max(best, tried, key=lambda each: each.gain)
            if multiple <= 0 or abs(multiple - 1) < 0.01 or (last and last[0] == loss):
                break
            # In a loop the water goes round, so the effect grows more slowly than the coefficient.
            power = np.log(last[1] / multiple) / np.log(loss / last[0]) if last else 0.7
            last, loss = (loss, multiple), loss * multiple ** (1 / np.clip(power, 0.15, 1))
        scatter = max(1.0, (evidence.misfit - best.gain) / evidence.count) if np.isfinite(best.gain) else 1.0
        return shut if shut.gain > best.gain - _RIVAL * scatter else best

    def _set(self, link: int, loss: float) -> None:
        which = LinkValue.INITIAL_SETTING if self._by_setting[link] else LinkValue.MINOR_LOSS
        # EPANET refuses a minor loss of 0.
        self._session.set_links(which, link, max(self._own[link] + loss, 1e-9))


def restricted(network: Network, found: list[Restriction]) -> Network:
    """The model with those of these valves that are determined shut or throttled."""
    found = [valve for valve in found if valve.determined]
    by_setting, own = _own_losses(network)
    tables = {name: network.table(name).copy() for name in ("pipes", "valves", "isolation_valves")}
    placed = tables["isolation_valves"]
    for valve in found:
        name, table = network.link_ids[valve.link], tables[network.links.table.iloc[valve.link]]
        if valve.is_shut:
            table.loc[table["id"] == name, "status"] = "closed"
            # Of two valves on one pipe, either may be the one.
            if (on_it := placed.pipe_id == name).sum() == 1:
                placed.loc[on_it, "status"] = "closed"
        else:
            column = "setting" if by_setting[valve.link] else "minor_loss"
            table.loc[table["id"] == name, column] = own[valve.link] + valve.loss
    return mark_fed(network.with_(**tables)) if found else network


def valve_names(network: Network, link: int) -> list[str]:
    """The isolation valves on a link, or else its own id."""
    placed, name = network.isolation_valves, network.link_ids[link]
    return list(placed["id"][placed.pipe_id == name]) or [name]


def _candidates(network: Network) -> np.ndarray:
    table, status = network.links.table.to_numpy(), network.links.status.to_numpy()
    isolating = isolating_links(network) | (
        network.link_ids.isin(network.isolation_valves.pipe_id) & (table == "pipes")
    )
    if isolating.sum() < _FEWEST_VALVES * len(network.pipes):
        isolating |= table == "pipes"
    plain = (table == "valves") & ((status == "open") | _own_losses(network)[0])
    return np.flatnonzero((isolating | plain) & (status != "closed") & ~controlled_links(network))


def _own_losses(network: Network) -> tuple[np.ndarray, np.ndarray]:
    """By link: whether its loss coefficient is its setting rather than its minor loss, and that coefficient."""
    valves, before = network.valves, len(network.pipes) + len(network.pumps)
    working = ((valves["type"] == "TCV") & (valves.status == "active")).to_numpy(bool)
    own = np.r_[
        network.pipes.minor_loss, np.zeros(len(network.pumps)), valves.setting.where(working, valves.minor_loss)
    ]
    return np.pad(working, (before, 0)), own.astype(float)
