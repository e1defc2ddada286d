"""Persian in charts, against the forms that Unicode names."""

import unicodedata

import matplotlib
import pytest

from waterloss.core.report.arabic_script import join_letters, shaped
from waterloss.core.report.charts import as_png, new_chart


def drawn(*names):
    """Given from the right."""
    return "".join(unicodedata.lookup(f"ARABIC {name} FORM") for name in reversed(names))


LEAK = drawn("LETTER NOON INITIAL", "LETTER SHEEN MEDIAL", "LETTER TEH FINAL")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("نشت", LEAK),
        ("بالا", drawn("LETTER BEH INITIAL", "LETTER ALEF FINAL", "LIGATURE LAM WITH ALEF ISOLATED")),
        (
            "پی\u200cها",
            drawn("LETTER PEH INITIAL", "LETTER FARSI YEH FINAL", "LETTER HEH INITIAL", "LETTER ALEF FINAL"),
        ),
        ("نشت (L/s)", f"(L/s) {LEAK}"),
        ("نشت 1,250.5 m³", f"m³ 1,250.5 {LEAK}"),
        ("Zone نشت (L/s)", f"Zone {LEAK} (L/s)"),
        ("Leakage (L/s)", "Leakage (L/s)"),
    ],
)
def test_letters_join_and_run_from_the_right(text, expected):
    assert shaped(text) == shaped(expected) == expected


@pytest.mark.skipif(matplotlib.__version_info__ >= (3, 11), reason="this matplotlib joins letters itself")
def test_labels_and_ticks_are_shaped():
    figure, axes = new_chart("نشت")
    axes.barh(["نشت"], [1])
    join_letters(figure)
    as_png(figure)
    assert axes.get_xlabel() == axes.get_yticklabels()[0].get_text() == LEAK
