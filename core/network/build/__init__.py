"""From asset layers to a model. `pipeline.build_model` runs the stages in order."""
