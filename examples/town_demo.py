"""Two years of the synthetic town, and then a burst: python -m waterloss.examples.town_demo FOLDER"""

from __future__ import annotations

import sys
from pathlib import Path

import geopandas as gpd

from ..core.fields import field_named
from ..core.report.colours import BLACK
from ..core.report.page import TEMPLATES, Page
from ..core.study.fields import LEAGUE_FIELDS
from ..core.study.store import Study
from ..maps.styles import single
from .headless import start_qgis
from .picture import draw_map
from .workspace import Workspace

DATA = Path(__file__).parent / "town"
TITLE = "Water losses in a synthetic town"
DETAILS, BUDGET = "details", 60_000
_LEAGUE = ("zone", "connections", "nrw_pct", "real_m3d", "ili", "recoverable_m3d")
_LINKS = """<ul>{% for path, text in block.links %}<li><a href="{{ path }}">{{ text }}</a></li>{% endfor %}</ul>"""


def layer(name: str) -> str:
    return f"{DATA / 'layers.gpkg'}|layername={name}"


def run_demo(folder: Path) -> None:
    """Needs QGIS started and the provider loaded."""
    demo = Workspace(folder / DETAILS)
    found = {}
    for title, step in {"Model": _model, "Months": _months, "Burst": _burst, "Plan": _plan}.items():
        found[title] = step(demo)
        print(f"{title}: {found[title]}", flush=True)
    (folder / "index.html").write_text(_index(demo, found), encoding="utf-8")
    demo.save_project(demo.folder.parent / "town.qgz", TITLE, 60)
    print(f"\nOpen index.html, report.pdf or town.qgz in {folder}")


def _model(demo: Workspace) -> str:
    assets = ("pipes", "sources", "tanks", "pumps", "valves", "hydrants", "meters")
    built = demo.run(
        "buildmodel",
        **{name.upper(): layer(name) for name in assets},
        DIAMETER_FIELD="diameter_mm",
        DEM=DATA / "ground.tif",
        # One street is drawn 2.5 m short of its main.
        TOLERANCE=3,
        OUTPUT=demo.path("network.gpkg"),
    )
    attached = demo.run(
        "attachcustomers",
        MODEL=built["OUTPUT"],
        CUSTOMERS=layer("customers"),
        BILLING=DATA / "bills.csv",
        ZONES=layer("districts"),
        OUTPUT=demo.path("customers.gpkg"),
    )
    fitted = demo.run(
        "analyselosses",
        MODEL=attached["OUTPUT"],
        INFLOW=DATA / "logs" / "ordinary_week.csv",
        APPARENT_PCT=5,
        WEIGHTING="age",
        YEAR=2025,
        OUTPUT=demo.path("model.gpkg"),
        REPORT=demo.path("week.html"),
    )
    for table, title in (("pipes", "Pipes"), ("pumps", "Pump"), ("tanks", "Tanks"), ("reservoirs", "Works")):
        demo.show(f"{fitted['OUTPUT']}|layername={table}", title, "Network")
    return (
        f"{built['LENGTH_M'] / 1000:.0f} km of main serve {attached['ATTACHED']:,} customers. In a logged week of "
        f"December 2025, before the burst in Station, they leaked {fitted['REAL_LOSS_M3D']:,.0f} m³/day."
    )


def _months(demo: Workspace) -> str:
    study = demo.path("study.gpkg")
    demo.run(
        "tracklosses",
        **{name.upper(): layer(name) for name in ("customers", "meters", "repairs")},
        ZONES=layer("districts"),
        MODEL=demo.path("model.gpkg"),
        BILLING=DATA / "bills.csv",
        INFLOW=DATA / "readings.csv",
        APPARENT_PCT=5,
        PRODUCTION_COST=0.6,
        TARIFF=1.2,
        TARGET_PCT=20,
        OUTPUT=study,
    )
    tracked = demo.run(
        "tracklosses",
        STUDY=study,
        BILLING=DATA / "next_month" / "bills.csv",
        INFLOW=DATA / "next_month" / "readings.csv",
        OUTPUT=study,
        **{name.upper(): demo.path(f"{name}.gpkg") for name in ("months", "league", "pipe_losses")},
        REPORT=demo.path("months.html"),
        WORKBOOK=demo.path("months.xlsx"),
    )
    demo.run("mapreport", STUDY=study, TITLE=TITLE, OUTPUT=demo.folder.parent / "report.pdf")
    demo.show(tracked["MONTHS"], "Districts by month", "Losses", visible=False)
    league = demo.show(tracked["LEAGUE"], "League table", "Losses")
    demo.show(tracked["PIPE_LOSSES"], "Losses by pipe", "Losses", visible=False)
    shown = demo.project.mapLayersByName("Pipes")
    draw_map(
        demo.project,
        [*shown, league],
        demo.path("map.png"),
        "Where water can be recovered",
        "Synthetic data.",
        wide=True,
    )
    return (
        f"{tracked['NRW_12M_PCT']:.0f} % of the last twelve months' water earned nothing, and "
        f"{tracked['RECOVERABLE_M3D']:,.0f} m³/day could be recovered. Worse lately: {tracked['WORSENED_ZONES']}."
    )


