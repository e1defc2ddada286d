"""What a crew does to valves, and the network while it is so."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

import numpy as np

from ...hydraulics.readings import Instrument
from ...hydraulics.sensitivity import Moment
from ...hydraulics.session import Session
from ...hydraulics.toolkit import LinkState, LinkValue
from ...network.graph import controlled_links
from ...network.model import Network

#: To throttle is to leave an orifice of `opening_mm`; to narrow is to give the whole link that bore.
CLOSE, OPEN, THROTTLE, NARROW, LOG = ACTIONS = ("close", "open", "throttle", "narrow", "log")


@dataclass(frozen=True)
class Move:
    action: str
    link: int
    opening_mm: float = float("nan")


@dataclass(frozen=True)
class Step:
    """Every step starts from the normal state of the valves."""

    name: str
    moves: tuple[Move, ...]
    loggers: tuple[Instrument, ...]


def operable_links(network: Network) -> np.ndarray:
    """Pipes and plain valves that nothing in the model switches."""
    plain = np.r_[network.pipes.status != "cv", np.zeros(len(network.pumps), bool), network.valves["type"] == "TCV"]
    return plain.astype(bool) & ~controlled_links(network)


def diameters_mm(network: Network) -> np.ndarray:
    return np.r_[network.pipes.diameter_mm, np.full(len(network.pumps), np.nan), network.valves.diameter_mm]


def orifice_loss(opening_mm: np.ndarray | float, diameter_mm: float) -> np.ndarray:
    """The loss coefficient of a sharp orifice: its jet contracts, as Weisbach measured, then fills the pipe again."""
    area = np.square(opening_mm / diameter_mm)
    return (1 / (area * (0.63 + 0.37 * area**3)) - 1) ** 2


@contextmanager
def arranged(moment: Moment, moves: Sequence[Move]) -> Iterator[Moment]:
    """The network just after these moves. Tanks stay as they are, and the valves are put back afterwards."""
    session = moment.session

    def rewind() -> None:
        moment.rewind()
        session.set_links(LinkValue.STATUS, [move.link for move in moves], [move.action != CLOSE for move in moves])
        session.solve()

    with ExitStack() as undo:
        undo.callback(moment.restore)
        for move in moves:
            _make(session, move, undo)
        yield Moment(session, session.solve(), rewind)


def _make(session: Session, move: Move, undo: ExitStack) -> None:
    def read(which: LinkValue) -> float:
        return float(session.links(which, np.array([move.link]))[0])

    def change(which: LinkValue, value: float, back: float) -> None:
        undo.callback(session.set_links, which, move.link, back)
        session.set_links(which, move.link, value)

    minor = read(LinkValue.MINOR_LOSS)
    if read(LinkValue.STATE) == LinkState.ACTIVE:
        # A valve that is set open or closed forgets its setting.
        undo.callback(session.set_links, LinkValue.SETTING, move.link, read(LinkValue.SETTING))
        loss = read(LinkValue.SETTING)
    else:
        loss = minor
    change(LinkValue.STATUS, move.action != CLOSE, read(LinkValue.STATUS) > 0)
    if move.action == THROTTLE:
        # EPANET refuses a coefficient of exactly 0.
        added = float(orifice_loss(move.opening_mm, read(LinkValue.DIAMETER)))
        change(LinkValue.MINOR_LOSS, loss + added + 1e-12, minor + 1e-12)
    elif move.action == NARROW:
        change(LinkValue.DIAMETER, move.opening_mm, read(LinkValue.DIAMETER))
