"""The games, by their stored id. A game turns scored repetitions into golf. Add a new one here.

Internal: see docs/compatibility.md for what programs may rely on.
"""

from typing import Annotated

from pydantic import AfterValidator, Field

from myolinks.games.course import Course
from myolinks.games.driving_range import DrivingRange
from myolinks.games.free_play import FreePlay
from myolinks.games.game import GameConfig, GolfGame, GolfSession
from myolinks.games.tour import TourGame
from myolinks.therapy.config import SessionConfig
from myolinks.therapy.session import Session

__all__: list[str] = []

GAMES: dict[str, type[GolfGame]] = {
    each.id: each for each in (TourGame, DrivingRange, Course, FreePlay)
}


def _known(game_id: str) -> str:
    if game_id not in GAMES:
        raise ValueError(f"the game is none of {', '.join(GAMES)}")
    return game_id


# The schema lists the ids, so that tsc asks for each game's drawing module.
GameId = Annotated[str, AfterValidator(_known), Field(json_schema_extra={"enum": [*GAMES]})]


def new_game(config: SessionConfig, chosen: GameConfig) -> GolfGame:
    """Start the chosen game, or the driving range where the prescription does not offer it."""
    game = GAMES[_known(chosen.mode)]
    if config.assessed_side or not game.is_offered(config.prescription):
        game = DrivingRange
    return game(config, chosen)


def range_session(config: SessionConfig) -> GolfSession:
    return Session(config, DrivingRange(config, GameConfig()))
