"""What every page has: the title, the logo, the caution and the page number."""

from __future__ import annotations

import base64
from datetime import date
from pathlib import Path

from qgis.core import QgsExpression, QgsLayoutItem, QgsLayoutItemPicture
from qgis.PyQt.QtCore import QByteArray
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtSvg import QSvgRenderer

from ...core.errors import InputError
from ...core.files import read_bytes
from ...core.report.atlas.settings import Look
from ...core.report.atlas.wording import name
from ...core.report.losses_page import allocation_note
from ...core.text import tr
from .paper import ACCENT, HAIRLINE, MUTED, RIGHT, SMALL_PT, Box, Paper, text_height

_TOP_MM, _FOOT_MM, _LOGO_MM = 11.0, 9.0, 40.0
_Format = QgsLayoutItemPicture.Format


class Masthead:
    def __init__(self, look: Look) -> None:
        self._title, self._subtitle = name(look.title, 120), name(look.subtitle, 160)
        self._logo = None if look.logo is None else _embedded(look.logo)

    def start_page(self, paper: Paper, number: str, opening: bool = False) -> tuple[float, float]:
        """`number` is an expression. Returns the top and bottom of the room that is left."""
        paper.new_page()
        width = paper.width - (0 if self._logo is None else _LOGO_MM + 4)
        if opening:
            paper.line(self._title, Box(paper.left, _TOP_MM, width, 10), 19, ACCENT, bold=True, name="title")
            paper.line(self._subtitle, Box(paper.left, _TOP_MM + 10, width, 5), 9.5, MUTED, name="subtitle")
            rule = _TOP_MM + (17 if self._subtitle or self._logo else 11)
        else:
            paper.line(self._title, Box(paper.left, _TOP_MM + 2, width, 5), 9.5, MUTED, name="running title")
            rule = _TOP_MM + 8
        if self._logo is not None:
            corner = Box(paper.right - _LOGO_MM, _TOP_MM - 1, _LOGO_MM, rule - _TOP_MM - 1)
            logo = paper.place(QgsLayoutItemPicture(paper.layout), corner, "logo")
            logo.setPicturePath(*self._logo)
            logo.setPictureAnchor(QgsLayoutItem.ReferencePoint.MiddleRight)
        paper.fill(Box(paper.left, rule, paper.width, 0.5), ACCENT)
        return rule + 4, _footer(paper, number)


def _footer(paper: Paper, number: str) -> float:
    note, width = allocation_note(), paper.width - 26
    height = text_height(note, SMALL_PT, width)
    top = paper.height - _FOOT_MM - height
    paper.fill(Box(paper.left, top - 1.5, paper.width, 0.2), HAIRLINE)
    paper.text(note, Box(paper.left, top, width, height + 4), SMALL_PT, MUTED, name="caution")
    page = f"[% replace({QgsExpression.quotedString(tr('Page {number}'))}, '{{number}}', to_string({number})) %]"
    paper.template(f"{page}\n{date.today()}", Box(paper.right - 24, top, 24, 9), SMALL_PT, MUTED, align=RIGHT)
    return top - 4


def _embedded(path: Path) -> tuple[str, QgsLayoutItemPicture.Format]:
    """Inside the layout, so that the project can move without the file."""
    data = read_bytes(path)
    if path.suffix.lower() == ".svg":
        kind, readable = _Format.FormatSVG, QSvgRenderer(QByteArray(data)).isValid()
    else:
        kind, readable = _Format.FormatRaster, not QImage.fromData(data).isNull()
    if not readable:
        raise InputError(tr("The logo {path} is not a picture that QGIS can read. Save it as PNG or SVG.", path=path))
    return "base64:" + base64.b64encode(data).decode("ascii"), kind
