"""A workflow as a Processing algorithm."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback, QgsProcessingOutputString

from ...core.errors import WaterLossError
from ...core.pace import few_collections
from ...core.text import tr
from ...core.workflows.common.job import Job
from .base import Algorithm
from .definitions import definitions
from .libraries import import_libraries, keep_proj_context

if TYPE_CHECKING:
    from .inputs import Inputs
    from .outputs import Outputs

#: The styles of each layer output, applied in order.
Looks = Mapping[str, Sequence[Callable[[Any], None]]]


class Adapter(Algorithm):
    """Subclasses name their job, and add only what needs QGIS. Their modules load with it, so they import late."""

    JOB: ClassVar[Job[Any, Any]]

    def __init_subclass__(cls) -> None:
        cls.NAME, cls.TITLE, cls.GROUP, cls.HELP = cls.JOB.id, cls.JOB.title, cls.JOB.group, cls.JOB.help

    def looks(self, result: Any) -> Looks:
        return {}

    def supplied(self, inputs: Inputs) -> dict[str, Any]:
        """Values that only QGIS can give, in place of those read from the parameters."""
        return {}

    def initAlgorithm(self, config: Any = None) -> None:
        self.add(*definitions(self.JOB), QgsProcessingOutputString("NOTICE_CODES", tr("Codes of the run's notices")))

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        # This runs on the main thread, where the first import of a compiled library is safe.
        try:
            import_libraries()
        except WaterLossError as error:
            raise QgsProcessingException(str(error)) from None
        return True

    @few_collections()
    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from .inputs import Inputs
        from .outputs import Outputs
        from .values import value_of

        keep_proj_context()
        job = self.JOB
        try:
            inputs = Inputs(self, parameters, context, feedback or QgsProcessingFeedback())
            outputs = Outputs(inputs, job)
            values = {name: value_of(inputs, setting) for name, setting in job.settings.items()}
            wanted = {name for name, output in job.destinations.items() if outputs.wanted(output.parameter)}
            result = job.run({**values, **self.supplied(inputs)}, inputs.progress, wanted)
            written = self.write(result, inputs, outputs)
            return {**result.figures, **written, "NOTICE_CODES": " ".join(inputs.progress.codes)}
        except WaterLossError as error:
            raise QgsProcessingException(str(error)) from None

    def write(self, result: Any, inputs: Inputs, outputs: Outputs) -> dict[str, str]:
        """Returns each output's address."""
        return outputs.write(result, self.looks(result))
