"""python -m waterloss.benchmarks.speed [WORD...]: the jobs whose names hold a word, such as day or city; else all."""

from __future__ import annotations

import compileall
import sys
import tempfile
from pathlib import Path

from . import hydraulics, layers, optimiser, release, scale, waits
from .job import Absent, Job
from .processes import Timing, apart, measure

JOBS = (*hydraulics.JOBS, *layers.JOBS, *waits.JOBS, *optimiser.JOBS)
_LONGEST_S, _LONGEST_WAIT_S = 150, 1.0


def compare(job: Job) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        try:
            apart(job.prepare, folder)
        except Absent as error:
            return _row(job.name, error)
        ours, ours_mb = apart(measure, job.ours, folder)
        start = job.name, *_figures(ours, ours_mb), _wait(ours.wait_s)
        if not job.peers:
            _row(*start)
        for peer in job.peers:
            try:
                theirs, peer_mb = apart(measure, peer.side, folder, peer.once, timeout_s=_LONGEST_S)
            except Absent as error:
                _row(*start, peer.name, error)
            except Exception as error:
                _row(*start, peer.name, f"does not finish ({type(error).__name__})")
            else:
                _row(*start, peer.name, *_figures(theirs, peer_mb), *_ratio(theirs.seconds / ours.seconds, peer.target))


def compare_city(city: scale.City) -> None:
    totals = []
    for name, run in (("Today", (scale.run_chain,)), (release.NAME, (release.released, scale.run_chain))):
        with tempfile.TemporaryDirectory() as scratch:
            apart(layers.write_layers, Path(scratch), city.pipes, city.customers, city.one_grid)
            start = city.name, f"{city.pipes:,}", f"{city.customers:,}", name
            try:
                timings, peak_mb = apart(*run, Path(scratch))
            except Absent as error:
                return _row(*start, error)
        seconds, cpu_s, waits_s = zip(*timings)
        totals.append((sum(seconds), peak_mb))
        cells = [*(f"{value:.1f}" for value in (*seconds, sum(seconds), sum(cpu_s))), f"{peak_mb:,.0f}"]
        if name == release.NAME:
            (ours_s, ours_mb), (their_s, their_mb) = totals
            ratio, verdict = _ratio(their_s / ours_s, scale.TARGET)
            memory = "no more memory, " + _verdict(ours_mb <= their_mb)
            _row(*start, *cells, f"{max(waits_s):.2f}", ratio, f"{verdict}; {memory}")
        else:
            _row(*start, *cells, _wait(max(waits_s)), "", "")


def compare_saving() -> None:
    savings_m3d = []
    for run in ((optimiser.ltown_saving_m3d,), (release.released, optimiser.ltown_saving_m3d)):
        with tempfile.TemporaryDirectory() as scratch:
            try:
                savings_m3d.append(round(apart(*run, Path(scratch))[0], 1))
            except Absent as error:
                return _row(optimiser.SAVING_JOB, *savings_m3d, error)
    ours_m3d, their_m3d = savings_m3d
    _row(optimiser.SAVING_JOB, ours_m3d, their_m3d, f"no less, {_verdict(ours_m3d >= their_m3d)}")


def _figures(timing: Timing, peak_mb: float) -> tuple[str, ...]:
    return f"{timing.seconds:.3g}", f"{timing.cpu_s:.3g}", f"{peak_mb:,.0f}"


def _wait(wait_s: float | None) -> str:
    return "" if wait_s is None else f"{wait_s:.2f}, {_verdict(wait_s <= _LONGEST_WAIT_S)}"


def _ratio(ratio: float, target: float | None) -> tuple[str, str]:
    return f"{ratio:,.3g}", f"{target:.3g}, {_verdict(ratio >= target)}" if target else ""


def _verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def _row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def _heading(*names: str) -> None:
    print()
    _row(*names)
    _row(*["---"] * len(names))


def main(words: list[str]) -> None:
    def wanted(name: str) -> bool:
        return not words or any(word in name for word in words)

    # As on a user's machine, and as for the release.
    compileall.compile_dir(Path(__file__).parents[2] / "core", quiet=2)
    figures, wait, ratio = ("s", "CPU, s", "MB"), "Longest wait to cancel, s", ("Peer's time / ours", "Target")
    if jobs := [job for job in JOBS if wanted(job.name)]:
        _heading("Job", *figures, wait, "Peer", *figures, *ratio)
        for job in jobs:
            compare(job)
    if wanted(optimiser.SAVING_JOB):
        _heading("Job", "Saving, m³/day", release.NAME, "Target")
        compare_saving()
    if cities := [city for city in scale.CITIES if wanted(city.name)]:
        steps = "Build, s", "Attach, s", "Analyse, s", "All, s"
        _heading("City", "Pipes", "Customers", "Code", *steps, *figures[1:], wait, *ratio)
        for city in cities:
            compare_city(city)


if __name__ == "__main__":
    main(sys.argv[1:])
