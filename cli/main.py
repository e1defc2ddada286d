"""Runs a command: messages go to standard error, and headline figures to standard output as JSON."""

from __future__ import annotations

import json
import sys
from argparse import Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..core.destinations import split_address
from ..core.errors import InputError, WaterLossError
from ..core.files import same_file
from ..core.progress import Progress
from .options import jobs, parser

FAILED, INTERRUPTED = 1, 130


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe's code page lacks m³, and most users' names.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    options = parser().parse_args(arguments)
    progress = Progress(on_info=_say, on_warning=lambda text: _say(f"Warning: {text}"))
    try:
        results = _run(options, progress)
    except WaterLossError as error:
        _say(f"Error: {error}")
        return FAILED
    except KeyboardInterrupt:
        _say("Interrupted.")
        return INTERRUPTED
    print(json.dumps({**results, "WARNINGS": len(progress.warnings), "NOTICE_CODES": progress.codes}, indent=2))
    return 0


def _run(options: Namespace, progress: Progress) -> dict[str, Any]:
    # Imported late, so that --help answers at once.
    if options.command == "demo":
        from .demo import demo

        return demo(options.folder, progress)
    if options.command == "analyse":
        from .analyse import analyse

        return analyse(options, progress)
    job, given = jobs()[options.command], vars(options)
    targets = {name: given[name] for name in job.destinations if given[name]}
    updated = {name for name, path in targets.items() if _is_same(path, given.get(job.destinations[name].updates))}
    refuse_existing((path for name, path in targets.items() if name not in updated), options)
    result = job.run_to_files({name: given[name] for name in job.settings}, targets, progress, targets.keys())
    return {**result.figures, **{name.upper(): str(path) for name, path in result.saved.items()}}


def _is_same(target: Path, given: str | None) -> bool:
    return bool(given) and same_file(target, Path(str(given)))


def refuse_existing(targets: Iterable[Path], options: Namespace) -> None:
    for target in targets:
        if split_address(target)[0].exists() and not options.overwrite:
            raise InputError(f"{target} exists. Choose a new file name, or add --overwrite.")


def _say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


if __name__ == "__main__":
    raise SystemExit(main())
