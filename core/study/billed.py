"""Billed use by district and month. A month depends only on the bills near it, so most are never worked out twice."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np
import pandas as pd

from ..progress import Progress
from .bills import Ledger
from .calendar import first_day, month_name, month_number, month_of
from .districts import Districts
from .store import Study

#: A bill is overdue, rather than awaited, after this many times the length of the last.
_DUE = 1.3
#: Accounts close all the time. So many without a bill at once are a missing file or a late round.
_MISSING_SHARE, _MISSING_COUNT = 0.1, 5
_ACCOUNTS_AT_ONCE = 200_000
_SUMS = ("billed_m3", "estimated_m3", "accounts", "awaited_m3", "early_m3", "edge_accounts", "gap_m3", "gap_accounts")


def update_billed(study: Study, ledger: Ledger, districts: Districts, progress: Progress) -> None:
    """Bring the tables `billed` and `unmatched` up to date."""
    stored = ledger.months
    if not stored:
        return
    reach = max(math.ceil(_DUE * ledger.usual_days / 30), 2)
    every = _near({month: int(about["until"]) for month, about in stored.items()}, reach)
    billed, unmatched = study.table("billed"), study.table("unmatched")
    stale = _near(ledger.changed, reach)
    if ledger.changed:
        stale |= set(map(month_number, billed.month[billed.awaited_m3 > 0]))
    if districts.customers_changed and len(unmatched):
        codes, ids = pd.factorize(unmatched.customer_id.to_numpy())
        found = (ledger.accounts(ids, progress.quiet()) < ledger.customers)[codes]
        stale |= set(map(month_number, unmatched.month[found].unique()))
    basis = [reach, ledger.horizon[0]]
    restated = districts.restated_from if study.settings.get("billed_basis") == basis else min(every)
    stale |= {month for month in every if month >= restated}
    study.settings["billed_basis"] = basis
    if not stale:
        return
    kept = [[table[~table.month.isin(list(map(month_name, stale)))]] for table in (billed, unmatched)]
    for done, month in enumerate(sorted(stale & every)):
        progress.step(done / len(stale))
        window = [each for each, about in stored.items() if month in _near({each: int(about["until"])}, reach)]
        ledger.forget(window)
        use = _use(ledger, window, month, 30 * reach)
        kept[0].append(_by_zone(use, districts, month))
        strangers = np.flatnonzero(np.abs(use[:, ledger.customers :]).sum(axis=0)) + ledger.customers
        volumes = {"customer_id": ledger.names(strangers), "volume_m3": use[0, strangers].round(6)}
        kept[1].append(pd.DataFrame(volumes).assign(month=month_name(month)))
    for name, key, parts in (("billed", "zone", kept[0]), ("unmatched", "customer_id", kept[1])):
        study.put(name, joined(parts).sort_values(["month", key])[list(parts[0].columns)])


def joined(parts: Iterable[pd.DataFrame]) -> pd.DataFrame:
    listed = list(parts)
    return pd.concat([part for part in listed if len(part)] or listed[:1], ignore_index=True)


def _near(until: dict[int, int], reach: int) -> set[int]:
    return {near for month, day in until.items() for near in range(month - reach, int(month_of(day)) + reach + 1)}


def _use(ledger: Ledger, window: list[int], month: int, reach_days: int) -> np.ndarray:
    """`_SUMS` by account."""
    parts = [ledger.part(each) for each in window]
    count = max(ledger.customers, *(int(part.account.iloc[-1]) + 1 for part in parts))
    use = np.zeros((len(_SUMS), count))
    for first in range(0, count, _ACCOUNTS_AT_ONCE):
        last = min(first + _ACCOUNTS_AT_ONCE, count)
        bills = pd.concat([part.iloc[slice(*part.account.searchsorted([first, last]))] for part in parts])
        if len(bills):
            accounts, sums = _spread(bills, month, reach_days, ledger.horizon)
            use[:, first:last] = [np.bincount(accounts - first, values, last - first) for values in sums]
    return use


def _spread(
    bills: pd.DataFrame, month: int, reach_days: int, horizon: tuple[int, int]
) -> tuple[np.ndarray, list[np.ndarray]]:
    """Each bill's account, and its part of `_SUMS`."""
    opens, closes = first_day([month, month + 1])
    account, start, end, volume, guessed = _settled(bills)
    days = end - start
    rate = volume / np.maximum(days, 1)

    def inside(since: np.ndarray, until: np.ndarray) -> np.ndarray:
        return (np.minimum(until, closes) - np.maximum(since, opens)).clip(0)

    # A correction may have a date but no days.
    share = np.where(days > 0, inside(start, end) / np.maximum(days, 1), (start >= opens) & (start < closes))
    is_first = np.append(True, account[1:] != account[:-1])
    is_last = np.roll(is_first, -1)
    offset = account.astype(np.int64) << 20
    reached = np.maximum.accumulate(end + offset) - offset
    covered = inside(np.where(is_first, start, np.maximum(start, np.roll(reached, 1))), end)
    after = inside(reached, np.where(is_last, reached + reach_days, np.minimum(np.roll(start, -1), end + reach_days)))
    is_awaited = is_last & (reached + _DUE * days > horizon[1])
    early = inside(start - reach_days, start) * (is_first & (start - _DUE * days < horizon[0]))
    awaited, gap, rate, length = after * is_awaited, after * ~is_awaited, rate.clip(0), closes - opens
    sums = [volume * share, guessed * share, covered / length, rate * awaited, rate * early]
    return account, [*sums, (awaited + early) / length, rate * gap, gap / length]


def _settled(bills: pd.DataFrame) -> list[np.ndarray]:
    """In order, with an account's bills for one period added up, and estimates joined to the bill that settles them."""
    account, start, end = (bills[name].to_numpy() for name in ("account", "start", "end"))
    order = np.argsort((account.astype(np.int64) << 32) + (start.astype(np.int64) << 12) + end - start, kind="stable")
    account, start, end = account[order], start[order], end[order]
    volume, estimated = bills.volume_m3.to_numpy()[order], bills.estimated.to_numpy()[order]
    alike = (start[1:] == start[:-1]) & (end[1:] == end[:-1])
    follows = (account[1:] == account[:-1]) & (alike | (estimated[:-1] & (start[1:] == end[:-1])))
    firsts = np.flatnonzero(np.append(True, ~follows))
    sums = (np.add.reduceat(values, firsts) for values in (volume, np.abs(volume) * estimated))
    return [account[firsts], start[firsts], np.maximum.reduceat(end, firsts), *sums]


def _by_zone(use: np.ndarray, districts: Districts, month: int) -> pd.DataFrame:
    """Customers in no district are the zone ""."""
    codes, names = districts.zones_in(month)
    sums = pd.DataFrame({name: np.bincount(codes, row[: len(codes)], len(names)) for name, row in zip(_SUMS, use)})
    billed = sums.accounts + sums.edge_accounts
    missing = (sums.gap_accounts > _MISSING_SHARE * billed) & (sums.gap_accounts >= np.minimum(_MISSING_COUNT, billed))
    table = sums.assign(
        zone=names,
        month=month_name(month),
        filled_m3=sums.awaited_m3 + sums.early_m3 + sums.gap_m3 * missing,
        accounts=billed + sums.gap_accounts * missing,
    )
    return table[(table.accounts > 0) | (table.billed_m3 != 0)].round(6)
