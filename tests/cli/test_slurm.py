"""submit, on a real one-node Slurm that tests/local-slurm starts on loopback."""
import os
import re
import shutil
import subprocess

import pytest

from stored import EXPERIMENT, bits, column, ran_and_reused, wait_until

AWKWARD = """it's a "50%j" $HOME `folder`"""


class Cluster:
    def __init__(self, configuration):
        self.env = {"SLURM_CONF": configuration}

    def __call__(self, *command):
        return subprocess.check_output(command, env={**os.environ, **self.env}, text=True)

    def drain(self):
        wait_until(lambda: not self("squeue", "--noheader"), pause=0.1)


@pytest.fixture(scope="module")
def slurm(root):
    if os.geteuid() != 0 or not all(map(shutil.which, ("slurmctld", "slurmd", "munged", "sbatch"))):
        reason = "needs root, and Debian's slurmctld, slurmd, slurm-client and munge"
        if os.environ.get("CI") and os.geteuid() == 0:
            pytest.fail(reason)
        pytest.skip(reason)
    # The cluster lasts until this closes its standard input.
    with subprocess.Popen([root / "tests" / "local-slurm", "sh", "-c", 'echo "$SLURM_CONF"; cat'], text=True,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        configuration = process.stdout.readline().strip()
        assert configuration, "the cluster did not start"
        yield Cluster(configuration)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / AWKWARD).mkdir()
    (tmp_path / AWKWARD / "e.yaml").write_text(EXPERIMENT)
    return tmp_path / AWKWARD


def test_after_a_cancelled_task_or_an_extension_only_what_is_missing_runs(rhythmlab, slurm, folder):
    submit = ("submit", f"{AWKWARD}/e.yaml", "--shards", "2", "-o", f"{AWKWARD}/out.h5")
    logs = folder / "out.h5.shards"
    tasks, merge = re.findall(r"job (\d+)", rhythmlab(*submit, "--", "--hold", "--comment=a b", env=slurm.env).stdout)
    assert slurm("squeue", "--noheader", "--format=%k").splitlines() == ["a b"] * 2
    assert "scancel" in rhythmlab(*submit, "--set", "repeats=5", env=slurm.env, status=2).stderr
    slurm("scancel", f"{tasks}_1")
    slurm("scontrol", "release", f"{tasks},{merge}")
    slurm.drain()
    assert "shard 1/2 is missing" in (logs / "merge.log").read_text()

    assert "runs shards 1 of 2" in rhythmlab(*submit, env=slurm.env).stdout
    slurm.drain()
    assert set(column(folder / "out.h5", "status")) == {"ok"}
    assert not list(logs.glob("shard-*"))
    assert "nothing was submitted" in rhythmlab(*submit, env=slurm.env).stderr

    rhythmlab(*submit, "--set", "repeats=6", env=slurm.env)
    slurm.drain()
    assert sum(ran_and_reused(log.read_text())[0] for log in logs.glob("task-*.log")) == 4
    rhythmlab("run", folder / "e.yaml", "--set", "repeats=6", "-o", folder / "local.h5")
    assert bits(folder / "out.h5") == bits(folder / "local.h5")


def test_a_budget_is_found_once_and_outlives_another_number_of_shards(rhythmlab, slurm, folder):
    submit = ("submit", folder / "e.yaml", "--set", "budget={seconds: 0.002}", "-o", folder / "out.h5")
    pinned = folder / "out.h5.shards" / "experiment.yaml"
    tasks, merge = re.findall(r"job (\d+)", rhythmlab(*submit, "--shards", "3", "--", "--hold", env=slurm.env).stdout)
    first = pinned.read_text().partition("\n")[2]
    assert "pinned" in first
    slurm("scancel", merge, f"{tasks}_1", f"{tasks}_2")
    slurm("scontrol", "release", tasks)
    slurm.drain()
    log = folder / "out.h5.shards" / "task-0.log"
    done = ran_and_reused(log.read_text())[0]

    rhythmlab(*submit, "--shards", "1", env=slurm.env)
    slurm.drain()
    assert pinned.read_text().partition("\n")[2] == first
    assert ran_and_reused(log.read_text()) == (8 - done, done)
    rhythmlab("verify", folder / "out.h5")


def test_an_option_that_sbatch_refuses_submits_nothing(rhythmlab, slurm, folder):
    refusal = rhythmlab("submit", folder / "e.yaml", "--shards", "2", "--", "--partition=none", env=slurm.env, status=2)
    assert "partition" in refusal.stderr
    assert not slurm("squeue", "--noheader")


def test_a_dry_run_prints_the_scripts_and_needs_no_slurm(rhythmlab, folder):
    submit = ("submit", folder / "e.yaml", "--shards", "4", "-o", folder / "out.h5")
    scripts = rhythmlab(*submit, "--dry-run", "--", "--time=5", env={"PATH": ""}).stdout
    for expected in ("--array=0-3", "--time=5", "--dependency=afterany", "SLURM_CPUS_PER_TASK", " merge "):
        assert expected in scripts
    subprocess.run(["sh", "-n"], input=scripts, text=True, check=True)
    assert "sbatch: not found" in rhythmlab(*submit, env={"PATH": "/nowhere"}, status=2).stderr
    assert [path.name for path in folder.iterdir()] == ["e.yaml"]


def test_what_run_refuses_of_an_output_is_refused_before_anything_is_queued(rhythmlab, folder):
    submit = ("submit", folder / "e.yaml", "--shards", "4", "--dry-run")
    assert "the experiment reads this file" in rhythmlab(*submit, "-o", folder / "e.yaml", "--force", status=2).stderr
    huge = ("--set", "repeats=4000000", "--set", "data.steps=10000000")
    assert "keep less with 'store'" in rhythmlab(*submit, *huge, status=2).stderr
