"""One open project in the EPANET library. Indices here count from 1, as EPANET's do."""

from __future__ import annotations

import ctypes
import math
import os
import re
import shutil
import sys
import tempfile
import threading
import weakref
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from enum import IntEnum
from itertools import repeat, starmap
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..errors import SolverError, WaterLossError
from ..progress import Progress
from ..text import tr
from .engine import load_engine


class NodeValue(IntEnum):
    ELEVATION = 0
    EMITTER = 3
    TANK_LEVEL = 8
    DEMAND = 9
    HEAD = 10
    MIN_VOLUME = 18
    TANK_VOLUME = 24
    MAX_VOLUME = 25


class LinkValue(IntEnum):
    DIAMETER = 0
    LENGTH = 1
    ROUGHNESS = 2
    MINOR_LOSS = 3
    INITIAL_STATUS = 4
    INITIAL_SETTING = 5
    FLOW = 8
    #: 0 is closed. An open link reads 1, and in EPANET 2.3 a valve that regulates reads 2.
    STATUS = 11
    SETTING = 12
    #: A `LinkState`. EPANET calls it the pump state, but gives it for any link.
    STATE = 16


class LinkState(IntEnum):
    PUMP_CANNOT_LIFT = 0
    CLOSED_BY_TANK = 1
    CLOSED = 2
    OPEN = 3
    ACTIVE = 4
    PUMP_PAST_CURVE = 5
    FCV_SHORT_OF_FLOW = 6
    VALVE_SHORT_OF_PRESSURE = 7


class Time(IntEnum):
    DURATION = 0
    HYDRAULIC_STEP = 1
    NOW = 11


class Option(IntEnum):
    TRIALS = 0
    ACCURACY = 1
    HEAD_ERROR = 5
    CHECK_FREQUENCY = 15
    DAMP_LIMIT = 17


_FIRST_ERROR_CODE = 100
_POLL_S = 0.2
_STILL_LPS = 1e-4
_RESET_FLOWS_WITHOUT_SAVING = 10
#: What EPANET counts.
_NODES, _LINKS = 0, 2
#: One call for each value costs as much as this many values in bulk.
_BULK_GAIN = 20
# The parser keeps global state; solving separate projects at once is safe.
_OPENING = threading.RLock()


def _engine_path(path: Path) -> bytes:
    """EPANET opens files by 8-bit names, which on Windows cannot spell every folder."""
    if sys.platform == "win32" and not str(path).isascii():
        short = ctypes.create_unicode_buffer(1024)
        if ctypes.windll.kernel32.GetShortPathNameW(str(path.parent), short, len(short)):
            path = Path(short.value) / path.name
        try:
            return str(path).encode("mbcs", "strict")
        except UnicodeError:
            raise WaterLossError(
                tr("EPANET cannot open files in {path}. Set TEMP to a folder with a Latin name.", path=path.parent)
            ) from None
    return os.fsencode(path)


def _pointers(values: np.ndarray) -> list[Any]:
    first = ctypes.c_double.from_buffer(values.data) if len(values) else ctypes.c_double()
    return [ctypes.byref(first, offset) for offset in range(0, values.nbytes, values.itemsize)]


class RefusedModel(SolverError):
    """EPANET's own complaints, which name elements by the ids it was given."""

    def __init__(self, report: str) -> None:
        super().__init__(report)
        self.report = report


class Outcome(NamedTuple):
    """Of the last solve. The fields are EPANET's statistics, in its order."""

    iterations: float
    #: The last iteration's change in all flows, as a share of them.
    relative_error: float
    #: The most by which a link's head loss and its flow disagree.
    head_error_m: float
    flow_change_lps: float


#: Reads the same values each time that it is called.
Reader = Callable[[], np.ndarray]


