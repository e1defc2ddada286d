"""An output table in PostGIS: drafted under another name, and swapped in by one transaction."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from qgis.core import QgsDataSourceUri, QgsException, QgsProviderConnectionException, QgsProviderRegistry

from ...core.errors import InputError
from ...core.text import tr

#: PostgreSQL cuts names at 63 bytes.
_STEM_BYTES = 40
_PATIENCE = "SET LOCAL lock_timeout = '5s'"


class PostgisTable:
    def __init__(self, title: str, uri: str) -> None:
        self.title, self.uri = title, QgsDataSourceUri(uri)
        self.schema, self.table = self.uri.schema() or "public", self.uri.table()
        self._draft = self.table.encode()[:_STEM_BYTES].decode(errors="ignore") + "_waterloss_draft"

    @property
    def name(self) -> str:
        return f"{self.schema}.{self.table}"

    @property
    def draft_address(self) -> str:
        uri = QgsDataSourceUri(self.uri)
        uri.setDataSource(self.schema, self._draft, uri.geometryColumn(), "", uri.keyColumn())
        return f"postgres://{uri.uri(False)}"

    def database(self) -> tuple[str, ...]:
        """Asked of the server, since one has many addresses."""
        return tuple(map(str, self._run("SELECT pg_postmaster_start_time()::text, current_database()::text")[0]))

    def is_same(self, other: PostgisTable) -> bool:
        return self.name == other.name and self.database() == other.database()

    def check(self) -> None:
        """Try the swap's rights, and leave nothing."""
        draft, table = self._quoted(self._draft), self._quoted(self.table)
        self._run(f"DROP TABLE IF EXISTS {draft}; CREATE TABLE {draft} (); DROP TABLE {draft}")
        trial = f"BEGIN DROP TABLE IF EXISTS {table}; RAISE SQLSTATE 'WL001'; EXCEPTION WHEN SQLSTATE 'WL001' THEN END"
        self._run(f"{_PATIENCE}; DO {_literal(trial)}")

    def count(self) -> int:
        return int(self._run(f"SELECT count(*) FROM {self._quoted(self._draft)}")[0][0])  # nosec B608

    def drop_draft(self) -> None:
        with suppress(InputError):
            self._run(f"DROP TABLE IF EXISTS {self._quoted(self._draft)}")

    def _swap_sql(self) -> str:
        rename = f"ALTER TABLE {self._quoted(self._draft)} RENAME TO {_identifier(self.table)}"
        return f"DROP TABLE IF EXISTS {self._quoted(self.table)}; {rename}"

    def _quoted(self, table: str) -> str:
        return f"{_identifier(self.schema)}.{_identifier(table)}"

    def _run(self, sql: str) -> list[list[Any]]:
        """Statements sent together are one transaction."""
        try:
            metadata = QgsProviderRegistry.instance().providerMetadata("postgres")
            return metadata.createConnection(self.uri.uri(False), {}).executeSql(sql)
        except (QgsProviderConnectionException, QgsException) as error:
            # The driver's message can quote the whole address, password and all.
            reason = str(error).replace(self.uri.password() or "\0", "***").strip()
            raise InputError(
                tr(
                    "Cannot write {output} to the table {table}: {reason}. Check the connection and your rights.",
                    output=self.title,
                    table=self.name,
                    reason=reason,
                )
            ) from None


def swap_in(tables: Sequence[PostgisTable]) -> None:
    by_database: dict[tuple[str, ...], list[PostgisTable]] = {}
    for table in tables:
        by_database.setdefault(table.database(), []).append(table)
    for together in by_database.values():
        together[0]._run("; ".join([_PATIENCE, *(table._swap_sql() for table in together)]))


def drop_drafts(tables: Sequence[PostgisTable]) -> None:
    for table in tables:
        table.drop_draft()


def _identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _literal(text: str) -> str:
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'"
