"""The algorithm reference, written from the provider's own parameters and help."""

from __future__ import annotations

from itertools import groupby
from typing import Any

from qgis.core import QgsProcessingParameterDefinition

Flag = QgsProcessingParameterDefinition.Flag
INTRODUCTION = """# Algorithms

<!-- Written from the code by `make generated`. -->

Each is in the Processing Toolbox under Water Loss Analysis, and can be run by its id:

```sh
qgis_process run waterloss:simulate -- MODEL=network.inp DURATION=24 NODES=pressures.gpkg
```

Parameters marked * must be given. Choices are passed as the text shown. An output that is not named is not written.
"""
_KINDS = {
    "source": "layer",
    "sink": "layer",
    "raster": "raster layer",
    "fileDestination": "file",
    "folderDestination": "folder",
    "boolean": "true or false",
    "string": "text",
    "crs": "CRS",
}
#: What QGIS gives a number that has no limit of its own is at least this.
_NO_LIMIT = 1e9


def reference(provider: Any) -> str:
    algorithms = sorted(provider.algorithms(), key=lambda item: (item.group(), item.displayName()))
    contents = [("Group", "Algorithm", "Id")]
    contents += [
        (_group(item), f"[{item.displayName()}](#{_anchor(item.displayName())})", f"`{item.name()}`")
        for item in algorithms
    ]
    parts = [INTRODUCTION.rstrip(), _table(contents)]
    for group, members in groupby(algorithms, _group):
        parts.append(f"## {group}")
        for algorithm in members:
            parts += _section(algorithm)
    return "\n\n".join(parts) + "\n"


def _group(algorithm: Any) -> str:
    return algorithm.group().lstrip("0123456789 ") or "The whole job"


def _anchor(title: str) -> str:
    return "".join(letter for letter in title.lower().replace(" ", "-") if letter.isalnum() or letter == "-")


def _section(algorithm: Any) -> list[str]:
    parts = [
        f"### {algorithm.displayName()}",
        f"`{algorithm.id()}`",
        *map(_plain, algorithm.shortHelpString().split("\n")),
    ]
    definitions = [item for item in algorithm.parameterDefinitions() if not item.flags() & Flag.FlagHidden]
    inputs = [item for item in definitions if not item.isDestination()]
    # A model's own order, which its dialog follows.
    if hasattr(algorithm, "orderedParameters"):
        inputs = [algorithm.parameterDefinition(box.parameterName()) for box in algorithm.orderedParameters()]
    for heading, advanced in (("Input", False), ("Advanced input", True)):
        if rows := [_input(item) for item in inputs if bool(item.flags() & Flag.FlagAdvanced) == advanced]:
            parts.append(_table([(heading, "Meaning", "Takes", "Default"), *rows]))
    outputs = [(_name(item), _meaning(item), _kind(item)) for item in definitions if item.isDestination()]
    outputs += [
        (f"`{item.name()}`", _plain(item.description()), item.type().removeprefix("output").lower())
        for item in algorithm.outputDefinitions()
        if algorithm.parameterDefinition(item.name()) is None
    ]
    return [*parts, _table([("Output", "Meaning", "Kind"), *outputs])]


def _input(definition: Any) -> tuple[str, ...]:
    default = definition.defaultValue()
    shown = (
        f"{default:g}" if isinstance(default, float) else str(default).lower() if isinstance(default, bool) else default
    )
    return _name(definition), _meaning(definition), _kind(definition), f"`{shown}`" if _has_default(definition) else ""


def _has_default(definition: Any) -> bool:
    default = definition.defaultValue()
    return default not in (None, "") and not getattr(default, "isNull", bool)()


def _name(definition: Any) -> str:
    required = not definition.flags() & Flag.FlagOptional and not _has_default(definition)
    return f"`{definition.name()}`" + (" \\*" if required else "")


def _meaning(definition: Any) -> str:
    return _plain(f"{definition.description()}. {definition.help()}".strip())


def _kind(definition: Any) -> str:
    kind = definition.type()
    if kind == "enum":
        return ", ".join(f"`{option}`" for option in definition.options())
    if kind == "field":
        return f"field of `{definition.parentLayerParameterName()}`"
    if kind == "file" and definition.behavior() == definition.Behavior.Folder:
        return "folder"
    if kind == "number":
        whole = "whole " if definition.dataType() == definition.Type.Integer else ""
        limits = (("from", definition.minimum()), ("up to", definition.maximum()))
        return " ".join(
            [f"{whole}number", *(f"{word} {limit:,.10g}" for word, limit in limits if abs(limit) < _NO_LIMIT)]
        )
    return _KINDS.get(kind, kind)


def _plain(text: str) -> str:
    return text.replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*").replace("\n", " ")


def _table(rows: list[Any]) -> str:
    lines = ["| " + " | ".join(row) + " |" for row in rows]
    return "\n".join([lines[0], "|" + "---|" * len(rows[0]), *lines[1:]])
