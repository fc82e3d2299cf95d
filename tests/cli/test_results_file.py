"""The results file as other tools see it."""
import hashlib
import random
import re
import shutil
import subprocess

import h5py
import numpy as np
import pytest
import xarray

from stored import EXPERIMENT, bits, column, flip_bit


@pytest.fixture
def swept(rhythmlab, tmp_path):
    (tmp_path / "sweep.yaml").write_text(EXPERIMENT.replace("label: other", "label: a/b 5%, particles: 20")
                                         + "sweep: {particles: [30, 60]}\n")
    rhythmlab("run", "sweep.yaml", "-o", "out.h5")
    return tmp_path / "out.h5"


@pytest.fixture
def recorded(rhythmlab, tmp_path):
    samples = np.random.default_rng(1).normal(size=5000).round(3)
    (tmp_path / "in.csv").write_text("time,y0\n" + "".join(f"{i / 10},{y}\n" for i, y in enumerate(samples)))
    (tmp_path / "file.yaml").write_text("model: linear-gaussian\nfilter: bootstrap\nparticles: 8\nrepeats: 40\n"
                                        "data: {file: in.csv}\nstore: {quantities: []}\n")
    rhythmlab("run", "file.yaml", "-o", "out.h5")
    return tmp_path / "out.h5", samples


def test_h5py_finds_the_provenance_and_an_ordered_table(swept):
    with h5py.File(swept) as file:
        assert file.attrs["format_version"] == 1
        assert "growth" in file.attrs["experiment"]
        for name in "program_version program_commit program_identity compiler compiler_flags cpu libraries".split():
            assert file.attrs[name]
        assert [file[f"points/{point}"].attrs["particles"] for point in (0, 1)] == [30, 60]
    assert column(swept, "point") == [0] * 8 + [1] * 8
    assert column(swept, "filter") == (["bootstrap"] * 4 + ["a/b 5%"] * 4) * 2
    assert column(swept, "repeat") == [0, 1, 2, 3] * 4
    assert column(swept, "particles") == [30] * 4 + [20] * 4 + [60] * 4 + [20] * 4
    assert set(column(swept, "status")) == {"ok"}


def test_the_trajectories_give_the_errors_in_the_table(swept):
    with h5py.File(swept) as file:
        errors = [file[f"points/{point}/filters/{label}/x"][()] - file[f"points/{point}/truth/x"][()]
                  for point in (0, 1) for label in ("bootstrap", "a%2Fb 5%25")]
    assert np.sqrt(np.mean(np.square(errors), axis=2)).ravel() == pytest.approx(column(swept, "x_rmse"), rel=1e-12)


def test_what_a_sweep_does_not_affect_is_one_object(swept):
    with h5py.File(swept) as file:
        for path in ("observed", "truth", "filters/a%2Fb 5%25", "clouds/a%2Fb 5%25"):
            assert file["points/0"][path] == file["points/1"][path]
        assert file["points/0/filters/bootstrap"] != file["points/1/filters/bootstrap"]


@pytest.mark.parametrize("engine", ["netcdf4", "h5netcdf"])
def test_xarray_finds_named_dimensions_and_units(swept, engine):
    with xarray.open_dataset(swept, group="points/1/filters/a%2Fb 5%25", engine=engine) as estimates:
        assert estimates.x.dims == estimates.x_sd.dims == estimates.ess.dims == ("repeat", "time")
        assert estimates.x.shape == (4, 200)
        assert estimates.time.attrs["units"] == "s"
        assert np.diff(estimates.time) == pytest.approx(1)
    with xarray.open_dataset(swept, group="points/1/clouds/bootstrap", engine=engine) as clouds:
        assert dict(clouds.weight.sizes) == {"repeat": 4, "time": 2, "particle": 60}
        assert list(clouds.time) == [10, 20]
        assert clouds.weight.sum("particle").values == pytest.approx(1)
    with xarray.open_dataset(swept, group="trials", engine=engine) as trials:
        assert trials.to_dataframe().groupby("filter").size().to_dict() == {"bootstrap": 8, "a/b 5%": 8}


def test_a_recording_is_stored_once_and_read_for_every_repeat(recorded, tmp_path):
    path, samples = recorded
    assert path.stat().st_size < 8 * samples.nbytes
    with h5py.File(path) as file:
        assert np.array_equal(file["points/0/observed/y0"], np.tile(samples, (40, 1)))
        assert list(file.attrs["input_checksums"]) == [hashlib.sha256((tmp_path / "in.csv").read_bytes()).hexdigest()]
    moved = path.rename(tmp_path / "moved.h5")
    for engine in ("netcdf4", "h5netcdf"):
        with xarray.open_dataset(moved, group="points/0/observed", engine=engine) as observed:
            assert np.array_equal(observed.y0.sel(repeat=37), samples)


