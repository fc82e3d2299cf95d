"""EDF as recorders really write it: interrupted, with accents in the header, or never closed."""
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from printed import channels, rows, samples

STORED = np.random.default_rng(1).integers(-2000, 2000, (3, 10)).astype("<i2")  # three records of half a second
PHYSICAL = 1 + STORED / 10


@pytest.fixture
def write(tmp_path):
    def to_file(kind="EDF+C", starts=(0, 0.5, 1), records=3, most="205.7", encoding="latin-1", padding=b" "):
        def fields(width, *values):
            return b"".join(str(value).encode(encoding).ljust(width, padding) for value in values)
        content = (fields(8, 0) + fields(80, "Zoë Müller", "") + fields(8, "01.01.20", "10:00:00", 768)
                   + fields(44, kind) + fields(8, records, 0.5) + fields(4, 2)
                   + fields(16, "Dérivation", "EDF Annotations") + fields(80, "", "")
                   + fields(8, "µV", "", -203.8, -1, most, 1, -2048, -32768, 2047, 32767) + fields(80, "", "")
                   + fields(8, 10, 20) + fields(32, "", ""))
        for start, stored in zip(starts, STORED):
            texts = f"+{start}\x14\x14\0+{start + 0.25}\x152\x14né\x14"
            content += stored.tobytes() + texts.encode(encoding).ljust(40, b"\0")
        (tmp_path / "r.edf").write_bytes(content)
        return tmp_path / "r.edf"
    return to_file


@pytest.mark.parametrize("habit", [{}, {"encoding": "utf-8"}, {"padding": b"\0"}, {"records": -1}, {"most": "205,7"},
                                   {"kind": "EDF+D"}], ids=str)
def test_the_habits_of_recorders_change_no_name_and_no_sample(rhythmlab, write, habit):
    path = write(**habit)
    assert [(c["channel"], c["units"], c["rate"]) for c in channels(rhythmlab, path)] == [("Dérivation", "µV", "20")]
    assert_allclose(samples(rhythmlab, path)["Dérivation"], PHYSICAL.ravel(), atol=1e-9)


def test_an_interruption_becomes_missing_samples_and_moves_no_annotation(rhythmlab, write):
    path = write("EDF+D", starts=(0.25, 0.75, 3.5))
    whole = np.r_[PHYSICAL[:2].ravel(), np.full(45, np.nan), PHYSICAL[2]]
    assert_allclose(samples(rhythmlab, path)["Dérivation"], whole, atol=1e-9)
    excerpt = samples(rhythmlab, path, "--from", 0.7, "--to", 3.5)
    assert_array_equal(excerpt["time"].round(9), np.arange(14, 70) / 20)
    assert_allclose(excerpt["Dérivation"], whole[14:70], atol=1e-9)
    result = rhythmlab("inspect", path, "--annotations")
    assert {row["time"]: row["text"] for row in rows(result.stdout)} == {"0.25": "né", "0.75": "né", "3.5": "né"}
    assert "1 interruption(s); the first ends at 3.25 s" in result.stderr


@pytest.mark.parametrize("fault, message", [
    ({"kind": "EDF+D", "starts": (0, 2, 1)}, "record 3 starts before"), ({"records": 2}, "but claims"),
    ({"most": "high"}, "'high' is not a physical maximum"), ({"most": -203.8}, "equals its maximum")], ids=str)
def test_a_damaged_file_is_refused_with_its_cause(rhythmlab, write, fault, message):
    assert message in rhythmlab("inspect", write(**fault), "--samples", status=2).stderr
