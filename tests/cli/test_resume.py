"""However a run is cut up, stopped or extended, no trial is lost and the same bits come out."""
import contextlib
import random
import re
import resource
import shutil
import signal
import subprocess
import time

import h5py
import pytest

from stored import EXPERIMENT, bits, column, flip_bit, ran_and_reused, wait_until

RUN = ("run", "e.yaml", "-o", "out.h5")
ENDLESS = ("--set", "repeats=2000", "--set", "particles=20000", "--threads", "1")


@pytest.fixture(autouse=True)
def out(tmp_path):
    (tmp_path / "e.yaml").write_text(EXPERIMENT)
    return tmp_path / "out.h5"


@pytest.fixture
def start(program, tmp_path):
    """Starts a run in the background, and ends it with the test."""
    processes = []

    def run(*arguments):
        processes.append(subprocess.Popen([program, *RUN, *arguments], cwd=tmp_path, text=True,
                                          stdout=subprocess.DEVNULL, stderr=subprocess.PIPE))
        return processes[-1]
    yield run
    for process in processes:
        process.kill()
        process.communicate()


def undisturbed(rhythmlab, tmp_path, *arguments):
    rhythmlab("run", "e.yaml", "-o", "reference.h5", "--force", "--threads", "1", *arguments)
    return bits(tmp_path / "reference.h5")


def stored_trials(rhythmlab):
    found = re.search(r"all (\d+) trials", rhythmlab("diff", "out.h5", "out.h5", status=None).stdout)
    return int(found[1]) if found else 0


def joins_in(folder):
    """The parts in which a results file has been begun, as their last frame shows."""
    found = set()
    for part in folder.glob("*.part"):
        with contextlib.suppress(FileNotFoundError):
            if b"rl_frame\x02" in part.read_bytes():
                found.add(part)
    return found


def file_limit(size):
    """To the program, a limit on the size of a file is a disk that has filled."""
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def test_running_again_does_nothing(rhythmlab, out, tmp_path):
    assert ran_and_reused(rhythmlab(*RUN).stderr) == (8, 0)
    before = out.stat()
    assert ran_and_reused(rhythmlab(*RUN).stderr) == (0, 8)
    assert (out.stat().st_ino, out.stat().st_mtime_ns) == (before.st_ino, before.st_mtime_ns)
    assert not (tmp_path / "out.h5.parts").exists()


@pytest.mark.parametrize("change, new", [
    ("repeats=6", 4),
    ("sweep={particles: [25, 50]}", 8),
    ("filters=[{name: bootstrap, label: new, resampling: residual}, {name: bootstrap, label: renamed},"
     " {name: bootstrap, label: other, resampling: stratified}]", 4),
    ("report=[{table: table1, metric: x_rmse}]", 0),
    ("claims=[{claim: It is no worse, metric: x_rmse, filter: other, below: bootstrap}]", 0)])
def test_an_extension_runs_only_the_new_trials(rhythmlab, out, tmp_path, change, new):
    rhythmlab(*RUN)
    timings = column(out, "cpu_seconds")
    assert ran_and_reused(rhythmlab(*RUN, "--set", change).stderr) == (new, 8)
    assert set(timings) <= set(column(out, "cpu_seconds"))
    with h5py.File(out) as file:
        assert change.partition("=")[0] + ":" in file.attrs["experiment"]
    assert bits(out) == undisturbed(rhythmlab, tmp_path, "--set", change)


@pytest.mark.parametrize("change, reason, kept", [
    ("repeats=3", "repeats: 4", 6), ("seed=2", "seed: 1", 0), ("filters=[bootstrap]", "other", 4)])
def test_stored_trials_are_dropped_only_by_force(rhythmlab, out, tmp_path, change, reason, kept):
    rhythmlab(*RUN)
    before = out.read_bytes()
    refusal = rhythmlab(*RUN, "--set", change, status=2).stderr
    assert f"{8 - kept} stored trials" in refusal and reason in refusal and "--force" in refusal
    assert out.read_bytes() == before and not (tmp_path / "out.h5.parts").exists()
    assert ran_and_reused(rhythmlab(*RUN, "--set", change, "--force").stderr)[1] == kept
    assert bits(out) == undisturbed(rhythmlab, tmp_path, "--set", change)


def test_an_extended_file_keeps_its_permissions(rhythmlab, out):
    rhythmlab(*RUN)
    out.chmod(0o600)
    rhythmlab(*RUN, "--set", "repeats=5")
    assert out.stat().st_mode & 0o777 == 0o600


def test_trials_of_changed_data_are_not_reused(rhythmlab, tmp_path):
    (tmp_path / "e.yaml").write_text("model: linear-gaussian\nfilter: bootstrap\ndata: {file: in.csv}\nrepeats: 2\n")
    (tmp_path / "in.csv").write_text("time,y0\n0,1\n0.1,2\n0.2,1\n")
    rhythmlab(*RUN)
    (tmp_path / "in.csv").write_text("time,y0\n0,1\n0.1,3\n0.2,1\n")
    assert "in.csv differs" in rhythmlab(*RUN, status=2).stderr
    assert ran_and_reused(rhythmlab(*RUN, "--force").stderr) == (2, 0)


