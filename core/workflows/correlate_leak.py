"""A correlator's reading on the map."""

from __future__ import annotations

from ..errors import InputError
from ..progress import Progress
from ..text import tr
from .common import results as r
from .common import settings as s
from .common.job import workflow

_WHERE = tr("Click it on the map. It goes to the nearest place on a pipe.")

_SLOWEST_MS = 50


class CorrelatorInputs(s.Inputs):
    model = s.model()
    sensor_a = s.point(tr("Sensor A"), _WHERE)
    sensor_b = s.point(tr("Sensor B"), _WHERE)
    delay = s.number(
        tr("Delay at B after A (ms)"),
        tr("Positive if the sound reaches A first, so that the leak is nearer to A; negative if nearer to B."),
    )
    sound_speed = s.number(
        tr("Sound speed in the pipe (m/s)"),
        tr("As set or measured on the correlator: about 1,000-1,400 in metal and 250-600 in plastic."),
        # A dialog starts at the minimum, which must not pass for a speed.
        minimum=0,
        maximum=6000,
    )
    speed_margin_pct = s.tuning(
        tr("Margin of the sound speed (%)"), tr("Lower it if the speed was measured on this pipe."), 10, maximum=50
    )
    max_distance = s.tuning(
        tr("Farthest a sensor may be from a pipe (m)"), tr("A point beyond this is refused."), 30, minimum=0.01
    )


class CorrelatedLeak(r.Result):
    path = r.layer(tr("Path between the sensors"), tr("The pipes along which it was measured."), s.LINES)
    output = r.layer(tr("Correlated leak"), tr("The leak's position."), s.POINTS)
    from_a_m = r.number(tr("Distance from sensor A (m)"))
    path_m = r.number(tr("Length between the sensors (m)"))


@workflow(
    group="leaks",
    title=tr("Map a correlator reading"),
    help_text=tr(
        "Puts a leak noise correlator's reading on the map, along the shortest path of pipes between its sensors.\n\n"
        "With the sensors D apart, sound speed V and delay T, the leak is (D − V·T)/2 from sensor A. D comes from the "
        "pipes' lengths in the model.\n\n"
        "Read the note before you dig: sound from a branch, or from beyond a sensor, seems to come from where it "
        "enters the path."
    ),
)
def correlate_leak(given: CorrelatorInputs, progress: Progress) -> CorrelatedLeak:
    """Put a leak noise correlator's reading on the map, along the pipes between its sensors.

    Example:
        leak = wl.correlate_leak("town.gpkg", (612040, 4215310), (612190, 4215355), delay=42, sound_speed=1150)
        leak.from_a_m, leak.output.pipe_id[0]
    """
    from ..leaks import correlator

    if given.sound_speed < _SLOWEST_MS:
        raise InputError(tr("Give SOUND_SPEED, which is {least} m/s or more in any pipe.", least=_SLOWEST_MS))
    a, b = given.sensor_a(given.model.crs), given.sensor_b(given.model.crs)
    reading = correlator.Correlation(a, b, given.delay, given.sound_speed, given.speed_margin_pct, given.max_distance)
    point, path = correlator.correlate(given.model, reading, progress)
    leak = point.iloc[0]
    progress.info(
        tr(
            "The leak is on pipe {pipe}, {a:,.1f} m from A and {b:,.1f} m from B, give or take {margin:.1f} m.",
            pipe=leak.pipe_id,
            a=leak.from_a_m,
            b=leak.from_b_m,
            margin=leak.margin_m,
        )
    )
    return CorrelatedLeak(
        path=r.Rows(path, correlator.PATH_FIELDS, "LineString"),
        output=r.Rows(point, correlator.POINT_FIELDS, "Point"),
        from_a_m=leak.from_a_m,
        path_m=leak.path_m,
    )
