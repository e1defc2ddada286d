"""Customers and their billed use, onto the pipes that serve them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.workflows.attach_customers import AttachedCustomers, attach_customers
from .common.adapter import Adapter, Looks

if TYPE_CHECKING:
    from .common.inputs import Inputs


class AttachCustomers(Adapter):
    JOB = attach_customers

    def supplied(self, inputs: Inputs) -> dict[str, Any]:
        from ..maps.expressions import matching_rows

        # Read as text, since QGIS's reader of expressions turns a faulty one into none at all.
        if not (text := inputs.text("PIPE_FILTER").strip()):
            return {}
        context, label = self.createExpressionContext(inputs.parameters, inputs.context), inputs.label("PIPE_FILTER")
        return {"pipe_filter": lambda network: matching_rows(network, "pipes", text, label, context, inputs.progress)}

    def looks(self, result: AttachedCustomers) -> Looks:
        from ..maps.customer_styles import service_style

        return {"connections": [service_style]}
