import datetime as dt

import numpy as np
import pytest

from support.assets import build, found, layer, pipes
from waterloss.core.errors import InputError
from waterloss.core.network.build import values
from waterloss.core.network.build.sizes import diameter_mm
from waterloss.core.network.materials import material_keys, read_materials, roughness
from waterloss.core.tables.reader import read_table


def row(count, **columns):
    return pipes(*([(100 * n, 0), (100 * n + 100, 0)] for n in range(count)), **columns)


DIAMETERS = {
    "DN50": 50, "dn 150": 150, "110 mm": 110, '1.25"': 31.75, "1 1/2": 38.1, '1-1/2"': 38.1, "1½": 38.1,
    "3/4 in": 19.05,
    "Ø63": 63, "۱۱۰": 110, "0,2 m": 200, "PVC110-PN16": 110, "PN16 DN80": 80, "PE100 SDR11 d63": 63, "PE 63": 63,
    "110x6.6": 110, "110/96": 110, "FC110-PN10": 110, "PVC90-PN16": 90, 'C900 8"': 203.2, "PE100 160": 160,
    "PE100-PN16": 100, "15 cm": 150, "1,000": 1000, "6 inch": 152.4, "100 inox": 100, "PEHD 32 16 bar": 32,
}  # fmt: skip


@pytest.mark.parametrize(("text", "size_mm"), DIAMETERS.items())
def test_diameters(text, size_mm):
    assert diameter_mm(text, "mm") == pytest.approx(size_mm)


def test_the_unit_applies_where_the_text_names_none():
    sizes = [diameter_mm(text, "in") for text in (4, "4", "DN100", "100 mm")]
    assert sizes == pytest.approx([101.6, 101.6, 100, 100])


@pytest.mark.parametrize(
    "value", [1987, 1987.0, "1987", "1987-03-01", "01/03/1987", "19870301", dt.date(1987, 3, 1), "۱۳۶۶"]
)
def test_years(value):
    assert values.year(value) == 1987


@pytest.mark.parametrize("value", [dt.date(1899, 12, 30), dt.datetime(1900, 1, 1), "12/30/1899", "1/1/1900", 19000101])
def test_a_database_s_empty_date_is_no_year(value):
    assert np.isnan(values.year(value))


MATERIAL_NAMES = {
    "uPVC": "pvc", "PVC-U": "pvc", "P.V.C.": "pvc", "PE-HD": "pe", "PEHD110-PN16": "pe", "Polyéthylène": "pe",
    "پلي اتيلن": "pe", "GI": "galvanised", "Galvanized Steel Pipe": "galvanised", "Fonte ductile": "ductile_iron",
    "Ductile Iron": "ductile_iron", "Cast Iron": "cast_iron", "fonte": "cast_iron", "A.C.": "asbestos_cement",
    "Fundición dúctil": "ductile_iron", "чугун": "cast_iron", "PVC/PE": "", "Masonary": "", None: "", "": "",
}  # fmt: skip


def test_material_names():
    assert dict(zip(MATERIAL_NAMES, material_keys(MATERIAL_NAMES))) == MATERIAL_NAMES


def test_roughness_falls_with_age():
    keys = np.array(["cast_iron"] * 3 + ["pvc", ""], dtype=object)
    assert list(roughness(keys, np.array([0, 15, 200, 0, 9]))) == [130, 102.5, 75, 150, 120]


def test_users_extend_the_materials(tmp_path):
    path = tmp_path / "materials.csv"
    path.write_text("name,material,roughness_new\nM1,PVC,\n07,Ductile iron,\nST,PE,\nBMB,Bamboo,95\n,steel,125\n")
    materials = read_materials(read_table(path))
    assert list(material_keys(["m1", "M2", "07", "st", "bmb"], materials)) == [
        "pvc",
        "",
        "ductile_iron",
        "pe",
        "Bamboo",
    ]
    assert (materials["Bamboo"].roughness_old, materials["steel"].roughness_new) == (95, 125)


