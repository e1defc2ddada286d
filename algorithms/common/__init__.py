"""What the algorithms share: parameters, inputs, outputs and errors."""
