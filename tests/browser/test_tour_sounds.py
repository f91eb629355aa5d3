"""The tour's own sounds, told apart by the notes that reach the browser's audio."""

from dataclasses import replace

import pytest

from myolinks.station.messages import Levels
from scripts.screens.patient_page import PatientPage
from scripts.screens.tour_states import TOUR_BY_NAME

# No other sound of the game has these pitches.
GOLD_HZ, BEAT_HZ, TROPHY_HZ = 1760, 1930, 2637
NOTE_THE_PITCHES = """
window.pitches = [];
window.AudioContext = class extends AudioContext {
  constructor() {
    super();
    window.audio = this;
  }
};
window.OscillatorNode = class extends OscillatorNode {
  start(...when) {
    pitches.push(this.frequency.value);
    super.start(...when);
  }
};"""

pytestmark = pytest.mark.parametrize("sounds", [True, False], ids=["sounds on", "sounds off"])


@pytest.fixture
def patient(page):
    page.add_init_script(NOTE_THE_PITCHES)
    patient = PatientPage(page)
    page.evaluate("audio.resume()")
    return patient


def times_heard(page, pitch_hz):
    return page.evaluate("pitches").count(pitch_hz)


def test_the_gold_line_sounds_once_when_every_target_has_been_held_over_it(patient, page, sounds):
    patient.show(TOUR_BY_NAME["gold line"], {"sounds": sounds})
    patient.move(
        Levels(values=[1, 1, 0], active=True, held=0.5),
        Levels(values=[1, 0.85, 0], active=True, held=1),
    )
    assert times_heard(page, GOLD_HZ) == 0

    patient.move(*[Levels(values=[1, 1, 0], active=True, held=1)] * 3)
    assert times_heard(page, GOLD_HZ) == int(sounds)


@pytest.mark.parametrize("has_begun", [False, True])
def test_the_buckets_beat_knocks_once_unless_the_swing_has_begun(patient, page, sounds, has_begun):
    patient.show(replace(TOUR_BY_NAME["the bucket"], after_s=0.5), {"sounds": sounds})
    patient.move(Levels(values=[0.5, 0.5, 0], active=has_begun))
    assert times_heard(page, BEAT_HZ) == 0

    page.clock.fast_forward(60_000)
    assert times_heard(page, BEAT_HZ) == int(sounds and not has_begun)


def test_a_trophy_has_its_fanfare_after_the_ceremony(patient, page, sounds):
    patient.show(replace(TOUR_BY_NAME["a trophy"], after_s=7.5), {"sounds": sounds})
    assert times_heard(page, TROPHY_HZ) == 0

    page.clock.fast_forward(5000)
    assert times_heard(page, TROPHY_HZ) == int(sounds)
