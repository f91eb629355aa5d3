"""The `myolinks evaluate` command."""

import json
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from myolinks.cli.options import Json, LayoutPath, Leg, Map, Rate, Unit, read_options
from myolinks.cli.terminal import print_table, progress
from myolinks.errors import MyolinksError

if TYPE_CHECKING:
    from myolinks.recognition.evaluation import Outcome

_UNSURE = "(unsure)"


def _list_methods(wanted: bool) -> None:
    if wanted:
        from myolinks.recognition.methods import METHODS

        print(*METHODS, sep="\n")
        raise typer.Exit


def evaluate(
    clips: Annotated[Path, typer.Argument(help="A CSV of file,subject,label,start_s,end_s.")],
    test: Annotated[Path | None, typer.Option(help="Train on all CLIPS and test on these.")] = None,
    method: Annotated[
        list[str] | None,
        typer.Option(help="FEATURES/CLASSIFIER, where either may be 'all'; may be repeated."),
    ] = None,
    layout: LayoutPath = None,
    ring: Annotated[
        Literal["x", "y"] | None,
        typer.Option(case_sensitive=False, help="The layout's axis that runs round the limb."),
    ] = None,
    rate: Rate = None,
    unit: Unit = None,
    mapped: Map = None,
    side: Leg = None,
    as_json: Json = False,
    _list: Annotated[
        bool,
        typer.Option(
            "--list",
            help="List the methods that need no layout.",
            callback=_list_methods,
            is_eager=True,
        ),
    ] = False,
) -> None:
    """Train and test the recognition of movements, leaving one person out."""
    from myolinks.grid.recognition import ArrayTrainer, array_methods
    from myolinks.recognition import evaluation
    from myolinks.recognition.methods import BEST, METHODS, find_methods, train
    from myolinks.recordings.array_files import parse_layout
    from myolinks.recordings.clip_list import ClipReader
    from myolinks.recordings.reading import read_bytes

    if ring and not layout:
        raise MyolinksError("--ring needs the electrodes' positions; give them with --layout.")
    among = (*array_methods(ring), *METHODS) if layout else METHODS
    found = (each for text in method or () for each in find_methods(text, among))
    methods = list(dict.fromkeys(found)) or [among[0] if layout else BEST]
    layout_file = parse_layout(read_bytes(layout), layout.name) if layout else None
    reader = ClipReader(
        read_options(rate, unit, mapped, side, every_channel=bool(layout)), layout_file
    )
    examples = reader.read(clips, ("label",) if test else ("subject", "label"))
    unseen = reader.read(test, ()) if test else None
    with progress("Evaluating") as advance:
        trainer = ArrayTrainer(reader.layout, ring) if reader.layout else train
        outcomes = evaluation.evaluate(methods, examples, unseen, advance, trainer)
    if as_json:
        print(
            json.dumps({**_json_of(outcomes[0]), "methods": [*map(_json_of, outcomes)]}, indent=2)
        )
        return
    how = f"tested on {test.name}" if test else "leaving one person out"
    print(f"{clips.name}: {len(examples)} clips, {how}")
    if outcomes[0].accuracy is None:
        _print_predictions(outcomes)
    else:
        _print_accuracies(outcomes)
        _print_confusion(outcomes[0])
    if layout and not ring:
        print("If the array rings the limb, --ring x or y recognises far more after a refitting.")


def _json_of(outcome: "Outcome") -> dict[str, object]:
    scored = {} if outcome.accuracy is None else {"accuracy": round(outcome.accuracy, 4)}
    return {"method": str(outcome.method), **scored, "predictions": outcome.predictions}


def _print_predictions(outcomes: Sequence["Outcome"]) -> None:
    rows = enumerate(zip(*(each.predictions for each in outcomes), strict=True), 1)
    print_table(
        ["Clip", *(str(each.method) for each in outcomes)],
        [[str(number), *(guess or _UNSURE for guess in guesses)] for number, guesses in rows],
    )


def _print_accuracies(outcomes: Sequence["Outcome"]) -> None:
    """Print a row for each feature set, best first, and a column for each classifier."""
    cells = {(each.method.features, each.method.classifier): each.accuracy for each in outcomes}
    features, classifiers = (dict.fromkeys(names) for names in zip(*cells, strict=True))
    print_table(
        ["Accuracy", *classifiers],
        [
            [
                row,
                *(
                    f"{cells[row, each]:.3f}" if (row, each) in cells else "-"
                    for each in classifiers
                ),
            ]
            for row in features
        ],
    )


def _print_confusion(outcome: "Outcome") -> None:
    counts = Counter((true, guess or _UNSURE) for true, guess in outcome.scored)
    labels = sorted({true for true, _ in counts})
    guesses = [*labels, *sorted({guess for _, guess in counts} - set(labels))]
    print(f"{outcome.method}: a row for each true label, a column for each prediction")
    print_table(
        ["", *guesses],
        [[true, *(str(counts[true, guess]) for guess in guesses)] for true in labels],
    )
