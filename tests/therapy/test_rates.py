"""Devices other than our own: slower, faster, or with the envelope already taken."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.signal import resample_poly

from myolinks.games import range_session
from tests.support.signals import emg, new_session, shots, swing, warm_up

LEVELS = np.concatenate([warm_up(), swing(), swing(0.45, 0.45), swing(calf=0.9)])


def session_with(**changes):
    return range_session(replace(new_session().config, **changes))


def check(played):
    good, weak, tense = (each.repetition.score for each in played)
    assert good.total > 85
    assert weak.reach < good.reach - 20
    assert tense.isolation < good.isolation - 30


@pytest.mark.parametrize("rate_hz", [200, 250, 512, 1260, 4000])
def test_play_is_the_same_at_any_rate(rate_hz):
    samples_uv = resample_poly(emg(LEVELS), rate_hz, 1000)
    samples_uv += 20 * np.sin(2 * np.pi * 50 * np.arange(len(samples_uv)) / rate_hz)[:, None]
    check(shots(session_with(rate_hz=rate_hz).push(samples_uv)))


def test_an_envelope_plays_too_and_one_that_stops_is_a_fault():
    session = session_with(enveloped=True)
    played = shots(session.push(np.round(4 + 100 * LEVELS)))
    check(played)
    assert played[0].repetition.measures.median_hz == 0
    session.push(np.full((1000, 3), np.nan))
    assert set(session.sensors.blocking.values()) == {"flat"}
