"""A private PostGIS server on loopback, for as long as a `with` block lasts."""

import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import pytest
from qgis.core import QgsDataSourceUri, QgsVectorLayer, QgsVectorLayerExporter

HOST = "127.0.0.1"
USER = "tester"


@dataclass(frozen=True)
class Server:
    port: int
    password: str

    def execute(self, sql):
        import psycopg2

        login = {"host": HOST, "port": self.port, "dbname": "postgres", "user": USER, "password": self.password}
        with closing(psycopg2.connect(**login)) as connection, connection, connection.cursor() as cursor:
            cursor.execute(sql)

    def address(self, table):
        uri = QgsDataSourceUri()
        uri.setConnection(HOST, str(self.port), "postgres", USER, self.password, QgsDataSourceUri.SslMode.SslDisable)
        uri.setDataSource("public", table, "geom", "", "pk")
        return uri.uri()

    def upload(self, layer, table):
        """Copy a layer into a table, and open that."""
        address = self.address(table)
        error, message = QgsVectorLayerExporter.exportLayer(
            layer, address, "postgres", layer.crs(), False, {"overwrite": True}
        )
        assert not error, message
        stored = QgsVectorLayer(address, table, "postgres")
        assert stored.isValid()
        return stored


@contextmanager
def postgis_server():
    programs = _programs()
    # PostgreSQL refuses to run as root.
    account = {"user": "postgres", "group": "postgres", "extra_groups": []} if os.geteuid() == 0 else {}
    server = Server(_free_port(), secrets.token_hex())
    with tempfile.TemporaryDirectory(prefix="waterloss-postgis-") as folder:

        def run(program, *arguments):
            command = [programs / program, "-D", "data", *arguments]
            done = subprocess.run(
                command, cwd=folder, capture_output=True, text=True, timeout=120, check=False, **account
            )
            log = Path(folder, "log")
            assert done.returncode == 0, done.stderr + (log.read_text() if log.exists() else "")

        Path(folder, "password").write_text(server.password)
        if account:
            for path in (folder, Path(folder, "password")):
                shutil.chown(path, account["user"])
        run("initdb", "-U", USER, "--pwfile=password", "--auth=scram-sha-256", "-E", "UTF8", "--locale=C", "--no-sync")
        settings = f"-p {server.port} -c listen_addresses={HOST} -c unix_socket_directories='' -c fsync=off"
        run("pg_ctl", "-w", "-l", "log", "-o", settings, "start")
        try:
            server.execute("CREATE EXTENSION postgis")
            yield server
        finally:
            run("pg_ctl", "-w", "-m", "immediate", "stop")


def _programs():
    for control in sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"), reverse=True):
        programs = Path("/usr/lib/postgresql", control.parents[1].name, "bin")
        if (programs / "initdb").exists():
            return programs
    return pytest.skip("needs the postgresql and postgis packages")


def _free_port():
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        return probe.getsockname()[1]
