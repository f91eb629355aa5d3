"""The `myolinks rescore` command."""

import sys
from contextlib import closing
from typing import Annotated

import typer

from myolinks.cli.options import DatabaseUrl, DataDir, Json, existing_database
from myolinks.errors import MyolinksError


def rescore(
    session: Annotated[str | None, typer.Argument(help="Its id; the newest if left out.")] = None,
    data_dir: DataDir = None,
    database_url: DatabaseUrl = None,
    as_json: Json = False,
) -> None:
    """Score a stored session again from its raw signal. The record is not changed."""
    from myolinks.cli.repetition_output import RepetitionEntry, print_repetitions
    from myolinks.store import rescoring, sessions
    from myolinks.store.activations import rules_of
    from myolinks.therapy.config import SCORING_RULES

    with closing(existing_database(data_dir, database_url)) as database, database.reading() as db:
        if session:
            stored = sessions.find_session(db, session)
        else:
            stored = next(iter(sessions.newest_sessions(db, 1)), None)
        if stored is None:
            raise MyolinksError(f"{database.name} holds no such session; the pages list their ids.")
        if not len(sessions.read_signal(db, stored.id, 0, 1)):
            raise MyolinksError("That session's raw signal is not held here; choose a newer one.")
        played_under = rules_of(stored.setup)
        if played_under != SCORING_RULES:
            print(
                f"This session was played under scoring rules {played_under}. These scores follow "
                f"today's, rules {SCORING_RULES}, so they differ from the stored ones, which stay.",
                file=sys.stderr,
            )
        rules = {"rules": SCORING_RULES, "played_under_rules": played_under}
        print_repetitions(
            f"Session {stored.id} ({stored.origin})",
            {"session": str(stored.id), "origin": stored.origin, **rules},
            [
                RepetitionEntry(
                    each.repetition, each.outcome.shot, each.exercise_id, each.set_number
                )
                for each in rescoring.rescore(db, stored)
            ],
            as_json=as_json,
        )
