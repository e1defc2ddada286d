"""A large model's customers, carried from one file to the next as they are stored, and read only if asked for."""

from __future__ import annotations

import sqlite3
import tempfile
import weakref
from collections.abc import Sequence
from contextlib import ExitStack, closing
from pathlib import Path

import pandas as pd

from ..files import draft_folder
from ..progress import Progress
from ..tables.gpkg_read import read_parts
from .schema import TABLES

#: Pages copied, and SQLite's instructions run, between two looks for a cancel.
_PAGES, _INSTRUCTIONS = 5_000, 3_000_000
_COLUMNS = [
    ("fid", "INTEGER"),
    ("geom", "POINT"),
    *((field.name, "TEXT" if field.kind == "text" else "REAL") for field in TABLES["customers"].fields),
]
#: A row that reading would tidy, refuse or report. SQLite sorts numbers before text, and a flat point takes 29 bytes.
_ODD_ROW = """SELECT 1 FROM customers WHERE length(geom) != 29 OR along >= '' OR demand_lps >= ''
    OR (status != 'attached' AND status != lower(trim(status)))
    OR (pipe_id != '' AND (along IS NULL OR along NOT BETWEEN 0 AND 1
        OR pipe_id NOT IN (SELECT id FROM pipes WHERE id IS NOT NULL)))"""


class Carried:
    """It keeps its own copy of the file, since the model may be edited or replaced before the customers are needed."""

    def __init__(self, model: str | Path, progress: Progress) -> None:
        weakref.finalize(self, (kept := ExitStack()).close)
        folder = kept.enter_context(draft_folder(Path(tempfile.gettempdir())))
        # The machine's other users share its temporary folder.
        folder.chmod(0o700)
        self.path, self._count = folder / "model.gpkg", 0
        self.zones: set[str] = set()
        #: All the rows, once something has asked for them.
        self.frame: pd.DataFrame | None = None
        #: For reading them where the caller has none.
        self.progress = progress
        with closing(sqlite3.connect(model)) as source, closing(sqlite3.connect(self.path)) as copy:
            copy.execute("PRAGMA synchronous = OFF")
            source.backup(copy, pages=_PAGES, progress=lambda *_: progress.check())
            copy.execute("PRAGMA journal_mode = DELETE")

    def __len__(self) -> int:
        return self._count

    def is_sound(self, progress: Progress) -> bool:
        """Whether the table is as it was written, so that no check could find fault with it. Also notes its zones."""
        try:
            with closing(sqlite3.connect(self.path)) as database:
                database.set_progress_handler(progress.is_cancelled, _INSTRUCTIONS)
                database.execute("PRAGMA temp_store = MEMORY")
                columns = [row[1:3] for row in database.execute("PRAGMA table_info(customers)")]
                (placed,) = database.execute("SELECT count(*) FROM rtree_customers_geom_rowid").fetchone()
                self._count, shapes = database.execute("SELECT count(*), count(geom) FROM customers").fetchone()
                self.zones = {zone for (zone,) in database.execute("SELECT DISTINCT coalesce(zone, '') FROM customers")}
                return columns == _COLUMNS and placed == shapes and not database.execute(_ODD_ROW).fetchone()
        except sqlite3.Error:
            return False

    def read(self, progress: Progress, columns: Sequence[str] | None, pipe_ids: pd.Series) -> pd.DataFrame:
        known = {"pipe_id": pd.Index(pipe_ids, dtype=object).unique()}
        return read_parts(self.path, "customers", columns, progress, known, with_shapes=columns is None)
