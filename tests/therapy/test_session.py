import numpy as np

from myolinks.therapy.commands import Pause, PauseReason, Resume, Stop
from myolinks.therapy.events import Finished
from myolinks.therapy.session import Phase
from tests.support.signals import MUSCLES, emg, new_session, rest, shots, swing, warm_up


def calibrated(**prescription):
    session = new_session(**prescription)
    session.push(emg(warm_up()))
    return session


def test_sets_have_a_rest_between_them_in_which_nothing_counts():
    session = calibrated(sets=2, repetitions=2, rest_s=8)
    session.push(emg(swing(), swing()))
    assert session.phase is Phase.REST
    assert session.push(emg(swing(), rest(5))) == []
    *played, finished = session.push(emg(swing(), swing(), swing()))
    assert [(each.number, each.set_number) for each in played] == [(3, 2), (4, 2)]
    assert finished == Finished(completed=True)


def test_play_resumes_only_when_every_reason_to_pause_has_gone():
    session = calibrated()
    session.apply(Pause(PauseReason.PLAYER))
    session.apply(Pause(PauseReason.DEVICE))
    session.apply(Resume(PauseReason.DEVICE))
    assert session.push(emg(swing())) == []
    session.apply(Resume(PauseReason.PLAYER))
    assert len(shots(session.push(emg(rest(1), swing())))) == 1


def test_stop_ends_the_session_once():
    session = calibrated()
    assert session.apply(Stop()) == [Finished(completed=False)]
    assert session.apply(Stop()) == []
    assert session.push(emg(swing())) == []


def test_a_run_of_nan_names_the_sensor_and_play_goes_on_after_it():
    session = calibrated()
    spoilt = emg(swing())
    spoilt[:, 1] = np.nan
    assert session.push(spoilt) == []
    assert list(session.sensors.faults) == [MUSCLES[1]]
    (played,) = shots(session.push(emg(rest(5), swing())))
    assert played.repetition.score.total > 70
