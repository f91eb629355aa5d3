"""The music and the sounds of each place: as Chromium renders them, and on the play page."""

import base64
import gzip
import subprocess
from itertools import combinations
from pathlib import Path
from typing import get_args

import numpy as np
import pytest
from scipy import signal

from myolinks.assets import BUNDLE
from myolinks.golf.hole import CourseId
from scripts.screens.patient_page import PatientPage, preferring
from scripts.screens.patient_states import READY, playing
from tests.support.browser import new_context
from tests.support.processes import GIVE_UP_S

ROOT = Path(__file__).parents[2]
RATE_HZ = 44100
COURSES = get_args(CourseId)
EFFORT_TONE_DB = 20 * np.log10(0.08 / np.sqrt(2))
SOFTEST_STRIKE = 0.22
CLICK = 0.0005
# The page's clock is stopped, so this keeps the real timer. It keeps the real Worker too, which
# PatientPage replaces to spare the painting.
LISTENER = """
const [later, RealWorker] = [setTimeout.bind(window), Worker];
Object.defineProperty(window, "Worker", {
  set() {},
  get: () => function (address) {
    return address.includes("music") ? new RealWorker(address) : {postMessage() {}, terminate() {}};
  },
});
const connect = AudioNode.prototype.connect;
const ear = { outputs: [] };
AudioNode.prototype.connect = function (to) {
  if (to instanceof AudioDestinationNode) {
    ear.outputs.push(this);
    connect.call(this, (ear.analyser ??= new AnalyserNode(this.context)));
  }
  return connect.call(this, to);
};
ear.isSounding = () => {
  const samples = new Float32Array(2048);
  ear.analyser?.getFloatTimeDomainData(samples);
  return samples.some((value) => value !== 0);
};
ear.gain = () => ear.outputs[0].gain.value;
window.hears = async (holds, limitS) => {
  for (let n = 0; n < 20 * limitS && !holds(ear); n++) await new Promise((go) => later(go, 50));
  return holds(ear);
};
"""


def level_db(samples, from_s=0, to_s=None):
    part = samples[round(from_s * RATE_HZ) : to_s and round(to_s * RATE_HZ)]
    return 10 * np.log10(np.mean(part**2) + 1e-20)


def sharpest_click(samples):
    """Return the peak near 12 kHz, where a step shows and the music has next to nothing."""
    band = signal.butter(8, (11_000, 13_000), "bandpass", fs=RATE_HZ, output="sos")
    return np.abs(signal.sosfilt(band, samples)).max()


@pytest.fixture(scope="module")
def render(browser):
    """Return a function that renders the player offline. A step is (second, method, value)."""
    esbuild = ROOT / "frontend/node_modules/.bin/esbuild"
    script = subprocess.check_output([esbuild, "--bundle", ROOT / "tests/support/music.js"])

    def rendered(length_s, *steps):
        with new_context(browser) as context:
            context.route("**/", lambda route: route.fulfill(body="", content_type="text/html"))
            context.route("**/music.js", lambda route: route.fulfill(path=BUNDLE / "music.js"))
            page = context.new_page()
            page.goto("http://127.0.0.1/")
            page.add_script_tag(content=script.decode())
            text = page.evaluate("given => renderMusic(...given)", [length_s, steps])
        return np.frombuffer(base64.b64decode(text), np.float32).astype(float)

    return rendered


@pytest.fixture(scope="module")
def courses(render):
    return {course: render(50, (0, "play", course)) for course in COURSES}


def test_the_courses_are_equally_loud_and_stay_under_the_tone_and_the_strike(courses):
    levels_db = [level_db(samples) for samples in courses.values()]

    assert max(levels_db) - min(levels_db) < 3
    assert EFFORT_TONE_DB - 14 < min(levels_db) < max(levels_db) < EFFORT_TONE_DB - 7
    assert max(np.abs(samples).max() for samples in courses.values()) < SOFTEST_STRIKE


