"""Real exports, and made-up ones in the layouts of systems of which there is no real one."""

import json

import numpy as np
import pytest

from myolinks.errors import MyolinksError
from myolinks.recordings.read_options import ReadOptions
from myolinks.recordings.reading import read_recording
from tests.support.processes import refusal, run

EMG = np.random.default_rng(0).integers(-900, 900, (60, 2))
DISCOVER = (
    "Application:, Trigno Discover (1.6.4)\nDate/Time:, 1/2/2024 10:31:52 AM\nCollection "
    "Length (seconds):, 0.06\n"
)
LVM = (
    "LabVIEW Measurement,\nSeparator,Comma\n***End_of_Header***,\n,\nChannels,2,,\nSamples,60,60,\n"
)
OPENSIGNALS = {
    "A": {
        "sensor": ["EMGBITREV", "ACC", "EMGBITREV"],
        "column": ["nSeq", "I1", "O1", "A1", "A2", "A3"],
        "label": ["A1", "A2", "A3"],
        "sampling rate": 1000,
    }
}


def rows(form, slower=""):
    """`n` counts rows and `t` is the time. After the ninth row, `slower` channels have ended."""
    return "".join(
        (slower if slower and n > 8 else form).format(
            n=n,
            t=n / 1000,
            a=a,
            b=b,
            wrap=n % 16,
            slow=n / 148,
            tenth=n // 10 + 1,
            ms=n,
            min=n / 6e4,
        )
        + "\n"
        for n, (a, b) in enumerate(EMG)
    )


LAYOUTS = {
    "Trigno Discover, without times": (
        DISCOVER
        + "R Tibialis Anterior (82703), , R Soleus (82704),\nsensor mode: 50, , sensor mode: 50,\n"
        "EMG 1 (mV), ACC X (G), EMG 1 (mV), GYRO X (deg/s)\n1000 Hz, 148.1481 Hz, 1000 "
        "Hz, 148.1481 Hz\n" + rows("{a}, 0.5, {b}, 0.1", "{a}, , {b}, "),
        ["R Tibialis Anterior (82703): EMG 1", "R Soleus (82704): EMG 1"],
        "mV",
    ),
    "Trigno Discover, with times": (
        DISCOVER + "Sensor 1 (1), , , , Sensor 2 (2),\nsensor mode: 50, , , , sensor mode: 40,\n"
        "EMG 1 Time Series (s), EMG 1 (mV), ACC X Time Series (s), ACC X (G), EMG 2 Time "
        "Series (s), EMG 2 (mV)\n"
        ", 1000 Hz, , 148 Hz, , 1000 Hz\n, 0.001 s, , 0.00675 s, , 0.001 s\n"
        + rows("{t}, {a}, {slow}, 1, {t}, {b}", "{t}, {a}, , , {t}, {b}"),
        ["EMG 1", "EMG 2"],
        "mV",
    ),
    "EMGworks, without labels": (
        'X [s],"L VM: EMG 1 [Volts]",X [s],"L VM: Acc 1.X (IM) [g]",X [s],"L BF: EMG 2 [Volts]"\n'
        + rows("{t},{a},{slow},1,{t},{b}", "{t},{a},,,{t},{b}"),
        ["L VM: EMG 1", "L BF: EMG 2"],
        "V",
    ),
    "Vicon, among other sections": (
        "Events\n100\nSubject,Context,Name,Time (s),Description\nS1,Left,Foot "
        "Strike,1.2,The heel\n\n"
        "Joints\n100\n,,S1:Knee,,\nFrame,Sub Frame,RX,RY,RZ\n,,deg,deg,deg\n1,0,1,2,3\n"
        "2,0,1,2,3\n3,0,1,2,3\n\n"
        "Devices\n1000\n,,Plate - Force,,Myon EMG - Voltage,,Generic Analog\nFrame,Sub "
        "Frame,Fx,Fy,1,2,Pin 3\n"
        ",,N,N,V,V,V\n"
        + rows("{tenth},{wrap},0,0,{a},{b},{b}")
        + "\nTrajectories\n100\n,,S1:LASI,,\n"
        "Frame,Sub Frame,X,Y,Z\n,,mm,mm,mm\n1,0,1,2,3\n2,0,1,2,3\n",
        ["1", "2"],
        "V",
    ),
    "Motion Analysis": (
        "File_Type:\tAnalog R/C ASCII\tGeneration#:\t2\n"
        "Trial_Name:\twalk\tTrial#:\t1\t#Channels:\t4\n"
        "BitDepth:\t12\tPreciseRate:\t1000.000000\n\n\nName\tF1X\tM1Z\tRTA\tR_Soleus\t\n"
        "Rate\t1000\t1000\t1000\t1000\t\nRange\t10000\t10000\t5000\t5000\t\n"
        + rows("{t}\t{b}\t{a}\t{a}\t{b}\t"),
        ["RTA", "R_Soleus"],
        "ADC counts",
    ),
    "OpenBCI, early": (
        "%OpenBCI Raw EEG Data\n%Number of channels = 2\n%Sample Rate = 1000.0 Hz\n"
        "%First Column = SampleIndex\n"
        "%Other Columns = EEG data in microvolts followed by Accel Data (in G)\n"
        + rows("{wrap}, {a}, {b}, 0.1, 0.2, 0.9, 12:00:53.{tenth:03}, 155793605332{tenth}"),
        ["EXG Channel 0", "EXG Channel 1"],
        "uV",
    ),
    "OpenSignals, BITalino": (
        f"# OpenSignals Text File Format\n# {json.dumps(OPENSIGNALS)}\n# EndOfHeader\n"
        + rows("{wrap}\t0\t1\t{a}\t{n}\t{b}\t"),
        ["A1", "A3"],
        "ADC counts",
    ),
    "BIOPAC, with minutes": (
        "leg.acq\n1 msec/sample\n2 channels\nEMG100C\nmV\nEMG - EMG100C\nmV\n"
        "min\tCH1\tCH2\t\n\t60\t60\t\n" + rows("{min:.7g}\t{a}\t{b}\t"),
        ["EMG100C", "EMG - EMG100C"],
        "mV",
    ),
    "LabVIEW, with times and comments": (
        LVM + "Y_Unit_Label,Volts,Volts,\nDelta_X,0.001000,0.001000,\n***End_of_Header***,,,\n"
        "X_Value,Voltage_0,X_Value,Voltage_1,Comment\n"
        + rows("{t},{a},{t},{b},so it begins", "{t},{a},{t},{b}"),
        ["Voltage_0", "Voltage_1"],
        "V",
    ),
    "LabChart": (
        "Interval=\t0.001 s\nChannelTitle=\tVM\tBF\nRange=\t2.000 mV\t2.000 mV\nUnitName=\tmV\tmV\n"
        + rows("{t}\t{a}\t{b}"),
        ["VM", "BF"],
        "mV",
    ),
    "Noraxon": (
        '"type","begin_time","frequency","count"\n"record",0,1000,60\n\n'
        '"time","Activity","Marker","RT TIB.ANT. (uV)","LT VMO (uV)"\n' + rows('{t},"","",{a},{b}'),
        ["RT TIB.ANT.", "LT VMO"],
        "uV",
    ),
    "comments above bare columns": (
        "# Sampling Rate (Hz):= 1000.00\n# Resolution:= 12\n" + rows("{a}   {b}"),
        ["column 1", "column 2"],
        None,
    ),
    "bare columns after a time": (rows("  {t:.3f} {a:5} {b:5}"), ["column 2", "column 3"], None),
    "a data frame with labels": (
        ",timestamp,ch1,ch2,class\n" + rows("{n},2024-02-01 10:00:00.{ms:03},{a},{b},rest"),
        ["ch1", "ch2"],
        None,
    ),
    "rows that begin with a label": (
        "pose,Time (ms),emg1,emg2\n" + rows("rest,{n},{a},{b}"),
        ["emg1", "emg2"],
        None,
    ),
}


