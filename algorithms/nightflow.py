"""Leakage and new bursts from inflow logs."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.losses.settings import NightSettings
from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm
from .common.night_use import given_facts, night_use_parameters, night_use_settings
from .common.tables import table_options, table_parameters
from .common.zones import read_zones, zone_parameters

if TYPE_CHECKING:
    import pandas as pd

    from ..core.network.model import Network
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class NightFlow(Algorithm):
    NAME = "nightflow"
    TITLE = tr("Night flow")
    GROUP = "losses"
    HELP = tr(
        "Finds each zone's minimum night flow in inflow logs, turns it into daily leakage, dates the step rises that "
        "suggest a new burst, and ranks the zones by the volume that could be recovered.\n\n"
        "Give the connections, in the zone table or through a model: without them night use is not known, and "
        "leakage is overstated. The method needs a zone that is supplied all night."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(
            p.table_file(
                "INFLOW", tr("Inflow log"), tr("A time column, and a column for each zone, meter or link of the model.")
            ),
            p.flow_unit(tr("Of the log's columns whose names give no unit.")),
            p.table_file(
                "PRESSURE",
                tr("Pressure log"),
                tr(
                    "A time column, and pressures in m, headed by a zone's name or by a junction of the model. "
                    "Log at a point of average pressure; several loggers in a zone are averaged."
                ),
                optional=True,
            ),
            p.table_file(
                "METERS",
                tr("Meters of each zone"),
                tr(
                    "For zones with several inlets or outlets: meter, zone, direction (in or out), and factor if "
                    "wanted."
                ),
                optional=True,
            ),
            p.table_file(
                "ZONE_DATA",
                tr("Zone table"),
                tr(
                    "One row a zone: zone, and any of connections, population, night_use_lps, exceptional_use_lps, "
                    "mains_km, private_pipe_km, night_pressure_m, n1, hour_day_factor, meter_factor, background_m3d."
                ),
                optional=True,
            ),
            *zone_parameters(tr("Polygons named like the log's zones, to map the results.")),
            p.model(tr("Gives the mains, connections and pressures that nothing else does."), optional=True),
            *night_use_parameters(),
            *p.advanced(
                p.table_file(
                    "STEP_TEST",
                    tr("Pressure step test"),
                    tr(
                        "Gives N1. One row a step: zone, pressure_m, flow_lps, and if known night_use_lps and "
                        "bursts_lps."
                    ),
                    optional=True,
                ),
                p.number(
                    "NIGHT_START",
                    tr("Night starts (h)"),
                    tr("By the log's clock; 23 is the evening before."),
                    NightSettings.start_h,
                    minimum=0,
                    maximum=24,
                ),
                p.number(
                    "NIGHT_END",
                    tr("Night ends (h)"),
                    tr("By the log's clock."),
                    NightSettings.end_h,
                    minimum=0,
                    maximum=24,
                ),
                p.number(
                    "MNF_MINUTES",
                    tr("Minutes to average over"),
                    tr("The minimum is the lowest mean over this time."),
                    NightSettings.minutes,
                    minimum=5,
                    maximum=60,
                    integer=True,
                ),
                p.number(
                    "DURATION_FACTOR",
                    tr("Duration factor"),
                    tr("If empty, 1 for an hour and 1.016 for 15 minutes."),
                    minimum=0.5,
                    maximum=2,
                ),
                p.number(
                    "RECENT_NIGHTS",
                    tr("Nights that give the present level"),
                    tr("A zone's figures are the median of its last usable nights."),
                    NightSettings.recent_nights,
                    minimum=1,
                    integer=True,
                ),
                p.number(
                    "STEP_PCT",
                    tr("Smallest step rise (%)"),
                    tr("Of the night flow. Lower it to find smaller bursts, with more false alarms."),
                    NightSettings.step_pct,
                    minimum=0.1,
                ),
                p.number(
                    "STEP_SCORE",
                    tr("Smallest step rise (deviations)"),
                    tr("Of the zone's own change from night to night."),
                    NightSettings.step_score,
                    minimum=0,
                ),
            ),
            *table_parameters(series=True),
            p.sink("OUTPUT", tr("Night flow by zone"), tr("One row a zone, ranked by recoverable volume.")),
            p.sink(
                "NIGHTS",
                tr("Nights"),
                tr("One row a zone and night. A night whose status is not ok has no flow."),
                p.TABLE,
            ),
            p.sink("STEPS", tr("Step rises"), tr("Lasting rises in night flow, with their dates and sizes."), p.TABLE),
            p.report(tr("The ranking, and a chart of each zone.")),
            p.number_result("LEAKAGE_M3D", tr("Leakage of all zones (m³/day)")),
            p.number_result("RECOVERABLE_M3D", tr("Recoverable volume (m³/day)")),
            p.number_result("STEP_COUNT", tr("Step rises found")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        import pandas as pd

        from ..core.losses.night import analysis, fields
        from ..core.losses.night.meters import wire
        from ..core.report.night_page import night_page
        from ..core.tables.series import read_series
        from ..maps import styles
        from .common.loss_layers import optional_table, total, write_by_zone, zoned_model

        progress, path = inputs.progress, inputs.path("INFLOW")
        settings, use, unit = _settings(inputs), night_use_settings(inputs), inputs.choice("FLOW_UNIT")
        log = read_series(path, table_options(inputs), progress.part(0, 0.3, tr("Reading the log")))
        zones = read_zones(inputs)
        network = zoned_model(inputs, zones) if inputs.given("MODEL") else None
        wiring = wire(log, unit, optional_table(inputs, "METERS"), network, progress)
        meters = {meter for weights in wiring.values() for meter in weights}
        flows = pd.DataFrame({meter: log.flow_lps(meter, unit) for meter in meters})
        facts = _facts(inputs, pd.Index(list(wiring), dtype=object), network)
        pressures = _pressures(inputs, facts, network)
        result = analysis.analyse(flows, wiring, pressures, facts, settings, use, progress.part(0.5, 1))
        look = styles.graduated(fields.RECOVERABLE, result.zones.recoverable_m3d)
        write_by_zone(inputs, outputs, result.zones, fields.ZONE_FIELDS, zones, look)
        outputs.layer("NIGHTS", result.nights, fields.NIGHT_FIELDS, None)
        outputs.layer("STEPS", result.steps, fields.STEP_FIELDS, None)
        outputs.html("REPORT", lambda: night_page(result, path.name, progress).html())
        return {
            "LEAKAGE_M3D": total(result.zones.leakage_m3d),
            "RECOVERABLE_M3D": total(result.zones.recoverable_m3d),
            "STEP_COUNT": len(result.steps),
        }


def _settings(inputs: Inputs) -> NightSettings:
    return NightSettings(
        start_h=inputs.number("NIGHT_START"),
        end_h=inputs.number("NIGHT_END"),
        minutes=inputs.integer("MNF_MINUTES"),
        duration_factor=inputs.optional_number("DURATION_FACTOR"),
        recent_nights=inputs.integer("RECENT_NIGHTS"),
        step_pct=inputs.number("STEP_PCT"),
        step_score=inputs.number("STEP_SCORE"),
    )


def _facts(inputs: Inputs, zones: pd.Index, network: Network | None) -> pd.DataFrame:
    from ..core.losses import zone_facts
    from ..core.losses.night.analysis import settled_facts
    from ..core.losses.night.grid import night_hours
    from .common.loss_layers import optional_table

    progress, use = inputs.progress, night_use_settings(inputs)
    facts = zone_facts.gather_facts(zones, optional_table(inputs, "ZONE_DATA"), given_facts(inputs), progress)
    if network is not None:
        facts = zone_facts.with_model_assets(facts, network, progress)
    # A step test needs the connections, and the hour-day factor needs its N1.
    facts = settled_facts(facts, optional_table(inputs, "STEP_TEST"), use, progress)
    if network is None:
        return facts
    night_h = night_hours(_settings(inputs))
    return zone_facts.with_model_pressures(facts, network, night_h, use.n1, progress.part(0.3, 0.5))


def _pressures(inputs: Inputs, facts: pd.DataFrame, network: Network | None) -> dict[str, list[pd.Series]]:
    from dataclasses import replace

    from ..core.losses.night.meters import pressure_loggers
    from ..core.tables.series import read_series

    if not inputs.given("PRESSURE"):
        return {}
    path, progress = inputs.path("PRESSURE"), inputs.progress.part(0.5, 0.5)
    log = read_series(path, replace(table_options(inputs), flow_values="rates"), progress)
    loggers = pressure_loggers(list(log.values.columns), facts, network, path.name, progress)
    return {zone: [log.metres(name) for name in names] for zone, names in loggers.items()}
