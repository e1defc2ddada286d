"""The bills of a study, kept by the month in which they start, so that an update touches only the newest."""

from __future__ import annotations

import zlib
from functools import cached_property

import numpy as np
import pandas as pd

from ..errors import InputError
from ..network.customers.ids import match_ids
from ..progress import Progress
from ..text import listing, tr
from .calendar import day_of, month_name, month_number, month_of
from .store import Study

_COLUMNS = {"start": "i4", "end": "i4", "volume_m3": "f8", "estimated": "?", "meter": "u4"}
_ALIKE = ["account", *_COLUMNS]
#: The share of a month's bills whose dates may be strays.
_STRAYS = 0.05


class Ledger:
    """Bills by `account`: a place in `ids`, which lists the customers and then the ids that are no customer's."""

    def __init__(self, study: Study, customers: np.ndarray) -> None:
        self.study, self.customers = study, len(customers)
        self._known = pd.Index(customers, dtype=object)
        self._strangers: dict[str, int] = {}
        self._others: list[str] = []
        self._parts: dict[int, pd.DataFrame] = {}
        #: For each month whose bills changed, the last day that they reach or reached.
        self.changed: dict[int, int] = {}

    @property
    def months(self) -> dict[int, dict[str, float]]:
        return {month_number(key): about for key, about in self.study.blocks("bills").items()}

    def names(self, accounts: np.ndarray) -> np.ndarray:
        return np.concatenate([self._known.to_numpy(), np.array(self._others, dtype=object)])[accounts]

    def accounts(self, ids: np.ndarray, progress: Progress) -> np.ndarray:
        """`ids` are distinct."""
        found = self._known.get_indexer(pd.Index(ids, dtype=object))
        strangers = ids[found < 0]
        if fresh := [name for name in strangers if name not in self._strangers]:
            spelt = match_ids(pd.Series(fresh, dtype=object), self._known.to_numpy(), progress)
            for name, account in zip(fresh, self._known.get_indexer(spelt)):
                self._strangers[name] = account if account >= 0 else self.customers + len(self._others)
                self._others += [name] * int(account < 0)
        found[found < 0] = [self._strangers[name] for name in strangers]
        return found.astype(np.int32)

    def part(self, month: int) -> pd.DataFrame:
        """The bills that start in the month, in the order of their accounts."""
        if month not in self._parts:
            if month not in self.months:
                return pd.DataFrame({name: np.empty(0, kind) for name, kind in {"account": "i4", **_COLUMNS}.items()})
            arrays = self.study.block("bills", month_name(month))
            accounts = np.repeat(self.accounts(arrays["ids"], Progress()), arrays["bills_each"])
            bills = pd.DataFrame({"account": accounts, **{name: arrays[name] for name in _COLUMNS}})
            self._parts[month] = bills.sort_values("account", kind="stable", ignore_index=True)
        return self._parts[month]

    def forget(self, but: list[int]) -> None:
        self._parts = {month: part for month, part in self._parts.items() if month in but}

    def add(self, read: pd.DataFrame, source: str, progress: Progress) -> None:
        """`read` is the frame of `read_billing`. Its bills replace those that they restate."""
        new = self._coded(read, source, progress)
        new = self._with_known_end_day(new, read.attrs.get("end_day", ""), progress)
        starts, first, last = month_of(new.start), new.start.min(), new.end.max()
        touched = {month for month, about in self.months.items() if about["until"] >= first and about["first"] <= last}
        known = replaced = 0
        replaced_m3 = 0.0
        for month in sorted(touched | set(np.unique(starts).tolist())):
            progress.check()
            old, own = self.part(month), new[starts == month]
            same = _among(old, own)
            restated = ~same
            if restated.any():
                near = new[(new.end >= old.start.min()) & (new.start <= old.end.max())]
                restated[~same] = _restated(old[~same], near)
            known, replaced = known + min(int(same.sum()), len(own)), replaced + int(restated.sum())
            replaced_m3 += old.volume_m3[restated].sum()
            if restated.any() or same.sum() != len(own) or not _among(own, old).all():
                self._put(month, pd.concat([old[~same & ~restated], own], ignore_index=True))
            self.forget([month, month - 1, month - 2])
        text = tr(
            "{source}: {new:,} bills were added, and {known:,} were in the study already.",
            source=source,
            new=len(new) - known,
            known=known,
        )
        progress.notify("bills-added", text, "info")
        if replaced:
            text = tr(
                "{source} restates {count:,} earlier bills ({m3:,.0f} m³), which were replaced.",
                source=source,
                count=replaced,
                m3=replaced_m3,
            )
            progress.notify("bills-restated", text)

    def _coded(self, read: pd.DataFrame, source: str, progress: Progress) -> pd.DataFrame:
        if read.start.isna().any():
            raise InputError(
                tr(
                    "The bills of {source} have no dates, so they cannot be placed in months. Name their columns with "
                    "BILLING_START and BILLING_END, or BILLING_MONTH.",
                    source=source,
                )
            )
        codes, ids = pd.factorize(read.customer_id.to_numpy(dtype=object))
        accounts = self.accounts(ids, progress)
        if (accounts >= self.customers).all():
            raise InputError(
                tr(
                    "No bill of {source} belongs to a customer. Its ids look like {billed}, and the customers' like "
                    "{known}. Give CUSTOMERS with the ID_FIELD that holds the bills' ids, or set BILLING_ID.",
                    source=source,
                    billed=listing(ids[:3]),
                    known=listing(self._known[:3]),
                )
            )
        meters, serials = pd.factorize(read.meter_id.to_numpy(dtype=object))
        bills = {
            "account": accounts[codes],
            "start": day_of(read.start),
            "end": day_of(read.end),
            "volume_m3": read.volume_m3.to_numpy(),
            "estimated": read["estimated"].to_numpy() if "estimated" in read else False,
            "meter": np.array([zlib.crc32(serial.encode()) for serial in serials])[meters],
        }
        return pd.DataFrame(bills).astype(_COLUMNS)

    def _with_known_end_day(self, new: pd.DataFrame, found: str, progress: Progress) -> pd.DataFrame:
        """One month's bills cannot show whether they cover their end date, and were taken to. The next month's can."""
        before = now = self.study.settings.get("bill_end_day", "")
        if found and before in ("", "assumed"):
            now = self._end_day_shown(new) if before and found == "assumed" else found
        if (before, now) == ("assumed", "excluded"):
            progress.info(tr("Bills stop before their end date."))
            for month in self.months:
                self._put(month, _a_day_shorter(self.part(month)))
        self.study.settings["bill_end_day"] = now or None
        return _a_day_shorter(new) if (found, now) == ("assumed", "excluded") else new

    def _end_day_shown(self, new: pd.DataFrame) -> str:
        stored = [self.part(month) for month in self.months]
        bills = pd.concat([*stored, new]).sort_values(["account", "start"])
        gaps = (bills.start.to_numpy()[1:] - bills.end.to_numpy()[:-1])[np.diff(bills.account) == 0]
        overlapping, abutting = (gaps == -1).sum(), (gaps == 0).sum()
        return "assumed" if overlapping == abutting else "excluded" if overlapping > abutting else "included"

    def _put(self, month: int, bills: pd.DataFrame) -> None:
        until = max(self.months.get(month, {}).get("until", 0), bills.end.max() if len(bills) else 0)
        self.changed[month] = int(max(until, self.changed.get(month, 0)))
        self._parts[month] = bills = bills.sort_values(_ALIKE, ignore_index=True)
        if bills.empty:
            self.study.put_block("bills", month_name(month), None)
            return
        accounts, counts = np.unique(bills.account, return_counts=True)
        # In the order of the ids, so that the block does not depend on what was loaded first.
        ids = self.names(accounts)
        by_id = np.argsort(ids, kind="stable")
        rows = np.argsort(np.repeat(np.argsort(by_id), counts), kind="stable")
        about = {
            "count": len(bills),
            "first": int(bills.start.min()),
            "until": int(bills.end.max()),
            "early": int(bills.start.quantile(_STRAYS)),
            "late": int(bills.end.quantile(1 - _STRAYS)),
            "days": int((bills.end - bills.start).median()),
        }
        arrays = {name: bills[name].to_numpy()[rows] for name in _COLUMNS}
        arrays = {"ids": ids[by_id], "bills_each": counts[by_id].astype("i4"), **arrays}
        self.study.put_block("bills", month_name(month), (about, arrays))

    @cached_property
    def _main(self) -> pd.DataFrame:
        """The months that hold more than a few stray bills. Read it after the last `add`."""
        months = pd.DataFrame(self.months.values())
        return months[months["count"] >= _STRAYS * months["count"].max()]

    @property
    def horizon(self) -> tuple[int, int]:
        """The days on which the record begins and ends."""
        return int(self._main.early.min()), int(self._main.late.max())

    @property
    def usual_days(self) -> float:
        return float(self._main.days.median())


