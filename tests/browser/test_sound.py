"""Sound and speech under a desktop's autoplay rules, for a patient who has only the pushbutton.

Playwright's locators and `evaluate` count as a touch, so the page reports through its console.
"""

import json
import threading
from contextlib import ExitStack

import numpy as np
import pytest

from myolinks.bench.chromium import FLAGS, find_chromium
from myolinks.cli.play_browser import CHROMIUM_FLAGS
from myolinks.cli.prescription_file import read_prescription
from myolinks.sources.leg import LegProfile
from myolinks.sources.pacing import Pacer
from myolinks.sources.simulator import Simulator
from myolinks.sources.source import Block
from tests.support.browser import new_context
from tests.support.station import running_station

DESKTOP_RULES = "--autoplay-policy=document-user-activation-required"
REMINDER = "firm chair"
REPORTER = """
const seen = { spoken: [], refused: [], sounds: 0, buffers: 0, held_back: 0, ever_asked: false };
let last = "";
function report() {
  const request = document.querySelector("[data-sound-blocked]")?.getBoundingClientRect();
  seen.request = request?.width ? [request.x + request.width / 2, request.y + request.height / 2]
                                : null;
  seen.ever_asked ||= !!request;
  seen.shots = Number(document.querySelector("[data-shots]")?.dataset.shots ?? 0);
  seen.touched = navigator.userActivation.hasBeenActive;
  const now = JSON.stringify(seen);
  if (now !== last) console.debug("seen", (last = now));
}
new MutationObserver(report).observe(document, { subtree: true, childList: true });
setInterval(report, 100);

const speak = speechSynthesis.speak.bind(speechSynthesis);
speechSynthesis.speak = (utterance) => {
  // A computer with no voice fails in another way, after the browser has let the words through.
  const note = ({ error }) => {
    if (error === "not-allowed") seen.refused.push(utterance.text);
    else if (error !== "canceled" && error !== "interrupted") seen.spoken.push(utterance.text);
  };
  utterance.addEventListener("start", note);
  utterance.addEventListener("error", note);
  speak(utterance);
};
for (const { prototype } of [AudioScheduledSourceNode, AudioBufferSourceNode]) {
  const start = prototype.start;
  prototype.start = function (...when) {
    if (this.context instanceof AudioContext) {
      if (this.context.state !== "running") seen.held_back++;
      // The music has no oscillators, so it cannot stand in for the sounds of a shot.
      else seen[this instanceof OscillatorNode ? "sounds" : "buffers"]++;
    }
    start.apply(this, when);
  };
}
"""


class LegWithPushbutton(Simulator):
    def __init__(self):
        super().__init__(LegProfile(), 5, Pacer(4), block_s=0.1)
        self.pressed = threading.Event()

    def read(self):
        emg_uv = super().read().emg_uv
        down = self.pressed.is_set()
        if down:
            self.pressed.clear()  # A press lasts one block.
        return Block(emg_uv, np.full(len(emg_uv), down))


class Patient:
    """Sits before the play page, with the pushbutton in hand."""

    def __init__(self, page, leg):
        self._page, self._seen = page, None
        self.press_the_pushbutton = leg.pressed.set
        page.add_init_script(REPORTER)
        page.on("console", self._note)

    def _note(self, message):
        if message.text.startswith("seen "):
            self._seen = json.loads(message.text.removeprefix("seen "))

    def until(self, holds):
        """Return the page's report, once `holds` is true of it."""
        while not (self._seen and holds(self._seen)):
            self._page.wait_for_event("console")
        return self._seen

    def touch_where_asked(self):
        # Until the first screen has settled, the request may lie below the window.
        height = self._page.viewport_size["height"]
        seen = self.until(lambda seen: seen["request"] and seen["request"][1] < height)
        self._page.touchscreen.tap(*seen["request"])


@pytest.fixture
def sit_down(playwright, database, prescribed):
    """Yield a function that opens the play page in a desktop's Chromium with further flags."""
    leg, errors = LegWithPushbutton(), []
    plan = read_prescription(prescribed(("knee-extension", 5, 20), rest_s=3)[1])
    path = find_chromium(lambda: playwright.chromium.executable_path)

    def open_page(*flags):
        arguments = [*FLAGS, DESKTOP_RULES, *flags]  # Of two equal flags, the later counts.
        browser = stack.enter_context(
            playwright.chromium.launch(executable_path=path, args=arguments)
        )
        page = new_context(browser, has_touch=True, device_scale_factor=0.25).new_page()
        page.on("pageerror", lambda error: errors.append(error))
        patient = Patient(page, leg)
        page.goto(f"{address}/play")
        return patient

    with running_station(leg, database, plan) as address, ExitStack() as stack:
        yield open_page
    assert errors == []


def has_reminder(texts):
    return any(REMINDER in text for text in texts)


def test_the_browser_that_myolinks_opens_speaks_and_sounds_untouched(sit_down):
    patient = sit_down(*CHROMIUM_FLAGS)
    first = patient.until(lambda seen: has_reminder(seen["spoken"] + seen["refused"]))
    assert has_reminder(first["spoken"])

    patient.press_the_pushbutton()
    seen = patient.until(lambda seen: seen["shots"] and seen["sounds"] > first["sounds"])
    assert len(seen["spoken"]) > len(first["spoken"])
    assert (seen["refused"], seen["ever_asked"], seen["touched"]) == ([], False, False)


def test_another_browser_asks_for_one_touch_and_play_goes_on_meanwhile(sit_down):
    patient = sit_down()
    patient.until(lambda seen: seen["request"])

    patient.press_the_pushbutton()
    silent = patient.until(lambda seen: seen["shots"] >= 2)
    assert silent["request"]
    assert (silent["spoken"], silent["sounds"], silent["touched"]) == ([], 0, False)
    assert silent["buffers"] == 0
    assert silent["held_back"] == 0  # They would all play at once after the touch.

    patient.touch_where_asked()
    shots = patient.until(lambda seen: seen["touched"])["shots"]
    patient.until(lambda seen: has_reminder(seen["spoken"]))
    seen = patient.until(lambda seen: seen["shots"] > shots and seen["sounds"])
    assert seen["request"] is None
    assert silent["refused"][0] not in seen["spoken"]  # The first screen's words are out of date.


def test_a_touch_on_the_first_screen_brings_the_safety_reminder_and_the_music(sit_down):
    patient = sit_down()
    assert patient.until(lambda seen: seen["request"])["spoken"] == []
    patient.touch_where_asked()
    seen = patient.until(lambda seen: has_reminder(seen["spoken"]) and seen["buffers"])
    assert seen["request"] is None