def test_trials_of_another_build_are_not_reused_but_another_commit_is_no_other_build(rhythmlab, program, tmp_path):
    def run_altered(old, new):
        assert old in program.read_bytes()
        (tmp_path / "altered").write_bytes(program.read_bytes().replace(old, new))
        (tmp_path / "altered").chmod(0o755)
        return subprocess.run(["./altered", *RUN], cwd=tmp_path, capture_output=True, text=True)

    rhythmlab(*RUN)
    commit = re.search(r"commit ([^;]+);", rhythmlab("--version").stdout)[1].encode()
    if commit != b"unknown":
        assert ran_and_reused(run_altered(commit + b"\0" * 7, commit + b"-dirty\0").stderr) == (0, 8)
    refused = run_altered(b"job array and a merge", b"job array and a MERGE")
    assert refused.returncode == 2 and "build differs" in refused.stderr


def test_fifty_kills_lose_nothing_and_change_no_bit(rhythmlab, start, out, tmp_path):
    (tmp_path / "e.yaml").write_text(EXPERIMENT.replace("steps: 200", "steps: 4000"))
    more = ("--set", "repeats=24")
    began = time.monotonic()
    expected = undisturbed(rhythmlab, tmp_path, *more)
    duration = time.monotonic() - began
    rhythmlab("run", "e.yaml", "-o", "earlier.h5")
    earlier = (tmp_path / "earlier.h5").read_bytes()
    out.write_bytes(earlier)

    moments = random.Random(8)
    kills = kills_while_joining = stored = 0
    while kills < 50:
        abandoned = joins_in(tmp_path / "out.h5.parts")
        process = start(*more)
        if moments.random() < 0.3:
            wait_until(lambda: joins_in(tmp_path / "out.h5.parts") - abandoned or process.poll() is not None,
                       pause=0.0002)
            time.sleep(moments.uniform(0, duration / 20))
        else:
            time.sleep(moments.uniform(0, duration / 3))
        process.kill()
        assert process.wait() in (0, -signal.SIGKILL), process.stderr.read()
        kills += process.returncode != 0
        kills_while_joining += bool(joins_in(tmp_path / "out.h5.parts") - abandoned)
        before, stored = stored, stored_trials(rhythmlab)
        assert stored >= max(before, 8)
        if out.read_bytes() != earlier or (stored == 48 and moments.random() < 0.7) or kills == 50:
            assert ran_and_reused(rhythmlab(*RUN, *more).stderr) == (48 - stored, stored)
            assert bits(out) == expected
            out.write_bytes(earlier)
            stored = 0
    assert kills_while_joining > 0


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_stops_the_run_and_says_how_to_go_on(rhythmlab, start, tmp_path, number):
    process = start(*ENDLESS)
    wait_until(lambda: stored_trials(rhythmlab) >= 2)
    for _ in range(20):  # `timeout` and other wrappers pass one signal on more than once
        process.send_signal(number)
    messages = process.communicate(timeout=30)[1]
    assert process.returncode == 128 + number
    assert f"{stored_trials(rhythmlab)} of 4000 trials stored; run the same command again" in messages
    summary = rhythmlab("summary", "out.h5")
    assert "unfinished" in (summary.stdout + summary.stderr).lower()
    if number == signal.SIGINT:
        rhythmlab("report", "out.h5", "-o", "report")
        assert "unfinished" in (tmp_path / "report" / "index.html").read_text().lower()


@pytest.mark.parametrize("command", [RUN, ("submit", "e.yaml", "--shards", "2", "--dry-run")])
def test_a_signal_during_the_pilot_runs_of_a_budget_says_how_to_go_on(program, tmp_path, command):
    budgets = ("--set", f"sweep={{budget.seconds: {[0.002 + i / 1e4 for i in range(100)]}}}")
    with subprocess.Popen([program, *command, *budgets], cwd=tmp_path, text=True, stderr=subprocess.PIPE) as process:
        assert "gets" in process.stderr.readline()
        process.send_signal(signal.SIGINT)
        assert "run the same command again" in process.stderr.read()
    assert process.returncode == 128 + signal.SIGINT
    assert [path.name for path in tmp_path.iterdir()] == ["e.yaml"]


def test_a_second_run_on_one_output_is_refused(rhythmlab, start):
    process = start(*ENDLESS)
    wait_until(lambda: stored_trials(rhythmlab) >= 1)
    assert "another run" in rhythmlab(*RUN, "--force", status=2).stderr
    before = stored_trials(rhythmlab)
    wait_until(lambda: stored_trials(rhythmlab) > before)
    assert process.poll() is None


def test_a_full_disk_loses_nothing_while_running_or_while_joining(rhythmlab, out, tmp_path):
    more = ("--set", "repeats=30", "--threads", "1")
    rhythmlab(*RUN)
    earlier, stored = out.read_bytes(), 8
    while stored < 60:
        assert "make room" in rhythmlab(*RUN, *more, status=2, preexec_fn=file_limit(200_000)).stderr
        before, stored = stored, stored_trials(rhythmlab)
        assert stored > before
    for limit in (1000, 20_000, 100_000, 300_000):
        assert "make room" in rhythmlab(*RUN, *more, status=2, preexec_fn=file_limit(limit)).stderr
    assert out.read_bytes() == earlier
    assert ran_and_reused(rhythmlab(*RUN, *more).stderr) == (0, 60)
    assert bits(out) == undisturbed(rhythmlab, tmp_path, "--set", "repeats=30")


