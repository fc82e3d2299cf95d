"""Text as devices and spreadsheets write it gives the samples of a clean file, or a message with the remedy."""
from datetime import datetime, timedelta

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from printed import channels, samples

COUNT = 1000
TIME = np.arange(COUNT) / 250
ECG = np.round(1.5 * np.sin(7 * TIME) + np.random.default_rng(1).normal(0, 0.1, COUNT), 4)
WHOLE = np.round(1000 + 300 * ECG)
START = datetime(2024, 1, 31, 23, 59, 58)


def body(pattern, count=COUNT):
    """t: seconds, x: the ECG, w: it in whole numbers, i: the index, d: the date and time."""
    return "".join(pattern.format(t=TIME[i], x=ECG[i], w=int(WHOLE[i]), i=i, ms=4 * i, ns=4_000_000 * i + 7 * 10**17,
                                  unix=1.7e9 + TIME[i], seq=i % 16, d=START + timedelta(milliseconds=4 * i)) + "\n"
                   for i in range(count))


def commas(text):
    return text.replace(".", ",")


CLEAN = "time,ecg\n" + body("{t},{x}")
BURSTS = "time (s),ecg\n" + "".join(f"{i // 250 + i % 250 * 1e-5:.5f},{x}\n" for i, x in enumerate(ECG))
SAME_AS_CLEAN = {
    "clean": CLEAN,
    "semicolons and decimal commas": "time;ecg\n" + commas(body("{t};{x}")),
    "tabs and decimal commas": "time\tecg\n" + commas(body("{t}\t{x}")),
    "quoted decimal commas": "time,ecg\n" + commas(body('"{t}";"{x}"')).replace(";", ","),
    "points for times, commas for values": "time;ecg\n" + "".join(f"{t};{commas(str(x))}\n" for t, x in zip(TIME, ECG)),
    "aligned with spaces": "Time (s)   Lead II (mV)\n" + body("{t:8.3f} {x:10.4f}"),
    "exponents under a commented heading": "# time ecg\n" + body("{t:.6e} {x:.6e}"),
    "no heading": body("{t},{x}"),
    "declared separator": "sep=|\ntime|ecg\n" + body("{t}|{x}"),
    "trailing separators and empty rows": "Title,,\n,,\ntime,ecg,\n" + body("{t},{x},\n,,") + "\n\n",
    "units row": "time,ecg\nms,mV\n" + body("{ms},{x}"),
    "three rows of headings": "dev\tdev\nTimestamp\tecg\nCAL\tCAL\nms\tmV\n" + body("{ms}\t{x}"),
    "index column": ",time,ecg\n" + body("{i},{t},{x}"),
    "row names without a heading": '"time" "ecg"\n' + "".join(f'"{i + 1}" {TIME[i]} {ECG[i]}\n' for i in range(COUNT)),
    "column of remarks": "time,ecg,note\n" + body("{t},{x},").replace(",\n", ',"up, and\nrunning"\n', 2),
    "column of labels first": "subject,time,ecg\n" + body("S01,{t},{x}"),
    "footer": CLEAN + "\nEnd of recording,1000 samples\n",
    "headings repeated": CLEAN.replace("\n2.0,", "\ntime,ecg\n2.0,"),
    "full-width digits": "# a device\n" + body("{t},{x}").replace("0.0,", "０．０,", 1),
    "quoted twice": "\"'sample interval'\",\"'ecg'\"\n\"'0.004 sec'\",\"'mV'\"\n" + body('"{i}","{x}"'),
    "newest first": "time,ecg\n" + "".join(reversed(body("{t},{x}").splitlines(True))),
    "milliseconds, unsaid": "timer,ecg\n" + body("{ms},{x}"),
    "nanoseconds": "stamp [ns],ecg\n" + body("{ns},{x}"),
    "seconds since 1970": body("{unix:.3f},{x}"),
    "a time column in another language": "Süre;ecg\n" + body("{t};{x}"),
    "iso dates over midnight": "when,ecg\n" + body("{d:%Y-%m-%dT%H:%M:%S.%f}+01:00,{x}"),
    "month first, twelve hours": "when,ecg\n" + body("{d:%m/%d/%Y %I:%M:%S.%f %p},{x}"),
    "day first": "when;ecg\n" + body("{d:%d.%m.%Y %H:%M:%S,%f};{x}"),
    "month by name": "when,ecg\n" + body("{d:%d-%b-%Y %H:%M:%S.%f},{x}"),
    "date and clock apart": "date clock ecg\n" + body("{d:%Y-%m-%d %H:%M:%S.%f} {x}"),
    "minutes and seconds": "'Elapsed time','ecg'\n'hh:mm:ss.mmm','mV'\n" + body("'0:{t:06.3f}',{x}"),
    "a clock of whole seconds": "clock,ecg\n" + body("{d:%H:%M:%S},{x}"),
    "sample numbers and a stated rate": "% Sample Rate = 250 Hz\nSample Index, ecg\n" + body("{seq}, {x}"),
    "rate among other frequencies": "Heart rate: 72\nNotch: 50 Hz\nSamples: 1000\nfs=0.25 kHz\n" + body("{x}"),
    "rate in another language": "Name,A\nMessrate,\"250,0 Hertz\"\n\nEinheit,µV\n\n" + commas(body("{x}")),
    "rate below its key": "id,sampling_rate\n7,250\n\nindex,ecg\n" + body("{i},{x}"),
    "interval": "Interval=\t0.004 s\nChannelTitle=\tecg\nRange=\t10.000 V\n" + body("{t}\t{x}"),
    "time for each sample": "run.acq\n4 msec/sample\n1 channels\necg\n" + body("{x}"),
    "a list of channels, and the number of samples": "4 msec/sample\n1 channels\necg\nmV\nCH1,\n1000,\n" + body("{x},"),
    "packets stamped on arrival": "% Sample Rate = 250 Hz\n" + BURSTS,
    "bare start time and rate": "1495437325.000000\n250.000000\n" + body("{x}"),
    "bare date and rate": "2024-01-31 10:00:00\n250.0\n" + body("{x}"),
    "channels in rows": "time," + ",".join(map(str, TIME)) + "\necg," + ",".join(map(str, ECG)) + "\n",
}


