"""A self-contained HTML report, built block by block. The template escapes all text."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd
from matplotlib.figure import Figure

from ..fields import Field
from ..notices import Notice, grouped
from ..text import tr
from .charts import as_png

TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
TEMPLATES.globals["tr"] = tr


def formatted(value: Any, field: Field) -> str:
    if pd.isna(value):
        return "–"
    if field.kind == "number":
        # Adding 0.0 turns a rounded -0.0 into 0.0.
        return f"{round(float(value), field.decimals) + 0.0:,.{field.decimals}f}"
    if field.kind == "integer":
        return str(round(value))
    if field.kind == "boolean":
        return tr("yes") if value else tr("no")
    if field.kind in ("date", "datetime"):
        return pd.Timestamp(value).strftime("%Y-%m-%d" if field.kind == "date" else "%Y-%m-%d %H:%M")
    return str(value)


class Page:
    def __init__(self, title: str, subtitle: str = "") -> None:
        self._title = title
        self._subtitle = subtitle
        self._blocks: list[dict[str, Any]] = []
        self._doubts_shown = False

    def heading(self, text: str, level: int = 2) -> None:
        self._add("heading", text=text, level=level)

    def text(self, text: str) -> None:
        self._add("text", text=text)

    def note(self, text: str) -> None:
        """A caution that the reader must not miss, if there is one."""
        if text:
            self._add("note", text=text)

    def bullets(self, items: Iterable[str]) -> None:
        if lines := list(items):
            self._add("bullets", lines=lines)

    def doubts(self, notices: Iterable[Notice]) -> None:
        """Those that could overturn the result. They belong under the headline figures."""
        self._doubts_shown = True
        for notice in grouped(notices):
            if notice.severity == "doubt":
                self.note(notice.text)

    def notices(self, notices: Iterable[Notice], heading: str = "") -> None:
        """What the log said, with repeats as one. Doubts come first, unless the page has them already."""
        shown = [notice for notice in grouped(notices) if not (self._doubts_shown and notice.severity == "doubt")]
        if shown:
            self.heading(heading or tr("Notes on the data"))
            self.doubts(shown)
            self.bullets(notice.text for notice in shown if notice.severity != "doubt")

    def figures(self, values: Iterable[tuple[Field, Any]]) -> None:
        """Headline numbers, side by side."""
        self._add("figures", cards=[(field.label, formatted(value, field), field.unit) for field, value in values])

    def figures_of(self, row: pd.Series, fields: Iterable[Field]) -> None:
        self.figures((field, row[field.name]) for field in fields)

    def table(self, frame: pd.DataFrame, fields: Sequence[Field]) -> None:
        numeric = [field.kind in ("number", "integer") for field in fields]
        columns = [[formatted(value, field) for value in frame[field.name]] for field in fields]
        self._add(
            "table",
            head=[(field.heading, right) for field, right in zip(fields, numeric)],
            rows=[list(zip(row, numeric)) for row in zip(*columns)],
        )

    def chart(self, figure: Figure, caption: str) -> None:
        self._add("chart", png=base64.b64encode(as_png(figure)).decode("ascii"), caption=caption)

    def include(self, template: str | jinja2.Template, **values: Any) -> None:
        """A block with its own file in `templates`, which sees `values` as `block.name`."""
        self._add("include", template=template, **values)

    def html(self) -> str:
        page = TEMPLATES.get_template("page.html")
        return page.render(title=self._title, subtitle=self._subtitle, blocks=self._blocks)

    def _add(self, kind: str, **values: Any) -> None:
        self._blocks.append({"kind": kind, **values})
