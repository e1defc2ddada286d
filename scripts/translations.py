"""Bring each i18n/waterloss_<language>.ts up to date with the code, and compile it. Usage: translations.py [LANGUAGE]

A language that is named and has no file yet gets an empty one.
"""

from __future__ import annotations

import ast
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "i18n"
CONTEXT = "waterloss"
TRANSLATED = ("plugin", "algorithms", "maps", "core")


def calls() -> Iterator[tuple[str, ast.Call]]:
    """Every call of `tr`, with its file."""
    for path in (path for folder in TRANSLATED for path in sorted((ROOT / folder).rglob("*.py"))):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        found = [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"]
        for call in sorted(found, key=lambda node: (node.lineno, node.col_offset)):
            yield path.relative_to(ROOT).as_posix(), call


def source_texts() -> dict[str, str]:
    """Each text, with the first file that has it."""
    texts: dict[str, str] = {}
    for file, call in calls():
        if isinstance(call.args[0], ast.Constant):
            texts.setdefault(str(call.args[0].value), file)
    return texts


def read_translations(path: Path) -> dict[str, str]:
    """The finished translations, by source text."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {
        message.findtext("source", ""): translation.text
        for message in messages
        if (translation := message.find("translation")) is not None and translation.text and not translation.get("type")
    }


def write_translations(path: Path, texts: dict[str, str], translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2], sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in translations else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root, "")
    body = ElementTree.tostring(root, "unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


def main(languages: list[str]) -> None:
    texts = source_texts()
    for path in sorted({*FOLDER.glob("*.ts"), *(FOLDER / f"{CONTEXT}_{language}.ts" for language in languages)}):
        translations = read_translations(path)
        write_translations(path, texts, translations)
        subprocess.run(["lrelease", "-silent", "-nounfinished", str(path)], check=True)
        done = len(texts.keys() & translations.keys())
        print(f"{path.name}: {done:,} of {len(texts):,} texts translated ({done / len(texts):.1%})")


if __name__ == "__main__":
    main(sys.argv[1:])
