import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from myolinks.errors import MyolinksError
from tests.recordings.test_exports import LAYOUTS

NAMES = ["VM", "Bíceps femoral", "R TA", "EMG 4"]
TIMES = {
    "time_s": lambda t: f"{t:.6f}",
    "Time (ms)": lambda t: f"{1000 * t:.3f}",
    "Timestamp": lambda t: f"{1.7e9 + t:.6f}",
    "Clock": lambda t: "{:02.0f}:{:02.0f}:{:09.6f}".format(*clock(86399.95 + t)),
}


def clock(time_s):
    time_s = round(time_s, 6) % 86400
    return time_s // 3600, time_s // 60 % 60, time_s % 60


@st.composite
def saved(draw):
    """A table, and the text of one way to save it."""
    n_rows, n_channels = draw(st.integers(30, 120)), draw(st.integers(1, 4))
    values = np.random.default_rng(draw(st.integers(0, 999))).normal(0, 2, (n_rows, n_channels))
    rate_hz = draw(st.sampled_from([200, 1000, 1259.259, 2048]))
    delimiter, mark = draw(st.sampled_from([",.", ";,", ";.", "\t.", "\t,", "|."]))
    time, form = draw(st.sampled_from(list(TIMES))), draw(st.sampled_from(["{:.4f}", "{:.5e}"]))
    cell = draw(st.sampled_from(["{}", '"{}"', " {} "]))
    case = draw(st.sampled_from([str, str.lower, lambda text: text.upper().replace("\u039c", "µ")]))
    header = draw(
        st.sampled_from(
            [
                [[time, *(f"{name} (µV)" for name in NAMES[:n_channels])]],
                [[time, *NAMES[:n_channels]], ["", *["uV"] * n_channels]],
            ]
        )
    )
    table = [[TIMES[time](n / rate_hz), *map(form.format, row)] for n, row in enumerate(values)]
    lines = [[case(each) for each in row] for row in header]
    lines += [[each.replace(".", mark) for each in row] for row in table]
    tail = draw(st.sampled_from(["", delimiter]))
    texts = [delimiter.join(map(cell.format, row)) + tail for row in lines]
    for position in draw(st.lists(st.integers(0, n_rows), max_size=3)):
        texts.insert(position, draw(st.sampled_from(["", delimiter * n_channels])))
    title = draw(st.sampled_from([[], ["Left leg, 3 March 2024"], ["2024-03-01", "Trial 2"]]))
    ending = draw(st.sampled_from(["\n", "\r\n", "\r"]))
    exact = np.array([[float(each) for each in row[1:]] for row in table])
    return ending.join([*title, *texts]) + ending, exact, rate_hz


@settings(max_examples=150)
@given(saved(), st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"]))
def test_however_it_is_saved_a_table_reads_the_same(read, file, encoding):
    text, values, rate_hz = file
    recording = read(text.encode(encoding))
    assert recording.samples.tolist() == values.tolist()
    assert recording.rate_hz == pytest.approx(rate_hz, rel=1e-4)
    assert {channel.unit for channel in recording.channels} == {"uV"}
    assert recording.muscles[0] == "vastus-medialis"
    assert recording.notes == ()


@settings(max_examples=150)
@given(saved(), st.integers(1, 60))
def test_a_cut_file_loses_rows_but_gains_no_false_value(read, file, n_cut):
    text, values, _ = file
    samples = read(text[:-n_cut]).samples
    assert len(samples) >= len(values) - 5
    assert samples.tolist() == values[: len(samples)].tolist()


@settings(max_examples=100)
@given(saved(), st.integers(0, 25), st.sampled_from(["oops", "1.2.3", "#VALUE!", "5 V", "1-2"]))
def test_a_spoilt_cell_is_named_wherever_it_is(read, file, row, junk):
    text, values, _ = file
    forms = [form.format(values[row, 0]) for form in ("{:.5e}", "{:.4f}")]
    written = [each for form in forms for each in (form, form.replace(".", ",")) if each in text]
    with pytest.raises(MyolinksError, match=r"Line \d+ of leg.csv"):
        read(text.replace(written[0], junk, 1))


@settings(max_examples=300)
@given(
    st.sampled_from([content for content, _, _ in LAYOUTS.values()]),
    st.lists(
        st.tuples(
            st.integers(0, 700), st.integers(0, 90), st.text('0 1,;\t\n"e.-:#é{', max_size=9)
        ),
        max_size=4,
    ),
)
def test_a_mangled_file_is_read_or_refused_but_never_crashes(read, content, edits):
    for position, n_removed, inserted in edits:
        content = content[:position] + inserted + content[position + n_removed :]
    try:
        outcome = read(content, rate_hz=1000).microvolts().ndim == 2
    except MyolinksError as error:
        outcome = "leg.csv" in str(error) and "\n" not in str(error)
    assert outcome
