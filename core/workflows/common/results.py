"""A job's outputs, each declared once. This loads when QGIS starts, so it imports no library."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeVar, overload

from ...fields import Field
from ...notices import Notice
from ...progress import Progress
from ...text import tr
from .settings import ANY_GEOMETRY, Declared

if TYPE_CHECKING:
    import pandas as pd

    from ...destinations import Place
    from ...network.model import Network

T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Rows:
    """What a layer output holds: these `fields` of a frame."""

    #: Or, for rows too many to hold at once, a function that yields frames; then give `crs` too.
    frame: pd.DataFrame | Callable[[], Iterable[pd.DataFrame]]
    fields: Sequence[Field]
    #: "Point", "LineString", "MultiPolygon"... or None for a plain table.
    geometry: str | None = None
    crs: Any = None

    def __post_init__(self) -> None:
        if self.crs is None and self.geometry:
            object.__setattr__(self, "crs", getattr(self.frame, "crs", None))

    def parts(self) -> Iterable[pd.DataFrame]:
        return self.frame() if callable(self.frame) else [self.frame]

    def whole(self) -> pd.DataFrame:
        import geopandas as gpd
        import pandas as pd

        names = [field.name for field in self.fields] + (["geometry"] if self.geometry else [])
        parts = [pd.DataFrame(part)[names] for part in self.parts()]
        table = pd.concat(parts, ignore_index=True) if parts else pd.DataFrame(columns=names)
        if not self.geometry:
            return table
        shapes = gpd.array.from_shapely(table.pop("geometry").to_numpy(object))
        return gpd.GeoDataFrame(table, geometry=shapes, crs=self.crs)


@dataclass(eq=False)
class Output(Declared, Generic[T]):
    """An attribute of a `Result` class. Read on an instance, it gives that run's value, or None if there is none."""

    #: A layer's kind of geometry, as far as it is known before the run.
    geometry: str = ANY_GEOMETRY
    file_filter: str = ""
    #: Whether a dialog makes it unless told not to.
    by_default: bool = True
    advanced: bool = False
    #: The input that this output may replace, being its next version.
    updates: str = ""
    name: str = ""

    @overload
    def __get__(self, result: None, owner: type) -> Output[T]: ...
    @overload
    def __get__(self, result: Result, owner: type) -> T: ...
    def __get__(self, result: Result | None, owner: type) -> Any:
        if result is None:
            return self
        value = result.made.get(self.name)
        if value is None or self.kind == "file":
            return result.saved.get(self.name)
        readers: dict[str, Callable[[Any], Any]] = {"layer": Rows.whole, "text_file": lambda render: render()}
        vars(result)[self.name] = value = readers.get(self.kind, _plain)(value)
        return value

    @property
    def is_destination(self) -> bool:
        return self.kind in ("layer", "model", "text_file", "file")


def _plain(value: Any) -> Any:
    """Python's own number for numpy's, and None for NaN."""
    value = value.item() if hasattr(value, "item") else value
    return None if isinstance(value, float) and value != value else value


class Result:
    """Subclasses list a job's outputs. `detail` is what the method itself returned, for styles and further jobs."""

    def __init__(self, detail: Any = None, **made: Any) -> None:
        if unknown := made.keys() - self.outputs().keys():
            raise TypeError(f"{type(self).__name__} declares no output {sorted(unknown)}")
        self.detail = detail
        self.made = made
        self.notices: list[Notice] = []
        #: Where each output was written.
        self.saved: dict[str, Path] = {}
        #: The files that the job read. Saving never replaces one.
        self.read: list[Place] = []

    @classmethod
    def outputs(cls) -> dict[str, Output[Any]]:
        return Output.all_of(cls)

    def has(self, name: str) -> bool:
        return self.made.get(name) is not None

    @property
    def figures(self) -> dict[str, Any]:
        """The headline values, by their names in Processing."""
        return {item.parameter: getattr(self, name) for name, item in self.outputs().items() if not item.is_destination}

    def save(self, progress: Progress | None = None, **destinations: str | Path) -> None:
        """Write outputs to files, all or none: `result.save(pipe_losses="pipes.gpkg", report="losses.html")`."""
        from .saving import save

        save(self, destinations, progress or Progress())

    def __repr__(self) -> str:
        figures = ", ".join(f"{name.lower()}={value!r}" for name, value in self.figures.items())
        return f"{type(self).__name__}({figures})"


def layer(label: str, help_text: str, geometry: str = ANY_GEOMETRY, **more: Any) -> Output[Any]:
    """The job gives `Rows`; the caller reads a frame."""
    return Output("layer", label, help_text, geometry, **more)


def model(label: str, help_text: str = "", **more: Any) -> Output[Network]:
    help_text = help_text or tr("A new model GeoPackage. The input is never changed.")
    return Output("model", label, help_text, file_filter="GeoPackage (*.gpkg)", **more)


def text_file(label: str, help_text: str, file_filter: str, **more: Any) -> Output[str]:
    """The job gives a function that returns the text; the caller reads the text."""
    return Output("text_file", label, help_text, file_filter=file_filter, **more)


def report(help_text: str) -> Output[str]:
    return text_file(tr("Report"), help_text, "HTML (*.html)")


def file(label: str, help_text: str, file_filter: str, **more: Any) -> Output[Path | None]:
    """The job gives a function that writes to a path; the caller reads where it was saved."""
    return Output("file", label, help_text, file_filter=file_filter, **more)


def number(label: str) -> Output[float]:
    return Output("number", label)


def text(label: str) -> Output[str]:
    return Output("text", label)


def flag(label: str) -> Output[bool]:
    return Output("flag", label)
