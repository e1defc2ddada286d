"""The results so far as `map_report.pdf`, with its layout in the project."""

from __future__ import annotations

from ..workspace import Workspace

#: Each input, and the algorithm and output that give it.
_INPUTS = {
    "PIPE_LOSSES": ("analyselosses", "PIPE_LOSSES"),
    "ZONE_LOSSES": ("analyselosses", "ZONE_LOSSES"),
    "SUMMARY": ("analyselosses", "SUMMARY"),
    "NOTICE_LAYER": ("analyselosses", "NOTICE_LAYER"),
    "HOURLY": ("analyselosses", "HOURLY"),
    "SEARCH_AREAS": ("locateleaks", "SEARCH_AREAS"),
    "SCENARIO_RESULTS": ("comparescenarios", "OUTPUT"),
    "ECONOMIC_RESULTS": ("economicleakage", "OUTPUT"),
}


def run(demo: Workspace) -> str:
    report = demo.run(
        "mapreport",
        **{name: demo.results.get(algorithm, {}).get(output) for name, (algorithm, output) in _INPUTS.items()},
        TITLE="Water losses in the Tabriz pilot district",
        SUBTITLE="Network: Yaraghi (2001). Customers, ages, logs and prices are synthetic; so is the later burst.",
        LAYOUT_DATA=demo.path("map_report_layers.gpkg"),
        OUTPUT=demo.path("map_report.pdf"),
    )
    return f"{report['PAGES']} pages in map_report.pdf; the layout is in the project."
