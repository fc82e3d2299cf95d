"""Reads results files with h5py alone, so that the program is never the judge of its own files."""
import re
import time

import h5py

EXPERIMENT = """\
model: growth
filters: [bootstrap, {name: bootstrap, label: other, resampling: stratified}]
particles: 50
repeats: 4
data: {steps: 200}
store: {clouds: [10, 20]}
"""


def bits(path):
    """Every dataset of the trials table and of the points, but the timings, by every name that it has."""
    def walk(group, prefix):
        for name, item in group.items():
            if isinstance(item, h5py.Group):
                yield from walk(item, f"{prefix}/{name}")
            elif name != "cpu_seconds":
                values = item[()]
                yield f"{prefix}/{name}", (item.shape, list(values) if values.dtype == object else values.tobytes())

    with h5py.File(path) as file:
        return {**dict(walk(file["trials"], "trials")), **dict(walk(file["points"], "points"))}


def column(path, name):
    with h5py.File(path) as file:
        dataset = file["trials"][name]
        return list((dataset.asstr() if dataset.dtype == object else dataset)[()])


def ran_and_reused(messages):
    return tuple(map(int, re.search(r"ran (\d+) trials? and reused (\d+)", messages).groups()))


def flip_bit(path, offset, bit=0):
    with open(path, "r+b") as file:
        file.seek(offset)
        byte = file.read(1)[0]
        file.seek(offset)
        file.write(bytes([byte ^ 1 << bit]))


def wait_until(condition, seconds=120, pause=0.001):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(pause)
