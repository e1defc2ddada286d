"""A workflow: a function with its declared inputs and outputs. This loads when QGIS starts."""

from __future__ import annotations

import inspect
import pkgutil
import textwrap
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Generic, TypeVar, get_type_hints

from ...errors import Cancelled, WaterLossError
from ...pace import few_collections
from ...progress import Progress
from ...text import with_labels
from .results import Output, Result
from .settings import Inputs, Setting

Given = TypeVar("Given", bound=Inputs)
Made = TypeVar("Made", bound=Result)
_WORKFLOWS = __name__.rsplit(".", 2)[0]


@dataclass(eq=False)
class Job(Generic[Given, Made]):
    """Called with keywords, it is the Python API's function. Dialogs and the command call `run`."""

    function: Callable[[Given, Progress], Made]
    inputs: type[Given]
    result: type[Made]
    group: str
    title: str
    #: Paragraphs, separated by blank lines.
    help: str

    def __post_init__(self) -> None:
        self.__name__, self.__module__ = self.function.__name__, self.function.__module__
        #: The Processing algorithm's, and the command's.
        self.id = self.__name__.replace("_", "")
        self.__doc__ = self._documentation()

    @property
    def settings(self) -> dict[str, Setting[Any]]:
        return {name: setting for name, setting in self.inputs.settings().items() if setting.kind != "hook"}

    @property
    def destinations(self) -> dict[str, Output[Any]]:
        return {name: output for name, output in self.result.outputs().items() if output.is_destination}

    @property
    def __signature__(self) -> inspect.Signature:
        kinds, parameters, leading = inspect.Parameter, [], True
        for name, setting in self.settings.items():
            leading = leading and (setting.required or setting.leads)
            kind = kinds.POSITIONAL_OR_KEYWORD if leading else kinds.KEYWORD_ONLY
            parameters.append(kinds(name, kind, default=kinds.empty if setting.required else setting.default))
        others = [name for name in (*self.destinations, "progress") if name not in self.settings]
        parameters += [kinds(name, kinds.KEYWORD_ONLY, default=None) for name in others]
        return inspect.Signature(parameters, return_annotation=self.result)

    def __call__(self, *leading: Any, **keywords: Any) -> Made:
        values = dict(self.__signature__.bind(*leading, **keywords).arguments)
        progress = values.pop("progress", None) or Progress()
        named = {name: values.pop(name, None) for name in self.destinations if name not in self.settings}
        return self.run_to_files(values, {name: path for name, path in named.items() if path}, progress)

    def run(self, values: Mapping[str, Any], progress: Progress, wanted: Collection[str] | None = None) -> Made:
        """Compute, and write nothing. `wanted` names the outputs that will be read; None is all."""
        labels = {item.parameter: item.title for item in (*self.destinations.values(), *self.settings.values())}
        progress = replace(progress, labels=labels)
        try:
            given = self.inputs(values, progress, wanted)
            given.check()
            result = self.function(given, progress)
        except Cancelled:
            raise
        except WaterLossError as error:
            error.args = (with_labels(error.args[0], labels), *error.args[1:])
            raise
        finally:
            progress.tell_repeats()
        result.notices = progress.notices
        return result

    @few_collections()
    def run_to_files(
        self,
        values: Mapping[str, Any],
        destinations: Mapping[str, str | Path],
        progress: Progress,
        wanted: Collection[str] | None = None,
    ) -> Made:
        from .saving import check_destinations, files_read

        read = files_read(self.settings, values)
        check_destinations(self.destinations, destinations, read)
        result = self.run(values, progress.part(0, 0.85 if destinations else 1), wanted)
        result.read = read
        result.save(progress.part(0.85, 1), **destinations)
        return result

    def _documentation(self) -> str:
        summary, _, example = (inspect.getdoc(self.function) or "").partition("Example:")
        arguments = [f"{name}: {item.label}. {item.help}{_takes(item)}" for name, item in self.settings.items()]
        arguments += [f"{', '.join(self.destinations)}: Files to write, if any.", "progress: A Progress, if any."]
        outputs = [f"{name}: {item.label}. {item.help}".strip() for name, item in self.result.outputs().items()]
        outputs.append("notices: What was dropped, filled, guessed or doubted.")
        parts = (summary.strip(), _section("Args:", arguments), _section("Returns:", outputs), f"Example:{example}")
        return "\n\n".join(parts)


def _takes(setting: Setting[Any]) -> str:
    choices = f" One of {', '.join(setting.options)}." if setting.kind == "choice" else ""
    return choices + ("" if setting.default is None else f" Default: {setting.default}.")


def _section(heading: str, lines: list[str]) -> str:
    return heading + "\n" + textwrap.indent("\n".join(lines), "    ")


def workflow(
    *, group: str, title: str, help_text: str
) -> Callable[[Callable[[Given, Progress], Made]], Job[Given, Made]]:
    """For a function of `given` and `progress`, whose annotations name the classes of inputs and results.

    Its docstring ends with "Example:". Its arguments and result are written from the declarations.
    """

    def declared(function: Callable[[Given, Progress], Made]) -> Job[Given, Made]:
        types = get_type_hints(function)
        return Job(function, types["given"], types["return"], group, title, help_text)

    return declared


def job_names() -> list[str]:
    folder = str(Path(__file__).parents[1])
    return [module.name for module in pkgutil.iter_modules([folder]) if not module.ispkg]


def job_named(name: str) -> Job[Any, Any]:
    # Not importlib: QGIS unloads only what went through __import__.
    return getattr(__import__(f"{_WORKFLOWS}.{name}", fromlist=[name]), name)
