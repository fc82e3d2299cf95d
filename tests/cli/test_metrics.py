"""Each metric against NumPy on the stored series, and what `store` keeps."""
import numpy as np
import pytest
from running import GROWTH, write_csv
from scipy import stats

pytest_plugins = ["running"]

METRICS = """data: {steps: 300}
metrics:
  - x_mae
  - x_mse
  - x_bias
  - x_nmse
  - x_mean
  - x_spread
  - y_predicted_rmse
  - ess_mean
  - ess_spread
  - ess_share
  - x_rmse_x_time
  - {name: x_rmse, label: middle, from: 100, to: 200}
  - {name: x_rmse, label: end, last: 50}
  - {name: x_nmse, label: about, about: 3}
  - {name: y_nmse, label: fit, against: observed}
  - {name: x_locked, label: near, within: 2}
  - {name: x_locked, label: half, multiple: 0.5, within_share: 0.4}
  - {name: x_coverage, level: 0.8}
  - {name: x_mae, label: smooth, window: 8}
  - {name: middle, label: good, below: 6}
  - {label: both, average: [middle, x_mae]}
  - {name: x_regain, from: 40, within: 1.5, hold: 5, hold_share: 0.8}
  - {name: x_regain, label: never, within: 0}
  - {name: never, label: in_time, below: 1000}
"""


def test_metrics_equal_their_definitions(run):
    out = run(GROWTH + METRICS, "--set", "repeats=8")
    for repeat in range(8):
        def series(name):
            return out["points/0/" + name][repeat]
        truth, estimate, ess = series("truth/x"), series("filters/bootstrap/x"), series("filters/bootstrap/ess")
        error, observed = estimate - truth, series("observed/y")
        middle, mae = np.sqrt(np.mean(error[100:200]**2)), np.mean(abs(error))
        held = np.convolve(abs(error[40:]) <= 1.5, np.ones(5), "valid") >= 4
        expected = {
            "x_rmse": np.sqrt(np.mean(error**2)), "x_mae": mae, "x_mse": np.mean(error**2), "x_bias": np.mean(error),
            "x_nmse": np.mean(error**2) / np.var(truth), "x_mean": np.mean(estimate), "x_spread": np.std(estimate),
            "y_predicted_rmse": np.sqrt(np.mean((series("filters/bootstrap/y_predicted") - series("truth/y"))**2)),
            "ess_mean": np.mean(ess), "ess_spread": np.std(ess), "ess_share": np.mean(ess) / 20,
            "x_rmse_x_time": np.sqrt(np.mean(error**2)) * out.column("cpu_seconds")[repeat],
            "middle": middle, "end": np.sqrt(np.mean(error[250:]**2)),
            "about": np.sum(error**2) / np.sum((truth - 3)**2),
            "fit": np.mean((series("filters/bootstrap/y") - observed)**2) / np.var(observed),
            "near": np.mean(abs(error) <= 2), "half": np.mean(abs(estimate - truth / 2) <= 0.2 * abs(truth)),
            "x_coverage": np.mean(abs(error) <= stats.norm.ppf(0.9) * series("filters/bootstrap/x_sd")),
            "smooth": np.mean([abs(error[max(i - 4, 0):i + 5].mean()) for i in range(300)]),
            "good": middle < 6, "both": (middle + mae) / 2, "x_regain": np.argmax(held), "never": np.nan, "in_time": 0,
        }
        measured = {name: out.column(name)[repeat] for name in expected}
        assert measured == pytest.approx({name: float(value) for name, value in expected.items()}, nan_ok=True)
    assert set(out.column("good")) == {0, 1}


def test_a_metric_that_sets_an_inherited_option_back_to_its_default_is_not_taken_for_the_stored_one(run):
    text = GROWTH + "metrics: [x_mae, {name: x_mae, label: smooth, window: 8}, {name: smooth, label: again}]\n"
    first = run(text, output="a.h5")
    second = run(text, "--set", "metrics.again.window=0", "--force", output="a.h5")
    assert np.array_equal(first.column("again"), first.column("smooth"))
    assert np.array_equal(second.column("again"), second.column("x_mae"))


def test_the_kalman_filter_covers_the_truth_as_often_as_it_says(run):
    out = run("model: linear-gaussian\nfilter: ekf\ndata: {steps: 20000}\nmetrics: x0_coverage\nstore: {repeats: 0}\n")
    assert out.column("x0_coverage")[0] == pytest.approx(0.95, abs=0.01)


def test_an_angle_is_scored_on_the_circle(run):
    out = run("model: harmonic\nfilter: bootstrap\nparticles: 3\n")
    error = out["points/0/filters/bootstrap/phase"] - out["points/0/truth/phase"]
    assert abs(error).max() > np.pi
    assert out.column("phase_rmse")[0] == pytest.approx(np.sqrt(np.mean(np.angle(np.exp(1j * error))**2)))


def test_a_truth_at_another_rate_and_start_is_interpolated_and_its_holes_are_skipped(run, tmp_path):
    random = np.random.default_rng(2)
    truth = random.normal(size=20)
    truth[7] = np.nan
    write_csv(tmp_path / "a.csv", 10, y0=random.normal(size=100))
    write_csv(tmp_path / "true.csv", 4, value=truth)
    out = run("model: linear-gaussian\nfilter: ekf\n"
              "data: {file: a.csv, reference: {x0: {file: true.csv, shift: 1.03}}}\n")
    there = np.interp(np.arange(100) / 10, 1.03 + np.arange(20) / 4, truth, left=np.nan, right=np.nan)
    error = out["points/0/filters/ekf/x0"][0] - there
    assert out.column("x0_rmse")[0] == pytest.approx(np.sqrt(np.nanmean(error**2)))


def test_store_thins_the_series_and_leaves_the_metrics_alone(run):
    whole = run(GROWTH)
    thin = run(GROWTH + "store: {every: 7, quantities: x, repeats: 1, observed: false, clouds: [500, 20]}\n")
    assert np.array_equal(thin.column("y_rmse"), whole.column("y_rmse"))
    for name in "filters/bootstrap/x_sd", "truth/x":
        assert np.array_equal(thin["points/0/" + name], whole["points/0/" + name][:1, ::7])
    assert np.allclose(thin["points/0/truth/time"], whole["points/0/truth/time"][::7])
    assert not [name for name in thin.datasets if name.startswith("points") and name.endswith(("/y", "/ess"))]
    assert thin["points/0/clouds/bootstrap/x"].shape == (1, 2, 20)
