"""A dialog's inputs as plain values.

QGIS frees its definitions with the dialog. A Python handle that outlived one would stand in for whichever definition
is next put at that address, and break another dialog's Run.
"""

from __future__ import annotations

from typing import Any, NamedTuple


class Input(NamedTuple):
    name: str
    kind: str
    label: str
    default: Any
    optional: bool
    shown: bool
    #: Of a field: the input that holds its layer.
    parent: str


def inputs_of(dialog: Any) -> list[Input]:
    return [
        Input(
            item.name(),
            item.type(),
            item.description(),
            item.defaultValue(),
            bool(item.flags() & item.Flag.FlagOptional),
            not item.flags() & (item.Flag.FlagAdvanced | item.Flag.FlagHidden),
            item.parentLayerParameterName() if item.type() == "field" else "",
        )
        for item in dialog.algorithm().parameterDefinitions()
        if item.name() in dialog.mainWidget().wrappers
    ]
