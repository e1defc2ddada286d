"""The one table of what has moved since a release. Add to it; never take from it."""

#: Each module that is gone, with the modules that do its work now; and each "module:name" that left or was renamed.
MOVED: dict[str, tuple[str, ...]] = {
    "algorithms.common.billing": ("algorithms.common",),
    "algorithms.common.bursts": ("core.workflows.common.night_use",),
    "cli.layers": ("core.tables.layers",),
    "core.hydraulics.calibration": ("core.hydraulics",),
    "core.hydraulics.calibration.analysis": ("core.calibration.analysis",),
    "core.hydraulics.calibration.fields": ("core.calibration.fields",),
    "core.hydraulics.calibration.fit": ("core.calibration.fit",),
    "core.hydraulics.calibration.forward": ("core.calibration.forward",),
    "core.hydraulics.calibration.groups": ("core.calibration.groups",),
    "core.hydraulics.calibration.settings": ("core.calibration.settings",),
    "core.hydraulics.calibration.strays": ("core.calibration.within_groups",),
    "core.hydraulics.calibration.unknowns": ("core.calibration.unknowns",),
    "core.hydraulics.calibration.verdicts": ("core.calibration.parameters",),
    "core.leaks.along": ("core.topology.distances",),
    "core.leaks.locate.areas": ("core.leaks.locate.layers",),
    "core.leaks.locate.day_shape": ("core.leaks.locate.comparison",),
    "core.leaks.locate.fit": ("core.leaks.locate.weighted_fit",),
    "core.leaks.locate.periods": ("core.leaks.locate.comparison",),
    "core.leaks.locate.tanks": ("core.leaks.locate.period",),
    "core.leaks.locate.verdict": ("core.leaks.locate.conclusion",),
    "core.leaks.night_test.districts": ("core.leaks.night_test.isolable",),
    "core.leaks.placement.sample": ("core.leaks.placement.stand_ins",),
    "core.losses.model_pressure": ("core.zones.pressures",),
    "core.names": ("core.tables.names",),
}
