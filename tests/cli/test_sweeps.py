"""Sweeps, what their points share, and what does not move when an experiment grows."""
import os
import pty
import subprocess

import numpy as np
import pytest
from running import GROWTH, write_csv

pytest_plugins = ["running"]
SHORT = GROWTH + "data: {steps: 40}\n"


def test_points_are_the_product_with_the_last_key_fastest_and_zips_together(run):
    out = run(SHORT + "sweep:\n  seed: [3, 4]\n  zip: {model.process_noise: [1, 2, 5], data.steps: [10, 20, 30]}\n")
    assert out.swept("seed") == [3, 3, 3, 4, 4, 4]
    assert out.swept("model.process_noise") == [1, 2, 5, 1, 2, 5]
    assert [out[f"points/{i}/truth/x"].shape[1] for i in range(6)] == [10, 20, 30, 10, 20, 30]


@pytest.mark.parametrize("key, text, values", [
    ("model.process_noise", "{from: 0.1, to: 0.5, step: 0.1}", [0.1, 0.2, 0.3, 0.4, 0.5]),
    ("data.noise.snr_db", "{from: 5, to: -5, count: 3}", [5, 0, -5]),
    ("model.process_noise", "{from: 0.001, to: 1, count: 4, log: true}", [0.001, 0.01, 0.1, 1]),
    ("particles", "{from: 10, to: 100, count: 3, log: true}", [10, 32, 100]),
    ("particles", "{from: 25, to: 150, step: 2, log: true}", [25, 50, 100]),
])
def test_a_range_gives_the_values_that_one_would_type(run, key, text, values):
    assert run(SHORT + f"sweep: {{{key}: {text}}}\n").swept(key) == values


def test_a_point_or_a_case_equals_the_experiment_written_out(run):
    alone = run(SHORT, "--set", "filters.bootstrap.resampling=residual", "--set", "data.noise.snr_db=0")
    swept = run(SHORT + "sweep: {filters.resampling: [stratified, residual], data.noise: [{snr_db: 0}]}\n")
    cases = run(SHORT + "sweep:\n  world:\n    cases:\n      plain: {}\n"
                        "      hard: {data.noise.snr_db: 0, filters.bootstrap.resampling: residual}\n")
    assert cases.swept("world") == ["plain", "hard"]
    for other in swept, cases:
        assert np.array_equal(alone.column("x_rmse"), other.column("x_rmse", point=1))
        assert not np.array_equal(alone.column("x_rmse"), other.column("x_rmse", point=0))


def test_more_filters_values_repeats_threads_and_another_order_change_no_number(run):
    small = run(SHORT + "sweep: {data.noise.snr_db: [5]}\n", "--threads", 1)
    large = run("sweep: {particles: [7, 20], data.noise.snr_db: [0, 5]}\nrepeats: 5\ndata: {steps: 40}\n"
                "filters: [ekf, {name: bootstrap, label: renamed}]\nmodel: growth\n", "--threads", 3)
    assert np.array_equal(small["points/0/filters/bootstrap/x"], large["points/3/filters/renamed/x"][:2])
    assert len(np.unique(large.column("x_rmse", filter="renamed"))) == 20


def test_a_filter_that_the_swept_key_does_not_affect_runs_once(run):
    out = run(SHORT + "sweep: {particles: [5, 6, 7]}\n", "--set", "filters=[ekf, bootstrap]")
    assert "ran 8 trials" in out.stderr and len(out.column("x_rmse")) == 12
    assert len(np.unique(out.column("cpu_seconds", filter="ekf", repeat=0))) == 1


def test_the_truth_shapes_the_data_and_the_model_shapes_the_filter(run):
    text = "model: linear-gaussian\ndata: {steps: 4000, truth: {observation_noise: 9}}\n" \
           "filters: [ekf, {name: ekf, label: told, model: {observation_noise: 9}}]\n"
    out = run(text + "sweep: {model.observation_noise: [1, 9]}\n")
    observed = out["points/0/observed/y0"]
    assert np.var(observed - out["points/0/truth/x0"]) == pytest.approx(9, rel=0.1)
    assert np.array_equal(observed, out["points/1/observed/y0"])
    assumed, told, *both_told = out.column("x0_rmse")
    assert told < assumed and both_told == [told, told]


