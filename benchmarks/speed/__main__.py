"""python -m waterloss.benchmarks.speed [WORD...]: the jobs whose names hold a word, such as day or city; else all."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from . import hydraulics, layers, scale
from .job import Job
from .processes import apart, measure

_LONGEST_S = 120


def compare(job: Job) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        apart(job.prepare, folder)
        ours_s, ours_mb = apart(measure, job.ours, folder)
        for peer in job.peers:
            start = f"| {job.name} | {ours_s:.3g} | {ours_mb:,.0f} | {peer.name} |"
            try:
                peer_s, peer_mb = apart(measure, peer.side, folder, timeout_s=_LONGEST_S)
            except Exception as error:
                print(f"{start} does not finish ({type(error).__name__}) | | | |", flush=True)
                continue
            ratio = peer_s / ours_s
            verdict = f"{peer.target:.4g}, {'met' if ratio >= peer.target else 'MISSED'}" if peer.target else ""
            print(f"{start} {peer_s:.3g} | {peer_mb:,.0f} | {ratio:,.2f} | {verdict} |", flush=True)


def cities(one_grid: bool, shares: tuple[float, ...]) -> None:
    for share in shares:
        pipes, customers = round(share * scale.PIPES), round(share * scale.CUSTOMERS)
        with tempfile.TemporaryDirectory() as scratch:
            apart(layers.write_layers, Path(scratch), pipes, customers, one_grid)
            times, peak_mb = apart(scale.run_chain, Path(scratch))
        seconds, waits = zip(*times.values())
        cells = " | ".join(f"{value:.1f}" for value in (*seconds, sum(seconds), max(waits)))
        print(
            f"| {'one grid' if one_grid else 'districts'} | {pipes:,} | {customers:,} | {cells} | {peak_mb:,.0f} |",
            flush=True,
        )


def main(words: list[str]) -> None:
    def wanted(name: str) -> bool:
        return not words or any(word in name for word in words)

    if jobs := [job for job in (*hydraulics.JOBS, *layers.JOBS) if wanted(job.name)]:
        print("| Job | s | MB | Peer | s | MB | Peer's time / ours | Target |\n" + "|---" * 8 + "|")
        for job in jobs:
            compare(job)
    if wanted("city") or wanted("grid"):
        print(
            "\n| City | Pipes | Customers | Build, s | Attach, s | Analyse, s | All, s | Longest wait to cancel, s | "
            "MB |"
        )
        print("|---" * 9 + "|")
    if wanted("city"):
        cities(False, (0.1, 1))
    if wanted("grid"):
        cities(True, (0.1, 0.25))


if __name__ == "__main__":
    main(sys.argv[1:])
