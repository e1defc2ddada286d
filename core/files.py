"""Files change all or not at all. Each is drafted beside its place, and the drafts are put in place together."""

from __future__ import annotations

import os
import shutil
import sqlite3
import sys
import time
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import IO

from .errors import InputError
from .text import tr

#: In each folder of drafts, and locked for as long as its run lives.
_OWNER = "waterloss.lock"
#: What an earlier Shapefile may have had, which would not fit the new one.
_SHAPEFILE_PARTS = (".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj")
_PROBE_BYTES = 16_384
_LONGEST_WAIT_S = 5


class Changes:
    """`with Changes() as changes:` write to each `changes.draft(target)`. All take effect if the block ends well."""

    def __init__(self) -> None:
        self._cleanup = ExitStack()
        self._drafts: dict[Path, Path] = {}
        self._in_place: set[Path] = set()
        #: Each database that a draft was copied from, and its version then.
        self._copied: dict[Path, tuple[sqlite3.Connection, int]] = {}
        self._last_steps: list[Callable[[], object]] = []

    def __enter__(self) -> Changes:
        return self

    def __exit__(self, kind: type | None, *_: object) -> None:
        with self._cleanup:
            if kind is None:
                self._commit()

    def draft(self, target: str | Path, *, in_place: bool = False) -> Path:
        """It has the target's own name, and whatever is written beside it goes along.

        `in_place` is for a GeoPackage that may be open: it then gets its new content in one SQLite transaction.
        """
        target = Path(target).resolve()
        if target not in self._drafts:
            refuse_held(target, in_place)
            with writing(target):
                self._drafts[target] = self._cleanup.enter_context(draft_folder(target.parent)) / target.name
            if in_place:
                self._in_place.add(target)
        return self._drafts[target]

    def copy(self, target: str | Path) -> Path:
        """A draft that starts as the GeoPackage is now, if it exists, so that some of its tables can be changed."""
        target = Path(target).resolve()
        draft = self.draft(target, in_place=True)
        if target.exists() and target not in self._copied:
            with writing(target):
                source = self._cleanup.enter_context(closing(sqlite3.connect(target, timeout=_LONGEST_WAIT_S)))
                self._copied[target] = source, _version(source)
                _copy_database(target, draft)
        return draft

    def at_last(self, step: Callable[[], object], tidy: Callable[[], object]) -> None:
        """A server's own transaction. If it fails, the files are put back. `tidy` runs whatever happens."""
        self._last_steps.append(step)
        self._cleanup.callback(tidy)

    def _commit(self) -> None:
        for target, (source, version) in self._copied.items():
            if _version(source) != version:
                raise InputError(tr("{path} was edited while it was being written. Run again.", path=target))
            source.close()
        for target, draft in self._drafts.items():
            with writing(target):
                _make_durable(draft.parent)
        with ExitStack() as undo:
            for target, draft in self._drafts.items():
                with writing(target):
                    self._put_in_place(draft, target, undo)
            for step in self._last_steps:
                step()
            undo.pop_all()

    def _put_in_place(self, draft: Path, target: Path, undo: ExitStack) -> None:
        new, earlier = _contents(draft.parent), draft.parent / "earlier"
        earlier.mkdir()
        if target in self._in_place and draft in new and is_held(target):
            _copy_database(target, earlier / target.name)
            _copy_database(draft, target)
            undo.callback(_copy_database, earlier / target.name, target)
            return
        refuse_held(target)
        stale = [target.with_suffix(part) for part in _SHAPEFILE_PARTS] if target.suffix.lower() == ".shp" else []
        for place in {*stale, *(target.with_name(file.name) for file in new)}:
            undo.callback(_keep(place, earlier))
        for place in stale:
            place.unlink(missing_ok=True)
        for file in new:
            file.replace(target.with_name(file.name))


@contextmanager
def replacing(target: str | Path) -> Iterator[Path]:
    """`Changes` for one file."""
    with Changes() as changes, writing(target):
        yield changes.draft(target)


@contextmanager
def restoring(targets: Iterable[Path]) -> Iterator[None]:
    """For several runs in a row: if the block fails, these files are put back as they were."""
    with ExitStack() as folders, ExitStack() as undo:
        for target in targets:
            with writing(target):
                earlier = folders.enter_context(draft_folder(target.parent))
                parts = (*_SHAPEFILE_PARTS, ".shx", ".dbf", ".qml") if target.suffix.lower() == ".shp" else ()
                if target.suffix.lower() == ".gpkg" and is_held(target):
                    _copy_database(target, earlier / target.name)
                    undo.callback(_copy_database, earlier / target.name, target)
                    continue
                for place in (target, *map(target.with_suffix, parts)):
                    undo.callback(_keep(place, earlier))
        yield
        undo.pop_all()


@contextmanager
def writing(target: str | Path) -> Iterator[None]:
    """Turns the system's errors into one that names the file."""
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        raise InputError(
            tr(
                "Cannot write {path}: {reason}. Close it if it is open, free some space, or choose another folder.",
                path=target,
                reason=getattr(error, "strerror", None) or error,
            )
        ) from error