@pytest.fixture
def read(rhythmlab, tmp_path):
    def run(text, *options, status=0):
        (tmp_path / "run.csv").write_bytes(text if isinstance(text, bytes) else text.encode())
        if status:
            return rhythmlab("inspect", "run.csv", *options, status=status).stderr
        return list(samples(rhythmlab, "run.csv", *options).values())
    return run


@pytest.mark.parametrize("kind", SAME_AS_CLEAN)
def test_each_layout_gives_the_samples_of_a_clean_file(read, kind):
    assert_array_equal(read(SAME_AS_CLEAN[kind]), [TIME, ECG])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r", "\r\r\n"])
def test_encoding_and_line_ends_change_nothing(read, rhythmlab, encoding, line_end):
    text = CLEAN.replace("ecg", "Dérivation (µV)").replace("\n", line_end)
    assert_array_equal(read(text.encode(encoding)), [TIME, ECG])
    assert [(c["channel"], c["units"]) for c in channels(rhythmlab, "run.csv")] == [("Dérivation", "µV")]


@pytest.mark.parametrize("mark", ["", "NaN", "NA", "#N/A", "null", '""'])
def test_marks_for_missing_values_keep_their_place(read, mark):
    text = CLEAN.replace(f"\n0.0,{ECG[0]}\n", f"\n0.0,{mark}\n").replace(f"\n2.0,{ECG[500]}\n", f"\n2.0,{mark}\n")
    assert_array_equal(read(text), [TIME, np.where((TIME == 0) | (TIME == 2), np.nan, ECG)])


def test_with_no_time_column_a_row_of_empty_cells_is_a_missing_sample(read):
    assert_array_equal(read("a,b\n,\n1.5,2\n,\n,\n1,\n0,4\n,\n", "--rate", 1)[1:],
                       [[np.nan, 1.5, np.nan, np.nan, 1, 0], [np.nan, 2, np.nan, np.nan, np.nan, 4]])
    assert_array_equal(read("a,b\n" + body("{x},{w}\n,"), "--rate", 250), [TIME, ECG, WHOLE])


def test_a_row_of_numbers_that_starts_with_a_word_is_not_left_out_silently(read, rhythmlab):
    assert_array_equal(read("# a device\nGain,2,2\n" + body("{t},{x},{w}")), [TIME, ECG, WHOLE])
    assert "line 2 starts with 'Gain'" in rhythmlab("inspect", "run.csv").stderr