def test_a_wrong_materials_table_names_its_rows(tmp_path):
    path = tmp_path / "materials.csv"
    path.write_text("name,material,roughness_new\nX,Bamboo,\nY,PVC,0.01\n")
    with pytest.raises(InputError, match=r"(?s)row 2.*needs roughness_new.*row 3.*between 30 and 170"):
        read_materials(read_table(path))


@pytest.mark.parametrize(
    ("sizes", "mode", "expected"),
    [
        (["110 SDR11", "PVC110-PN16", 50, 110], "auto", [90.0, 93.7, 44.1, 110]),
        ([200, 100, 50, 110], "auto", [200, 100, 50, 110]),
        ([200, 100, 50, 110], "outside", [176.5, 90.5, 44.1, 110]),
        ([110, 110, 50, 110], "inside", [110, 110, 50, 110]),
    ],
)
def test_plastic_outside_diameters(sizes, mode, expected):
    result = build(
        row(4, diameter=sizes, material=["PE", None if sizes[0] == "110 SDR11" else "PVC", "PE", "DI"]),
        plastic_sizes=mode,
    )
    assert list(result.network.pipes.diameter_mm) == expected


def test_gaps_and_impossible_values_are_filled_from_neighbours_and_marked():
    columns = {
        "diameter": [200, None, 0, 99999, "?", 80],
        "material": ["DI", None, "unknown", "PVC", "wood", "PVC"],
        "year": [1990, 9999, None, 2005, 2005, 2005],
    }
    result = build(row(6, **columns))
    table = result.network.pipes
    assert list(table.diameter_mm) == [200, 200, 200, 80, 80, 80]
    assert list(table.material) == ["ductile_iron", "ductile_iron", "pvc", "pvc", "", "pvc"]
    assert list(table.year) == [1990, 1990, 2005, 2005, 2005, 2005]
    assert list(table.filled[[0, 1, 4]]) == ["", "diameter_mm, material, year", "diameter_mm, roughness"]
    assert sorted(found(result, "bad_value").asset_id) == ["b", "c", "d", "e"]
    assert list(found(result, "unknown_material").asset_id) == ["e"]


def test_a_gap_in_a_main_takes_the_size_of_the_main_not_of_a_branch():
    streets = pipes(
        [(0, 0), (99, 0)], [(99, 0), (200, 0)], [(200, 0), (300, 0)], [(99, 0), (99, 50)], diameter=[300, None, 300, 25]
    )
    assert build(streets).network.pipes.set_index("id").diameter_mm["b"] == 300


@pytest.mark.parametrize(("size", "unit"), [(0.15, "mm"), (8, "mm"), (150, "in"), (150, "m"), ("steel", "mm")])
def test_a_wrong_diameter_unit_or_field_is_refused(size, unit):
    with pytest.raises(InputError, match="DIAMETER_"):
        build(row(2, diameter=size), diameter_unit=unit)


def test_stated_lengths_are_shared_among_the_pieces_and_roughness_is_kept():
    result = build(
        pipes([(0, 0), (100, 0)], [(25, 0), (25, 50)], length=[400, None], roughness=["95,5", 0.1]), length_unit="ft"
    )
    assert list(result.network.pipes.length_m) == pytest.approx([30.48, 91.44, 50])
    assert list(result.network.pipes.roughness) == [95.5, 95.5, 120]


def test_statuses():
    result = build(row(5, status=["Open", "Cerrado", None, "odd", "Abandoned"]), SOURCES=layer((0, 0), head=[50]))
    assert list(result.network.pipes.status) == ["open", "closed", "open", "open"]
    assert list(result.network.pipes.fed) == [True, True, False, False]
    assert result.left_out_m == {"abandoned": pytest.approx(100)}
    assert list(found(result, "bad_value").asset_id) == ["d"]
    assert "0.200 km" in found(result, "unfed").message.item()


def test_own_status_codes():
    result = build(row(3, status=[1, 3.0, 0]), closed_values="3", abandoned_values="0, 2")
    assert list(result.network.pipes.status) == ["open", "closed"]
    assert found(result, "bad_value").empty
