"""Real losses from the bottom up."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.losses.settings import BACKGROUND_METHODS, ComponentSettings, NightSettings
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.bursts import burst_parameters, burst_settings, read_repairs
from .common.night_use import given_facts, night_use_parameters, night_use_settings, optional_flow_lps
from .common.tables import table_options, table_parameters
from .common.zones import read_zones, zone_parameters

if TYPE_CHECKING:
    import pandas as pd

    from ..core.network.model import Network
    from .common.inputs import Inputs
    from .common.outputs import Outputs

_D = ComponentSettings


class ComponentAnalysis(Algorithm):
    NAME = "componentanalysis"
    TITLE = tr("Component analysis")
    GROUP = "losses"
    HELP = tr(
        "Estimates background leakage for each section of pipe from its age and material, corrects it to the night "
        "flow, adds a year's bursts, and builds the water balance from the bottom up.\n\n"
        "Give the results of Night flow, or a single zone's minimum night flow as a number. The output can weight "
        "the leakage in Analyse losses, and Water balance compares it with its own figure."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.model(),
            p.source("NIGHT_FLOW", tr("Night-flow results"), tr("The zones from Night flow."), p.TABLE, optional=True),
            p.number(
                "MNF", tr("Minimum night flow"), tr("Of a single zone, as an hour's mean, in the flow unit."), minimum=0
            ),
            p.flow_unit(tr("Of the flows typed here.")),
            p.number(
                "INFLOW_M3D",
                tr("Metered inflow (m³/day)"),
                tr("Of a single zone. The meter factor is not applied to it."),
                minimum=0,
            ),
            p.number(
                "BILLED_M3D",
                tr("Billed use (m³/day)"),
                tr("Of a single zone. If empty, the model's mean demand."),
                minimum=0,
            ),
            p.number("APPARENT_M3D", tr("Apparent losses (m³/day)"), tr("Of a single zone.")),
            p.table_file(
                "ZONE_DATA",
                tr("Zone table"),
                tr(
                    "One row a zone: zone, and any of mnf_lps, connections, night_pressure_m, pressure_m, "
                    "hour_day_factor, inflow_m3d, billed_m3d, unbilled_m3d, apparent_m3d, background_m3d, "
                    "mains_bursts, service_bursts, reported_bursts_lps, found_bursts_lps."
                ),
                optional=True,
            ),
            *zone_parameters(tr("Polygons that divide the model. If empty, the model's own zones are used.")),
            p.choice(
                "METHOD",
                tr("First estimate of background loss"),
                tr(
                    "From age and material, the IWA rate, the UK rates for pipes in three conditions, or a share of "
                    "peak use."
                ),
                BACKGROUND_METHODS,
            ),
            *burst_parameters(),
            *night_use_parameters(),
            *p.advanced(*_method_parameters()),
            *table_parameters(),
            p.sink(
                "OUTPUT",
                tr("Losses by pipe section"),
                tr("One feature a pipe, with its section and its share of the section's losses."),
                p.LINES,
            ),
            p.sink("SECTION_TOTALS", tr("Section totals"), tr("One feature a section."), p.LINES, by_default=False),
            p.sink("ZONE_TOTALS", tr("Components by zone"), tr("The working and the bottom-up balance."), p.TABLE),
            p.report(tr("The bottom-up balance, its working, and whether the methods agree.")),
            p.number_result("BACKGROUND_M3D", tr("Background leakage (m³/day)")),
            p.number_result("BURSTS_M3D", tr("Bursts (m³/day)")),
            p.number_result("REAL_LOSS_M3D", tr("Real losses (m³/day)")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.losses.components import fields, preparation
        from ..core.losses.components.analysis import analyse
        from ..core.losses.components.repairs import place_repairs
        from ..core.losses.components.sections import section_totals
        from ..core.report.components_page import components_page
        from ..maps import styles
        from .common.loss_layers import optional_table, total, zoned_model

        progress, settings, bursts = inputs.progress, _settings(inputs), burst_settings(inputs)
        network = zoned_model(inputs, read_zones(inputs))
        facts = _facts(inputs, network)
        lives = preparation.read_lives(optional_table(inputs, "LIVES"), progress)
        pipes = preparation.pipe_table(network, facts, settings, lives, progress.part(0.6, 0.7))
        facts = preparation.settled_facts(facts, pipes, network, night_use_settings(inputs), progress)
        layer = read_repairs(inputs)
        repairs = None if layer is None else place_repairs(layer, network, bursts, table_options(inputs), progress)
        result = analyse(pipes, facts, repairs, settings, bursts, progress.part(0.8, 1))
        sections = section_totals(result.pipes)
        look = styles.graduated(fields.PER_KM, result.pipes.background_m3d_km)
        outputs.layer("OUTPUT", result.pipes, fields.PIPE_FIELDS, "LineString", look)
        outputs.layer("SECTION_TOTALS", sections, fields.SECTION_FIELDS, "MultiLineString", look)
        outputs.layer("ZONE_TOTALS", result.zones, fields.ZONE_FIELDS, None)
        outputs.html(
            "REPORT", lambda: components_page(result.zones, sections, inputs.path("MODEL").name, progress).html()
        )
        return {
            "BACKGROUND_M3D": total(result.zones.background_m3d),
            "BURSTS_M3D": total(result.zones.bursts_m3d),
            "REAL_LOSS_M3D": total(result.zones.real_m3d),
        }


def _method_parameters() -> tuple[p.Parameter, ...]:
    return (
        p.number(
            "YEAR",
            tr("Year of the analysis"),
            tr("Pipes' ages count to it. If empty, this year."),
            minimum=1800,
            maximum=2200,
            integer=True,
        ),
        p.table_file(
            "LIVES",
            tr("Lives of materials"),
            tr("Replaces the usual ones: material, start_pct, life_years."),
            optional=True,
        ),
        p.number(
            "END_PCT",
            tr("Loss at the end of a pipe's life (%)"),
            tr("Of its use. If empty, it is solved for from the inflow, or is 30."),
            minimum=5,
            maximum=100,
        ),
        p.number(
            "INFLOW_PCT",
            tr("Background loss to solve for (%)"),
            tr("Of the inflow."),
            _D.inflow_pct,
            minimum=0,
            maximum=100,
        ),
        p.number(
            "FIRST_ESTIMATE_M3D",
            tr("First estimate of background loss (m³/day)"),
            tr("A single zone's total, if known."),
            minimum=0,
        ),
        p.number(
            "PEAK_USE_PCT",
            tr("Share of peak use (%)"),
            tr("For the peak-use method."),
            _D.peak_use_pct,
            minimum=0,
            maximum=100,
        ),
        p.number(
            "MEAN_PRESSURE",
            tr("Mean pressure over the day (m)"),
            tr("Scales burst flows from night pressure. If empty, it comes from the model."),
            minimum=0.1,
            maximum=400,
        ),
        p.number(
            "REPORTED_BURSTS",
            tr("Reported bursts running on the night"),
            tr("Their flow in a single zone, in the flow unit."),
            minimum=0,
        ),
        p.number(
            "FOUND_BURSTS",
            tr("Unreported bursts found since"),
            tr("Their flow in a single zone, in the flow unit."),
            minimum=0,
        ),
        p.number(
            "EQUIVALENT_BURST",
            tr("Equivalent burst (m³/h)"),
            tr("The excess volume is also given as a number of these."),
            _D.burst_m3h,
            minimum=0.01,
        ),
        p.flag(
            "USE_AT_50M",
            tr("Night use and bursts are as at 50 m"),
            tr("Switch off if they are figures at the zone's own night pressure."),
            _D.use_at_50m,
        ),
        p.number(
            "ESTIMATE_MARGIN_PCT",
            tr("Margin of the first estimate (%)"),
            tr("Its 95 % margin, which matters only without a night flow."),
            _D.margin_pct,
            minimum=0,
        ),
    )


def _settings(inputs: Inputs) -> ComponentSettings:
    return ComponentSettings(
        method=inputs.choice("METHOD"),
        year=inputs.integer("YEAR") if inputs.given("YEAR") else None,
        end_pct=inputs.optional_number("END_PCT"),
        inflow_pct=inputs.number("INFLOW_PCT"),
        peak_use_pct=inputs.number("PEAK_USE_PCT"),
        burst_m3h=inputs.number("EQUIVALENT_BURST"),
        use_at_50m=inputs.flag("USE_AT_50M"),
        margin_pct=inputs.number("ESTIMATE_MARGIN_PCT"),
    )


def _facts(inputs: Inputs, network: Network) -> pd.DataFrame:
    import pandas as pd

    from ..core.losses import zone_facts
    from ..core.losses.components.preparation import with_night_results
    from ..core.losses.night.fields import FOR_COMPONENTS
    from .common.loss_layers import optional_table, read_results

    given = {
        **given_facts(inputs),
        **{name.lower(): optional_flow_lps(inputs, name) for name in ("MNF", "REPORTED_BURSTS", "FOUND_BURSTS")},
        **{name: inputs.optional_number(f"{name.upper()}_M3D") for name in ("inflow", "billed", "apparent")},
        **{name.lower(): inputs.optional_number(name) for name in ("MAINS_BURSTS", "SERVICE_BURSTS")},
        "background": inputs.optional_number("FIRST_ESTIMATE_M3D"),
        "pressure": inputs.optional_number("MEAN_PRESSURE"),
    }
    zones = pd.Index(sorted(set(network.pipes.zone)), dtype=object)
    facts = zone_facts.gather_facts(zones, optional_table(inputs, "ZONE_DATA"), given, inputs.progress)
    results = read_results(inputs, "NIGHT_FLOW", FOR_COMPONENTS)
    if results is not None:
        facts = with_night_results(facts, results, inputs.label("NIGHT_FLOW"), inputs.progress)
    night_h = (NightSettings.start_h, NightSettings.end_h)
    facts = zone_facts.with_model_assets(facts, network, inputs.progress)
    return zone_facts.with_model_pressures(facts, network, night_h, inputs.number("N1"), inputs.progress.part(0.1, 0.6))