def test_a_full_disk_loses_nothing_while_a_part_becomes_the_results_file(rhythmlab, out, tmp_path):
    long = ("--set", "data.steps=4000")
    expected = undisturbed(rhythmlab, tmp_path, *long)
    limit = file_limit((tmp_path / "reference.h5").stat().st_size - 10_000)
    assert "make room" in rhythmlab(*RUN, *long, status=2, preexec_fn=limit).stderr
    assert not out.exists()
    messages = rhythmlab(*RUN, *long).stderr
    assert ran_and_reused(messages) == (0, 8) and "damaged" not in messages
    assert bits(out) == expected


@pytest.mark.parametrize("steps, lost", [(200, 4), (4000, 1)])
def test_a_changed_bit_in_a_series_is_never_reused_and_force_runs_only_its_chunk(rhythmlab, out, tmp_path, steps, lost):
    rhythmlab(*RUN, "--set", f"data.steps={steps}")
    with h5py.File(out) as file:
        flip_bit(out, file["points/0/filters/other/x"].id.get_chunk_info(0).byte_offset + 100)
    with pytest.raises(OSError):
        bits(out)
    more = ("--set", f"data.steps={steps}", "--set", "repeats=5")
    assert "out.h5: damaged" in rhythmlab("verify", "out.h5", status=2).stderr
    assert "out.h5: damaged" in rhythmlab(*RUN, *more, status=2).stderr
    assert ran_and_reused(rhythmlab(*RUN, *more, "--force").stderr) == (lost, 10 - lost)
    assert bits(out) == undisturbed(rhythmlab, tmp_path, *more)


@pytest.mark.parametrize("name, chunk", [("truth/time", 0), ("filters/ekf/x", 2)])
def test_force_mends_a_scale_or_a_shared_trials_further_row_and_runs_nothing(rhythmlab, out, tmp_path, name, chunk):
    (tmp_path / "in.csv").write_text("y\n" + "".join(f"{step % 7}\n" for step in range(2000)))
    if name.startswith("filters"):
        (tmp_path / "e.yaml").write_text("model: growth\nfilter: ekf\ndata: {file: in.csv}\nrepeats: 3\n")
    ran, _ = ran_and_reused(rhythmlab(*RUN).stderr)
    expected, inode = bits(out), out.stat().st_ino
    assert "damaged" not in rhythmlab(*RUN, "--force").stderr and out.stat().st_ino == inode
    with h5py.File(out) as file:
        flip_bit(out, file["points/0"][name].id.get_chunk_info(chunk).byte_offset + 100)
    with pytest.raises(OSError):
        bits(out)
    messages = rhythmlab(*RUN, "--force").stderr
    assert "out.h5: damaged" in messages and ran_and_reused(messages) == (0, ran)
    assert bits(out) == expected


def test_a_damaged_part_is_named_and_run_again(rhythmlab, out, tmp_path):
    more = ("--set", "repeats=30")
    rhythmlab(*RUN, *more, "--threads", "1", status=2, preexec_fn=file_limit(200_000))
    stored = stored_trials(rhythmlab)
    shutil.copytree(tmp_path / "out.h5.parts", tmp_path / "copy.h5.parts")
    with open(tmp_path / "out.h5.parts" / "000000.part", "r+b") as part:
        part.seek(100_000)
        part.write(b"spoilt" * 2000)
    messages = rhythmlab(*RUN, *more).stderr
    assert "000000.part: damaged" in messages and 0 < ran_and_reused(messages)[1] < stored
    assert ran_and_reused(rhythmlab("run", "e.yaml", "-o", "copy.h5", *more).stderr)[1] == stored
    assert bits(out) == bits(tmp_path / "copy.h5") == undisturbed(rhythmlab, tmp_path, *more)


@pytest.mark.parametrize("output, complaint", [("e.yaml/out.h5", "cannot be written"), (".", "not the name of a file")])
def test_an_output_that_cannot_be_written_is_refused(rhythmlab, output, complaint):
    assert complaint in rhythmlab("run", "e.yaml", "-o", output, "--force", status=2).stderr


def test_an_unfinished_run_keeps_the_counts_that_its_budget_found(rhythmlab, out, tmp_path):
    budget = ("--set", "budget={seconds: 0.002}", "--set", "repeats=30", "--set", "store={}", "--threads", "1")
    rhythmlab(*RUN, *budget, status=2, preexec_fn=file_limit(150_000))
    stored = stored_trials(rhythmlab)
    assert 0 < stored < 60
    assert ran_and_reused(rhythmlab(*RUN, *budget).stderr) == (60 - stored, stored)
    assert ran_and_reused(rhythmlab(*RUN, *budget).stderr) == (0, 60)
