"""Whatever is done to a table, reading it gives a result or our own error."""

import io
import os
import random
import zipfile
from contextlib import suppress

import numpy as np
import pytest

from waterloss.core.errors import InputError
from waterloss.core.tables.settings import DATE_ORDERS, DECIMALS, FLOW_VALUES

#: Set TABLE_DAMAGE_ROUNDS for a longer search.
ROUNDS = int(os.environ.get("TABLE_DAMAGE_ROUNDS", "100"))
SAMPLES = {
    "wide": "Log\ntime,q (m3),n1\n" + "".join(f"2024-03-20 {h:02}:00,{990 + h * 7},4{h}.5\n" for h in range(8)),
    "long": "date;time;id;value;unit\n"
    + "".join(f"1{h}/03/2024;0{h}:00;{n};{h},5;L/s\n" for h in range(4) for n in "ab"),
    "hours": "day,hour,q\n" + "".join(f"1,{h},{h % 3}\n" for h in range(6)),
    "audit": 'zone,start,supplied_m3\nتبریز,1403/01/01,"1,200.5"\nSüd,1403/02/01,7\nTotal,,1207.5\n',
}
CELLS = [
    *('"', ",", ";", "\t", "\n", "\r", "\0", "", " ", "-", "()", "#1", "Total", "time", "unit", "id", "m3", "{x}", "²"),
    *("1e308", "-1e308", "9" * 400, "0", "-5", "1.234", "1,234", "24:00", "9999:59", "0000-00-00", "9999-12-31"),
    *("01/02/03", "1800-01-01", "2200-12-31", "1999999999999", "2024-01-01T00:00Z", "۱۲/۵", "\uf8f0", "=A1", '=""'),
]


def damaged(data, chance):
    for _ in range(chance.randint(1, 4)):
        at, span = chance.randrange(len(data) + 1), chance.choice([0, 1, 3, 20])
        piece = chance.choice([b"", chance.randbytes(2), data[at // 2 : at], chance.choice(CELLS).encode()])
        data = data[:at] if chance.random() < 0.1 else data[:at] + piece + data[at + span :]
    return data


def with_odd_cells(text, chance):
    delimiter = ";" if ";" in text else ","
    rows = [line.split(delimiter) for line in text.splitlines()]
    for row in chance.choices(rows, k=chance.randint(1, 6)):
        row[chance.randrange(len(row))] = chance.choice(CELLS)
    return "\n".join(delimiter.join(row) for row in rows[: chance.choice([2, 3, 99, 99])])


def use(files, content, chance):
    """Returns how many columns could be read."""
    choices = {"decimal": DECIMALS, "date_order": DATE_ORDERS, "flow_values": FLOW_VALUES, "header_row": (0, 0, 1, 2)}
    options = {name: chance.choice(values) for name, values in choices.items() if chance.random() < 0.3}
    reads = []
    with suppress(InputError):
        table = files.table(content, **options)
        reads += [(read, c) for c in table.columns for read in (table.find, table.text, table.numbers, table.dates)]
        series = files.series(content, **options)
        assert series.values.index.is_unique
        assert series.values.index.is_monotonic_increasing
        assert not np.isinf(series.values.to_numpy()).any()
        reads += [(read, c) for c in series.values for read in (series.metres, lambda c: series.flow_lps(c, "L/s"))]
    done = 0
    for read, column in reads:
        with suppress(InputError):
            read(column)
            done += 1
    return done


@pytest.mark.filterwarnings("error::RuntimeWarning", "error::FutureWarning")
@pytest.mark.parametrize("name", SAMPLES)
def test_damaged_text(files, name):
    done = 0
    for seed in range(ROUNDS):
        chance = random.Random(seed)
        encoded = SAMPLES[name].encode(chance.choice(["utf-8", "utf-8", "utf-16", "cp1256"]), "replace")
        done += bool(use(files, damaged(encoded, chance), chance))
        done += bool(use(files, with_odd_cells(SAMPLES[name], chance), chance))
    assert 0 < done < 2 * ROUNDS


def test_damaged_workbooks(files):
    whole = files.write([line.split(",") for line in SAMPLES["wide"].splitlines()]).read_bytes()
    source = zipfile.ZipFile(io.BytesIO(whole))
    done = 0
    for seed in range(ROUNDS):
        chance, packed = random.Random(seed), io.BytesIO()
        victim = chance.choice(source.namelist())
        with zipfile.ZipFile(packed, "w") as archive:
            for name in source.namelist():
                archive.writestr(name, damaged(source.read(name), chance) if name == victim else source.read(name))
        done += bool(use(files, packed.getvalue() if seed % 3 else damaged(whole, chance), chance))
    assert 0 < done < ROUNDS