class Project:
    def __init__(self, inp_text: str, progress: Progress | None = None) -> None:
        """With `progress`, slow calls run in a thread, so that a cancel need not wait for them."""
        self.engine = load_engine()
        self._slow, self._fast = self.engine.slow, self.engine.fast
        self._progress = progress
        self._closed = False
        self._worker = ThreadPoolExecutor(1, "epanet") if progress else None
        self._handle = ctypes.c_void_p()
        self._folder = Path(tempfile.mkdtemp(prefix="waterloss-"))
        self._buffer = np.empty(0)
        self._cells: list[Any] = []
        self.outcome = Outcome(0, 0, 0, 0)
        inp, report = self._folder / "model.inp", self._folder / "model.rpt"
        try:
            inp.write_text(inp_text, encoding="ascii")
            self._check(self._slow.EN_createproject(ctypes.byref(self._handle)))
            code = self._wait(self._load, self._handle, _engine_path(inp), _engine_path(report))
            if code >= _FIRST_ERROR_CODE:
                self._release(self._take_handle())
                complaints = re.findall(r"Error \d+:.*(?:\n.+)?", report.read_text(errors="replace"))
                raise RefusedModel("\n".join(complaints[:10]) or self._message(code))
            # From here on its warnings would only fill the disk.
            self.call("EN_setreport", b"MESSAGES NO")
            counts = (ctypes.c_int(), ctypes.c_int())
            for kind, count in zip((_NODES, _LINKS), counts):
                self.call("EN_getcount", kind, ctypes.byref(count))
            self._node_count, self._link_count = (count.value for count in counts)
            self._statistics = self._reader(self._fast.EN_getstatistic, zip(range(len(Outcome._fields))))
            self._limits = self._reader(self._fast.EN_getoption, zip(map(int, (Option.TRIALS, Option.ACCURACY))))
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        if self._closed:
            return
        self._closed = True
        if (worker := self._worker) is None:
            self._discard(self._take_handle())
        else:
            # It queues behind any call that a cancel left running.
            worker.submit(self._discard, self._take_handle())
            worker.shutdown(wait=False)

    def call(self, function: str, *arguments: Any) -> None:
        """Any `EN_` function that takes the project first. Python floats are passed as doubles."""
        values = [ctypes.c_double(value) if isinstance(value, float) else value for value in arguments]
        self._check(getattr(self._fast, function)(self._open_handle(), *values))

    def restart(self, keep_flows: bool = False) -> None:
        self.call("EN_initH", 0 if keep_flows else _RESET_FLOWS_WITHOUT_SAVING)

    def solve(self) -> bool:
        """Solve the present time from the last solution. Returns whether that converged."""
        code = self._wait(self._slow.EN_runH, self._open_handle(), ctypes.byref(ctypes.c_long()))
        # The code holds only the last of several warnings, so it cannot be trusted to tell of this one.
        outcome = self.outcome = Outcome(*self._statistics().tolist())
        if code >= _FIRST_ERROR_CODE or not math.isfinite(outcome.relative_error):
            return False
        trials, accuracy = self._limits().tolist()
        # Where the water stands still, as between turns of a rota, the relative error is round-off over round-off.
        return outcome.iterations <= trials or (
            outcome.relative_error > accuracy and outcome.flow_change_lps < _STILL_LPS
        )

    def advance(self) -> int:
        """Move to the next event, and return the seconds passed: 0 at the end."""
        step = ctypes.c_long()
        self._check(self._slow.EN_nextH(self._open_handle(), ctypes.byref(step)))
        return step.value

    def set_time(self, which: Time, seconds: int) -> None:
        self.call("EN_settimeparam", which, ctypes.c_long(seconds))

    def nodes(self, which: NodeValue, indices: np.ndarray) -> np.ndarray:
        if self._suits_bulk(indices, self._node_count):
            return self.node_reader(which, indices)()
        return self._get(self._fast.EN_getnodevalue, which, indices)

    def links(self, which: LinkValue, indices: np.ndarray) -> np.ndarray:
        if self._suits_bulk(indices, self._link_count):
            return self.link_reader(which, indices)()
        return self._get(self._fast.EN_getlinkvalue, which, indices)

    def node_reader(self, which: NodeValue, indices: np.ndarray) -> Reader:
        """For what is read at every step: it takes longer to make than `nodes`, and less to call."""
        if self._suits_bulk(indices, self._node_count):
            return self._bulk_reader(self._fast.EN_getnodevalues, which, indices, self._node_count)
        return self._reader(self._fast.EN_getnodevalue, zip(indices.tolist(), repeat(int(which))))

    def link_reader(self, which: LinkValue, indices: np.ndarray) -> Reader:
        if self._suits_bulk(indices, self._link_count):
            return self._bulk_reader(self._fast.EN_getlinkvalues, which, indices, self._link_count)
        return self._reader(self._fast.EN_getlinkvalue, zip(indices.tolist(), repeat(int(which))))

    def set_nodes(self, which: NodeValue, indices: np.ndarray, values: np.ndarray) -> None:
        self._set(self._fast.EN_setnodevalue, which, indices, values)

    def set_links(self, which: LinkValue, indices: np.ndarray, values: np.ndarray) -> None:
        self._set(self._fast.EN_setlinkvalue, which, indices, values)

    def set_all_junctions(self, which: NodeValue, values: np.ndarray) -> None:
        """Only for an engine that works `in_bulk`, and a value that tanks and sources ignore."""
        of_nodes = np.zeros(self._node_count)
        of_nodes[: len(values)] = values
        self.call("EN_setnodevalues", which, of_nodes.ctypes.data_as(ctypes.c_void_p), None)

    def _suits_bulk(self, indices: np.ndarray, count: int) -> bool:
        return self.engine.in_bulk and _BULK_GAIN * len(indices) > count

    def _bulk_reader(self, function: Any, which: int, indices: np.ndarray, count: int) -> Reader:
        values, positions, project = np.empty(count), indices - 1, weakref.proxy(self)
        arguments = int(which), values.ctypes.data_as(ctypes.c_void_p)

        def read() -> np.ndarray:
            project._check(function(project._open_handle(), *arguments))
            return values.take(positions)

        return read

    def _get(self, function: Any, which: int, indices: np.ndarray) -> np.ndarray:
        # Mapping over ready-made pointers keeps the loop out of Python.
        if len(indices) > len(self._cells):
            self._buffer = np.empty(len(indices))
            self._cells = _pointers(self._buffer)
        codes = map(function, repeat(self._argument()), indices.tolist(), repeat(int(which)), self._cells)
        self._check(next(filter(None, codes), 0))
        return self._buffer[: len(indices)].copy()

    def _reader(self, function: Any, arguments: Iterable[tuple[int, ...]]) -> Reader:
        wanted, handle = list(arguments), self._argument()
        values = np.empty(len(wanted))
        calls = [(handle, *each, cell) for each, cell in zip(wanted, _pointers(values))]
        # Not through `self`, lest the project and its readers keep each other in memory.
        project = weakref.proxy(self)

        def read() -> np.ndarray:
            project._open_handle()
            if any(starmap(function, calls)):
                project._check(max(starmap(function, calls)))
            return values.copy()

        return read

    def _set(self, function: Any, which: int, indices: np.ndarray, values: np.ndarray) -> None:
        doubles = map(ctypes.c_double.from_param, values.tolist())
        codes = map(function, repeat(self._argument()), indices.tolist(), repeat(int(which)), doubles)
        self._check(max(codes, default=0))

    def _argument(self) -> Any:
        """The handle, already converted as ctypes would at each call."""
        return ctypes.c_void_p.from_param(self._open_handle().value)

    def _open_handle(self) -> ctypes.c_void_p:
        # A null handle would crash QGIS.
        if not self._handle:
            if self._progress:
                self._progress.check()
            raise RuntimeError("the EPANET project is closed")
        return self._handle

    def _wait(self, function: Any, *arguments: Any) -> int:
        if self._worker is None or self._progress is None:
            return function(*arguments)
        call = self._worker.submit(function, *arguments)
        try:
            while not wait([call], _POLL_S).done:
                self._progress.check()
        except BaseException:
            # Nothing else may touch the project while the call runs on.
            self.close()
            raise
        return call.result()

    def _load(self, handle: ctypes.c_void_p, inp: bytes, report: bytes) -> int:
        with _OPENING:
            code = self._slow.EN_open(handle, inp, report, b"")
            return self._slow.EN_openH(handle) if code < _FIRST_ERROR_CODE else code

    def _take_handle(self) -> ctypes.c_void_p:
        handle, self._handle = self._handle, ctypes.c_void_p()
        return handle

    def _discard(self, handle: ctypes.c_void_p) -> None:
        self._release(handle)
        shutil.rmtree(self._folder, ignore_errors=True)

    def _release(self, handle: ctypes.c_void_p) -> None:
        if handle:
            with _OPENING:
                self._slow.EN_closeH(handle)
                # After a failed open only this closes the report, and so flushes EPANET's complaints.
                self._slow.EN_close(handle)
                self._slow.EN_deleteproject(handle)

    def _check(self, code: int) -> None:
        if code >= _FIRST_ERROR_CODE:
            raise SolverError(tr("EPANET stopped: {reason}", reason=self._message(code)))

    def _message(self, code: int) -> str:
        text = ctypes.create_string_buffer(256)
        self._fast.EN_geterror(code, text, len(text) - 1)
        return text.value.decode(errors="replace")
