"""The manual that ships with the plugin, shown without a browser or a connection."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QImageReader, QTextCursor
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..core.text import tr

ROOT = Path(__file__).resolve().parents[1]
_PICTURE_WIDTH = 820


class Guide(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Water Loss Analysis: guide"))
        self.browser = QTextBrowser()
        self.browser.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.browser.setOpenLinks(False)
        self.browser.anchorClicked.connect(self.follow)
        self.browser.sourceChanged.connect(self._lay_out)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        role = QDialogButtonBox.ButtonRole.ActionRole
        buttons.addButton(tr("Back"), role).clicked.connect(self.browser.backward)
        buttons.addButton(tr("Tutorial"), role).clicked.connect(lambda: self.open_page("docs/tutorial.md"))
        buttons.addButton(tr("Contents"), role).clicked.connect(lambda: self.open_page("README.md"))
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.browser)
        layout.addWidget(buttons)
        self.resize(_PICTURE_WIDTH + 100, 720)
        self.open_page("README.md")

    def open_page(self, name: str) -> None:
        self.browser.setSource(QUrl.fromLocalFile(str(ROOT / name)))

    def follow(self, link: QUrl) -> None:
        target = self.browser.source().resolved(link)
        if target.isLocalFile() and target.path().endswith(".md"):
            self.browser.setSource(target)
        else:
            QDesktopServices.openUrl(target)

    def _lay_out(self, page: QUrl) -> None:
        """Qt's Markdown shows pictures at full size, and makes no anchors of headings."""
        self.browser.document().setDocumentMargin(16)
        block = self.browser.document().begin()
        while block.isValid():
            cursor = QTextCursor(block)
            if block.blockFormat().headingLevel() and _anchor(block.text()) == page.fragment():
                self.browser.moveCursor(QTextCursor.MoveOperation.End)
                self.browser.setTextCursor(cursor)
            if "\ufffc" in block.text():
                _fit_picture(cursor, block.text().index("\ufffc"), page)
            block = block.next()


def _anchor(heading: str) -> str:
    return "".join(letter for letter in heading.lower().replace(" ", "-") if letter.isalnum() or letter in "-_")


def _fit_picture(cursor: QTextCursor, offset: int, page: QUrl) -> None:
    cursor.setPosition(cursor.position() + offset)
    cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
    picture = cursor.charFormat().toImageFormat()
    if QImageReader(page.resolved(QUrl(picture.name())).toLocalFile()).size().width() > _PICTURE_WIDTH:
        picture.setWidth(_PICTURE_WIDTH)
        cursor.setCharFormat(picture)
