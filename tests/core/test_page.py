"""The blocks that every HTML report shares."""

from waterloss.core.notices import grouped
from waterloss.core.progress import Progress
from waterloss.core.report.balance_table import add_balance_table
from waterloss.core.report.page import Page


def told():
    progress = Progress()
    progress.notify("gap", "<b>A gap</b> was filled.")
    for zone in "ABC":
        progress.notify("short", f"{zone} uses more than it gets.", "doubt", about=zone)
    return progress.notices


def test_a_page_shows_the_grouped_notices_with_doubts_first():
    page = Page("Title")
    page.notices(told())
    html = page.html()
    assert html.count("uses more than it gets") == 1
    assert html.index(grouped(told())[0].text) < html.index("&lt;b&gt;A gap")


def test_doubts_shown_at_the_top_are_not_repeated():
    page = Page("Title")
    page.doubts(told())
    page.notices(told())
    html = page.html()
    assert html.count("uses more than it gets") == 1
    assert html.index("uses more") < html.index("<h2") < html.index("A gap")


def test_no_notices_give_no_heading():
    page = Page("Title")
    page.notices([])
    assert "<h2" not in page.html()


def test_a_margin_larger_than_its_volume_is_given_as_a_volume():
    page = Page("Title")
    add_balance_table(page, 1000, 700, 0, 2, 298, margins_pct={"apparent": 3500, "real": 25})
    assert "2 m³ ± 70 m³" in page.html()
    assert "298 m³ ± 25.0 %" in page.html()