@pytest.mark.parametrize("system", LAYOUTS)
def test_the_emg_is_found_in_each_layout(read, system):
    content, names, unit = LAYOUTS[system]
    recording = read(content)
    assert [channel.name for channel in recording.channels] == names
    assert (recording.rate_hz, recording.channels[0].unit) == (1000, unit)
    assert recording.samples.tolist() == EMG.tolist()


def test_a_sensor_named_after_its_muscle_lends_that_to_its_channel(read):
    site = read(LAYOUTS["Trigno Discover, without times"][0]).channels[0].site
    assert (site.muscle_id, site.side) == ("tibialis-anterior", "right")


def test_every_real_export_gives_the_expected_values(data):
    for expected in json.loads((data / "formats/expected.json").read_text()):
        recording = read_recording(data / "formats" / expected["file"])
        assert {
            "rate_hz": pytest.approx(recording.rate_hz),
            "emg_channels": [channel.name for channel in recording.channels],
            "n_samples": len(recording.samples),
            "unit": recording.channels[0].unit,
            "first_channel_std": pytest.approx(recording.samples[:, 0].std()),
        }.items() <= expected.items(), expected["file"]


def test_the_stroke_walks_open_with_their_muscles_once_given_a_rate(data):
    with pytest.raises(MyolinksError, match="--rate"):
        read_recording(data / "walk/stroke-1.mat")
    first, second = (
        read_recording(data / f"walk/stroke-{n}.mat", ReadOptions(1000)) for n in (1, 2)
    )
    muscles = ["rectus-femoris", "vastus-lateralis", "semitendinosus", "biceps-femoris"]
    assert [each.site.muscle_id for each in first.channels] == [*muscles, "tibialis-anterior"]
    assert set(first.sides) == {"right"}
    assert second.channels == first.channels[1:]
    assert "no samples of RRF" in second.notes[0]


def test_a_rate_too_low_is_shown_by_inspect_and_refused_by_analyze(data):
    path = data / "formats/mixed-rates.edf"
    shown = run("inspect", path, "--json")
    assert json.loads(shown.stdout)["rate_hz"] == 1
    assert "EMG needs 200" in shown.stderr
    assert "EMG needs 200" in refusal("analyze", path, "--exercise", "knee-swing")