def test_nothing_clicks_or_drops_out(courses):
    for course, samples in courses.items():
        assert sharpest_click(samples) < CLICK, course
        cut_short = np.where(np.arange(len(samples)) < np.argmax(samples > 0.02), samples, 0)
        assert sharpest_click(cut_short) > CLICK, "The measure would miss a real click."
        hundredths = samples[3 * RATE_HZ :].reshape(-1, RATE_HZ // 100)
        assert hundredths.std(axis=1).min() > 0.0002, course


def test_each_course_dwells_on_other_notes(courses):
    def notes_of(samples):
        hz, power = signal.welch(samples, RATE_HZ, nperseg=16384)
        edges_hz = 440 * 2 ** ((np.arange(-24, 25) - 0.5) / 12)
        return np.histogram(hz, edges_hz, weights=power)[0]

    for one, other in combinations(COURSES, 2):
        likeness = np.corrcoef(notes_of(courses[one]), notes_of(courses[other]))[0, 1]
        assert likeness < 0.85, (one, other)


def test_speech_lowers_the_music_by_12_db_at_once_and_it_comes_back_slowly(render, courses):
    ducked = render(14, (0, "play", "park"), (5, "duck", True), (8, "duck", False))

    def drop_db(from_s, to_s):
        return level_db(courses["park"], from_s, to_s) - level_db(ducked, from_s, to_s)

    assert drop_db(2, 5) == pytest.approx(0, abs=0.1)
    assert drop_db(5.2, 5.4) == pytest.approx(12, abs=0.5)
    assert drop_db(8.3, 8.5) > 5
    assert drop_db(13, 14) == pytest.approx(0, abs=0.5)


def test_one_course_fades_into_the_next(render, courses):
    moved = render(16, (0, "play", "park"), (8, "play", "island"))

    def share_of_park(from_s, to_s):
        part = slice(round(from_s * RATE_HZ), round(to_s * RATE_HZ))
        park = courses["park"][part]
        return moved[part] @ park / (park @ park)

    assert share_of_park(6, 8) == pytest.approx(1)
    assert 0.3 < share_of_park(8.3, 8.7) < 0.7
    assert abs(share_of_park(12, 16)) < 0.15
    assert level_db(moved, 12, 16) > -42
    assert sharpest_click(moved) < CLICK


def test_silence_comes_within_half_a_second_even_in_wind_and_in_a_cross_fade(render):
    steps = (0, "play", "park"), (0, "blow", 1), (5, "play", "links"), (6, "play", None)
    samples = render(12, *steps, (9, "play", "links"))

    assert level_db(samples, 5.5, 6) > -45
    assert not samples[round(6.5 * RATE_HZ) : 9 * RATE_HZ].any()
    assert level_db(samples, 11, 12) > -45
    assert sharpest_click(samples) < CLICK


def test_the_wind_is_heard_and_drops(render, courses):
    windy = render(18, (0, "play", "park"), (1, "blow", 1), (8, "blow", 0.25), (15, "blow", 0))
    wind = windy - courses["park"][: len(windy)]

    assert level_db(wind, 2, 8) > level_db(courses["park"]) - 6
    assert level_db(wind, 2, 8) - level_db(wind, 9, 15) == pytest.approx(12, abs=3)
    assert level_db(wind, 17, 18) < -100


def test_the_worker_is_small():
    assert len(gzip.compress((BUNDLE / "music.js").read_bytes())) < 15_000


@pytest.fixture
def patient(page):
    """Return the play page in mid-set, with only its music switched on, once that is heard."""
    page.add_init_script(LISTENER)
    shown = PatientPage(page)
    page.keyboard.press("Shift")
    shown.send(with_only_music(playing()))
    assert hears(page, "ear.isSounding()")
    return shown


def with_only_music(state, **changes):
    return preferring(state, {"sounds": False, "speech": False, **changes})


def hears(page, condition):
    return page.evaluate(f"hears((ear) => {condition}, {GIVE_UP_S})")


def test_the_switch_and_a_pause_silence_the_page(patient, page):
    for quiet in with_only_music(playing(), music=False), with_only_music(playing(pause="player")):
        patient.send(quiet)
        assert hears(page, "!ear.isSounding()")
        patient.send(with_only_music(playing()))
        assert hears(page, "ear.isSounding()")


def test_a_hidden_tab_is_silent(patient, page):
    page.evaluate("""() => {
      Object.defineProperty(document, "hidden", { value: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }""")
    assert hears(page, "!ear.isSounding()")


def test_an_idle_first_screen_falls_silent_until_a_key_is_pressed(patient, page):
    patient.send(with_only_music(READY))
    page.clock.fast_forward(181_000)
    assert hears(page, "!ear.isSounding()")

    page.keyboard.press("Shift")
    assert hears(page, "ear.isSounding()")


def test_the_music_comes_back_though_the_voice_never_reports_its_end(patient, page):
    patient.send(with_only_music(READY, speech=True))
    assert hears(page, "ear.gain() < 0.26")

    # The reminder comes first, and then the screen's own words.
    for _ in range(2):
        page.clock.fast_forward(60_000)
    assert page.evaluate("speechSynthesis.speaking")
    assert hears(page, "ear.gain() > 0.6")