def check_writable(target: Path, in_place: bool = False) -> None:
    """Find before the work what would stop the writing. It leaves nothing behind."""
    refuse_held(target, in_place)
    with writing(target):
        if target.is_dir():
            raise OSError(tr("it is a folder"))
        if target.exists() and not os.access(target, os.W_OK):
            raise OSError(tr("it is read-only"))
        with draft_folder(next(folder for folder in target.parents if folder.exists())) as folder:
            (folder / target.name).touch()
            _make_durable(folder)
        if in_place and is_held(target):
            with closing(sqlite3.connect(target, timeout=_LONGEST_WAIT_S)) as database:
                database.execute("BEGIN IMMEDIATE")


def is_held(path: Path) -> bool:
    """Whether a program has it open in a way that forbids replacing it."""
    # SQLite would replay the old file's log into the new one.
    if (log := Path(f"{path}-wal")).exists():
        # The last connection to close removes it, so one that a crash left goes now.
        with suppress(sqlite3.Error):
            if path.exists():
                with closing(sqlite3.connect(path, timeout=1)) as database:
                    database.execute("SELECT count(*) FROM sqlite_master").fetchall()
        if log.exists():
            return True
    if sys.platform == "win32" and path.is_file():
        try:
            path.rename(path)
        except PermissionError:
            return True
    return False


def refuse_held(target: Path, in_place: bool = False) -> None:
    if not in_place and is_held(target):
        raise InputError(
            tr("{path} is open in QGIS or another program. Close its layers, or choose a new name.", path=target)
        )


def same_file(one: Path, other: Path) -> bool:
    """Through links, and on systems that ignore letter case."""
    if one.exists() and other.exists():
        return one.samefile(other)
    names = [str(path.resolve()) for path in (one, other)]
    return len({name.casefold() if sys.platform in ("win32", "darwin") else name for name in names}) == 1


def read_bytes(path: str | Path, most: int = -1) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return file.read(most)
    except OSError as error:
        raise InputError(
            tr("Cannot read {path}: {reason}. Check the file's name and place.", path=path, reason=error.strerror)
        ) from error


@contextmanager
def draft_folder(parent: Path) -> Iterator[Path]:
    """A new folder for the length of the block. Those that killed runs left in `parent` are removed."""
    parent.mkdir(parents=True, exist_ok=True)
    for owner in parent.glob(f"draft-*/{_OWNER}"):
        _remove_if_abandoned(owner)
    folder = parent / f"draft-{uuid.uuid4().hex[:8]}"
    folder.mkdir()
    try:
        with (folder / _OWNER).open("wb", buffering=0) as owner_file:
            # Some network drives have no locks. Its drafts are then never taken for abandoned.
            with suppress(OSError):
                _lock(owner_file)
                owner_file.write(b"locked")
            yield folder
    finally:
        _remove(folder)


def _remove_if_abandoned(owner: Path) -> None:
    """What a killed run left."""
    with suppress(OSError):
        if owner.stat().st_size:
            with owner.open("r+b") as file:
                _lock(file)
            _remove(owner.parent)


def _remove(folder: Path) -> None:
    """The lock goes last, so that whatever stays is known to a later run."""
    with suppress(OSError):
        for path in sorted(folder.iterdir(), key=lambda path: path.name == _OWNER):
            shutil.rmtree(path) if path.is_dir() else path.unlink()
        folder.rmdir()


def _lock(file: IO[bytes]) -> None:
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)


def _contents(folder: Path) -> list[Path]:
    return [file for file in folder.iterdir() if file.is_file() and file.name != _OWNER]


def _make_durable(folder: Path) -> None:
    """Some writers stop at a full disk without a word, so prove that there is room left."""
    probe = folder / f"{_OWNER}.probe"
    probe.write_bytes(bytes(_PROBE_BYTES))
    for file in _contents(folder):
        with file.open("r+b") as opened:
            os.fsync(opened.fileno())
    probe.unlink()


def _keep(place: Path, folder: Path) -> Callable[[], None]:
    """Returns what puts the file back. It stays where it is meanwhile, so that a kill never finds it missing."""
    kept = folder / place.name
    if place.exists():
        try:
            os.link(place, kept)
        except OSError:
            shutil.copy2(place, kept)

    def put_back() -> None:
        with suppress(OSError):
            if not kept.exists():
                place.unlink()
            elif not same_file(kept, place):
                kept.replace(place)

    return put_back


def _version(database: sqlite3.Connection) -> int:
    return database.execute("PRAGMA data_version").fetchone()[0]


def _copy_database(source: Path, target: Path) -> None:
    is_new, last_gain = not target.exists(), [time.monotonic()]

    def give_up(status: int, *_: int) -> None:
        # Python would wait for a lock for ever. 5 and 6 are SQLite's "busy" and "locked".
        if status not in (5, 6):
            last_gain[0] = time.monotonic()
        elif time.monotonic() - last_gain[0] > _LONGEST_WAIT_S:
            raise OSError(tr("another program is writing to it"))

    with closing(sqlite3.connect(source, timeout=1)) as old, closing(sqlite3.connect(target, timeout=1)) as new:
        old.backup(new, progress=give_up)
        if is_new:
            new.execute("PRAGMA journal_mode = DELETE")