def _a_day_shorter(bills: pd.DataFrame) -> pd.DataFrame:
    return bills.assign(end=np.maximum(bills.end - 1, bills.start))


def _among(bills: pd.DataFrame, others: pd.DataFrame) -> np.ndarray:
    if bills.empty or others.empty:
        return np.zeros(len(bills), bool)
    mine, theirs = (pd.util.hash_pandas_object(each[_ALIKE], index=False) for each in (bills, others))
    return np.array(mine.isin(theirs))


def _restated(old: pd.DataFrame, new: pd.DataFrame) -> np.ndarray:
    """Old bills of which new ones cover most days. One that a credit cancels stays, or it would be taken off twice."""
    pairs = old.assign(place=np.arange(len(old))).merge(new, on="account", suffixes=("", "_new"))
    pairs = pairs[(pairs.meter == pairs.meter_new) | (pairs.meter == 0) | (pairs.meter_new == 0)]
    shared = (np.minimum(pairs.end, pairs.end_new) - np.maximum(pairs.start, pairs.start_new)).clip(lower=0)
    covered = np.bincount(pairs.place, shared * (pairs.volume_m3_new >= 0), len(old))
    credited = (shared > 0) & (pairs.volume_m3 > 0) & (pairs.volume_m3_new == -pairs.volume_m3)
    return (2 * covered > (old.end - old.start).to_numpy()) & (np.bincount(pairs.place, credited, len(old)) == 0)
