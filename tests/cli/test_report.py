"""The files of a report: what they hold, how large they are, and that words stay words."""
import json
import os
import re
import shutil
import subprocess
from html.parser import HTMLParser
from xml.etree import ElementTree

import numpy as np
import pytest

from reporting import SMALL, column, curves, rows, run, series, write_recordings

AWKWARD = "=`touch ran` @a a_b^c <b>&amp; 5%d \"q\" 'r' \\n } #;$x$ |"


def drawn_words(path):
    return ["".join(element.itertext()).strip() for element in ElementTree.parse(path).iterfind(".//{*}text")]


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.words, self.tags, self.addresses = [], set(), []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        self.words.append(data)


def test_the_default_report_needs_only_the_results_file(rhythmlab, tmp_path):
    run(rhythmlab, tmp_path, write_recordings(tmp_path, [1, 2]) + "  particles: [10, 100]")
    for path in [tmp_path / "out.yaml", *tmp_path.glob("*.csv")]:
        path.unlink()
    rhythmlab("report", "out.h5", "--format", "png", "--format", "pdf")
    folder = tmp_path / "out-report"
    addresses = Page((folder / "index.html").read_text()).addresses
    assert all((folder / address).stat().st_size > 0 for address in addresses)
    assert {"summary.tex", "estimate.svg", "error.png", "sweep1.svg", "cost.pdf", "distribution.gp"} <= set(addresses)
    assert {path.name for path in folder.glob("*.recorded.dat")} == {"estimate.recorded.dat", "error.recorded.dat"}

    picture = (folder / "error.svg").read_bytes()
    (folder / "error.svg").unlink()
    subprocess.run(["gnuplot", "error.gp"], cwd=folder, check=True)
    assert (folder / "error.svg").read_bytes() == picture


def test_figures_hold_the_numbers_of_the_results_file(rhythmlab, tmp_path):
    run(rhythmlab, tmp_path, SMALL + """
sweep: {particles: [5, 50, 500]}
report:
  - {figure: cost, x: cpu_seconds, pareto: true, spread: sd, filter: [bootstrap, ekf]}
  - {figure: track, series: [truth.x0, x0], filter: ekf, repeat: 3}
  - {figure: error, series: (x0 - truth.x0)^2, filter: ekf, repeat: all, statistic: median, smooth: 10}
""")
    rhythmlab("report", "out.h5", "--declared")
    path, folder = tmp_path / "out.h5", tmp_path / "out-report"
    cost = curves(folder / "cost.dat")
    errors, times = (np.array([column(path, metric, "bootstrap", point) for point in range(3)])
                     for metric in ("x0_rmse", "cpu_seconds"))
    expected = np.c_[times.mean(axis=1), errors.mean(axis=1), errors.mean(axis=1) - errors.std(axis=1, ddof=1)]
    assert cost["bootstrap"][:, :3] == pytest.approx(expected, rel=1e-4)
    assert cost["Pareto front"][-1, 1] == min(cost["bootstrap"][:, 1].min(), cost["ekf"][:, 1].min())

    estimate, sd, truth = (series(path, name) for name in ("filters/ekf/x0", "filters/ekf/x0_sd", "truth/x0"))
    track = curves(folder / "track.dat")
    assert set(track) == {"true x0", "ekf"}, "the sweep changes neither, so each is drawn once"
    assert track["ekf"][:, 3] == pytest.approx(estimate[3] + 1.96 * sd[3], rel=1e-4)
    blocks = ((estimate - truth) ** 2).reshape(12, 6, 10).mean(axis=2)
    assert curves(folder / "error.dat")["ekf"][:, 1] == pytest.approx(np.median(blocks, axis=0), rel=1e-4)


def test_a_line_without_a_name_does_not_look_like_one_that_the_legend_names(rhythmlab, tmp_path):
    run(rhythmlab, tmp_path, SMALL + """
report:
  - {figure: both, filter: ekf, panels: [{series: observed.y0}, {series: [truth.x0, x0]}]}
  - {figure: alone, series: observed.y0}
""")
    rhythmlab("report", "out.h5", "--declared")
    both, alone = (re.findall(r"with lines lc rgb '#(\w+)'", (tmp_path / f"out-report/{name}.gp").read_text())
                   for name in ("both", "alone"))
    assert len(set(both)) == 3 and alone == ["000000"]


def test_long_series_and_spectrograms_stay_small_and_true(rhythmlab, tmp_path):
    run(rhythmlab, tmp_path, """
model: {name: harmonic, harmonics: 1, frequency: 3, frequency_noise: 0, mean_step: 0, start_frequency: "3"}
filters: [ekf]
data: {steps: 40000}
report:
  - {figure: power, kind: spectrogram, series: observed.signal, lines: [frequency], y_range: [1, 9]}
  - {figure: noise, kind: spectrogram, panels: [{series: observed.signal - signal}, {series: signal - truth.signal}]}
  - {figure: signals, series: [observed.signal, truth.signal, signal]}
  - {figure: agreement, kind: bland-altman, series: signal}
""")
    rhythmlab("report", "out.h5", "--declared")
    folder = tmp_path / "out-report"
    assert len(list(folder.glob("*.svg"))) == 4
    assert max(path.stat().st_size for path in folder.iterdir()) < 500_000
    image = next(iter(curves(folder / "power.dat").values()))
    start, step = map(float, re.search(r"\(([\d.]+)\+\$1\*([\d.]+)\)", (folder / "power.gp").read_text()).groups())
    assert start + step * image.mean(axis=0).argmax() == pytest.approx(3, abs=step)


