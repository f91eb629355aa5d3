"""Reads and writes the engine's values that are stored as JSON."""

from pydantic import TypeAdapter

from myolinks.games.game import GameConfig
from myolinks.golf.round import Round
from myolinks.therapy.calibration import Calibration
from myolinks.therapy.commands import Command
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.measures import Amplitudes
from myolinks.therapy.recovery.days import Activation
from myolinks.tour.state import Career, Event, Tour

# The column `setup` holds the fields of the first two, and the scoring `rules`.
SESSION_CONFIG = TypeAdapter(SessionConfig)
GAME_CONFIG = TypeAdapter(GameConfig)
COMMAND: TypeAdapter[Command] = TypeAdapter(Command)
CALIBRATION = TypeAdapter(Calibration)
ROUND = TypeAdapter(Round)
TOUR = TypeAdapter(Tour)
CAREER = TypeAdapter(Career)
TOUR_EVENT = TypeAdapter(Event)
AMPLITUDES = TypeAdapter(Amplitudes)
ACTIVATION = TypeAdapter(Activation)
