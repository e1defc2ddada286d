"""A job's inputs, each declared once. The dialog, the command's flags, the Python keywords and the reference follow.

This loads when QGIS starts, so it imports no library.
"""

from __future__ import annotations

import dataclasses
import datetime as dt
import math
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from ...errors import InputError
from ...progress import Progress
from ...tables.units import FLOW_UNITS
from ...text import listing, tr

if TYPE_CHECKING:
    from ...network.model import Network
    from ...tables.layers import Layer, TableSource

T = TypeVar("T")
POINTS, LINES, POLYGONS, ANY_GEOMETRY, TABLE = "points", "lines", "polygons", "any", "table"
NO_LIMIT = 1e15


@dataclass(eq=False)
class Declared:
    """An input or an output: an attribute of a class, whose name is also its parameter's."""

    kind: str
    label: str
    help: str = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @property
    def parameter(self) -> str:
        return self.name.upper()

    @property
    def title(self) -> str:
        """As messages name it."""
        return f"{self.label} ({self.parameter})"

    @classmethod
    def all_of(cls, holder: type) -> dict[str, Any]:
        """The holder's own in their order, then those of its bases."""
        names = (name for owner in holder.__mro__ for name, item in vars(owner).items() if isinstance(item, cls))
        return {name: getattr(holder, name) for name in names}


@dataclass(eq=False)
class Setting(Declared, Generic[T]):
    """An attribute of an `Inputs` class. Read on an instance, it gives that run's value."""

    default: Any = None
    required: bool = False
    advanced: bool = False
    minimum: float = -NO_LIMIT
    maximum: float = NO_LIMIT
    #: The choices; or a layer's kinds of geometry.
    options: tuple[str, ...] = ()
    #: The layer that a field or an expression belongs to.
    parent: str = ""
    file_filter: str = ""
    #: What a dialog starts on, where that differs from what a script gets.
    dialog_default: Any = None
    #: Optional, but given by position in Python.
    leads: bool = False
    name: str = ""

    @overload
    def __get__(self, given: None, owner: type) -> Setting[T]: ...
    @overload
    def __get__(self, given: Inputs, owner: type) -> T: ...
    def __get__(self, given: Inputs | None, owner: type) -> Any:
        if given is None:
            return self
        # Kept on the instance, so that a file is opened once.
        vars(given)[self.name] = value = self._read(given.values.get(self.name), given.progress)
        return value

    @property
    def is_source(self) -> bool:
        """Whether it names data, which is opened only when the job asks for it."""
        return self.kind in ("model", "file", "table", "table_layer", "layer", "raster", "crs", "point")

    def _read(self, value: Any, progress: Progress) -> Any:
        if value is None:
            if self.required:
                raise InputError(tr("{parameter} is needed. Give it a value.", parameter=self.title))
            return "" if self.default is None and self.kind in ("text", "field", "expression") else self.default
        if self.is_source:
            from .sources import opened

            return opened(self, value, progress)
        return self.checked(value)

    def checked(self, value: Any) -> Any:
        readers: dict[str, Callable[[Any], Any]] = {"number": self._number, "integer": self._number, "text": str}
        readers.update(choice=self._choice, date=self._date, flag=self._flag, field=str)
        return readers[self.kind](value) if self.kind in readers else value

    def _number(self, value: Any) -> float:
        try:
            number = float(value)
        except (TypeError, ValueError):
            number = math.nan
        if not self.minimum <= number <= self.maximum or (self.kind == "integer" and not number.is_integer()):
            kind = tr("a whole number") if self.kind == "integer" else tr("a number")
            least = [tr("from {least:g}", least=self.minimum)] if self.minimum > -NO_LIMIT else []
            most = [tr("up to {most:g}", most=self.maximum)] if self.maximum < NO_LIMIT else []
            raise self._refusal(value, " ".join([kind, *least, *most]))
        return int(number) if self.kind == "integer" else number

    def _choice(self, value: Any) -> str:
        if value not in self.options:
            raise self._refusal(value, tr("one of {choices}", choices=listing(self.options, 30)))
        return str(value)

    def _flag(self, value: Any) -> bool:
        if value not in (True, False):
            raise self._refusal(value, tr("True or False"))
        return bool(value)

    def _date(self, value: Any) -> dt.date:
        try:
            return dt.datetime.fromisoformat(str(value).strip()).date()
        except ValueError:
            raise self._refusal(value, tr("a date such as 2024-06-30")) from None

    def _refusal(self, value: Any, wanted: str) -> InputError:
        return InputError(
            tr("{parameter} cannot be '{value}'. Give {wanted}.", parameter=self.title, value=value, wanted=wanted)
        )


class Inputs:
    """Subclasses list a job's settings in the order of its dialog. Those of base classes follow."""

    def __init__(self, values: Mapping[str, Any], progress: Progress, wanted: Collection[str] | None = None) -> None:
        #: As they were given, without those left empty.
        self.values = {
            name: value
            for name, value in values.items()
            if not (value is None or (isinstance(value, str) and not value))
        }
        self.progress = progress
        self._wanted = wanted

    @classmethod
    def settings(cls) -> dict[str, Setting[Any]]:
        return Setting.all_of(cls)

    def check(self) -> None:
        """Refuse a missing input or a wrong number before any work."""
        for name, setting in self.settings().items():
            if not (setting.is_source and self.has(name)):
                getattr(self, name)

    def has(self, name: str) -> bool:
        return name in self.values

    def wanted(self, output: str) -> bool:
        """False where nobody will read that output, so that the job can skip making it."""
        return self._wanted is None or output in self._wanted

    def label(self, name: str) -> str:
        return self.settings()[name].title

    def source_name(self, name: str) -> str:
        """The name of the file or layer given, for a report."""
        value = self.values.get(name)
        if isinstance(value, (str, Path)):
            return Path(str(value).partition("|")[0]).name
        named = getattr(value, "name", None)
        return named if isinstance(named, str) else self.settings()[name].label

    def into(self, kind: type[T], **others: Any) -> T:
        """A dataclass of settings, filled with the inputs of the same names, and with `others`."""
        fields = (field.name for field in dataclasses.fields(kind))  # type: ignore[arg-type]
        return kind(
            **{name: getattr(self, name) for name in fields if name in self.settings().keys() - others}, **others
        )