def test_tables_show_printed_numbers_and_settings_as_typed(rhythmlab, tmp_path):
    run(rhythmlab, tmp_path, SMALL + """
report:
  - {table: table1, columns: [x0_rmse, {label: Paper, printed: [0.70, "", 2.0 ± 1]}], quoted: [[other, 1.10, 1.20]]}
  - {table: table2, settings: [{key: data.steps, printed: 50}, filters.bootstrap.resampling]}
  - {table: table3, not_run: private, header: [Subject, Paper], quoted: [[1, 1.40]], transpose: true}
""")
    rhythmlab("report", "out.h5", "--declared")
    first, second = (rows((tmp_path / f"out-report/table{number}.csv").read_text()) for number in (1, 2))
    assert [row["Paper"] for row in first] == ["0.70", "", "2.0 ± 1", "1.20"]
    assert [(row["Value"], row["Paper"]) for row in second] == [("60", "50"), ("systematic", "")]
    assert "| Paper | 1.40 |\n\nNot run: private" in (tmp_path / "out-report/table3.md").read_text()


@pytest.fixture
def awkward_report(rhythmlab, tmp_path):
    words = json.dumps(AWKWARD)
    run(rhythmlab, tmp_path, f"""
title: {words}
model: linear-gaussian
filters: [{{name: ekf, label: {words}}}, bootstrap]
repeats: 2
data: {{steps: 20}}
report:
  - {{figure: fig1, title: {words}, x_label: {words}, y_marks: {{{words}: 0.5}}, x: filter, size: [30, 12]}}
  - {{figure: fig2, series: x0}}
  - {{table: table1, text: {words}}}
claims: [{{claim: {words}, filter: bootstrap, below: 9}}]
""")
    rhythmlab("report", "out.h5", "-o", "a 'folder' `touch ran`", "--declared")
    return tmp_path / "a 'folder' `touch ran`"


def test_words_are_shown_as_typed_and_never_run(awkward_report, tmp_path):
    assert not list(tmp_path.rglob("ran"))
    assert drawn_words(awkward_report / "fig1.svg").count(AWKWARD) == 4
    assert AWKWARD in drawn_words(awkward_report / "fig2.svg")
    page = Page((awkward_report / "index.html").read_text())
    assert page.words.count(AWKWARD) == 5 and "b" not in page.tags
    assert rows((awkward_report / "table1.csv").read_text())[0]["filter"] == "'" + AWKWARD
    assert r"=\`touch ran\` @a a_b^c \<b\>\&amp; 5%d" in (awkward_report / "table1.md").read_text()
    latex = (awkward_report / "table1.tex").read_text()
    assert r"a\_b\textasciicircum{}c \textless{}b\textgreater{}\&amp; 5\%d" in latex
    assert r"\textbackslash{}n \} \#;\$x\$ \textbar{}" in latex


@pytest.mark.skipif(not shutil.which("chromium") and not os.environ.get("CI"), reason="needs Chromium")
def test_a_browser_shows_the_page_and_its_figures_offline(awkward_report, tmp_path):
    probe = awkward_report / "probe.html"
    probe.write_text((awkward_report / "index.html").read_text() + """<script>
      onload = () => document.body.append("loaded " + [...document.images].filter(i => i.naturalWidth).length)
    </script>""")
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
             "--disable-component-update", "--disable-sync", f"--user-data-dir={tmp_path / 'profile'}", "--dump-dom"]
    flags += ["--no-sandbox"] if os.geteuid() == 0 else []
    shown = subprocess.run(["chromium", *flags, probe.as_uri()], capture_output=True, text=True, timeout=120).stdout
    page = Page(shown)
    assert "loaded 2" in shown and page.words.count(AWKWARD) == 5
    assert not any("//" in address for address in page.addresses)


def test_without_gnuplot_the_tables_are_still_written(rhythmlab, tmp_path):
    run(rhythmlab, tmp_path, SMALL)
    assert "gnuplot-nox" in rhythmlab("report", "out.h5", env={"PATH": str(tmp_path)}).stderr
    names = {path.name for path in (tmp_path / "out-report").iterdir()}
    assert {"index.html", "summary.md", "summary.csv", "summary.tex", "estimate.gp"} <= names
    assert "estimate.svg" not in names


def test_a_readme_of_the_users_is_not_replaced(rhythmlab, tmp_path):
    run(rhythmlab, tmp_path, SMALL)
    (tmp_path / "README.md").write_text("mine")
    assert "README.md" in rhythmlab("report", "out.h5", "-o", ".", status=2).stderr
    assert (tmp_path / "README.md").read_text() == "mine"