def test_a_folder_is_a_sweep_of_its_recordings_with_their_references(run, tmp_path):
    for name, level in ("b", 2.0), ("a [1]", 1.0):
        write_csv(tmp_path / f"mine/{name}.csv", 10, y0=np.zeros(50))
        write_csv(tmp_path / f"mine/{name}_true.csv", 2, value=np.full(10, level))
    (tmp_path / "mine/README.txt").write_text("notes")
    text = "model: linear-gaussian\nfilter: ekf\nrepeats: 3\n" \
           "data: {reference: {x0: {file: '{name}_true.csv', scale: 3}}}\nsweep: {data.file: PATTERN}\n"
    out = run(text.replace("PATTERN", "mine"))
    assert out.swept("data.file") == ["mine/a [1].csv", "mine/b.csv"]
    assert list(out.column("x0_rmse")) == [3, 3, 3, 6, 6, 6] and "ran 2 trials" in out.stderr
    assert run(text.replace("PATTERN", "'*.csv'"), "--set", "data.folder=mine").swept("data.file")[1] == "b.csv"


def test_a_channel_that_is_the_truth_is_not_given_to_the_filter(run, tmp_path):
    write_csv(tmp_path / "a.csv", 10, right=np.full(50, 4.0), sensor=np.zeros(50))
    out = run("model: linear-gaussian\nfilter: ekf\ndata: {file: a.csv, reference: {x0: right}}\n")
    assert out.column("x0_rmse")[0] == 4


def test_naming_one_role_does_not_hand_the_truth_to_another(run, refusal, tmp_path):
    write_csv(tmp_path / "a.csv", 10, sensor=np.zeros(50), y1=np.full(50, 4.0), other=np.zeros(50))
    text = "model: {name: linear-gaussian, observation: [[1], [1]]}\nfilter: ekf\n" \
           "data: {file: a.csv, reference: {x0: y1}, channels: {y0: sensor}}\n"
    assert "'y1' holds the truth" in refusal(text)
    assert run(text, "--set", "data.channels.y1=other").column("x0_rmse")[0] == 4
    assert run(text, "--set", "data.channels.y1=y1").column("x0_rmse")[0] < 4


def test_a_file_counts_by_its_contents_and_not_by_its_name(run, tmp_path):
    for name, shift in ("a", 0), ("b", 0), ("c", 1e-9):
        write_csv(tmp_path / f"{name}.csv", 1, y=np.arange(30.0) + shift)
    out = run(GROWTH + "sweep: {data.file: [a.csv, b.csv, c.csv]}\n")
    a, b, c = (out[f"points/{i}/filters/bootstrap/x"] for i in range(3))
    assert np.array_equal(a, b) and not np.allclose(a, c, atol=1e-3)


def test_records_zip_with_their_portions(run, data):
    out = run("model: linear-gaussian\nfilter: ekf\ndata: {resample: 90, channels: MLII}\nsweep:\n"
              "  zip: {data.record: [mitdb/100, mitdb/103], data.from: [10, 60], data.to: [20, 65]}\n")
    times = [out[f"points/{i}/observed/time"] for i in range(2)]
    assert [(time[0], len(time)) for time in times] == [(10, 900), (60, 450)]


def test_a_diverging_trial_is_recorded_and_the_others_go_on(run):
    out = run("model: linear-gaussian\nfilter: bootstrap\ndata: {truth: {transition: 0.5}}\n"
              "sweep: {model.transition: [0.5, 1e200]}\n", status=1)
    assert list(out.column("status")) == ["ok", "failed"] and out.column("failure_reason")[1]
    assert np.isnan(out.column("x0_rmse")[1]) and "1 of 2 trials failed" in out.stderr


def test_a_dry_run_writes_nothing_and_foretells_the_size(run, rhythmlab, tmp_path):
    (tmp_path / "e.yaml").write_text(GROWTH.replace("repeats: 2", "repeats: 20") + "data: {steps: 3000}\n")
    told = rhythmlab("run", "e.yaml", "--dry-run").stdout
    assert not list(tmp_path.glob("e.h5*")) and "20 would run" in told
    rhythmlab("run", "e.yaml")
    megabytes = float(told.split("file size: ")[1].split(" MB")[0])
    assert megabytes * 1e6 == pytest.approx((tmp_path / "e.h5").stat().st_size, rel=0.2)
    assert "20 are stored and 0 would run" in rhythmlab("run", "e.yaml", "--dry-run").stdout


def test_the_progress_bar_shows_on_a_terminal_only(run, program, tmp_path):
    assert "\r" not in run(SHORT).stderr and "%" not in run(SHORT).stderr
    terminal, inside = pty.openpty()
    subprocess.run([program, "run", "e.yaml"], cwd=tmp_path, stdout=subprocess.DEVNULL, stderr=inside, check=True)
    shown = b""
    while b"reused" not in shown:
        shown += os.read(terminal, 4096)
    os.close(terminal)
    os.close(inside)
    assert b"100 %  2 of 2 trials" in shown