def test_a_short_file_loses_no_sample(read):
    assert_array_equal(read("y\n1\n2\n3\n2.5\n", "--rate", 1)[1], [1, 2, 3, 2.5])
    assert_array_equal(read("a,b\n1.5,\n2,\n1,\n", "--rate", 1)[1], [1.5, 2, 1])


@pytest.mark.parametrize("slow_rows", [COUNT // 5, COUNT])
def test_sensors_with_time_columns_of_their_own_keep_their_rates(read, slow_rows):
    text = "X[s],ecg,X[s],acc\n" + "".join(
        f"{TIME[i]},{ECG[i]}," + (f"{i / 50},{WHOLE[i]}\n" if i < slow_rows else ",\n") for i in range(COUNT))
    assert_array_equal(read(text, "--channel", "ecg"), [TIME, ECG])
    assert_array_equal(read(text, "--channel", "acc"), [np.arange(slow_rows) / 50, WHOLE[:slow_rows]])


NAMED = {
    "a list of channels": "4 msec/sample\n2 channels\nECG\nmV\nPulse\nV\nsec,CH1,CH2,\n"
                          ",1000 samples,1000 samples,\n" + body("{t},{x},{w},"),
    "a row of tags": 'Timestamp\tECG\tPulse\nCAL\tCAL\tRAW\nms\tmV\tV\n' + body("{ms}\t{x}\t{w}"),
}


@pytest.mark.parametrize("kind", NAMED)
def test_names_and_units_are_found_further_above_the_samples(read, rhythmlab, kind):
    assert_array_equal(read(NAMED[kind]), [TIME, ECG, WHOLE])
    assert [(c["channel"], c["units"]) for c in channels(rhythmlab, "run.csv")] == [("ECG", "mV"), ("Pulse", "V")]


def stamped(stamps, kept=slice(None), digits=6):
    return "time (s),ecg\n" + "".join(f"{t:.{digits}f},{x}\n" for t, x in zip(stamps[kept], ECG[kept]))


CLOCKS = {
    "exact": TIME,
    "slight jitter": TIME + np.random.default_rng(2).uniform(-0.0003, 0.0003, COUNT),
    "heavy jitter": TIME + np.random.default_rng(3).uniform(-0.0015, 0.0015, COUNT),
    "one stamp a packet": np.arange(COUNT) // 10 / 25,
    "packets that arrive at once": np.arange(COUNT) // 10 / 25 + np.arange(COUNT) % 10 * 1e-5,
}


@pytest.mark.parametrize("clock", CLOCKS)
def test_gaps_become_missing_samples_under_any_clock(read, clock):
    kept = np.ones(COUNT, bool)
    kept[200:210] = kept[500:700] = False
    time, values = read(stamped(CLOCKS[clock], kept))
    assert_array_equal(values, np.where(kept, ECG, np.nan))
    assert_allclose(time, TIME, atol=0.002)


def test_one_lost_sample_is_seen(read):
    kept = np.arange(COUNT) != 400
    assert_array_equal(read(stamped(TIME, kept)), [TIME, np.where(kept, ECG, np.nan)])


def test_scattered_lost_samples_do_not_lower_the_rate(read):
    kept = np.random.default_rng(4).random(COUNT) > 0.2
    kept[[0, -1]] = True
    assert_array_equal(read(stamped(TIME, kept)), [TIME, np.where(kept, ECG, np.nan)])


@pytest.mark.parametrize("rate", [128, 360, 700, 900, 1024, 2000])
def test_stamps_rounded_to_milliseconds_give_the_true_rate_and_no_gaps(read, rate):
    time, values = read(stamped(np.arange(COUNT) / rate, digits=3))
    assert_array_equal(values, ECG)
    assert_allclose(time, np.arange(COUNT) / rate, atol=0.0005)


def test_a_row_written_twice_and_a_stuck_clock_shift_nothing(read):
    assert_array_equal(read(stamped(TIME, np.insert(np.arange(COUNT), 300, 300))), [TIME, ECG])
    assert_array_equal(read(stamped(np.where(np.arange(COUNT) == 301, TIME[300], TIME))), [TIME, ECG])


def test_a_wrapping_counter_shows_lost_samples(read):
    lines = body("{seq},{x}").splitlines(True)
    values = read("nSeq,ecg\n" + "".join(lines[:30] + lines[35:]), "--rate", 250)[1]
    assert_array_equal(values, np.where((np.arange(COUNT) >= 30) & (np.arange(COUNT) < 35), np.nan, ECG))


def test_uneven_times_are_interpolated(read):
    stamps = np.cumsum(0.004 + 0.001 * np.sin(np.arange(COUNT) / 150))
    time, values = read("time,ramp\n" + "".join(f"{t},{3 * t}\n" for t in stamps - stamps[0]))
    assert_allclose(values, 3 * time, atol=1e-9)


def test_marks_that_group_thousands_are_not_decimal(read):
    assert_array_equal(read("time,x\n" + body('{t},"{w:,}"'))[1], WHOLE)
    assert_array_equal(read("time;x\n" + body("{t};{w:,}").translate(str.maketrans(".,", ",.")))[1], WHOLE)


AMBIGUOUS = {
    "no rate": (body("{x}"), "--rate", ["--rate", 250], ECG),
    "a bare number": ("250\n" + body("{x}"), "line 1 holds the bare number 250", ["--rate", 250], ECG),
    "two rates": ("fs: 250\nSample rate: 50 Hz\n" + body("{x}"), "both 50 and 250", ["--rate", 250], ECG),
    "stamps that step by one": ("timestamp,ecg\n" + body("{i},{x}"), "--time-unit", ["--time-unit", "ms"], ECG),
    "long bursts": (BURSTS, "come in bursts", ["--rate", 250], ECG),
    "a comma": ("fs: 9\n\n#\n" + "1,5\n2,5\n1,5\n" * 9, "--decimal", ["--decimal", ","], [1.5, 2.5, 1.5] * 9),
    "thousands": ("fs: 9\n" + body('"{w:,}"'), "--decimal", ["--decimal", "."], WHOLE),
    "a clock set back": (CLEAN.replace("\n3.", "\n1."), "run.csv:752: the time goes backwards",
                         ["--time-column", "none", "--rate", 250], ECG),
}


@pytest.mark.parametrize("kind", AMBIGUOUS)
def test_an_ambiguous_file_is_refused_with_the_option_that_settles_it(read, kind):
    text, message, options, values = AMBIGUOUS[kind]
    assert message in read(text, status=2)
    assert_array_equal(read(text, *options)[1], values)


DAMAGED = {
    "a word among the numbers": (CLEAN.replace(f"2.0,{ECG[500]}", "2.0,oops"), "run.csv:502: 'oops'"),
    "a word in the first row": (CLEAN.replace(f"0.0,{ECG[0]}", "0.0,oops", 1), "run.csv:2: 'oops'"),
    "a word for the first time": (CLEAN.replace("\n0.0,", "\noops,"), "run.csv:2: 'oops'"),
    "a word in the third of one column": ("1\n2\noops\n" + body("{w}"), "run.csv:3: 'oops'"),
    "a last line cut short": (CLEAN + "4.0", "truncated"),
    "two lines run together": (CLEAN.replace("\n2.0,", ",2.0,"), "run.csv:501: 4 cells"),
    "commas in both roles": ("time,ecg\n" + commas(body("{t},{x}")), "decimal marks too"),
    "zeros in the middle": (CLEAN.replace("\n2.0,", "\n\0\0\0"), "run.csv:502: binary data"),
    "sensors taking turns": ("time,sensor,value\n" + body("{t},ecg,{x}\n{t},ppg,{w}"), "take turns"),
    "headings alone": ("time,ecg\n", "no rows of numbers"),
    "a workbook": ("PK\3\4", "save the sheet as CSV"),
}


@pytest.mark.parametrize("kind", DAMAGED)
def test_a_damaged_file_is_refused_with_its_line(read, kind):
    text, message = DAMAGED[kind]
    assert message in read(text, "--rate", 250, status=2)


def test_a_heading_stays_text_in_the_printed_csv(read, rhythmlab):
    read(CLEAN.replace("ecg", '"=1+1, ""a"""'))
    assert rhythmlab("inspect", "run.csv", "--samples").stdout.startswith('time,"\'=1+1, ""a"""\n')
