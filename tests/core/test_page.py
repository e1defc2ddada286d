"""The blocks that every HTML report shares."""

from waterloss.core.notices import grouped
from waterloss.core.progress import Progress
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
