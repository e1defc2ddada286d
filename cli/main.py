"""Runs a command: messages go to standard error, and headline figures to standard output as JSON."""

from __future__ import annotations

import json
import sys
from collections.abc import Sequence

from ..core.errors import WaterLossError
from ..core.progress import Progress
from .options import parser

FAILED, INTERRUPTED = 1, 130


def main(arguments: Sequence[str] | None = None) -> int:
    options = parser().parse_args(arguments)
    # Imported late, so that --help answers at once.
    from .analyse import analyse
    from .demo import demo

    progress = Progress(on_info=_say, on_warning=lambda text: _say(f"Warning: {text}"))
    try:
        results = demo(options.folder, progress) if options.command == "demo" else analyse(options, progress)
    except WaterLossError as error:
        _say(f"Error: {error}")
        return FAILED
    except KeyboardInterrupt:
        _say("Interrupted.")
        return INTERRUPTED
    print(json.dumps(results, indent=2))
    return 0


def _say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)
