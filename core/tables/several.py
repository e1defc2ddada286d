"""Several files given as one: a folder, a wildcard, or names joined by semicolons."""

from __future__ import annotations

import glob
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

from ..destinations import Place, split_address
from ..errors import InputError
from ..text import tr

ENDINGS = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".ods", ".dbf")


def files_of(address: str | Path) -> list[Path]:
    """Each once. A name that exists is taken as it is, whatever signs it holds."""
    parts = [str(address)] if _exists(address) else [part.strip() for part in str(address).split(";") if part.strip()]
    files: list[Path] = []
    for part in parts:
        if _exists(part) and Path(part).is_dir():
            found = [path for path in Path(part).iterdir() if path.suffix.lower() in ENDINGS]
        elif not _exists(part) and ("*" in part or "?" in part):
            found = [Path(name) for name in glob.glob(part.replace("[", "[[]"))]  # noqa: PTH207
        else:
            files.append(Path(part))
            continue
        # Spreadsheets and macOS leave files of their own beside users'.
        found = sorted(path for path in found if path.is_file() and not path.name.startswith((".", "~$")))
        if not found:
            raise InputError(tr("{path} holds no table. Check the folder, or choose the files.", path=part))
        files += found
    return list(dict.fromkeys(files)) or [Path(address)]


def inputs_at(title: str, address: str | Path, own_tables: Collection[str] = ()) -> list[Place]:
    """Every file that an input will be read from, so that no output replaces one."""
    path, table = split_address(address)
    files = [path]
    with suppress(InputError):  # The reader says so, if it is a table that is wanted.
        files += files_of(path)
    return [Place(title, file, table, own_tables) for file in dict.fromkeys(files)]


def name_of(files: list[Path]) -> Path:
    """What messages call them together."""
    return Path(tr("{first} and {count:,} more", first=files[0].name, count=len(files) - 1))


def _exists(address: str | Path) -> bool:
    try:
        return Path(address).exists()
    except OSError:  # Many names together are too long for one.
        return False
