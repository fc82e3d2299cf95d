#!/usr/bin/python3
"""How whole runs scale. Every figure is a ratio of two sides that take turns; the median of the rounds is shown."""
import argparse
import csv
import io
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

LONG = "model: harmonic\nfilter: marginalized\nparticles: 150\ndata: {{steps: {steps}}}\nrepeats: {repeats}\n"
SHORT = "model: growth\nfilter: bootstrap\nparticles: 16\ndata: {{steps: 20}}\nrepeats: {repeats}\n"


@dataclass
class Cost:
    wall: float     # seconds
    cpu: float      # seconds, in the program and in the system for it
    memory: float   # the peak resident size
    summary: float  # the wall time of `summary` on the results
    filters: float  # the sum of the trials' cpu_seconds


def measure(options, experiment, threads=1):
    with tempfile.TemporaryDirectory(dir=options.folder) as folder:
        Path(folder, "e.yaml").write_text(experiment)
        began = time.perf_counter()
        process = subprocess.Popen([options.program, "run", "e.yaml", "--threads", str(threads)], cwd=folder,
                                   stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        messages = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
        ran = time.perf_counter()
        if status != 0:
            sys.exit(messages)
        table = subprocess.check_output([options.program, "summary", "e.h5", "--format", "csv"], cwd=folder, text=True)
        summarized = time.perf_counter()
    rows = [row for row in csv.DictReader(io.StringIO(table)) if row["metric"] == "cpu_seconds"]
    return Cost(ran - began, usage.ru_utime + usage.ru_stime, usage.ru_maxrss, summarized - ran,
                sum(float(row["mean"]) * int(row["n"]) for row in rows))


def one_round(options):
    """Yields what was compared, the ratio, and the range that it should lie in."""
    few, trials = (2, 1000) if options.quick else (20, 10_000)
    small = measure(options, LONG.format(steps=15_000, repeats=few))
    large = measure(options, LONG.format(steps=15_000, repeats=10 * few))
    paired = measure(options, LONG.format(steps=15_000, repeats=10 * few), threads=2)
    longer = measure(options, LONG.format(steps=150_000, repeats=few))
    yield "peak memory, 10 times the repeats", large.memory / small.memory, 0, 1.5
    yield "time a trial, 10 times the repeats", large.wall / small.wall / 10, 0, 1.2
    yield "time a step, 10 times the steps", longer.wall / small.wall / 10, 0, 1.2
    yield "a whole run's CPU time, against its filters'", large.cpu / large.filters, 0, 1.15
    yield "a whole run's wall time, against its filters' CPU time", large.wall / large.filters, 0, 1.15
    yield "speed of two threads, against one", large.wall / paired.wall, 1.8, float("inf")

    def overhead(cost):
        return cost.wall + cost.summary - cost.filters
    many, more = (measure(options, SHORT.format(repeats=count)) for count in (trials, 10 * trials))
    yield f"framework's time a short trial, {10 * trials} against {trials}", overhead(more) / overhead(many) / 10, 0, 1
    yield f"peak memory, {10 * trials} short trials against {trials}", more.memory / many.memory, 0, 1.5


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", nargs="?", type=lambda path: Path(path).resolve(),
                        default=Path(__file__).resolve().parents[2] / "build" / "rhythmlab")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--folder", help="where the results files go, which take up to 2 GB (default: $TMPDIR)")
    parser.add_argument("--quick", action="store_true", help="a tenth of the trials, to see that this works")
    options = parser.parse_args()

    rounds = [list(one_round(options)) for _ in range(options.rounds)]
    print(f"{'':58} ratio  range        target")
    for rows in zip(*rounds):
        name, _, least, most = rows[0]
        ratios = [row[1] for row in rows]
        ratio = statistics.median(ratios)
        target = f"at least {least}" if least else f"at most {most}"
        verdict = "met" if least <= ratio <= most else "missed"
        print(f"{name:58} {ratio:5.2f}  {min(ratios):.2f}-{max(ratios):.2f}    {target:13} {verdict}")


if __name__ == "__main__":
    main()
