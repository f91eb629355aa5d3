"""Trains methods and tests them on clips that they have not seen."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from myolinks.errors import MyolinksError
from myolinks.recognition.clips import Example, folds
from myolinks.recognition.methods import Predictor, RecognitionMethod, train


@dataclass(frozen=True)
class Outcome:
    """One method's predictions for the test clips, beside their true labels."""

    method: RecognitionMethod
    truth: Sequence[str]  # empty where a row has no label
    predictions: Sequence[str | None]

    @property
    def scored(self) -> list[tuple[str, str | None]]:
        return [pair for pair in zip(self.truth, self.predictions, strict=True) if pair[0]]

    @property
    def accuracy(self) -> float | None:
        """The share of labelled clips that were predicted right. An abstention counts as wrong."""
        scored = self.scored
        return sum(true == guess for true, guess in scored) / len(scored) if scored else None


def evaluate(
    methods: Sequence[RecognitionMethod],
    examples: Sequence[Example],
    test: Sequence[Example] | None = None,
    on_progress: Callable[[float], None] = lambda _share: None,
    trainer: Callable[
        [Sequence[RecognitionMethod], Sequence[Example]], Iterator[Predictor]
    ] = train,
) -> list[Outcome]:
    """Train and test each method, and return the outcomes with the most accurate first.

    Without `test`, leave one person out of `examples` at a time.
    """
    if test is not None:
        splits = [(list(range(len(examples))), list(range(len(test))))]
    elif len({each.person for each in examples}) > 1:
        test, splits = examples, folds([each.person for each in examples])
    else:
        raise MyolinksError(
            "All the clips are of one subject, so none can be left out; give others with --test."
        )
    guesses: list[dict[int, str | None]] = [{} for _ in methods]
    for n_done, (known, unseen) in enumerate(splits):
        for n, model in enumerate(trainer(methods, [examples[row] for row in known])):
            predicted = model.predict([test[row].clip for row in unseen])
            guesses[n].update(zip(unseen, predicted, strict=True))
            on_progress((n_done + (n + 1) / len(methods)) / len(splits))
    truth = [each.label for each in test]
    outcomes = [
        Outcome(method, truth, [by_row[row] for row in range(len(test))])
        for method, by_row in zip(methods, guesses, strict=True)
    ]
    return sorted(outcomes, key=lambda each: -(each.accuracy or 0))
