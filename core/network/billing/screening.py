"""Bills that cannot be water used: sums of money, credits without a bill, misreadings."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ...errors import InputError
from ...progress import Progress
from ...tables.headers import snake
from ...tables.reader import Table
from ...text import listing, tr

_MONEY_WORDS = (
    "amount amt charge charges cost price fee fees due paid payment revenue arrears balance importe monto montant "
    "valor betrag importo مبلغ сумма usd eur gbp kes ksh kshs ugx tzs zar ngn ghs inr rs pkr php idr brl mxn irr "
    "rial rials ریال aud cad dollars euros shillings rupees pesos"
)
_CURRENCY = re.compile(r"[$£¥€₦₱₹₽﷼]")
#: A burst behind the meter can multiply a bill by tens; a slipped digit or a whole register, by more than this.
_LEAP = 100
#: One account with more than this share of all use decides the balance.
_DECISIVE = 0.2


def names_money(column: str) -> bool:
    return bool(_CURRENCY.search(column) or set(snake(column).split("_")) & set(_MONEY_WORDS.split()))


def question_money(table: Table, column: str, vague: bool, progress: Progress) -> None:
    """For a column that states no unit of volume. A `vague` name, such as 'billed', could head either."""
    if any(map(_CURRENCY.search, table.sample(column))):
        raise InputError(
            tr(
                "{path}: '{column}' holds money, not water. Set BILLING_VOLUME to one of: {columns}.",
                path=table.label,
                column=column,
                columns=listing(table.columns, 30),
            )
        )
    cents = np.mean([bool(re.search(r"[.,]\d\d$", cell)) for cell in table.sample(column)] or [False])
    if names_money(column) or (vague and (cents > 0.5 or table.find("currency"))):
        text = tr(
            "'{column}' is read as the billed volume, but looks like money. If it is, set BILLING_VOLUME to the "
            "column of water.",
            column=column,
        )
        progress.notify("bills-may-be-money", text, "doubt")


def screened(bills: pd.DataFrame, label: str, progress: Progress) -> pd.DataFrame:
    """Without the impossible bills. They, the corrections and the doubtful ones are listed by account."""
    volume, account = bills.volume_m3.to_numpy(), pd.factorize(bills.customer_id)[0]
    if (volume < 0).any() and not (volume > 0).any():
        raise InputError(tr("{path}: no billed volume is above 0. Check the sign, and BILLING_VOLUME.", path=label))
    rate = volume / np.maximum(bills.days.to_numpy(dtype=float), 1)
    usual = np.median(rate[rate > 0]) if (rate > 0).any() else np.inf
    credited = np.bincount(account, -volume.clip(max=0))[account]
    # A misreading that a credit takes back is already mended.
    high = (rate > _LEAP / 5 * usual) & (credited < volume / 2)
    wrong = _misread(volume, rate, account, high, usual)
    billed = np.bincount(account, volume.clip(min=0) * ~wrong)[account] + 1e-6
    wrong |= -volume > billed
    wrong |= (volume < 0) & (np.bincount(account, -volume.clip(max=0) * ~wrong)[account] > billed)
    large = high & ~wrong & (rate > _LEAP * usual)
    large &= np.bincount(account, volume * large)[account] > _DECISIVE * volume[~wrong].sum()
    impossible = tr(
        "{count:,} bills ({m3:,.1f} m³) are impossible, and neither they nor their days count: {accounts}. Each is a "
        "credit for more than the account was billed, a row of nines, or over a hundred times the account's other "
        "bills. Correct them in {path}."
    )
    negative = tr(
        "{count:,} bills are negative ({m3:,.1f} m³). They are taken as corrections, and subtracted: {accounts}."
    )
    decisive = tr(
        "{count:,} bills ({m3:,.1f} m³) are over a hundred times the usual one, and decide the billed total: "
        "{accounts}. They were counted. Unless these are bulk customers, correct them in {path}."
    )
    for code, which, message in (
        ("bills-impossible", wrong, impossible),
        ("bills-negative", (volume < 0) & ~wrong, negative),
        ("bills-very-large", large, decisive),
    ):
        if which.any():
            rows = bills[which].sort_values("volume_m3", key=abs, ascending=False, kind="stable")
            accounts = listing(
                tr("{account} ({m3:,.1f} m³, row {row})", account=name or tr("(no id)"), m3=m3, row=row)
                for name, m3, row in zip(rows.customer_id, rows.volume_m3, rows.row)
            )
            text = message.format(count=len(rows), m3=rows.volume_m3.sum(), accounts=accounts, path=label)
            progress.notify(code, text, "doubt" if which is large else "warning", elements=rows.customer_id.unique())
    return bills[~wrong]


def _misread(volume: np.ndarray, rate: np.ndarray, account: np.ndarray, high: np.ndarray, usual: float) -> np.ndarray:
    """Which of the `high` bills are out of all proportion to their account, or are a code such as 99999."""
    own = np.isin(account, account[high]) & (rate > 0)
    rates = pd.Series(rate[own]).groupby(account[own])
    typical = rates.quantile(0.5, interpolation="lower").reindex(account).to_numpy()
    alone = rates.size().reindex(account).to_numpy() == 1
    nines = np.isin(volume, 10.0 ** np.arange(4, 11) - 1)
    leaps = rate > _LEAP * np.fmax(typical, usual)
    return high & (leaps | (nines & (alone | (rate > 5 * typical) | (volume > 1e5))))
