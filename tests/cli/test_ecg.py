"""The ecg model in experiments: its generator, its metrics and its filters, checked with SciPy."""
import csv
import io

import h5py
import numpy as np
import pytest
from scipy import integrate, signal, stats


@pytest.fixture
def run(rhythmlab, tmp_path):
    """Runs an experiment, and gives the mean of each metric by filter and a reader of the first trial's series."""
    def run(text, **options):
        (tmp_path / "e.yaml").write_text(text)
        rhythmlab("run", "e.yaml", "-o", "e.h5", "--force", **options)
        rows = csv.DictReader(io.StringIO(rhythmlab("summary", "e.h5", "--format", "csv").stdout))

        def series(name):
            with h5py.File(tmp_path / "e.h5") as file:
                return file["points/0"][name][0]
        return {(row["filter"], row["metric"]): float(row["mean"] or "nan") for row in rows}, series
    return run


def test_with_heavy_tails_the_equations_draw_what_their_likelihood_says(rhythmlab):
    lines = rhythmlab("check", "ecg", "--set", "noise_law=student-t").stdout.splitlines()
    assert lines[0].split()[:2] == ["likelihood", "passed"]


def test_the_generator_solves_mcsharrys_equation(run):
    _, series = run("model: {name: ecg, heart_rate_sd: 0, amplitude_variation: 0, wander: 0}\nfilter: template\n")
    z, phase = series("truth/signal")[:512], series("truth/phase")[0]
    a, b = np.array([1.2, -5, 30, -7.5, 0.75]), np.array([0.25, 0.1, 0.1, 0.1, 0.4])
    centres = np.pi * np.array([-1 / 3, -1 / 12, 0, 1 / 12, 1 / 2])
    gain = 2 * np.pi / (30 * 0.1**2)  # makes the R wave 1 mV high

    def slope(time, value):
        distance = (phase + 2 * np.pi * time - centres + np.pi) % (2 * np.pi) - np.pi
        return -gain * np.sum(a * distance * np.exp(-distance**2 / (2 * b**2))) - value

    solved = integrate.solve_ivp(slope, (0, 2), z[:1], t_eval=np.arange(512) / 256, max_step=0.002, rtol=1e-8)
    assert np.abs(solved.y[0] - z).max() < 1e-4


@pytest.mark.parametrize("law, expected",
                         [("normal", stats.norm(0, 0.05)), ("student-t", stats.t(3, 0, 0.05 / 3**0.5))])
def test_simulated_noise_and_heart_rate_are_as_stated(run, law, expected):
    _, series = run(f"model: {{name: ecg, noise_law: {law}, rate: 128}}\nfilter: template\ndata: {{steps: 40000}}\n")
    assert stats.kstest(series("observed/ecg") - series("truth/signal"), expected.cdf).pvalue > 0.001
    heart_rate = series("truth/angular_velocity") * 60 / (2 * np.pi)
    assert heart_rate.mean() == pytest.approx(60, abs=0.2)
    assert heart_rate.std() == pytest.approx(2, rel=0.3)


def test_every_filter_of_the_paper_improves_a_synthetic_ecg_and_smoothing_helps(run):
    means, _ = run("model: {name: ecg, rate: 128, noise: 0.15}\nparticles: 300\nrepeats: 3\nfilters: [ekf, ukf, eks, "
                   "spks, bootstrap, marginalized, template, {name: ekf, label: ekf-17, model: {states: 17}}]\n")
    gains = {label: mean for (label, metric), mean in means.items() if metric == "snr_improvement"}
    assert len(gains) == 8 and min(gains.values()) > 6
    assert gains["eks"] > gains["ekf"] and gains["spks"] > gains["ukf"]


def test_snr_improvement_and_the_low_pass_baseline_are_as_defined(run):
    means, series = run("model: ecg\nfilter: {name: low-pass, high: 20}\n")
    clean, noisy, estimate = map(series, ["truth/signal", "observed/ecg", "filters/low-pass/signal"])
    expected = 10 * np.log10(np.sum((noisy - clean)**2) / np.sum((estimate - clean)**2))
    assert means["low-pass", "snr_improvement"] == pytest.approx(expected, abs=1e-4)
    by_scipy = signal.sosfiltfilt(signal.butter(2, 20, fs=256, output="sos"), noisy)
    assert np.abs(estimate - by_scipy)[100:-100].max() < 1e-5


@pytest.mark.parametrize("record", ["119", "203"])
def test_ectopic_beats_are_denoised_and_not_painted_over(run, data, record):
    means, _ = run(f"model: ecg\ndata: {{record: mitdb/{record}, to: 120, noise: {{snr_db: 5}}}}\n"
                   "filters: [beat-smoother, template, {name: low-pass, high: 22}]\n")
    assert means["beat-smoother", "snr_improvement"] > means["low-pass", "snr_improvement"] + 2
    assert means["beat-smoother", "snr_improvement_ectopic"] > 5
    assert means["template", "snr_improvement_ectopic"] < 0


@pytest.mark.parametrize("setting, words",
                         [("widths: [0.1, 0.1]", "five numbers"), ("amplitudes: [0, 0, 0, 0, 0]", "all 0")])
def test_waves_that_make_no_heartbeat_are_refused(rhythmlab, tmp_path, setting, words):
    (tmp_path / "e.yaml").write_text(f"model: {{name: ecg, {setting}}}\nfilter: ekf\n")
    assert words in rhythmlab("run", "e.yaml", status=2).stderr
