from pathlib import Path

from waterloss.core.notices import grouped
from waterloss.core.progress import Progress
from waterloss.core.text import tr


def test_repeats_are_one_notice_and_doubts_come_first():
    log = []
    progress = Progress(on_warning=log.append)
    for number in range(27):
        zone = f"Z{number}"
        progress.notify("small", tr("{zone} is small.", zone=zone), about=zone, volume_m3d=2.0)
    progress.notify("late", "The bills are late.", "doubt")
    progress.notify("late", "The bills are late.", "doubt")
    progress.tell_repeats()
    assert len(log) == 3
    assert len(progress.notices) == 28
    assert progress.notices[3].values == {"zone": "Z3"}
    assert [(notice.code, notice.volume_m3d) for notice in grouped(progress.notices)] == [("late", None), ("small", 54)]


def test_settings_get_their_labels_and_files_lose_their_folders():
    progress = Progress(labels={"FLOW_UNIT": "Flow unit (FLOW_UNIT)", "YEAR": "Year (YEAR)"})
    for path in (Path("/home/me/logs/june.csv"), r"C:\Users\me\logs\june.csv"):
        progress.notify("unit", tr("{path}: {column} is odd. Set FLOW_UNIT.", path=path, column="YEAR"))
    assert progress.warnings == ["june.csv: YEAR is odd. Set Flow unit (FLOW_UNIT)."]
