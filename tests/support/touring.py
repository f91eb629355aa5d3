"""Plays the tour with a simulated leg, and stores it as a station would."""

from myolinks.sources.cues import cue_for
from myolinks.sources.leg import LegProfile
from myolinks.sources.simulator import Simulator
from myolinks.station.live_session import LiveSession
from myolinks.station.player import load_player
from myolinks.store.tours import tour_of


def play_tour(database, patient_id, began):
    """Play one session, and return the tour after it."""
    simulator = Simulator(LegProfile(pace=2.5), began.toordinal() % 7, block_s=0.25)
    with database.reading() as db:
        live = LiveSession(load_player(db, patient_id, began), simulator.open(), "tour")
    while live.running:
        simulator.cue(cue_for(live.session))
        live.push(simulator.read())
    rows = live.recorder.take_rows()
    rows[0].created_at = began
    database.add(rows)
    return stored_tour(database, patient_id)


def stored_tour(database, patient_id):
    with database.reading() as db:
        return tour_of(db, patient_id)
