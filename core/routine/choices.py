"""What the user has chosen, answered and corrected. The study keeps it."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..text import listing, tr
from ..workflows.common.job import Job

LINK, NO_LINK, HEAD, SHUT, MOVE = "link", "no link", "head", "shut", "move"
MODEL_FILE = "model.gpkg"
#: Begins the address of a live table: a layer of the project that is no plain file, such as one of PostGIS.
_LIVE = "layer:"


@dataclass(frozen=True)
class Correction:
    """It holds by place, since ids change from one month's layers to the next."""

    kind: str
    name: str
    #: x and y of the asset; then those of a link's other end, or of a customer's new tap.
    xy: tuple[float, ...]
    crs: str
    value: float = 0.0

    @property
    def text(self) -> str:
        return {
            LINK: tr("Linked at pipe {name}", name=self.name),
            NO_LINK: tr("No link at pipe {name}", name=self.name),
            HEAD: tr("Source {name} has a head of {head:,.1f} m", name=self.name, head=self.value),
            SHUT: tr("Valve {name} is shut", name=self.name),
            MOVE: tr("Customer {name} is on another pipe", name=self.name),
        }[self.kind]


@dataclass
class Choices:
    #: By role: the layer's `source`, `provider`, `name` and `id`. Empty where the user wants none.
    layers: dict[str, dict[str, str]] = field(default_factory=dict)
    #: By role: the files and live tables that the next run takes in.
    tables: dict[str, list[str]] = field(default_factory=dict)
    #: Inputs of the workflows. "build_model.id_field" is for that one alone; a bare name for all but the builder.
    settings: dict[str, Any] = field(default_factory=dict)
    corrections: list[Correction] = field(default_factory=list)
    #: Whether the results are older than the corrections.
    stale: bool = False

    @property
    def live_tables(self) -> dict[str, list[str]]:
        """Unlike a file, each is read again by every run."""
        live = {role: list(filter(live_id, tables)) for role, tables in self.tables.items()}
        return {role: tables for role, tables in live.items() if tables}

    def values_for(self, job: Job[Any, Any]) -> dict[str, Any]:
        own = f"{job.__name__}."
        shared = (name for name in job.settings if job.id != "buildmodel" or name.startswith("table_"))
        values = {name: self.settings[name] for name in shared if self.settings.get(name) is not None}
        given = {name: value for name, value in self.settings.items() if name.startswith(own) and value is not None}
        return {**values, **{name.removeprefix(own): value for name, value in given.items()}}

    def correct(self, new: Correction) -> None:
        """In place of an earlier word on the same thing."""
        kinds = (LINK, NO_LINK) if new.kind in (LINK, NO_LINK) else (new.kind,)
        for old in [each for each in self.corrections if each.kind in kinds and each.name == new.name]:
            if len(kinds) == 1 or old.xy == new.xy:
                self.corrections.remove(old)
            # The model shows a moved customer at its tap, and the layer where it always was.
            if new.kind == MOVE and old.crs == new.crs:
                new = Correction(MOVE, new.name, (*old.xy[:2], *new.xy[2:]), new.crs)
        self.corrections.append(new)
        self.stale = self.stale or new.kind != NO_LINK

    def take_back(self, old: Correction) -> None:
        self.corrections.remove(old)
        self.stale = self.stale or old.kind != NO_LINK

    def stored(self, folder: Path) -> dict[str, Any]:
        """As JSON. Files in the study's folder are named from it, so that the folder can be moved."""
        kept = asdict(self)
        for layer in filter(None, kept["layers"].values()):
            layer["source"] = _from_folder(layer["source"], folder)
        kept["tables"] = {role: [_from_folder(each, folder) for each in files] for role, files in self.tables.items()}
        return kept

    @classmethod
    def of(cls, kept: Mapping[str, Any], folder: Path) -> Choices:
        def whole(source: str) -> str:
            return str(folder / source[2:]) if source.startswith("./") else source

        return cls(
            {role: each and {**each, "source": whole(each["source"])} for role, each in kept.get("layers", {}).items()},
            {role: list(map(whole, files)) for role, files in kept.get("tables", {}).items()},
            dict(kept.get("settings", {})),
            [Correction(**{**each, "xy": tuple(each["xy"])}) for each in kept.get("corrections", ())],
            kept.get("stale", False),
        )


def live_address(layer_id: str, name: str) -> str:
    """It ends in its name, as a file's does."""
    return _LIVE + layer_id + "/" + re.sub(r"[/\\]", " ", name)


def live_id(address: str) -> str:
    """Empty for a file."""
    return address[len(_LIVE) :].rpartition("/")[0] if address.startswith(_LIVE) else ""


def table_name(address: str) -> str:
    file, _, table = Path(address).name.partition("|layername=")
    return f"{table} ({file})" if table else file


def source_of(addresses: Sequence[str], live: Mapping[str, Any]) -> Any:
    """One role's tables, as a workflow takes them. `live` holds the live tables by address."""
    if len(addresses) > 1 and any(live_id(each) or "|layername=" in each for each in addresses):
        names = listing(map(table_name, addresses))
        raise InputError(tr("{names} cannot be read as one. Leave out all but one, and run for each.", names=names))
    return live[addresses[0]] if live_id(addresses[0]) else ";".join(addresses)


def files_folder(study: Path) -> Path:
    """Where the model, the map's layers and the reports go."""
    return study.with_name(f"{study.stem}_files")


def _from_folder(source: str, folder: Path) -> str:
    slashed, start = source.replace(os.sep, "/"), f"{folder.as_posix()}/"
    return f"./{slashed[len(start) :]}" if slashed.startswith(start) else source
