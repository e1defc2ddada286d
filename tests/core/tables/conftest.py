import openpyxl
import pytest

from waterloss.core.progress import Progress
from waterloss.core.tables.reader import read_table
from waterloss.core.tables.series import read_series
from waterloss.core.tables.settings import TableOptions


class Files:
    """Writes text, bytes or sheets of rows to a file and reads it back; `warnings` is what the last read said."""

    def __init__(self, folder):
        self.folder = folder

    def write(self, content):
        if isinstance(content, (str, bytes)):
            path = self.folder / "جدول 1.csv"
            path.write_bytes(content.encode() if isinstance(content, str) else content)
            return path
        book = content
        if not isinstance(content, openpyxl.Workbook):
            book = openpyxl.Workbook()
            book.remove(book.active)
            for name, rows in (content if isinstance(content, dict) else {"Data": content}).items():
                sheet = book.create_sheet(name)
                for row in rows:
                    sheet.append(row)
        book.save(self.folder / "book.xlsx")
        return self.folder / "book.xlsx"

    def table(self, content, **options):
        self.progress = Progress()
        return read_table(self.write(content), TableOptions(**options), self.progress)

    def series(self, content, **options):
        self.progress = Progress()
        return read_series(self.write(content), TableOptions(**options), self.progress)

    @property
    def warnings(self):
        return "\n".join(self.progress.warnings)


@pytest.fixture
def files(tmp_path):
    return Files(tmp_path)