def optional(setting: Setting[T]) -> Setting[T | None]:
    """Its value is None when it is left empty."""
    return dataclasses.replace(setting, required=False)  # type: ignore[return-value]


def number(label: str, help_text: str, default: float | None = None, **more: Any) -> Setting[float]:
    """`more` holds further attributes of `Setting`, such as `minimum` or `advanced`."""
    return Setting("number", label, help_text, default, default is None, **more)


def tuning(label: str, help_text: str, default: float, minimum: float = 0, **more: Any) -> Setting[float]:
    """An advanced number, by default of 0 or more."""
    return number(label, help_text, default, minimum=minimum, advanced=True, **more)


def optional_number(
    label: str, help_text: str, minimum: float = 0, advanced: bool = True, **more: Any
) -> Setting[float | None]:
    """Like `tuning`, but it may be left empty."""
    return optional(number(label, help_text, minimum=minimum, advanced=advanced, **more))


def integer(label: str, help_text: str, default: int | None = None, **more: Any) -> Setting[int]:
    return Setting("integer", label, help_text, default, default is None, **more)


def optional_integer(
    label: str, help_text: str, minimum: int = 0, advanced: bool = True, **more: Any
) -> Setting[int | None]:
    return optional(integer(label, help_text, minimum=minimum, advanced=advanced, **more))


def flag(label: str, help_text: str, default: bool = False, **more: Any) -> Setting[bool]:
    return Setting("flag", label, help_text, default, **more)


def text(label: str, help_text: str, default: str | None = None, **more: Any) -> Setting[str]:
    return Setting("text", label, help_text, default, **more)


def choice(label: str, help_text: str, options: Iterable[str], default: str = "", **more: Any) -> Setting[str]:
    """The default is the first option unless another is named."""
    listed = tuple(options)
    return Setting("choice", label, help_text, default or listed[0], options=listed, **more)


def date(label: str, help_text: str, **more: Any) -> Setting[dt.date | None]:
    return Setting("date", label, help_text, **more)


#: Among a model's options: the job seldom needs the customers, so a city's are not read until it does.
CARRY = "carry"


def model(help_text: str = "", **more: Any) -> Setting[Network]:
    help_text = help_text or tr("A model GeoPackage, or an EPANET .inp file.")
    return Setting("model", tr("Model"), help_text, None, True, file_filter=tr("Models") + " (*.gpkg *.inp)", **more)


def file(label: str, help_text: str, file_filter: str, **more: Any) -> Setting[Path]:
    return Setting("file", label, help_text, None, True, file_filter=file_filter, **more)


def table(label: str, help_text: str, **more: Any) -> Setting[TableSource]:
    """A file or a layer. The dialog shows a box for a file."""
    file_filter = tr("Tables") + " (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.dbf *.dat)"
    return Setting("table", label, help_text, None, True, file_filter=file_filter, **more)


def optional_table(label: str, help_text: str, **more: Any) -> Setting[TableSource | None]:
    return optional(table(label, help_text, **more))


def table_layer(label: str, help_text: str, **more: Any) -> Setting[TableSource]:
    """A file or a layer. The dialog shows a list of layers."""
    return Setting("table_layer", label, help_text, None, True, options=(TABLE,), **more)


def layer(label: str, help_text: str, *geometries: str, **more: Any) -> Setting[Layer]:
    return Setting("layer", label, help_text, None, True, options=geometries, **more)


def optional_layer(label: str, help_text: str, *geometries: str, **more: Any) -> Setting[Layer | None]:
    return optional(layer(label, help_text, *geometries, **more))


def results(label: str, help_text: str, **more: Any) -> Setting[Layer | None]:
    """An output of another job, which may be left out."""
    return optional_layer(label, help_text, TABLE, **more)


def field(label: str, help_text: str, parent: str, **more: Any) -> Setting[str]:
    """A field of the layer `parent`; "" when it is left empty."""
    return Setting("field", label, help_text, parent=parent, **more)


def crs(label: str, help_text: str, **more: Any) -> Setting[Any]:
    """A pyproj CRS, or None."""
    return Setting("crs", label, help_text, **more)


def point(label: str, help_text: str, **more: Any) -> Setting[Callable[[Any], tuple[float, float]]]:
    """Call its value with a CRS for the x and y."""
    return Setting("point", label, help_text, None, True, **more)


def raster(label: str, help_text: str, **more: Any) -> Setting[Any]:
    """A Path, None, or what the adapter puts in its place."""
    return Setting("raster", label, help_text, **more)


def expression(label: str, help_text: str, **more: Any) -> Setting[Any]:
    """Text, or what the adapter puts in its place."""
    return Setting("expression", label, help_text, **more)


def map_layers(label: str, help_text: str, **more: Any) -> Setting[Any]:
    """A list of QGIS layers or of their files, or None."""
    return Setting("map_layers", label, help_text, **more)


def hook() -> Setting[Any]:
    """No parameter: something that only an adapter can supply. None otherwise."""
    return Setting("hook", "", "")


def flow_unit(help_text: str, **more: Any) -> Setting[str]:
    return choice(tr("Flow unit"), help_text, FLOW_UNITS, **more)
