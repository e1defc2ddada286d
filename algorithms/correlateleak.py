"""A correlator's reading on the map."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterPoint

from ..core.text import tr
from .common import parameters as p
from .common.base import Algorithm

if TYPE_CHECKING:
    from .common.inputs import Inputs
    from .common.outputs import Outputs


class CorrelateLeak(Algorithm):
    NAME = "correlateleak"
    GROUP = "leaks"
    TITLE = tr("Map a correlator reading")
    HELP = tr(
        "Puts a leak noise correlator's reading on the map, along the shortest path of pipes between its sensors.\n\n"
        "With the sensors D apart, sound speed V and delay T, the leak is (D − V·T)/2 from sensor A. D comes from the "
        "pipes' lengths in the model.\n\n"
        "Read the note before you dig: sound from a branch, or from beyond a sensor, seems to come from where it "
        "enters the path."
    )

    def initAlgorithm(self, config: Any = None) -> None:
        where = tr("Click it on the map. It goes to the nearest place on a pipe.")
        self.add(
            p.model(),
            p.described(QgsProcessingParameterPoint("SENSOR_A", tr("Sensor A")), where),
            p.described(QgsProcessingParameterPoint("SENSOR_B", tr("Sensor B")), where),
            p.number(
                "DELAY",
                tr("Delay at B after A (ms)"),
                tr("Positive if the sound reaches A first, so that the leak is nearer to A; negative if nearer to B."),
                required=True,
            ),
            p.number(
                "SOUND_SPEED",
                tr("Sound speed in the pipe (m/s)"),
                tr("As set or measured on the correlator: about 1,000-1,400 in metal and 250-600 in plastic."),
                minimum=50,
                maximum=6000,
                required=True,
            ),
            *p.advanced(
                p.number(
                    "SPEED_MARGIN_PCT",
                    tr("Margin of the sound speed (%)"),
                    tr("Lower it if the speed was measured on this pipe."),
                    10,
                    minimum=0,
                    maximum=50,
                ),
                p.number(
                    "MAX_DISTANCE",
                    tr("Farthest a sensor may be from a pipe (m)"),
                    tr("A point beyond this is refused."),
                    30,
                    minimum=0.01,
                ),
            ),
            p.sink("PATH", tr("Path between the sensors"), tr("The pipes along which it was measured."), p.LINES),
            p.sink("OUTPUT", tr("Correlated leak"), tr("The leak's position."), p.POINTS),
            p.number_result("FROM_A_M", tr("Distance from sensor A (m)")),
            p.number_result("PATH_M", tr("Length between the sensors (m)")),
        )

    def compute(self, inputs: Inputs, outputs: Outputs) -> dict[str, Any]:
        from ..core.leaks import correlator
        from ..maps import leak_styles
        from ..maps.frames import qgis_crs

        network = inputs.model()
        a, b = (
            self.parameterAsPoint(inputs.parameters, name, inputs.context, qgis_crs(network.crs))
            for name in ("SENSOR_A", "SENSOR_B")
        )
        reading = correlator.Correlation(
            (a.x(), a.y()),
            (b.x(), b.y()),
            *map(inputs.number, ("DELAY", "SOUND_SPEED", "SPEED_MARGIN_PCT", "MAX_DISTANCE")),
        )
        point, path = correlator.correlate(network, reading, inputs.progress)
        outputs.layer("PATH", path, correlator.PATH_FIELDS, "LineString", leak_styles.path_style())
        outputs.layer("OUTPUT", point, correlator.POINT_FIELDS, "Point", leak_styles.leak_point_style())
        leak = point.iloc[0]
        inputs.progress.info(
            tr(
                "The leak is on pipe {pipe}, {a:,.1f} m from A and {b:,.1f} m from B, give or take {margin:.1f} m.",
                pipe=leak.pipe_id,
                a=leak.from_a_m,
                b=leak.from_b_m,
                margin=leak.margin_m,
            )
        )
        return {"FROM_A_M": float(leak.from_a_m), "PATH_M": float(leak.path_m)}
