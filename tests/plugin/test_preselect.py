"""Which field a dialog starts with. tests/shipping sees it happen in the desktop."""

import pytest

from waterloss.plugin.preselect import likely_field


@pytest.mark.parametrize(
    ("layer", "parameter", "names", "expected"),
    [
        ("PIPES", "DIAMETER_FIELD", ["fid", "SIZE", "Diameter"], ("Diameter", "")),
        ("PIPES", "DIAMETER_FIELD", ["fid", "DIAM_IN"], ("DIAM_IN", "in")),
        ("PIPES", "DIAMETER_FIELD", ["fid", "قطر"], ("قطر", "")),
        ("PIPES", "DIAMETER_FIELD", ["fid", "media"], ("", "")),
        ("PIPES", "YEAR_FIELD", ["Install Date"], ("Install Date", "")),
        ("PIPES", "LENGTH_FIELD", ["length"], ("", "")),
        ("CUSTOMERS", "VOLUME_FIELD", ["demand_m3d"], ("demand_m3d", "m3/d")),
        ("CUSTOMERS", "VOLUME_FIELD", ["consumption", "use_m3"], ("", "")),
        ("ZONES", "ZONE_FIELD", ["id", "DMA_NAME"], ("DMA_NAME", "")),
    ],
)
def test_a_field_is_chosen_only_where_its_name_is_plain(layer, parameter, names, expected):
    assert likely_field(layer, parameter, names) == expected
