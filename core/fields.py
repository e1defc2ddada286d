"""A column is declared once; its type, alias, legend unit and report heading all come from here."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

Kind = Literal["text", "number", "integer", "boolean", "date", "datetime"]


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    unit: str = ""
    kind: Kind = "number"
    decimals: int = 2
    #: What an empty cell means, where it means something.
    default: object = None

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label


def text_field(name: str, label: str, default: str | None = None) -> Field:
    return Field(name, label, kind="text", default=default)


def field_named(fields: Iterable[Field], name: str) -> Field:
    return {field.name: field for field in fields}[name]
