"""Scripts and saved models written against a release must keep working. Add to released.json; never take from it."""

import json

import pytest

from support.data import CASES

RELEASED = json.loads((CASES / "released.json").read_text(encoding="utf-8"))


def interface(algorithm):
    parameters = algorithm.parameterDefinitions()
    return {
        "parameters": [f"{each.name()} {each.type()}" for each in parameters],
        "choices": [
            f"{each.name()} {option}" for each in parameters if each.type() == "enum" for option in each.options()
        ],
        "outputs": [each.name() for each in algorithm.outputDefinitions()],
        "required": [
            each.name()
            for each in parameters
            if not each.flags() & each.Flag.FlagOptional and each.defaultValue() is None
        ],
    }


@pytest.mark.parametrize("name", RELEASED)
def test_released_names_remain_and_nothing_new_is_required(provider, name):
    then, now = RELEASED[name], interface(provider.algorithm(name))
    for kind in ("parameters", "choices", "outputs"):
        assert set(then[kind]) - set(now[kind]) == set()
    assert set(now["required"]) - set(then["required"]) == set()


def test_no_dialog_shows_over_a_dozen_inputs_before_advanced(provider):
    for algorithm in provider.algorithms():
        inputs = [each for each in algorithm.parameterDefinitions() if not each.isDestination()]
        shown = [each for each in inputs if not each.flags() & (each.Flag.FlagAdvanced | each.Flag.FlagHidden)]
        assert len(shown) <= 12, algorithm.name()
