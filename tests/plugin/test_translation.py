"""Translations keep their places for values, and what has none stays in English."""

import ast
import runpy
from string import Formatter

import pytest
from qgis.PyQt.QtCore import QCoreApplication

from support.data import ROOT
from waterloss.core import text
from waterloss.plugin.translation import FOLDER, load_translation

TOOL = runpy.run_path(str(ROOT / "scripts" / "translations.py"))
FILES = sorted(FOLDER.glob("*.ts"))


def places(message):
    return sorted(part[1:] for part in Formatter().parse(message) if part[1] is not None)


@pytest.fixture
def speak(qgis_app, monkeypatch):
    monkeypatch.setattr(text, "_translate", str)
    loaded = []
    yield lambda locale: loaded.append(load_translation(locale))
    for translator in filter(None, loaded):
        QCoreApplication.removeTranslator(translator)


def test_every_text_is_a_literal_that_gets_its_values():
    faults = []
    for file, call in TOOL["calls"]():
        given = {keyword.arg for keyword in call.keywords}
        is_literal = isinstance(call.args[0], ast.Constant)
        if not is_literal or (
            given and None not in given and {name for name, *_ in places(call.args[0].value)} - given
        ):
            faults.append(f"{file}:{call.lineno}")
    assert faults == []


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_placeholders_and_paragraphs_match(path):
    translations = TOOL["read_translations"](path)
    assert len(translations) > 1000
    assert [source for source, translated in translations.items() if places(source) != places(translated)] == []
    assert [source for source, translated in translations.items() if source.count("\n") != translated.count("\n")] == []


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_the_compiled_file_is_current(path, speak):
    speak(path.stem.partition("_")[2])
    translations = TOOL["read_translations"](path)
    assert [source for source in translations if text.tr(source) != translations[source]] == [], (
        "run `make translations`"
    )


def test_a_regional_locale_finds_persian_and_the_rest_stays_english(speak):
    speak("de_DE")
    assert text.tr("Load example") == "Load example"
    speak("fa_IR")
    assert text.tr("Load example") == "بارگذاری نمونه"
    assert text.tr("Never translated: {count:,} m³", count=1200) == "Never translated: 1,200 m³"


def test_a_faulty_translation_gives_way_to_english(monkeypatch):
    monkeypatch.setattr(text, "_translate", lambda _: "{cuont} لوله")
    assert text.tr("{count} pipes", count=3) == "3 pipes"
