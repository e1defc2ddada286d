"""Finding and running QGIS's own Python as a program. On Windows and macOS `sys.executable` is QGIS itself."""

from __future__ import annotations

import os
import queue
import subprocess  # nosec B404
import sys
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Any
from urllib.parse import quote

from ...core.errors import WaterLossError
from ...core.progress import Progress
from ...core.text import tr

#: That of the Python inside QGIS, such as "3.12".
PYTHON_VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"
_POLL_S = 0.1
_LINES_SHOWN = 15


class ProgramError(WaterLossError):
    """Python failed. The message is the end of what it printed."""


def candidates(system: str, executable: PurePath, prefixes: Sequence[PurePath], version: str) -> list[PurePath]:
    """Where Python may be, likeliest first. `system` is a `sys.platform`, and `version` is such as "3.12"."""
    beside = executable.parent
    if system == "win32":
        # OSGeo4W and the standalone installer keep it in apps\Python3x, conda at the top of the environment.
        places = [*(prefix / "python.exe" for prefix in prefixes), beside / "python3.exe", beside / "python.exe"]
    else:
        places = [prefix / "bin" / f"python{name}" for prefix in prefixes for name in (version, "3")]
    if system == "darwin":
        # In Contents/MacOS, newer bundles have a wrapper that sets PYTHONHOME, and older ones a bin folder.
        places = [beside / "python", beside / "bin" / "python3", beside / f"python{version}", *places]
    return [executable, *places] if executable.name.lower().startswith("python") else places


@dataclass(frozen=True)
class Python:
    program: Path
    #: Where it looks for libraries.
    path: Sequence[str]
    proxy: str = ""

    @classmethod
    def find(cls, path: Sequence[str], progress: Progress) -> Python:
        """The first candidate that starts and is the same Python as the one inside QGIS."""
        prefixes = [Path(sys.prefix), Path(sys.base_prefix)]
        tried = []
        for place in dict.fromkeys(candidates(sys.platform, Path(sys.executable), prefixes, PYTHON_VERSION)):
            python = cls(Path(place), path)
            try:
                answer = python.run(["-c", "import sys; print('%d.%d' % sys.version_info[:2])"], progress.quiet())
            except ProgramError as error:
                answer = str(error)
            if PYTHON_VERSION in answer.splitlines():
                return python
            tried.append(f"- {place}: {answer}")
        raise WaterLossError(
            "\n".join([tr("Cannot find the Python {version} of QGIS:", version=PYTHON_VERSION), *tried])
        )

    def run(self, arguments: Sequence[str], progress: Progress) -> str:
        """Pass on each line as it is printed, and return them all."""
        try:
            # QGIS's own Python, with no shell. On Windows it would otherwise open a console.
            process: Any = subprocess.Popen(  # nosec B603
                [str(self.program), *arguments],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                env=self._environment(),
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            raise ProgramError(error.strerror or str(error)) from error
        printed: queue.Queue[bytes | None] = queue.Queue()

        def listen() -> None:
            with process.stdout:
                for raw in process.stdout:
                    printed.put(raw)
            printed.put(None)

        threading.Thread(target=listen, daemon=True).start()
        lines = []
        try:
            while True:
                progress.check()
                try:
                    raw = printed.get(timeout=_POLL_S)
                except queue.Empty:
                    continue
                if raw is None:
                    break
                if line := raw.decode("utf-8", "replace").rstrip():
                    lines.append(line)
                    progress.info(line)
            code = process.wait()
        finally:
            process.kill()
            process.wait()
        if code:
            raise ProgramError("\n".join(lines[-_LINES_SHOWN:]) or tr("Python ended with code {code}.", code=code))
        return "\n".join(lines)

    def _environment(self) -> dict[str, str]:
        python = {"PYTHONPATH": os.pathsep.join(self.path), "PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1"}
        # A company's pip.ini may ask for these, and neither goes with --target.
        pip = {"PIP_USER": "0", "PIP_REQUIRE_VIRTUALENV": "0"}
        return {**os.environ, **python, **pip, **({"PIP_PROXY": self.proxy} if self.proxy else {})}


def proxy_address(proxy: Any = None) -> str:
    """An HTTP proxy, by default QGIS's, as pip wants it; "" if there is none. Call it on the main thread."""
    from qgis.core import QgsNetworkAccessManager
    from qgis.PyQt.QtNetwork import QNetworkProxy

    if proxy is None:
        proxy = QgsNetworkAccessManager.instance().fallbackProxy()
    kinds = (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy)
    if proxy.type() not in kinds or not proxy.hostName():
        return ""
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    return f"http://{login}{proxy.hostName()}:{proxy.port()}"
