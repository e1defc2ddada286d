"""Files appear whole or not at all."""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import InputError
from .text import tr


@contextmanager
def replacing(target: str | Path) -> Iterator[Path]:
    """Yield a path beside `target`, and rename it to `target` if the block ends without an error."""
    target = Path(target)
    draft = target.with_name(f"draft-{uuid.uuid4().hex[:12]}{target.suffix}")
    try:
        # SQLite would replay the old file's log into the new one.
        if Path(f"{target}-wal").exists():
            raise InputError(
                tr("{path} is open in QGIS or another program. Close its layers, or choose a new name.", path=target)
            )
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.touch()
        draft.unlink()
        yield draft
        draft.replace(target)
    except OSError as error:
        raise InputError(
            tr(
                "Cannot write {path}: {reason}. Close it if it is open, or choose another folder.",
                path=target,
                reason=error.strerror or error,
            )
        ) from error
    finally:
        if draft.parent.is_dir():
            for leftover in draft.parent.glob(f"{draft.stem}*"):
                leftover.unlink()


def read_bytes(path: str | Path, most: int = -1) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return file.read(most)
    except OSError as error:
        raise InputError(
            tr("Cannot read {path}: {reason}. Check the file's name and place.", path=path, reason=error.strerror)
        ) from error
