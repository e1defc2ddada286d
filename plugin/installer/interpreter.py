"""Finding and running QGIS's own Python as a program. On Windows and macOS `sys.executable` is QGIS itself."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QProcess, QProcessEnvironment
from qgis.PyQt.QtNetwork import QNetworkProxy

from ...core.errors import WaterLossError
from ...core.progress import Progress
from ...core.text import tr

#: That of the Python inside QGIS, such as "3.12".
PYTHON_VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"
_POLL_MS = 100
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
        process = QProcess()
        process.setProcessEnvironment(self._environment())
        process.setProcessChannelMode(QProcess.ProcessChannelMode.MergedChannels)
        process.start(str(self.program), list(arguments))
        if not process.waitForStarted():
            raise ProgramError(process.errorString())
        process.closeWriteChannel()
        lines = []
        try:
            while (running := process.state() != QProcess.ProcessState.NotRunning) or not process.atEnd():
                progress.check()
                if running and not process.canReadLine():
                    process.waitForReadyRead(_POLL_MS)
                elif line := bytes(process.readLine()).decode("utf-8", "replace").rstrip():
                    lines.append(line)
                    progress.info(line)
        finally:
            process.kill()
            process.waitForFinished()
        if process.exitCode() or process.exitStatus() != QProcess.ExitStatus.NormalExit:
            raise ProgramError("\n".join(lines[-_LINES_SHOWN:]) or process.errorString())
        return "\n".join(lines)

    def _environment(self) -> QProcessEnvironment:
        environment = QProcessEnvironment.systemEnvironment()
        environment.insert("PYTHONPATH", os.pathsep.join(self.path))
        environment.insert("PYTHONIOENCODING", "utf-8")
        environment.insert("PYTHONUNBUFFERED", "1")
        # A company's pip.ini may ask for these, and neither goes with --target.
        environment.insert("PIP_USER", "0")
        environment.insert("PIP_REQUIRE_VIRTUALENV", "0")
        if self.proxy:
            environment.insert("PIP_PROXY", self.proxy)
        return environment


def proxy_address(proxy: QNetworkProxy | None = None) -> str:
    """An HTTP proxy, by default QGIS's, as pip wants it; "" if there is none. Call it on the main thread."""
    if proxy is None:
        proxy = QgsNetworkAccessManager.instance().fallbackProxy()
    kinds = (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy)
    if proxy.type() not in kinds or not proxy.hostName():
        return ""
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    return f"http://{login}{proxy.hostName()}:{proxy.port()}"
