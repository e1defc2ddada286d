"""A study as a page, a PDF and a workbook."""