@pytest.mark.skipif(not shutil.which("h5dump"), reason="needs h5dump")
def test_h5dump_reads_it(swept):
    assert "x_rmse" in subprocess.run(["h5dump", swept], capture_output=True, text=True, check=True).stdout


def test_series_are_kept_for_the_first_repeats_and_metrics_for_all(rhythmlab, tmp_path):
    (tmp_path / "e.yaml").write_text(EXPERIMENT)
    rhythmlab("run", "e.yaml", "-o", "all.h5")
    rhythmlab("run", "e.yaml", "-o", "few.h5", "--set", "store.repeats=2", "--set", "store.every=10")
    assert column(tmp_path / "few.h5", "x_rmse") == column(tmp_path / "all.h5", "x_rmse")
    with h5py.File(tmp_path / "all.h5") as whole, h5py.File(tmp_path / "few.h5") as few:
        for path in ("points/0/filters/other", "points/0/truth"):
            assert np.array_equal(few[path]["x"], whole[path]["x"][:2, ::10])
            assert few[path]["time"][()] == pytest.approx(whole[path]["time"][::10])


def test_long_series_are_read_by_the_other_tools_too(rhythmlab, tmp_path):
    (tmp_path / "e.yaml").write_text(EXPERIMENT.replace("steps: 200", "steps: 4000"))
    rhythmlab("run", "e.yaml", "-o", "out.h5")
    for engine in ("netcdf4", "h5netcdf"):
        x, truth = (xarray.load_dataset(tmp_path / "out.h5", group="points/0/" + group, engine=engine).x
                    for group in ("filters/other", "truth"))
        errors = np.sqrt(np.square(x - truth).mean("time"))
        assert errors.values == pytest.approx(column(tmp_path / "out.h5", "x_rmse")[4:], rel=1e-12)


def test_a_changed_bit_gives_an_error_or_changes_no_number(rhythmlab, swept, tmp_path, monkeypatch):
    def numbers(path):
        return {name: value for name, value in bits(path).items() if isinstance(value[1], bytes)}

    monkeypatch.setenv("ASAN_OPTIONS", "detect_leaks=0")  # HDF5 leaks when it cannot open a damaged dataset
    content = swept.read_bytes()
    checked = set(range(len(content)))
    for heap in re.finditer(b"GCOL", content):  # the texts, which have no checksum
        size = int.from_bytes(content[heap.start() + 8:heap.start() + 16], "little")
        checked -= set(range(heap.start(), heap.start() + size))
    expected, places, refused = numbers(swept), random.Random(3), 0
    for place in places.sample(sorted(checked), 25):
        shutil.copy(swept, tmp_path / "spoilt.h5")
        flip_bit(tmp_path / "spoilt.h5", place, places.randrange(8))
        result = rhythmlab("merge", "spoilt.h5", "-o", "copy.h5", status=None)
        if result.returncode == 0:
            assert numbers(tmp_path / "copy.h5") == expected
            (tmp_path / "copy.h5").unlink()
        else:
            assert result.returncode == 2 and result.stderr.startswith("spoilt.h5: ")
            refused += 1
    assert refused > 0


def test_damage_to_the_texts_that_crashes_hdf5_is_an_error_that_names_the_file(rhythmlab, swept, sanitized):
    if sanitized:
        pytest.skip("the sanitizer stops the library first")
    flip_bit(swept, swept.read_bytes().index(b"GCOL") + 28)  # in the length of the first text of the first heap
    assert "out.h5: damaged" in rhythmlab("summary", "out.h5", status=2).stderr


@pytest.mark.parametrize("kind", ["text", "empty", "other HDF5", "cut short", "later format"])
def test_a_file_that_cannot_be_reused_is_replaced_only_by_force(rhythmlab, swept, tmp_path, kind):
    expected = bits(swept)
    if kind == "other HDF5":
        with h5py.File(swept, "w") as file:
            file["trials"] = [1, 2]
            file.attrs["format"] = 3
    elif kind == "later format":
        with h5py.File(swept, "a") as file:
            file.attrs["format_version"] = 2
    else:
        swept.write_bytes({"text": b"my thesis\n", "empty": b"", "cut short": swept.read_bytes()[:30000]}[kind])
    before = swept.read_bytes()
    assert "--force" in rhythmlab("run", "sweep.yaml", "-o", "out.h5", status=2).stderr
    assert rhythmlab("verify", "out.h5", status=2).stderr.startswith("out.h5: ")
    assert swept.read_bytes() == before
    assert not (tmp_path / "out.h5.parts").exists()
    rhythmlab("run", "sweep.yaml", "-o", "out.h5", "--force")
    assert bits(swept) == expected
