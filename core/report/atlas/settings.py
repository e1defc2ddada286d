"""The choices of a map report."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

#: Width and height in mm, and how much larger than on A4 the lettering is.
PAGE_SIZES = {"A4": (210.0, 297.0, 1.0), "A3": (297.0, 420.0, 1.25), "Letter": (215.9, 279.4, 1.0)}


@dataclass(frozen=True)
class Look:
    title: str
    subtitle: str = ""
    page_size: str = "A4"
    logo: Path | None = None
