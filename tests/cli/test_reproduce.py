"""scripts/reproduce: on small papers of the test's own, and reduced on the real ones."""
import os
import re
import shutil
import subprocess

import pytest

from reporting import SMALL, rows

PAPER = SMALL + """
quick: {repeats: 2}
report: [{table: table1}]
claims: [{claim: Data helps, filter: ekf, below: blind}]
"""


def reproduce(root, program, *arguments, status=0, **variables):
    environment = {**os.environ, "RHYTHMLAB_PROGRAM": str(program), **variables}
    for name in ("RHYTHMLAB_BUILD", "RHYTHMLAB_ARCH", "RHYTHMLAB_SANITIZE"):
        environment.pop(name, None)
    result = subprocess.run([root / "scripts/reproduce", *arguments], env=environment, capture_output=True, text=True)
    assert result.returncode == status, result.stderr
    return result


@pytest.fixture
def project(root, tmp_path):
    folder = tmp_path / "a project"
    shutil.copytree(root / "scripts", folder / "scripts")
    for name in ("first/a.yaml", "second/a.yaml", "beyond/more.yaml"):
        (folder / "experiments" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "experiments" / name).write_text(PAPER)
    (folder / "experiments/beyond/more.b.yaml").write_text(PAPER.replace("table1", "table2"))
    return folder


def test_reproducing_one_paper_keeps_the_claims_of_the_others(project, program):
    reproduce(project, program)
    (project / "experiments/first/a.yaml").write_text(PAPER.replace("below", "above"))
    assert "ran 0 trials" in reproduce(project, program, "first").stderr
    claims = rows((project / "results/claims.csv").read_text())
    assert [(row["paper"], row["verdict"]) for row in claims] == [
        ("first", "differs"), ("second", "reproduced"), ("beyond", "reproduced"), ("beyond", "reproduced")]
    assert "4 verdicts: 3 reproduced, 1 differs" in (project / "results/README.md").read_text()


def test_a_reduced_run_is_marked_and_stays_out_of_results(project, program):
    reproduce(project, program, "--quick", "first")
    assert "Reduced run" in (project / "build/quick/first/README.md").read_text()
    assert rows((project / "build/quick/claims.csv").read_text())[0]["data"].startswith("reduced run")
    assert "full runs" in reproduce(project, program, "--quick", "-o", project / "results/a", status=2).stderr
    assert "choose from" in reproduce(project, program, "third", status=2).stderr
    assert not (project / "results").exists()


def test_missing_data_ends_with_the_command_that_fetches_it(project, program, tmp_path):
    (project / "experiments/first/a.yaml").write_text("model: harmonic\nfilters: [ekf]\ndata: {record: mitdb/103}\n")
    result = reproduce(project, program, status=2, RHYTHMLAB_DATA=str(tmp_path), XDG_CACHE_HOME=str(tmp_path))
    assert "data fetch mitdb" in result.stderr.splitlines()[-1]
    assert (project / "results/second/table1.md").exists()


def test_a_quick_run_produces_every_declared_item(root, program, data, tmp_path):
    reproduce(root, program, "--quick", "-o", tmp_path)
    files = sorted(root.glob("experiments/*/*.yaml"))
    assert files
    for file in files:
        folder = tmp_path / file.parent.name / (file.name.split(".")[0] if file.parent.name == "beyond" else "")
        for kind, name in re.findall(r"^\s*- \{?(figure|table): ([\w-]+)", file.read_text(), re.MULTILINE):
            for ending in ["svg", "gp"] if kind == "figure" else ["md", "csv", "tex"]:
                assert 0 < (folder / f"{name}.{ending}").stat().st_size < 500_000
        declared = len(re.findall(r"^\s*- \{?claim:", file.read_text(), re.MULTILINE))
        assert declared == 0 or len(rows((folder / "claims.csv").read_text())) >= declared
    assert not [path for path in tmp_path.rglob("*.gp") if "did not store" in path.read_text()]
    assert not [row for row in rows((tmp_path / "claims.csv").read_text()) if "did not store" in row["data"]]


def test_git_ignores_stored_trials_and_recorded_samples(root, tmp_path):
    subprocess.run(["git", "init", "-q", tmp_path], check=True)
    shutil.copy(root / "results/.gitignore", tmp_path)
    names = ["a/b.h5", "a/b.h5.parts/0", "a/fig1.recorded.dat", "a/fig1.dat", "a/fig1.svg"]
    ignored = subprocess.run(["git", "check-ignore", *names], cwd=tmp_path, capture_output=True, text=True).stdout
    assert ignored.split() == names[:3]
