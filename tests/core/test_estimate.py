import numpy as np
import pandas as pd
import pytest

from waterloss.core.estimate import Z_95, Estimate, propagate


def test_errors_of_different_sources_add_as_variances():
    loss = Estimate.measured(1000, 5, "inlet") - Estimate.measured(800, 15, "bills")
    assert (loss.value, loss.margin, loss.margin_pct, loss.low, loss.high) == pytest.approx((200, 130, 65, 70, 330))
    assert loss.variances == pytest.approx({"inlet": 50**2, "bills": 120**2})


def test_a_meter_between_two_districts_cancels_in_their_total():
    districts = Estimate.measured([1000, 400], 5, "meter").combined([[1, -1], [0, 1]])
    assert districts.margin == pytest.approx([np.hypot(50, 20), 20])
    assert (districts.sum().value, districts.sum().margin) == pytest.approx((1000, 50))
    assert (districts[0] + districts[1]).margin == pytest.approx(50)


@pytest.mark.parametrize(("shared", "margin"), [(True, 70), (False, 50)])
def test_a_sum_skips_unknown_rows_and_adds_shared_errors_plainly(shared, margin):
    whole = Estimate.measured([300, np.nan, 400], 10, "bills", shared).sum()
    assert (whole.value, whole.margin) == pytest.approx((700, margin))


def test_no_known_error_is_not_a_margin_of_zero():
    inlet = Estimate.measured(10, 5, "inlet")
    assert np.isnan([Estimate(3).margin_pct, (inlet / inlet).margin_pct, Estimate([np.nan]).sum().value]).all()


def test_arithmetic_matches_monte_carlo():
    def share(supplied, billed, factor):
        return (1 - np.array([2.0, 1.0]) * billed * factor / supplied) * supplied / (supplied + 100)

    ours = share(
        Estimate.measured([900, 500], 3, "a"), Estimate.measured([200, 300], 2, "b"), Estimate.measured(1, 4, "c")
    )
    noise = np.random.default_rng(1).normal(size=(3, 100_000, 2)) / Z_95 / 100
    drawn = share([900, 500] * (1 + 3 * noise[0]), [200, 300] * (1 + 2 * noise[1]), 1 + 4 * noise[2][:, :1])
    assert ours.margin == pytest.approx(Z_95 * drawn.std(axis=0), rel=0.01)
    assert ours.sum().margin == pytest.approx(Z_95 * drawn.sum(axis=1).std(), rel=0.01)


def test_propagate_counts_an_input_once_and_agrees_with_arithmetic():
    inputs = pd.DataFrame({"x": [10.0, 20.0], "x_margin_pct": [10, np.nan], "y": 4.0, "y_margin_pct": 5.0})
    ours = propagate(lambda rows: pd.DataFrame({"z": (rows.x - rows.y) / rows.x}), inputs)["z"]
    x, y = Estimate.measured(inputs.x, inputs.x_margin_pct, "x"), Estimate.measured(inputs.y, 5, "y")
    assert ours.margin == pytest.approx(((x - y) / x).margin, rel=1e-6)