def _burst(demo: Workspace) -> str:
    model = demo.path("model.gpkg")
    found = demo.run(
        "locateleaks",
        MODEL=model,
        READINGS=DATA / "logs" / "burst_day.csv",
        REFERENCE=DATA / "logs" / "ordinary_week.csv",
        OUTPUT=demo.path("leak_probability.gpkg"),
        SEARCH_AREAS=demo.path("search_areas.gpkg"),
        REPORT=demo.path("burst.html"),
    )
    likeliest = gpd.read_file(found["OUTPUT"], layer="leak_probability").sort_values("rank").iloc[0]
    shut = demo.run(
        "shutoff",
        MODEL=model,
        PIPE=likeliest.pipe_id,
        OUTPUT=demo.path("dry_pipes.gpkg"),
        VALVES=demo.path("valves_to_shut.gpkg"),
        REPORT=demo.path("shut_off.html"),
    )
    truth = gpd.read_file(DATA / "logs" / "true_burst.geojson")
    truth.to_file(demo.path("true_burst.gpkg"), VERSION="1.2")
    demo.show(shut["OUTPUT"], "Pipes without water", "Burst", visible=False)
    demo.show(shut["VALVES"], "Valves to shut", "Burst", visible=False)
    demo.show(found["SEARCH_AREAS"], "Search area", "Burst")
    single(BLACK, 2, "star")(demo.show(demo.path("true_burst.gpkg"), "Where the burst really is", "Burst"))
    inside = gpd.read_file(found["SEARCH_AREAS"], layer="search_areas").intersects(truth.geometry[0]).any()
    return (
        f"Six loggers point to a leak of {found['LEAK_LPS']:.1f} L/s in {found['SEARCH_LENGTH_M']:,.0f} m of main. "
        f"The planted one, of {truth.flow_lps[0]:.1f} L/s, lies {'inside' if inside else 'outside'} that area. "
        f"Mending the likeliest pipe leaves {shut['DRY_CUSTOMERS']:.0f} customers dry; valves to shut: "
        f"{shut['VALVE_COUNT']}."
    )


def _plan(demo: Workspace) -> str:
    plan = demo.run(
        "planactions",
        STUDY=demo.path("study.gpkg"),
        BUDGET=BUDGET,
        OUTPUT=demo.path("actions.gpkg"),
        JOBS=demo.path("jobs.gpkg"),
        JOB_SHEETS=demo.path("job_sheets.html"),
        REPORT=demo.path("plan.html"),
    )
    demo.show(plan["OUTPUT"], "Ranked actions", "Plan", visible=False)
    return (
        f"Spending {plan['COST']:,.0f} of a budget of {BUDGET:,} saves {plan['SAVING_M3D']:,.0f} m³/day, and gains "
        f"{plan['BENEFIT_YEAR']:,.0f} a year, at example prices."
    )


def _index(demo: Workspace, found: dict[str, str]) -> str:
    def links(*pairs: tuple[str, str]) -> None:
        page.include(TEMPLATES.from_string(_LINKS), links=pairs)

    page = Page(TITLE, "January 2024 to January 2026. Every pipe, bill, reading and price is made up.")
    links(("report.pdf", "The manager's report (PDF)"), ("town.qgz", "The QGIS project"))
    page.heading("How much is lost, and where?")
    page.text(found["Months"])
    page.include(TEMPLATES.from_string(f'<img src="{DETAILS}/map.png" alt="The districts, by recoverable water">'))
    league = Study(demo.path("study.gpkg")).table("league").sort_values("rank_volume")
    page.table(league, [field_named(LEAGUE_FIELDS, name) for name in _LEAGUE])
    links((f"{DETAILS}/months.html", "Each district's trend"), (f"{DETAILS}/months.xlsx", "Every table (Excel)"))
    page.text(found["Model"])
    links((f"{DETAILS}/week.html", "That week's balance, with its margins"))
    page.heading("Where is January's burst?")
    page.text(found["Burst"])
    links((f"{DETAILS}/burst.html", "Where to listen"), (f"{DETAILS}/shut_off.html", "Which valves to shut"))
    page.heading("What should be done first?")
    page.text(found["Plan"])
    links((f"{DETAILS}/plan.html", "The plan"), (f"{DETAILS}/job_sheets.html", "Job sheets for the crews"))
    return page.html()


def main() -> None:
    start_qgis()
    run_demo(Path(sys.argv[1]))


if __name__ == "__main__":
    main()
